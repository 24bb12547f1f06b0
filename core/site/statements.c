/* Nests each node under the first statement that leads to it. */
#include "site/statements.h"

#include "rdf/layout.h"
#include "util/text.h"

static void write_term(buffer_t *out, apr_pool_t *pool, const rdf_term_t *term)
{
    if (term->kind == RDF_LITERAL) {
        html_add_text(out, "span", term->text, term->language);
    } else if (term->id != NO_TERM) {
        html_add(out, "<span title=\"%\">%</span>", term->text, term_label(pool, term->id));
    } else if (term->kind == RDF_IRI) {
        html_add_link(out, term->text, term->text, NULL);
    }
}

/* The only predicates that are not in the table of terms are rdf:_1, rdf:_2 and so on. */
static const char *label_of(apr_pool_t *pool, const rdf_term_t *predicate)
{
    if (predicate->id == NO_TERM) {
        return text_after_last(predicate->curie, "_");
    }
    return term_label(pool, predicate->id);
}

static void write_node(buffer_t *out, apr_pool_t *pool, const rdf_term_t *node)
{
    html_add(out, "<dl>\n");
    FOR_EACH_PROPERTY (property, node) {
        html_add(out, "<dt title=\"%\">%</dt>", property->predicate->text,
                 label_of(pool, property->predicate));
        FOR_EACH_ARC (arc, property) {
            html_add(out, "<dd>");
            write_term(out, pool, arc->object);
            if (arc->nests) {
                write_node(out, pool, arc->object);
            }
            html_add(out, "</dd>");
        }
        html_add(out, "\n");
    }
    html_add(out, "</dl>");
}

void html_write_statements(buffer_t *out, const rdf_graph_t *graph)
{
    const rdf_term_list_t roots = layout_graph(graph, LAYOUT_NEST_ALL);
    FOR_EACH (const rdf_term_t, root, &roots) {
        html_add(out, "<p>");
        write_term(out, graph->pool, root);
        html_add(out, "</p>\n");
        write_node(out, graph->pool, root);
    }
}
