/* Fits values to AMB's schema. */
#include "lom/profiles/amb_values.h"

#include "util/buffer.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/date.h"
#include "value/iri.h"
#include "value/language.h"

void amb_drop(mapping_t *mapping, const value_t *value, const char *cause)
{
    /* What the operator's settings gave has no element, and is no loss of the record's. */
    if (value && value->from) {
        mapping_note(mapping, value, MLR_NOTE_DROPPED, cause);
    }
}

const char *amb_language_code(apr_pool_t *pool, const char *tag)
{
    const char *shortest = language_shortest(pool, language_iso639_3(pool, tag));
    if (!shortest || strcspn(shortest, "-") != 2) {
        return NULL;
    }
    const char *code = pool_strmemdup(pool, shortest, 2);
    /* ISO has withdrawn these two, and the schema does not list them. */
    if (text_is_one_of(code, "bh sh")) {
        return NULL;
    }
    return code;
}

const char *amb_language_of(const mapping_t *mapping, const value_t *text)
{
    apr_pool_t *pool = mapping->record->pool;
    const char *language = amb_language_code(pool, text->language);
    if (!language) {
        language = language_shortest(pool, text->language);
    }
    if (!language || text_equals(language, "und")) {
        return mapping->graph->default_language;
    }
    return language;
}

value_list_t amb_in_one_language(mapping_t *mapping, const value_list_t *texts)
{
    const char *chosen = NULL;
    FOR_EACH (const value_t, text, texts) {
        const char *language = amb_language_of(mapping, text);
        if (!chosen || text_equals(language, mapping->graph->default_language)) {
            chosen = language;
        }
    }
    value_list_t kept = {0};
    FOR_EACH (const value_t, text, texts) {
        if (text_equals(amb_language_of(mapping, text), chosen)) {
            LIST_ADD(mapping->record->pool, &kept, text);
        } else {
            amb_drop(mapping, text, "AMB takes this text in one language");
        }
    }
    return kept;
}

const char *amb_uri(apr_pool_t *pool, const char *iri)
{
    if (!iri || skip_prefix_nocase(iri, "skos:")) {
        return NULL;
    }
    return iri_to_uri(pool, iri);
}

rdf_term_t *amb_node(mapping_t *mapping, const char *iri, term_id_t class)
{
    rdf_term_t *node = graph_iri(mapping->graph, amb_uri(mapping->record->pool, iri));
    const rdf_term_t *earlier = graph_first(node, RDF_TYPE);
    if (earlier && earlier->id != class) {
        return NULL;
    }
    if (!graph_add_term(mapping->graph, node, RDF_TYPE, class)) {
        return NULL;
    }
    return node;
}

bool amb_emit(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate, const value_t *value)
{
    if (!subject || !value) {
        return false;
    }
    const char *language = mapping->graph->default_language;
    if (predicate == SCHEMA_NAME) {
        language = graph_first(mapping->resource, SCHEMA_NAME)->language;
    }
    rdf_term_t *string = graph_text(mapping->graph, value->text, language);
    const rdf_term_t *earlier = graph_first(subject, predicate);
    if (earlier && earlier != string) {
        amb_drop(mapping, value, "AMB takes only one");
        return false;
    }
    if (!graph_add(mapping->graph, subject, predicate, string)) {
        return false;
    }
    mapping_expresses(mapping, value);
    return true;
}

/* RFC 3339, which the schema follows, demands a zone, and has no hour 24. */
static bool is_internet_time(const char *time)
{
    return strpbrk(time, "Z+-") && !skip_prefix_nocase(time, "T24");
}

bool amb_emit_date(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                   const value_t *date)
{
    if (!subject || !date || predicate == NO_TERM) {
        return false;
    }
    const record_t *record = mapping->record;
    const date_t parsed = date_parse(record->pool, date->text);
    if (!parsed.lexical || parsed.precision < DATE_DAY) {
        amb_drop(mapping, date, "AMB takes no date without a day");
        return false;
    }
    const char *text = parsed.lexical;
    const char *time = strchr(text, 'T');
    if (!time || !is_internet_time(time)) {
        text = pool_strmemdup(record->pool, text, strlen("2000-01-01"));
    }
    if (!amb_emit(mapping, subject, predicate, value_respelled(record, date, text))) {
        return false;
    }
    if (date->from && !text_equals(text, parsed.lexical)) {
        mapping_note(mapping, date, MLR_NOTE_REPAIRED, "cut to its day, as AMB demands");
    }
    return true;
}
