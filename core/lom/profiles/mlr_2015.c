/* The `mlr-2015` profile: `mlr` with the numbers that ISO published, and with what MLR has no term
 * for in other vocabularies. What no other profile needs is read here, so that it costs them
 * nothing. */
#include "lom/emit_2015.h"
#include "lom/emit_extensions.h"
#include "lom/emit_taxa.h"
#include "lom/profiles/profiles.h"
#include "lom/read/fields.h"
#include "util/text.h"

/* The vocabulary values that the model does not hold. */
static const struct {
    const char *category;
    const char *element;
    term_id_t predicate;
    const char *stem;
} scales[] = {
    {"general", "aggregationlevel", LOM_AGGREGATION_LEVEL, "AggregationLevel-"},
    {"educational", "interactivitylevel", LOM_INTERACTIVITY_LEVEL, "InteractivityLevel-"},
    {"educational", "semanticdensity", LOM_SEMANTIC_DENSITY, "SemanticDensity-"},
    {"educational", "difficulty", LOM_DIFFICULTY, "Difficulty-"},
};

static const term_correspondence_t relation_kinds[] = {
    {"ispartof", DCT_IS_PART_OF},
    {"haspart", DCT_HAS_PART},
    {"isversionof", DCT_IS_VERSION_OF},
    {"hasversion", DCT_HAS_VERSION},
    {"isformatof", DCT_IS_FORMAT_OF},
    {"hasformat", DCT_HAS_FORMAT},
    {"references", DCT_REFERENCES},
    {"isreferencedby", DCT_IS_REFERENCED_BY},
    {"requires", DCT_REQUIRES},
    {"isrequiredby", DCT_IS_REQUIRED_BY},
    {"isbasedon", DCT_SOURCE},
    /* Records borrow these two from Dublin Core. */
    {"replaces", DCT_REPLACES},
    {"isreplacedby", DCT_IS_REPLACED_BY},
    {"is replaced by", DCT_IS_REPLACED_BY},
    {0},
};

static void emit_terms(mapping_t *mapping, term_id_t predicate, const char *stem,
                       const lom_term_list_t *terms)
{
    FOR_EACH (const lom_term_t, term, terms) {
        lom_2015_emit_term(mapping, mapping->resource, predicate, stem, term);
    }
}

static void emit_scales(mapping_t *mapping)
{
    const record_t record = lom_record_of(mapping);
    for (size_t i = 0; i < COUNT_OF(scales); i++) {
        lom_term_list_t terms = {0};
        FOR_EACH_NAMED (category, record.root, scales[i].category) {
            FOR_EACH_NAMED (element, category, scales[i].element) {
                lom_read_checked_concept(&record, element, &terms);
            }
        }
        emit_terms(mapping, scales[i].predicate, scales[i].stem, &terms);
    }
}

static void emit_duration_descriptions(mapping_t *mapping, const char *category_name,
                                       const char *name)
{
    FOR_EACH_NAMED (category, mapping->record->root, category_name) {
        FOR_EACH_NAMED (duration, category, name) {
            FOR_EACH_NAMED (description, duration, "description") {
                lom_emit_extension(mapping, description);
            }
        }
    }
}

static void emit_educational(mapping_t *mapping, const lom_educational_t *educational)
{
    emit_terms(mapping, LOM_INTERACTIVITY_TYPE, "InteractivityType-",
               &educational->interactivity_types);
    emit_terms(mapping, LOM_CONTEXT, "Context-", &educational->contexts);
    /* MLR takes only the words of these two. */
    FOR_EACH (const lom_term_t, type, &educational->resource_types) {
        lom_2015_emit_own_iri(mapping, mapping->resource, DCT_TYPE, type);
    }
    FOR_EACH (const lom_term_t, role, &educational->user_roles) {
        lom_2015_emit_own_iri(mapping, mapping->resource, DCT_AUDIENCE, role);
    }
}

/* LOM's "yes" and "no" are truth values. */
static void emit_answers(mapping_t *mapping, term_id_t predicate, const lom_term_list_t *answers)
{
    rdf_graph_t *graph = mapping->graph;
    FOR_EACH (const lom_term_t, answer, answers) {
        if (answer->standard) {
            const char *truth = text_equals(answer->standard, "yes") ? "true" : "false";
            graph_add(graph, mapping->resource, predicate, graph_typed(graph, truth, XSD_BOOLEAN));
            mapping_expresses(mapping, answer->value);
        } else if (!lom_2015_emit_own_iri(mapping, mapping->resource, predicate, answer)) {
            emit(mapping, mapping->resource, predicate, answer->written);
        }
    }
}

/* Its first IRI names the target, and its other identifiers describe it. */
static rdf_term_t *target_of(mapping_t *mapping, const lom_relation_t *relation)
{
    const value_t *name = NULL;
    FOR_EACH (const lom_identifier_t, identifier, &relation->identifiers) {
        if (!name && identifier->value->is_iri) {
            name = identifier->value;
        }
    }
    rdf_term_t *target = graph_resource(mapping->graph, value_string(name), NO_TERM);
    FOR_EACH (const lom_identifier_t, identifier, &relation->identifiers) {
        if (identifier->value != name) {
            emit_as_text(mapping, target, DCT_IDENTIFIER, identifier->value);
        }
    }
    emit_all(mapping, target, RDFS_COMMENT, &relation->descriptions);
    return target;
}

static void emit_relation(mapping_t *mapping, const lom_relation_t *relation)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *target = target_of(mapping, relation);
    const value_t *kind = lom_value(&relation->kinds);
    const char *word = NULL;
    if (kind) {
        word = text_lower(graph->pool, kind->text);
    }
    if (graph_add(graph, mapping->resource, term_for(relation_kinds, word), target)) {
        mapping_expresses(mapping, kind);
        return;
    }
    const bool is_linked = graph_add(graph, mapping->resource, DCT_RELATION, target);
    /* Dublin Core has no inverse of `source`, so the statement is turned round. */
    if (is_linked && text_equals(word, "isbasisfor")) {
        graph_add(graph, target, DCT_SOURCE, mapping->resource);
        mapping_expresses(mapping, kind);
    }
}

void lom_to_mlr_2015(mapping_t *mapping, const lom_t *lom)
{
    mapping->graph->edition = EDITION_2015;
    lom_to_mlr(mapping, lom);

    emit_terms(mapping, LOM_STRUCTURE, "Structure-", &lom->structures);
    emit_terms(mapping, LOM_STATUS, "Status-", &lom->statuses);
    rdf_term_t *version = graph_node(mapping->graph, NO_TERM);
    emit_all(mapping, version, RDF_VALUE, &lom->versions);
    graph_add(mapping->graph, mapping->resource, LOM_VERSION, version);
    emit_scales(mapping);
    FOR_EACH (const lom_educational_t, educational, &lom->educationals) {
        emit_educational(mapping, educational);
    }
    emit_answers(mapping, LOM_COST, &lom->costs);
    emit_answers(mapping, LOM_RESTRICTIONS, &lom->restrictions);
    FOR_EACH (const lom_relation_t, relation, &lom->relations) {
        emit_relation(mapping, relation);
    }
    FOR_EACH (const lom_classification_t, classification, &lom->classifications) {
        lom_emit_taxa(mapping, classification);
    }
    emit_duration_descriptions(mapping, "technical", "duration");
    emit_duration_descriptions(mapping, "educational", "typicallearningtime");
    FOR_EACH (const xml_element_t, stray, lom->strays) {
        lom_emit_extension(mapping, stray);
    }
}
