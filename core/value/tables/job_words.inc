/* The words of job titles, without case and accents. job_title.c explains the meanings. */

static const lexicon_row_t job_rows[] = {
    /* English */
    {JOB, "professor prof lecturer instructor teacher tutor educator researcher scientist fellow"},
    {JOB, "scholar student candidate undergraduate postgraduate postdoc post_doc alumnus alumna"},
    {JOB, "assistant director manager coordinator officer administrator president chancellor"},
    {JOB, "provost librarian archivist curator engineer technician technologist developer"},
    {JOB, "programmer designer analyst consultant adviser advisor specialist physician surgeon"},
    {JOB, "nurse pharmacist psychologist therapist economist historian biologist chemist"},
    {JOB, "physicist geologist statistician architect journalist writer translator photographer"},
    {JOB, "lawyer attorney secretary intern trainee investigator supervisor leader founder ceo"},
    {JOB, "freelancer retired emeritus emerita research_associate postdoctoral_associate"},
    {JOB, "associate_dean assistant_dean faculty_member staff_member department_head"},
    {JOB, "department_chair headteacher"},
    {JOB_OF, "head_of dean_of reader_in editor_in_chief"},
    {RANK, "emeritus emerita and i ii iii"},
    {OF, "of for in to"},
    {AT, "at at_the"},
    /* French */
    {JOB, "professeur professeure enseignant enseignante chercheur chercheuse doctorant"},
    {JOB, "doctorante postdoctorant postdoctorante etudiant etudiante directeur directrice"},
    {JOB, "ingenieur ingenieure bibliothecaire documentaliste conservateur conservatrice"},
    {JOB, "formateur formatrice conseiller conseillere responsable inspecteur inspectrice medecin"},
    {JOB, "technicien technicienne stagiaire presidente"},
    {JOB_OF, "maitre_de_conferences maitresse_de_conferences maitre_assistant charge_de"},
    {JOB_OF, "chargee_de charge_d chargee_d chef_de"},
    {RANK, "agrege agregee associe associee emerite certifie certifiee titulaire adjoint adjointe"},
    {RANK, "honoraire pedagogique principal general et"},
    {OF, "de d des du en pour"},
    {AT, "a a_l a_la au chez"},
    /* German */
    {JOB, "professorin dozent dozentin lehrer lehrerin lehrkraft lehrbeauftragter lehrbeauftragte"},
    {JOB, "mitarbeiter mitarbeiterin doktorand doktorandin studentin leiter leiterin direktor"},
    {JOB, "direktorin bibliothekar bibliothekarin referent referentin wissenschaftler"},
    {JOB, "wissenschaftlerin forscher forscherin assistent assistentin hilfskraft studienrat"},
    {JOB, "studienratin arzt arztin geschaftsfuhrer geschaftsfuhrerin"},
    {RANK, "und"},
    {OF, "fur der im"},
    {AT, "an_der am bei beim bei_der"},
    /* Spanish */
    {JOB, "profesor profesora catedratico catedratica docente investigador investigadora"},
    {JOB, "estudiante doctorando doctoranda becario becaria directora coordinador coordinadora"},
    {JOB, "bibliotecario bibliotecaria ingeniero ingeniera ayudante decano decana"},
    {JOB_OF, "jefe_de jefa_de"},
    {RANK, "titular asociado asociada adjunto adjunta contratado contratada emerito auxiliar"},
    {RANK, "asistente invitado invitada visitante independiente predoctoral postdoctoral"},
    {RANK, "universitario universitaria doctor doctora y"},
    {OF, "del"},
    {AT, "en_la en_el"},
    /* Portuguese */
    {JOB, "professora pesquisador pesquisadora estudante doutorando doutoranda mestrando"},
    {JOB, "mestranda bolsista diretor diretora coordenador coordenadora engenheiro engenheira"},
    {RANK, "associado associada assistente convidado convidada substituto substituta doutor"},
    {RANK, "doutora e"},
    {OF, "da do em"},
    {AT, "na no"},
    /* Dutch */
    {JOB, "hoogleraar docent hoofddocent lector leraar lerares onderzoeker promovendus promovenda"},
    {JOB, "medewerker bibliothecaris adviseur"},
    {OF, "van voor"},
    {AT, "aan_de aan_het bij bij_de bij_het"},
    /* Italian */
    {JOB, "professore professoressa ricercatore ricercatrice insegnante dottorando dottoranda"},
    {JOB, "assegnista studente studentessa direttore direttrice ingegnere borsista"},
    {RANK, "ordinario ordinaria associato associata confermato confermata"},
    {OF, "di della dell"},
    {AT, "presso presso_l presso_il presso_la"},
};

static const lexicon_row_t job_ending_rows[] = {
    /* German and Dutch */
    {JOB, "professor professorin dozent dozentin lehrer lehrerin leiter leiterin direktor"},
    {JOB, "direktorin assistent assistentin ingenieur docent medewerker onderzoeker"},
};
