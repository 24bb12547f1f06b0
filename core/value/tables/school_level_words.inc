/* The words for classes and stages of education, without case and accents. school_level.c explains
 * the meanings. */

static const lexicon_row_t school_level_rows[] = {
    /* English */
    {LEVEL, "preschool pre_school kindergarten primary elementary secondary middle_school"},
    {LEVEL, "high_school education undergraduate postgraduate graduate pre_k k_12"},
    {NUMBERED, "grade grades year years key_stage ks level k"},
    {BESIDE, "school schools lower upper higher further adult vocational and to st nd rd th"},
    /* French */
    {LEVEL, "maternelle primaire elementaire secondaire college lycee enseignement terminale"},
    {NUMBERED, "cycle classe niveau cm ce eme"},
    {BESIDE, "ecole superieur professionnel de et a e er"},
    /* German */
    {LEVEL, "vorschule grundschule primarstufe sekundarstufe unterstufe mittelstufe oberstufe"},
    {LEVEL, "hauptschule realschule gymnasium berufsschule erwachsenenbildung"},
    {NUMBERED, "klasse klassen klassenstufe jahrgangsstufe schulstufe sek"},
    {BESIDE, "und bis"},
    /* Spanish, Portuguese and Italian */
    {LEVEL, "educacion primaria secundaria bachillerato preescolar ensino educacao secondaria"},
    {NUMBERED, "curso grado ciclo eso"},
    {BESIDE, "infantil obligatoria superior fundamental medio basico secundario scuola di y o"},
    /* Dutch */
    {LEVEL, "onderwijs basisonderwijs vmbo havo vwo mbo hbo onderbouw bovenbouw"},
    {NUMBERED, "groep klas leerjaar"},
    {BESIDE, "primair voortgezet secundair hoger en"},
    /* Swedish, Finnish, Polish, Czech and Russian */
    {LEVEL, "grundskola gymnasieskola perusopetus lukio szkola_podstawowa zakladni_skola"},
    {NUMBERED, "arskurs luokka klasa klasy rocnik trida класс классы"},
};
