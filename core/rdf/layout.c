/* Places each node under the first arc that reaches it, going down level by level. */
#include "rdf/layout.h"

/* A node that lies deeper is described at the top level. */
enum { DEEPEST = 12 };

static bool may_nest(const rdf_term_t *term, layout_nesting_t nesting)
{
    return term->first_property &&
           (nesting == LAYOUT_NEST_ALL || (term->kind == RDF_BLANK && term->references == 1));
}

static void place_objects(apr_pool_t *pool, const rdf_term_t *subject, layout_nesting_t nesting,
                          rdf_term_list_t *placed)
{
    FOR_EACH_PROPERTY (property, subject) {
        FOR_EACH_ARC (arc, property) {
            arc->nests = !arc->object->is_placed && may_nest(arc->object, nesting);
            if (arc->nests) {
                arc->object->is_placed = true;
                LIST_ADD(pool, placed, arc->object);
            }
        }
    }
}

static void place_tree(apr_pool_t *pool, rdf_term_t *root, layout_nesting_t nesting)
{
    rdf_term_list_t level = {0};
    root->is_placed = true;
    LIST_ADD(pool, &level, root);
    for (int depth = 0; depth < DEEPEST && level.count > 0; depth++) {
        rdf_term_list_t below = {0};
        FOR_EACH (const rdf_term_t, subject, &level) {
            place_objects(pool, subject, nesting, &below);
        }
        level = below;
    }
}

rdf_term_list_t layout_graph(const rdf_graph_t *graph, layout_nesting_t nesting)
{
    /* A page lays one graph out twice, as statements and as JSON-LD. */
    FOR_EACH (rdf_term_t, subject, &graph->subjects) {
        subject->is_placed = false;
    }
    rdf_term_list_t roots = {0};
    if (graph->topic && graph->topic->first_property) {
        LIST_ADD(graph->pool, &roots, graph->topic);
        place_tree(graph->pool, graph->topic, nesting);
    }
    /* What could nest waits for the second round, which finds only cycles and what lay too deep. */
    for (int round = 1; round <= 2; round++) {
        FOR_EACH (rdf_term_t, subject, &graph->subjects) {
            const bool can_wait =
                round == 1 && subject->references > 0 && may_nest(subject, nesting);
            if (!subject->is_placed && !can_wait) {
                LIST_ADD(graph->pool, &roots, subject);
                place_tree(graph->pool, subject, nesting);
            }
        }
    }
    return roots;
}
