/* Nests each node under the first statement that leads to it. */
#include "site/pages/statements.h"

#include "rdf/layout.h"
#include "site/wording/labels.h"
#include "util/text.h"

/* A graph holds only clean text, so this is html_add_verbatim() without the cleaning. */
static void write_literal(const page_t *page, const rdf_term_t *literal)
{
    if (literal->language) {
        html_add(page, "<span lang=\"%\" dir=\"auto\">%</span>", literal->language, literal->text);
    } else {
        html_add(page, "<span dir=\"auto\">%</span>", literal->text);
    }
}

static void write_term(const page_t *page, const rdf_term_t *term)
{
    if (term->kind == RDF_LITERAL) {
        write_literal(page, term);
    } else if (term->id != NO_TERM) {
        html_add(page, "<span title=\"%\">%</span>", term->text,
                 term_label_in(page->pool, term->id, say(page, SAY_LANGUAGE_TAG)));
    } else if (term->kind == RDF_IRI) {
        html_add_verbatim_link(page, term->text, term->text);
    }
}

/* The only predicates that are not in the table of terms are rdf:_1, rdf:_2 and so on. */
static const char *label_of(const page_t *page, const rdf_term_t *predicate)
{
    if (predicate->id == NO_TERM) {
        return text_after_last(predicate->curie, "_");
    }
    return term_label_in(page->pool, predicate->id, say(page, SAY_LANGUAGE_TAG));
}

static void write_node(const page_t *page, const rdf_term_t *node)
{
    html_add(page, "<dl>\n");
    FOR_EACH_PROPERTY (property, node) {
        if (html_is_full(page)) {
            break;
        }
        html_add(page, "<dt title=\"%\">%</dt>", property->predicate->text,
                 label_of(page, property->predicate));
        FOR_EACH_ARC (arc, property) {
            if (html_is_full(page)) {
                break;
            }
            html_add(page, "<dd>");
            write_term(page, arc->object);
            if (arc->nests) {
                write_node(page, arc->object);
            }
            html_add(page, "</dd>");
        }
        html_add(page, "\n");
    }
    html_add(page, "</dl>");
}

void html_write_statements(const page_t *page, const rdf_graph_t *graph)
{
    const rdf_term_list_t roots = layout_graph(graph, LAYOUT_NEST_ALL);
    FOR_EACH (const rdf_term_t, root, &roots) {
        html_add(page, "<p>");
        write_term(page, root);
        html_add(page, "</p>\n");
        write_node(page, root);
    }
}

void html_write_statements_of(const page_t *page, const rdf_graph_t *graph,
                              const rdf_term_t *subject)
{
    layout_graph(graph, LAYOUT_NEST_ALL);
    if (!label_is_opaque(subject->text)) {
        html_add_verbatim(page, "p", subject->text, NULL);
    }
    write_node(page, subject);
}
