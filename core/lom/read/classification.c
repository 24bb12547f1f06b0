/* Classifications, whose taxa become concepts. */
#include "lom/read/fields.h"
#include "record/concepts/vocabulary.h"
#include "util/pool.h"
#include "util/text.h"

/* Its labels, else "source|id"; and its IRI. */
static void add_values(const record_t *record, lom_taxon_path_t *path, const concept_t *taxon)
{
    apr_pool_t *pool = record->pool;
    const value_t *id = taxon->code;
    LIST_ADD_ALL(pool, &path->values, &taxon->labels);
    if (taxon->labels.count == 0) {
        const char *text = text_join(pool, value_string(taxon->scheme), "|", id->text);
        value_t *code = value_text(record, id->from, text);
        value_add_sources_of(record, code, id);
        value_add_sources_of(record, code, taxon->scheme);
        LIST_ADD(pool, &path->values, code);
    }
    const value_t *iri = NULL;
    if (id) {
        iri = lom_iri(record, id);
    }
    if (!iri) {
        /* The operator's vocabulary gave it, so it accounts for no element. */
        iri = value_iri(record, NULL, taxon->iri);
    }
    LIST_ADD(pool, &path->values, iri);
}

static void read_taxon(const record_t *record, const xml_element_t *element, lom_taxon_path_t *path)
{
    concept_t *taxon = pool_calloc(record->pool, sizeof *taxon);
    FOR_EACH_CHILD (child, element) {
        if (xml_is(child, "id")) {
            if (!taxon->code) {
                taxon->code = lom_plain_value(record, child);
            }
        } else if (xml_is(child, "entry")) {
            lom_read_labels(record, child, &taxon->labels);
        } else if (!xml_is(child, "taxon")) {
            lom_keep_stray(record, child);
        }
    }
    /* Beside a label, "NA" is a code: that of architecture, in the Library of Congress. */
    if (taxon->labels.count == 0) {
        taxon->code = value_unless_placeholder(record, taxon->code);
    }
    if (taxon->code || taxon->labels.count > 0) {
        taxon->scheme = LIST_FIRST(&path->sources);
        taxon->iri = concept_iri(record, taxon->code);
        vocabulary_link(record, taxon);
        LIST_ADD(record->pool, &path->taxa, taxon);
    }
    /* IMS MD nests each taxon in the one before. */
    FOR_EACH_NAMED (narrower, element, "taxon") {
        read_taxon(record, narrower, path);
    }
}

static void read_taxon_path(const record_t *record, const xml_element_t *element,
                            lom_classification_t *classification)
{
    lom_taxon_path_t *path = pool_calloc(record->pool, sizeof *path);
    FOR_EACH_NAMED (source, element, "source") {
        lom_read_labels(record, source, &path->sources);
    }
    FOR_EACH_CHILD (child, element) {
        if (xml_is(child, "taxon")) {
            read_taxon(record, child, path);
        } else if (!xml_is(child, "source")) {
            lom_keep_stray(record, child);
        }
    }
    if (path->taxa.count > 0) {
        add_values(record, path, path->taxa.items[path->taxa.count - 1]);
    }
    LIST_ADD(record->pool, &classification->paths, path);
}

/* The description of a prerequisite is that prerequisite. Any other may say anything. */
static void add_texts(const record_t *record, const value_list_t *texts,
                      lom_classification_t *classification)
{
    const bool is_prerequisite =
        text_equals(lom_standard(&classification->purposes), "prerequisite");
    FOR_EACH (const value_t, text, texts) {
        const value_t *kept = text;
        if (is_prerequisite) {
            kept = value_unless_placeholder_for_name(record, text);
        } else if (lom_is_keyword(text)) {
            kept = value_unless_placeholder(record, text);
        }
        LIST_ADD(record->pool, &classification->texts, kept);
    }
}

void lom_read_classification(const record_t *record, const xml_element_t *element, lom_t *lom)
{
    lom_classification_t *classification = pool_calloc(record->pool, sizeof *classification);
    value_list_t texts = {0};
    FOR_EACH_CHILD (child, element) {
        if (xml_is(child, "purpose")) {
            lom_read_term(record, child, &classification->purposes);
        } else if (xml_is(child, "taxonpath")) {
            read_taxon_path(record, child, classification);
        } else if (xml_is(child, "description") || xml_is(child, "keyword")) {
            lom_read_strings(record, child, &texts);
        } else {
            lom_keep_stray(record, child);
        }
    }
    add_texts(record, &texts, classification);
    LIST_ADD(record->pool, &lom->classifications, classification);
}
