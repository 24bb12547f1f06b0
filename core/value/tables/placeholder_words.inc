/* What people and programs write in place of a name, without case and accents. */

static const lexicon_row_t placeholder_rows[] = {
    /* Programs, and the abbreviations of cataloguers */
    {ABSENT, "undefined empty blank nbsp xx xxx xxxx xxxxx tbd tba todo placeholder"},
    {ABSENT, "object_object not_set n_a n_d n_n s_n s_o k_a n_v_t nvt nn nd sine_nomine"},
    {ABSENT, "nomen_nescio"},
    {ABSENT_OR_NAME, "null na nan nil none anon"},
    /* English */
    {ABSENT, "unknown unspecified unnamed unavailable unidentified anonymous nobody"},
    {ABSENT, "not_applicable not_available not_specified not_known not_given not_provided"},
    {ABSENT, "not_stated no_name no_author no_publisher no_data no_information no_organization"},
    {ABSENT, "no_organisation unknown_author author_unknown unknown_publisher publisher_unknown"},
    {ABSENT, "publisher_not_identified first_name last_name firstname lastname your_name"},
    {ABSENT, "author_name"},
    /* French */
    {ABSENT, "inconnu inconnue anonyme aucun aucune neant indetermine non_precise non_precisee"},
    {ABSENT, "non_renseigne non_renseignee non_specifie non_communique non_defini non_disponible"},
    {ABSENT, "non_applicable sans_objet sans_nom sans_auteur auteur_inconnu editeur_inconnu"},
    {ABSENT, "editeur_non_identifie a_completer a_definir"},
    {ABSENT_OR_NAME, "nul"},
    /* German */
    {ABSENT, "unbekannt anonym keine keiner keine_angabe keine_angaben ohne_angabe ohne_namen"},
    {ABSENT, "ohne_verfasser nicht_angegeben nicht_bekannt nicht_vorhanden nicht_verfugbar"},
    {ABSENT, "nicht_zutreffend unbekannter_autor autor_unbekannt verlag_nicht_ermittelbar"},
    /* Spanish */
    {ABSENT, "desconocido desconocida anonimo anonima ninguno ninguna sin_nombre sin_autor"},
    {ABSENT, "sin_datos sin_especificar sin_definir no_especificado no_disponible no_aplica"},
    {ABSENT, "no_aplicable no_consta no_definido autor_desconocido editor_no_identificado"},
    /* Portuguese */
    {ABSENT, "desconhecido desconhecida nenhum nenhuma indefinido sem_nome sem_autor"},
    {ABSENT, "sem_informacao nao_informado nao_informada nao_especificado nao_disponivel"},
    {ABSENT, "nao_se_aplica nao_aplicavel nao_consta nao_identificado autor_desconhecido"},
    /* Dutch */
    {ABSENT, "onbekend anoniem niet_van_toepassing niet_bekend niet_opgegeven niet_beschikbaar"},
    {ABSENT, "niet_ingevuld geen_auteur geen_naam auteur_onbekend onbekende_auteur"},
    {ABSENT_OR_NAME, "geen"},
    /* Italian */
    {ABSENT, "sconosciuto sconosciuta ignoto nessuno nessuna non_specificato non_disponibile"},
    {ABSENT, "non_applicabile non_indicato non_definito senza_nome autore_sconosciuto"},
    {ABSENT, "autore_ignoto"},
};
