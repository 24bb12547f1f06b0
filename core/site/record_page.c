#include "site/record_page.h"

#include "site/statements.h"
#include "util/text.h"
#include "value/duration.h"
#include "value/iri.h"

enum { LONGEST_SNIPPET = 240 };

typedef struct {
    const char *section; /* starts one, or NULL */
    const char *label;
    const char *property;  /* of the schema graph, or with `dc:` of the Dublin Core graph */
    const char *separator; /* NULL for a line each */
} row_t;

static const row_t rows[] = {
    {"People", "Author", "schema:creator", NULL},
    {NULL, "Author", "schema:author", NULL},
    {NULL, "Editor", "schema:editor", NULL},
    {NULL, "Contributor", "schema:contributor", NULL},
    {NULL, "Publisher", "schema:publisher", NULL},
    {"Audience", "For", "schema:audience", ", "},
    {NULL, "Ages", "schema:typicalAgeRange", ", "},
    {NULL, "Level", "schema:educationalLevel", ", "},
    {NULL, "Learning time", "schema:timeRequired", ", "},
    {NULL, "Teaches", "schema:teaches", NULL},
    {NULL, "Prerequisite", "schema:competencyRequired", NULL},
    {"Rights", "Licence", "schema:license", NULL},
    {NULL, "Terms", "dc:rights", NULL},
    {"About the resource", "Online at", "schema:url", NULL},
    {NULL, "DOI", "schema:sameAs", NULL},
    {NULL, "Type", "dc:type", ", "},
    {NULL, "Subject", "schema:about", ", "},
    {NULL, "Keywords", "schema:keywords", ", "},
    {NULL, "Coverage", "dc:coverage", ", "},
    {NULL, "Language", "schema:inLanguage", ", "},
    {NULL, "Created", "schema:dateCreated", ", "},
    {NULL, "Published", "schema:datePublished", ", "},
    {NULL, "Format", "dc:format", ", "},
    {NULL, "Part of", "schema:isPartOf", NULL},
    {NULL, "Based on", "schema:isBasedOn", NULL},
    {NULL, "Identifier", "schema:identifier", NULL},
};

/* What a node is called. */
static const rdf_property_t *names_of(const rdf_term_t *node)
{
    static const char *const properties[] = {"schema:name", "skos:prefLabel",
                                             "schema:educationalRole", "schema:termCode",
                                             "schema:email"};
    const rdf_property_t *names = NULL;
    for (size_t i = 0; i < COUNT_OF(properties) && !names; i++) {
        names = graph_property(node, properties[i]);
    }
    return names;
}

static void write_literal(buffer_t *out, apr_pool_t *pool, const rdf_term_t *literal)
{
    const bool is_duration =
        literal->datatype && text_equals(literal->datatype->curie, "xsd:duration");
    const bool is_address = iri_is_web(literal->text) && iri_is_valid(pool, literal->text);
    html_add_link(out, is_address ? literal->text : NULL,
                  is_duration ? duration_in_words(pool, literal->text) : literal->text,
                  literal->language);
}

static void write_value(buffer_t *out, const html_record_t *record, const rdf_term_t *value)
{
    if (value->kind == RDF_LITERAL) {
        write_literal(out, record->graph->pool, value);
        return;
    }
    /* A node of this document would only lead back here. */
    const char *rest = value->is_anonymous ? NULL : skip_prefix_nocase(value->text, record->url);
    const char *iri = value->is_anonymous || (rest && *rest == '#') ? NULL : value->text;
    /* A resource is often named by its own address, which is then shown as an address. */
    const rdf_property_t *names = value == record->schema->topic ? NULL : names_of(value);
    if (!names) {
        html_add_link(out, iri, iri ? iri : "unnamed", NULL);
    }
    FOR_EACH_ARC (name, names) {
        html_add_link(out, iri, name->object->text, name->object->language);
        html_add(out, name->next ? " / " : "");
    }
    const rdf_term_t *employer =
        graph_first(graph_first(value, "schema:affiliation"), "schema:name");
    html_add(out, employer ? " <small>%</small>" : "", employer ? employer->text : NULL);
}

/* A rights description that is only the licence's URL has had its row already. */
static bool repeats_license(const html_record_t *record, const rdf_term_t *value)
{
    const rdf_term_t *license = graph_first(record->schema->topic, "schema:license");
    return value->kind == RDF_LITERAL && license && text_equals(value->text, license->text);
}

