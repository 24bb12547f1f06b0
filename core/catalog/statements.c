/* Copies the statements about an IRI out of records' graphs, with the blank nodes that they lead
 * to. The copy outlives each conversion, so it is made outside the budget, under its own bounds. */
#include "catalog/statements.h"

#include <apr_hash.h>
#include <stdlib.h>
#include <xxhash.h>

#include "site/wording/labels.h"
#include "util/pool.h"
#include "util/text.h"

enum {
    MOST_DEPTH = 4,
    MOST_STEPS = 50000,
    MOST_TEXT = 2 * 1024 * 1024,
};

struct mlr_statements {
    rdf_graph_t *graph;
    const char *iri;
    apr_hash_t *copied; /* the hashes of the IRI's own statements, which many records repeat */
    size_t steps;
    size_t text;
    bool is_cut;
    bool is_for_page;
};

statements_t *statements_new(apr_pool_t *pool, const char *iri, bool is_for_page)
{
    statements_t *statements = pool_alloc(pool, sizeof *statements);
    *statements = (statements_t){.graph = graph_new(pool),
                                 .iri = iri,
                                 .copied = apr_hash_make(pool),
                                 .is_for_page = is_for_page};
    statements->graph->topic = graph_iri(statements->graph, iri);
    return statements;
}

static bool may_step(statements_t *statements)
{
    if (++statements->steps > MOST_STEPS || statements->text > MOST_TEXT) {
        statements->is_cut = true;
        return false;
    }
    return true;
}

/* Equal for statements that say the same, whatever their blank nodes' labels. */
// NOLINTNEXTLINE(misc-no-recursion): MOST_DEPTH bounds it
static uint64_t hash_of(statements_t *statements, const rdf_arc_t *arc, int depth)
{
    uint64_t object = arc->object->hash;
    if (arc->object->kind == RDF_BLANK) {
        object = 0;
        FOR_EACH_PROPERTY (property, arc->object) {
            FOR_EACH_ARC (inner, property) {
                if (depth == MOST_DEPTH || !may_step(statements)) {
                    break;
                }
                object += hash_of(statements, inner, depth + 1);
            }
        }
    }
    return XXH3_64bits_withSeed(&object, sizeof object, arc->property->predicate->hash);
}

static rdf_term_t *copy_term(statements_t *statements, const rdf_term_t *term)
{
    rdf_graph_t *graph = statements->graph;
    if (term->id != NO_TERM) {
        return graph_term(graph, term->id);
    }
    if (term->kind == RDF_BLANK) {
        return graph_node(graph, NO_TERM);
    }
    statements->text += term->length;
    const char *text = pool_strdup(graph->pool, term->text);
    if (term->kind == RDF_IRI) {
        return graph_iri(graph, text);
    }
    if (term->datatype) {
        return graph_typed(graph, text, term->datatype->id);
    }
    return graph_text(graph, text, pool_strdup(graph->pool, term->language));
}

/* A UUID tells a visitor nothing, so its name stands in its place, or else what is said of it. Any
 * other IRI gets its name beside it. */
static rdf_term_t *copy_by_name(statements_t *statements, const rdf_term_t *term, bool *is_nested)
{
    const rdf_term_t *name = term->kind == RDF_IRI ? label_in_graph(term) : NULL;
    if (term->kind == RDF_IRI && label_is_opaque(term->text)) {
        *is_nested = !name;
        return name ? copy_term(statements, name) : graph_node(statements->graph, NO_TERM);
    }
    rdf_term_t *copy = copy_term(statements, term);
    if (name && copy != statements->graph->topic) {
        graph_add(statements->graph, copy, RDFS_LABEL, copy_term(statements, name));
    }
    return copy;
}

// NOLINTNEXTLINE(misc-no-recursion): MOST_DEPTH bounds it
static void copy_arc(statements_t *statements, rdf_term_t *subject, const rdf_arc_t *arc, int depth)
{
    bool is_nested = arc->object->kind == RDF_BLANK;
    rdf_term_t *object = statements->is_for_page ? copy_by_name(statements, arc->object, &is_nested)
                                                 : copy_term(statements, arc->object);
    if (is_nested && depth < MOST_DEPTH) {
        FOR_EACH_PROPERTY (property, arc->object) {
            FOR_EACH_ARC (inner, property) {
                if (!may_step(statements)) {
                    break;
                }
                copy_arc(statements, object, inner, depth + 1);
            }
        }
    }
    const rdf_term_t *predicate = arc->property->predicate;
    if (predicate->id != NO_TERM) {
        graph_add(statements->graph, subject, predicate->id, object);
    } else {
        /* The only predicates outside the table are rdf:_1, rdf:_2 and so on. */
        const size_t number = strtoul(text_after_last(predicate->text, "_"), NULL, 10);
        graph_add_member(statements->graph, subject, number, object);
    }
}

static void copy_subject(statements_t *statements, const rdf_term_t *subject)
{
    rdf_graph_t *graph = statements->graph;
    FOR_EACH_PROPERTY (property, subject) {
        FOR_EACH_ARC (arc, property) {
            const uint64_t hash = hash_of(statements, arc, 1);
            if (!apr_hash_get(statements->copied, &hash, sizeof hash) && may_step(statements)) {
                const uint64_t *key = pool_memdup(graph->pool, &hash, sizeof hash);
                apr_hash_set(statements->copied, key, sizeof hash, key);
                copy_arc(statements, graph->topic, arc, 1);
            }
        }
    }
}

void statements_add(statements_t *statements, const rdf_graph_t *graph)
{
    FOR_EACH (const rdf_term_t, subject, &graph->subjects) {
        if (subject->kind == RDF_IRI && text_equals(subject->text, statements->iri)) {
            copy_subject(statements, subject);
        }
    }
}

void statements_mark_cut(statements_t *statements)
{
    if (statements) {
        statements->is_cut = true;
    }
}

/* A profile may have no place for a concept's labels, which the summary still has. */
static void add_labels(const statements_t *statements, const mlr_hit_t *hit)
{
    rdf_graph_t *graph = statements->graph;
    FOR_EACH (const mlr_value_t, value, &hit->values) {
        if (text_equals(value->iri, statements->iri)) {
            FOR_EACH (const mlr_label_t, label, &value->labels) {
                graph_add(graph, graph->topic, RDFS_LABEL,
                          graph_text(graph, label->text, label->language));
            }
        }
    }
}

rdf_graph_t *statements_graph(const mlr_results_t *results)
{
    const statements_t *statements = results->statements;
    rdf_graph_t *graph = statements->graph;
    if (apr_hash_count(statements->copied) == 0) {
        FOR_EACH (const mlr_hit_t, hit, &results->hits) {
            add_labels(statements, hit);
        }
    }
    if (statements->is_cut) {
        graph_add_text(graph, graph_iri(graph, results->page), RDFS_COMMENT,
                       "The records may say more than this page shows.");
    }
    return graph;
}
