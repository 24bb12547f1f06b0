/* The LOMv1.0 vocabularies as tables, and the comparison of a text with their spellings. */
#include "lom/read/vocabularies.h"

#include "util/buffer.h"
#include "util/pool.h"
#include "util/text.h"
#include "util/unicode.h"

/* A LOMv1.0 value and its synonyms, which are apart by `|`. */
typedef struct {
    const char *standard;
    const char *synonyms;
} value_row_t;

struct lom_vocabulary {
    const char *element;
    const value_row_t *rows;
};

static const value_row_t roles[] = {
    {"author", "auteur|auteure|autrice"},
    {"publisher", "éditeur|éditrice"},
    {"creator", "créateur|créatrice"},
    {"validator", "validateur|validatrice"},
    {"editor", "rédacteur"},
    {"unknown", "inconnu"},
    {"initiator", "initiateur"},
    {"terminator", "finalisateur"},
    {"graphical designer", "concepteur graphique"},
    {"technical implementer", "réalisateur technique|implémenteur technique"},
    {"content provider", "fournisseur de contenu"},
    {"technical validator", "validateur technique"},
    {"educational validator", "validateur pédagogique"},
    {"script writer", "scénariste"},
    {"instructional designer", "concepteur pédagogique"},
    {"subject matter expert", "expert du domaine|expert de contenu"},
    {NULL, NULL},
};

static const value_row_t structures[] = {
    {"atomic", ""},    {"collection", "Sammlung|colección|coleção|collectie|collezione"},
    {"networked", ""}, {"hierarchical", ""},
    {"linear", ""},    {NULL, NULL},
};

static const value_row_t statuses[] = {
    {"draft", "brouillon"},          {"final", "finale"}, {"revised", "révisé"},
    {"unavailable", "indisponible"}, {NULL, NULL},
};

static const value_row_t interactivity_types[] = {
    {"active", "actif"},
    {"expositive", "expositif"},
    {"mixed", "mixte"},
    {NULL, NULL},
};

static const value_row_t resource_types[] = {
    {"exercise", "exercice"},
    {"simulation", ""},
    {"questionnaire", ""},
    {"diagram", "diagramme"},
    {"figure", ""},
    {"graph", "graphique"},
    {"index", ""},
    {"slide", "diapositive"},
    {"table", "tableau"},
    {"narrative text", "texte narratif"},
    {"exam", "examen"},
    {"experiment", "expérience"},
    {"problem statement", "énoncé de problème|énoncé d'un problème"},
    {"self assessment", "autoévaluation"},
    {"lecture", ""},
    {NULL, NULL},
};

static const value_row_t user_roles[] = {
    {"learner", "apprenant|apprenante"},
    {"teacher", "enseignant|enseignante"},
    {"author", "auteur"},
    {"manager", "gestionnaire"},
    {NULL, NULL},
};

static const value_row_t contexts[] = {
    {"school", ""}, {"higher education", ""}, {"training", ""}, {"other", ""}, {NULL, NULL},
};

static const value_row_t aggregation_levels[] = {
    {"1", ""}, {"2", ""}, {"3", ""}, {"4", ""}, {NULL, NULL},
};

static const value_row_t degrees[] = {
    {"very low", "très faible"},
    {"low", "faible"},
    {"medium", "moyen|moyenne"},
    {"high", "élevé|élevée"},
    {"very high", "très élevé|très élevée"},
    {NULL, NULL},
};

static const value_row_t difficulties[] = {
    {"very easy", "très facile"},         {"easy", "facile"},
    {"medium", "moyen|moyenne"},          {"difficult", "difficile"},
    {"very difficult", "très difficile"}, {NULL, NULL},
};

static const value_row_t costs[] = {{"yes", "oui|payant"}, {"no", "non|gratuit"}, {NULL, NULL}};
static const value_row_t restrictions[] = {{"yes", "oui"}, {"no", "non"}, {NULL, NULL}};

