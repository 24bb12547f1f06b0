/* Chooses the wording for a value, so that a facet and a record's own page agree. */
#include "site/wording/labels.h"

#include "site/wording/codes.h"
#include "site/wording/languages.h"
#include "site/wording/names.h"
#include "site/wording/types.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/relator.h"

const mlr_label_t *label_for_visitor(const page_t *page, const mlr_label_list_t *labels)
{
    FOR_EACH (const mlr_label_t, label, labels) {
        if (languages_match(label->language, say(page, SAY_LANGUAGE_TAG))) {
            return label;
        }
    }
    return LIST_FIRST(labels);
}

const char *label_of_term(const page_t *page, mlr_label_t written)
{
    const char *name = words_for_iri(written.text);
    const char *type = type_standard(name);
    /* The vocabularies' values are English, and the French "lecture" is another thing. */
    if (written.language && !languages_match(written.language, "en")) {
        return name;
    }
    const char *words = words_for_term(page->pool, page->site->language, type ? type : name);
    return words == name ? type_in_words(page->pool, name) : words;
}

const char *label_of_role(const page_t *page, const summary_credit_t *credit)
{
    const char *written = value_string(credit->written_role);
    if (credit->role) {
        return message_term(page->site->language, credit->role);
    }
    if (!written || iri_is_web(written) || is_digit(*written)) {
        return NULL;
    }
    const char *words = label_of_term(
        page, (mlr_label_t){relator_in_words(written), credit->written_role->language});
    if (*words < 'a' || *words > 'z') {
        return words;
    }
    char *capitalized = pool_strdup(page->pool, words);
    *capitalized = (char)(*words - 'a' + 'A');
    return capitalized;
}

const char *label_of_license(const page_t *page, const char *iri, const char *label)
{
    const char *license = iri ? iri : label;
    if (!license) {
        return NULL;
    }
    const char *words = words_for_license(page->pool, page->site->language, license);
    if (words == license && label) {
        return label;
    }
    return words;
}

const rdf_term_t *label_in_graph(const rdf_term_t *node)
{
    static const term_id_t names[] = {
        SCHEMA_NAME,     FOAF_NAME,       VCARD_FN,
        MLR_AGENT_NAME,  MLR_PERSON_NAME, MLR_ORGANIZATION_NAME,
        SKOS_PREF_LABEL, RDFS_LABEL,      VCARD_ORGANIZATION_NAME,
        DCT_TITLE,
    };
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const rdf_term_t *name = graph_first(node, names[i]);
        if (name && name->kind == RDF_LITERAL) {
            return name;
        }
    }
    return NULL;
}

bool label_is_opaque(const char *iri)
{
    return skip_prefix_nocase(iri, "urn:uuid:") != NULL;
}

const char *label_of_use(const page_t *page, const char *use)
{
    if (text_equals(use, "share")) {
        return say(page, SAY_USE_SHARE);
    }
    return say(page, text_equals(use, "adapt") ? SAY_USE_ADAPT : SAY_USE_COMMERCIAL);
}

/* `written` itself where there are no better words. */
static const char *in_words(const page_t *page, const mlr_value_t *value, mlr_label_t written)
{
    switch (value->facet) {
    case MLR_FACET_LANGUAGE:
        return name_of_language(page->pool, page->site->language, written.text);
    case MLR_FACET_LICENSE:
        return label_of_license(page, value->iri, written.text);
    case MLR_FACET_TYPE:
    case MLR_FACET_LEVEL:
        return label_of_term(page, written);
    case MLR_FILTER_AGE:
        return words_for_ages(page->pool, page->site->language, written.text);
    case MLR_FILTER_MINUTES:
        return say_with(page, SAY_AT_MOST_MINUTES, written.text);
    case MLR_FILTER_REUSE:
        return label_of_use(page, text_trim(page->pool, written.text));
    default:
        return words_for_iri(written.text);
    }
}

mlr_label_t label_of_value(const page_t *page, const mlr_value_t *value)
{
    const mlr_label_t *label = label_for_visitor(page, &value->labels);
    const mlr_label_t written = label ? *label : (mlr_label_t){.text = value->iri};
    if (!label && label_is_opaque(value->iri)) {
        return (mlr_label_t){.text = say(page, SAY_NAMELESS)};
    }
    const char *words = in_words(page, value, written);
    if (words == written.text) {
        return written;
    }
    return (mlr_label_t){.text = words};
}

const char *label_of_facet(const page_t *page, mlr_facet_t facet)
{
    static const message_t labels[MLR_FILTER_COUNT] = {
        [MLR_FACET_TYPE] = SAY_TYPE,
        [MLR_FACET_SUBJECT] = SAY_SUBJECT,
        [MLR_FACET_LEVEL] = SAY_LEVEL,
        [MLR_FACET_LANGUAGE] = SAY_LANGUAGE,
        [MLR_FACET_LICENSE] = SAY_LICENSE,
        [MLR_FACET_AGENT] = SAY_AGENT,
        [MLR_FACET_COLLECTION] = SAY_COLLECTION,
        [MLR_FILTER_AGE] = SAY_AGE,
        [MLR_FILTER_MINUTES] = SAY_LEARNING_TIME,
        [MLR_FILTER_REUSE] = SAY_ALLOWED_USE,
        [MLR_FILTER_YEAR] = SAY_YEARS,
    };
    return say(page, labels[facet]);
}
