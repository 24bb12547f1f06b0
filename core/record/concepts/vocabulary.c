/* Finds a term in the SKOS files of its source, or else makes its IRI from a template. */
#include "record/concepts/vocabulary.h"

#include "record/notes.h"
#include "util/buffer.h"
#include "util/text.h"
#include "value/iri.h"
#include "vocabulary/thesaurus.h"

/* The configuration of one source. */
typedef struct {
    const record_t *record;
    LIST_OF(const thesaurus_t) thesauri;
    const char *template; /* or NULL */
} source_t;

static source_t source_named(const record_t *record, const char *name)
{
    source_t source = {.record = record};
    const char *key = thesaurus_label_key(record->pool, name);
    FOR_EACH (const vocabulary_t, vocabulary, &record->settings->vocabularies) {
        if (text_equals(vocabulary->source, key)) {
            LIST_ADD(record->pool, &source.thesauri, vocabulary->thesaurus);
            if (!source.template) {
                source.template = vocabulary->template;
            }
        }
    }
    return source;
}

static thesaurus_match_t find(const source_t *source, thesaurus_key_t kind, const char *text)
{
    const char *key = text;
    if (kind == BY_LABEL) {
        key = thesaurus_label_key(source->record->pool, text);
    }
    thesaurus_match_t match = {0};
    FOR_EACH (const thesaurus_t, thesaurus, &source->thesauri) {
        thesaurus_find(thesaurus, kind, key, &match);
    }
    return match;
}

/* Records put IRIs, notations and labels in the same elements, so each value may be any of them. */
static thesaurus_match_t find_value(const source_t *source, const value_t *value)
{
    thesaurus_match_t match = {0};
    for (int kind = 0; value && kind < THESAURUS_KEYS && !match.iri; kind++) {
        match = find(source, (thesaurus_key_t)kind, value->text);
    }
    return match;
}

/* The IRI of the one concept that the code, or else the labels, stand for; or NULL. */
static const char *find_concept(const source_t *source, const concept_t *concept)
{
    const thesaurus_match_t by_code = find_value(source, concept->code);
    if (by_code.iri && !by_code.is_ambiguous) {
        return by_code.iri;
    }
    const value_t *ambiguous = NULL;
    if (by_code.is_ambiguous) {
        ambiguous = concept->code;
    }
    thesaurus_match_t by_labels = {0};
    FOR_EACH (const value_t, label, &concept->labels) {
        const thesaurus_match_t match = find_value(source, label);
        if (!match.is_ambiguous) {
            thesaurus_match_add(&by_labels, match.iri);
        }
        if (!ambiguous && (match.is_ambiguous || by_labels.is_ambiguous)) {
            ambiguous = label;
        }
    }
    if (by_labels.iri && !by_labels.is_ambiguous) {
        return by_labels.iri;
    }
    if (ambiguous && ambiguous->from) {
        record_note(source->record, ambiguous->from, MLR_NOTE_UNMAPPED,
                    "it fits several concepts of the vocabulary, so it is linked to none",
                    ambiguous->text);
    }
    return NULL;
}

/* Whether one of the preferred labels says what the record's label says. It then accounts for it.
 */
static bool is_replaced(const record_t *record, const value_t *label, value_t *const *preferred)
{
    const char *key = thesaurus_label_key(record->pool, label->text);
    for (; preferred && *preferred; preferred++) {
        if (text_equals(key, thesaurus_label_key(record->pool, (*preferred)->text))) {
            value_add_sources_of(record, *preferred, label);
            return true;
        }
    }
    return false;
}

static void take_preferred_labels(const source_t *source, concept_t *concept)
{
    const record_t *record = source->record;
    const value_t *origin = concept->code;
    if (!origin) {
        origin = LIST_FIRST(&concept->labels);
    }
    if (!origin) {
        origin = concept->scheme;
    }
    LIST_OF(value_t) preferred = {0};
    value_list_t labels = {0};
    FOR_EACH (const thesaurus_t, thesaurus, &source->thesauri) {
        const thesaurus_label_t *label = thesaurus_preferred_labels(thesaurus, concept->iri);
        for (; label; label = label->next) {
            value_t *value = value_respelled(record, origin, label->text);
            value->language = label->language;
            LIST_ADD(record->pool, &preferred, value);
            LIST_ADD(record->pool, &labels, value);
        }
    }
    FOR_EACH (const value_t, label, &concept->labels) {
        if (!is_replaced(record, label, preferred.items)) {
            LIST_ADD(record->pool, &labels, label);
        }
    }
    concept->labels = labels;
}

static const char *fill_template(apr_pool_t *pool, const char *template, const char *code)
{
    if (!template || !code) {
        return NULL;
    }
    buffer_t iri = buffer_make(pool);
    for (const char *at; (at = strstr(template, "{id}")) != NULL; template = at + strlen("{id}")) {
        buffer_add(&iri, template, (size_t)(at - template));
        buffer_add_text(&iri, iri_escape(pool, code));
    }
    buffer_add_text(&iri, template);
    /* A code such as ".." would lead out of the vocabulary. */
    if (!iri_is_valid(pool, buffer_text(&iri))) {
        return NULL;
    }
    return buffer_text(&iri);
}

bool vocabulary_link(const record_t *record, concept_t *concept)
{
    if (!concept || !concept->scheme || record->settings->vocabularies.count == 0) {
        return false;
    }
    const source_t source = source_named(record, concept->scheme->text);
    const char *iri = NULL;
    if (concept->iri) {
        iri = find(&source, BY_IRI, concept->iri).iri;
    } else {
        iri = find_concept(&source, concept);
        if (!iri) {
            iri = fill_template(record->pool, source.template, value_string(concept->code));
        }
    }
    if (!iri) {
        return false;
    }
    concept->iri = iri;
    take_preferred_labels(&source, concept);
    return true;
}