static const value_row_t kinds[] = {
    {"ispartof", "est une partie de|fait partie de"},
    {"haspart", "contient|a pour partie"},
    {"isversionof", "est une version de"},
    {"hasversion", "a pour version"},
    {"isformatof", "est un format de"},
    {"hasformat", "a pour format"},
    {"references", "fait référence à"},
    {"isreferencedby", "est référencé par|est référencée par"},
    {"isbasedon", "est basé sur|est basée sur"},
    {"isbasisfor", "est la base de"},
    {"requires", "requiert"},
    {"isrequiredby", "est requis par|est requise par"},
    {NULL, NULL},
};

static const value_row_t purposes[] = {
    {"discipline", "domaine d'enseignement|enseignement|scolomfr-voc-028-num-003"},
    {"idea", "idée"},
    {"prerequisite", "prérequis"},
    {"educational objective", "objectif pédagogique"},
    {"accessibility restrictions", ""},
    {"educational level", "niveau éducatif|niveau éducatif détaillé"},
    {"skill level", ""},
    {"security level", ""},
    {"competency", "compétence"},
    {NULL, NULL},
};

static const value_row_t requirement_types[] = {
    {"operating system", "système d'exploitation"},
    {"browser", "navigateur"},
    {NULL, NULL},
};

static const value_row_t requirement_names[] = {
    {"pc-dos", ""},
    {"ms-windows", ""},
    {"macos", ""},
    {"unix", ""},
    {"multi-os", ""},
    {"none", ""},
    {"any", ""},
    {"netscape communicator", ""},
    {"ms-internet explorer", ""},
    {"opera", ""},
    {"amaya", ""},
    {NULL, NULL},
};

static const lom_vocabulary_t vocabularies[] = {
    {"role", roles},
    {"status", statuses},
    {"interactivityType", interactivity_types},
    {"learningResourceType", resource_types},
    {"intendedEndUserRole", user_roles},
    {"context", contexts},
    {"cost", costs},
    {"copyrightAndOtherRestrictions", restrictions},
    {"kind", kinds},
    {"purpose", purposes},
    {"structure", structures},
    {"aggregationLevel", aggregation_levels},
    {"interactivityLevel", degrees},
    {"semanticDensity", degrees},
    {"difficulty", difficulties},
};

const lom_vocabulary_t *lom_vocabulary_of(const char *element)
{
    for (size_t i = 0; i < COUNT_OF(vocabularies); i++) {
        if (text_equals_nocase(element, vocabularies[i].element)) {
            return &vocabularies[i];
        }
    }
    return NULL;
}

const lom_vocabulary_t *lom_list_of(const char *element)
{
    static const lom_vocabulary_t types = {"type", requirement_types};
    static const lom_vocabulary_t names = {"name", requirement_names};
    if (text_equals(element, types.element)) {
        return &types;
    }
    return text_equals(element, names.element) ? &names : lom_vocabulary_of(element);
}

static bool is_ignored(uint32_t c)
{
    const bool is_combining_accent = c >= 0x300 && c <= 0x36F;
    return c == '-' || c == '_' || c == '\'' || c == 0x2019 || is_combining_accent ||
           is_unicode_space(c);
}

/* The next character that counts, without case or accent; 0 at the end. */
static uint32_t next_folded(const char **at, const char *end)
{
    while (*at < end) {
        if (is_alphanumeric(**at)) {
            return (uint32_t)to_lower(*(*at)++);
        }
        uint32_t c = (unsigned char)**at;
        const size_t length = utf8_decode(*at, end, &c);
        *at += length > 0 ? length : 1;
        const char letter = latin_base_letter(c);
        if (letter) {
            return (uint32_t)letter;
        }
        if (!is_ignored(c)) {
            return c;
        }
    }
    return 0;
}

static bool is_spelled(const char *text, const char *end, const char *spelling, size_t length)
{
    const char *spelling_end = spelling + length;
    for (uint32_t c = 1; c != 0;) {
        c = next_folded(&text, end);
        if (c != next_folded(&spelling, spelling_end)) {
            return false;
        }
    }
    return true;
}

