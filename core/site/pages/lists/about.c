/* Finds a name and a kind for an IRI among the hits that mention it and in their statements. */
#include "site/pages/lists/about.h"

#include "site/pages/statements.h"
#include "site/wording/labels.h"
#include "util/text.h"
#include "value/iri.h"

static const mlr_value_t *value_among_hits(const mlr_results_t *results)
{
    FOR_EACH (const mlr_hit_t, hit, &results->hits) {
        FOR_EACH (const mlr_value_t, value, &hit->values) {
            if (text_equals(value->iri, results->query->about)) {
                return value;
            }
        }
    }
    return NULL;
}

mlr_label_t about_name(const page_t *page, const list_view_t *view)
{
    const char *iri = view->results->query->about;
    const mlr_value_t *value = value_among_hits(view->results);
    if (value) {
        return label_of_value(page, value);
    }
    FOR_EACH (const mlr_hit_t, hit, &view->results->hits) {
        if (text_equals(hit->resource, iri) && hit->titles.count > 0) {
            return *label_for_visitor(page, &hit->titles);
        }
    }
    const rdf_term_t *name = label_in_graph(graph_iri(view->graph, iri));
    if (name) {
        return (mlr_label_t){name->text, name->language};
    }
    return (mlr_label_t){.text = label_is_opaque(iri) ? say(page, SAY_NAMELESS)
                                                      : mlr_printable(page->pool, iri)};
}

/* NULL if the records do not tell. */
static const char *kind_of(const page_t *page, const rdf_term_t *topic, const mlr_value_t *value)
{
    static const struct {
        term_id_t class;
        message_t words;
    } kinds[] = {
        {MLR_PERSON, SAY_PERSON},
        {FOAF_PERSON, SAY_PERSON},
        {SCHEMA_PERSON, SAY_PERSON},
        {MLR_ORGANIZATION, SAY_ORGANIZATION},
        {FOAF_ORGANIZATION, SAY_ORGANIZATION},
        {SCHEMA_ORGANIZATION, SAY_ORGANIZATION},
        {SKOS_CONCEPT, SAY_CONCEPT},
    };
    const rdf_property_t *classes = graph_property(topic, RDF_TYPE);
    FOR_EACH_ARC (arc, classes) {
        for (size_t i = 0; i < COUNT_OF(kinds); i++) {
            if (arc->object->id == kinds[i].class) {
                return say(page, kinds[i].words);
            }
        }
    }
    if (value) {
        return label_of_facet(page, value->facet);
    }
    return NULL;
}

void about_write(const page_t *page, const list_view_t *view)
{
    const char *iri = view->results->query->about;
    const rdf_term_t *topic = graph_iri(view->graph, iri);
    const mlr_label_t name = about_name(page, view);
    const char *kind = kind_of(page, topic, value_among_hits(view->results));
    html_add(page, "<header class=\"heading\">");
    if (kind) {
        html_add(page, "<p class=\"kind\">%</p>", kind);
    }
    html_add_text(page, "h1", name.text, name.language);
    if (topic && iri_is_web(iri)) {
        html_add(page, "<p><a href=\"%\" dir=\"ltr\">%</a></p>", iri, iri_without_scheme(iri));
    }
    if (topic && topic->first_property) {
        html_add(page, "<details class=\"statements\"><summary>%</summary><div lang=\"en\">\n",
                 say(page, SAY_WHAT_IS_SAID));
        html_write_statements_of(page, view->graph, topic);
        html_add(page, "</div></details>");
    }
    /* The graph says so where a record could not be read, or there was too much. */
    const rdf_term_t *caveat = graph_first(view->graph->name, RDFS_COMMENT);
    if (caveat) {
        html_add_verbatim(page, "p", caveat->text, "en");
    }
    html_add(page, "</header>\n");
}
