#include "site/statements.h"

#include "rdf/layout.h"
#include "site/labels.h"

static void write_term(buffer_t *out, apr_pool_t *pool, const rdf_term_t *term)
{
    if (term->kind == RDF_LITERAL) {
        html_add_text(out, "span", term->text, term->language);
        return;
    }
    const char *label = term->kind == RDF_IRI ? html_label(pool, term) : NULL;
    if (label) {
        html_add(out, "<span title=\"%\">%</span>", term->text, label);
    } else if (term->kind == RDF_IRI) {
        html_add_link(out, term->text, term->text, NULL);
    }
}

static void write_node(buffer_t *out, apr_pool_t *pool, const rdf_term_t *node)
{
    html_add(out, "<dl>\n");
    FOR_EACH_PROPERTY (property, node) {
        html_add(out, "<dt title=\"%\">%</dt>", property->predicate->text,
                 html_label(pool, property->predicate));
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
    const list_t roots = layout_graph(graph, LAYOUT_NEST_ALL);
    FOR_EACH (const rdf_term_t, root, &roots) {
        html_add(out, "<p>");
        write_term(out, graph->pool, root);
        html_add(out, "</p>\n");
        write_node(out, graph->pool, root);
    }
}