static void write_row(buffer_t *out, const html_record_t *record, const row_t *row,
                      const rdf_property_t *values)
{
    bool has_begun = false;
    FOR_EACH_ARC (arc, values) {
        if (text_equals(row->property, "dc:rights") && repeats_license(record, arc->object)) {
            continue;
        }
        if (has_begun) {
            html_add(out, row->separator ? "%" : "</dd><dd>", row->separator);
        } else {
            html_add(out, "<dt>%</dt><dd>", row->label);
        }
        write_value(out, record, arc->object);
        has_begun = true;
    }
    html_add(out, has_begun ? "</dd>\n" : "");
}

static void write_sections(buffer_t *out, const html_record_t *record)
{
    const char *heading = NULL; /* of a section that has no row yet */
    bool is_open = false;
    for (const row_t *row = rows; row < rows + COUNT_OF(rows); row++) {
        const rdf_graph_t *graph =
            skip_prefix_nocase(row->property, "dc:") ? record->dublin_core : record->schema;
        const rdf_property_t *values = graph_property(graph->topic, row->property);
        heading = row->section ? row->section : heading;
        if (values && heading) {
            html_add(out, is_open ? "</dl>\n" : "");
            html_add(out, record->is_alone ? "<h2>%</h2>\n<dl>\n" : "<h3>%</h3>\n<dl>\n", heading);
            heading = NULL;
            is_open = true;
        }
        if (values) {
            write_row(out, record, row, values);
        }
    }
    html_add(out, is_open ? "</dl>\n" : "");
}

static void write_paragraphs(buffer_t *out, const char *class, const rdf_arc_t *arc)
{
    for (; arc; arc = arc->next) {
        html_add(out, "<div class=\"%\">", class);
        html_add_text(out, "p", arc->object->text, arc->object->language);
        html_add(out, "</div>\n");
    }
}

static const rdf_arc_t *first_arc(const rdf_term_t *subject, const char *predicate)
{
    const rdf_property_t *property = graph_property(subject, predicate);
    return property ? property->first_arc : NULL;
}

static void write_embedded(buffer_t *out, rdf_graph_t *schema)
{
    graph_seal(schema, 0);
    buffer_add_text(out, "<script type=\"application/ld+json\">\n");
    rdf_jsonld_embed(out, schema);
    buffer_add_text(out, "\n</script>\n");
}

static void begin(output_t *page, const html_record_t *record, const char *title,
                  const rdf_arc_t *description)
{
    if (page->has_begun) {
        return;
    }
    const char *snippet = description && record->is_alone ? description->object->text : NULL;
    html_begin(page, record->is_alone ? title : "Records",
               text_excerpt(record->graph->pool, snippet, LONGEST_SNIPPET));
    if (record->catalog) {
        html_add(&page->out, "<p class=\"soft\">");
        html_add_link(&page->out, record->catalog,
                      record->site_title ? record->site_title : "Catalog", NULL);
        html_add(&page->out, "</p>\n");
    }
    html_add(&page->out, record->is_alone ? "" : "<h1>Records</h1>\n");
}

void html_write_record(output_t *page, const html_record_t *record)
{
    buffer_t *out = &page->out;
    const rdf_term_t *resource = record->schema->topic;
    const rdf_arc_t *name = first_arc(resource, "schema:name");
    const char *title = name ? name->object->text : resource ? "Untitled record" : "Deleted record";
    const char *language = name ? name->object->language : NULL;
    const rdf_arc_t *description = first_arc(resource, "schema:description");
    description = description ? description : first_arc(resource, "schema:abstract");

    begin(page, record, title, description);
    html_add(out, "<article>\n");
    html_add_text(out, record->is_alone ? "h1" : "h2", title, language);
    write_paragraphs(out, "soft", name ? name->next : NULL);
    write_paragraphs(out, "soft", first_arc(resource, "schema:alternateName"));
    write_paragraphs(out, "text", description);
    write_sections(out, record);
    html_add(out,
             record->profile_label ? "<details><summary>Every statement, in %</summary>\n"
                                   : "<details><summary>Every statement</summary>\n",
             record->profile_label);
    html_write_statements(out, record->graph);
    html_add(out, "</details>\n");
    write_embedded(out, record->schema);
    html_add(out, "</article>\n");
}