static const char *find_standard(const value_row_t *row, const char *text, const char *end)
{
    while (row->standard && !is_spelled(text, end, row->standard, strlen(row->standard))) {
        row++;
    }
    return row->standard;
}

static const char *find_synonym(const value_row_t *row, const char *text, const char *end)
{
    for (; row->standard; row++) {
        for (const char *at = row->synonyms; *at; at += strspn(at, "|")) {
            const size_t length = strcspn(at, "|");
            if (is_spelled(text, end, at, length)) {
                return row->standard;
            }
            at += length;
        }
    }
    return NULL;
}

const char *lom_standard_value(const settings_t *settings, const lom_vocabulary_t *vocabulary,
                               const char *text)
{
    if (!text || !vocabulary) {
        return NULL;
    }
    const char *end = text + strlen(text);
    FOR_EACH (const synonym_t, synonym, &settings->synonyms) {
        if (text_equals(synonym->element, vocabulary->element) &&
            is_spelled(text, end, synonym->spelling, strlen(synonym->spelling))) {
            return synonym->standard;
        }
    }
    const char *standard = find_standard(vocabulary->rows, text, end);
    if (standard) {
        return standard;
    }
    return find_synonym(vocabulary->rows, text, end);
}

/* Levenshtein's distance, between the starts of long texts. */
static size_t distance(const char *text, const char *value)
{
    enum { LONGEST = 32 };
    const size_t length = strnlen(value, LONGEST);
    size_t row[LONGEST + 1];
    for (size_t j = 0; j <= LONGEST; j++) {
        row[j] = j;
    }
    for (size_t i = 0; i < LONGEST && text[i]; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            const size_t replaced = diagonal + (to_lower(text[i]) != value[j - 1]);
            const size_t added = (row[j] < row[j - 1] ? row[j] : row[j - 1]) + 1;
            diagonal = row[j];
            row[j] = replaced < added ? replaced : added;
        }
    }
    return row[length];
}

const char *lom_nearest_value(const lom_vocabulary_t *vocabulary, const char *text)
{
    const char *nearest = vocabulary->rows->standard;
    for (const value_row_t *row = vocabulary->rows + 1; row->standard; row++) {
        if (distance(text, row->standard) < distance(text, nearest)) {
            nearest = row->standard;
        }
    }
    return nearest;
}

static const char *unknown_element(apr_pool_t *pool, const char *element)
{
    buffer_t known = buffer_make(pool);
    for (size_t i = 0; i < COUNT_OF(vocabularies); i++) {
        buffer_add_part(&known, ", ", vocabularies[i].element);
    }
    return pool_printf(pool, "unknown element '%s'; use one of: %s", element, buffer_text(&known));
}

static const char *unknown_value(apr_pool_t *pool, const lom_vocabulary_t *vocabulary,
                                 const char *value)
{
    buffer_t known = buffer_make(pool);
    for (const value_row_t *row = vocabulary->rows; row->standard; row++) {
        buffer_add_part(&known, ", ", row->standard);
    }
    return pool_printf(pool, "'%s' is no LOMv1.0 value of %s; use one of: %s", value,
                       vocabulary->element, buffer_text(&known));
}

const char *lom_add_synonym(apr_pool_t *pool, synonym_list_t *synonyms, const char *element,
                            const char *value, const char *standard)
{
    const lom_vocabulary_t *vocabulary = lom_vocabulary_of(element);
    if (!vocabulary) {
        return unknown_element(pool, element);
    }
    const char *known = find_standard(vocabulary->rows, standard, standard + strlen(standard));
    if (!known) {
        return unknown_value(pool, vocabulary, standard);
    }
    synonym_t *synonym = pool_alloc(pool, sizeof *synonym);
    *synonym = (synonym_t){
        .element = vocabulary->element, .spelling = pool_strdup(pool, value), .standard = known};
    LIST_ADD(pool, synonyms, synonym);
    return NULL;
}
