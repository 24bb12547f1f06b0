/* A record as a person would want it: its summary, and then every statement of its graph. */
#include <apr_hash.h>

#include "record/kind.h"
#include "site/pages.h"
#include "site/statements.h"
#include "util/text.h"
#include "value/duration.h"
#include "value/iri.h"

enum { LONGEST_SNIPPET = 240 };

typedef enum { ON_ONE_LINE, A_LINE_EACH } row_style_t;

/* The sections of a summary. A heading, and a row's label, are written with their first value. */
typedef struct {
    buffer_t *out;
    const record_t *record;
    const char *heading_element;
    const char *unwritten_heading;
    bool is_in_section;
    const char *unwritten_label;
    row_style_t style;
    apr_hash_t *shown; /* the texts of the row so far */
} sections_t;

static void begin_row(sections_t *sections, const char *label, row_style_t style)
{
    sections->unwritten_label = label;
    sections->style = style;
    apr_hash_clear(sections->shown);
}

static void end_row(const sections_t *sections)
{
    if (!sections->unwritten_label) {
        html_add(sections->out, "</dd>\n");
    }
}

static void end_section(sections_t *sections)
{
    if (sections->is_in_section) {
        html_add(sections->out, "</dl>\n");
    }
    sections->is_in_section = false;
}

/* Writes what has to stand before a value. False if the row shows that text already. */
static bool begin_value(sections_t *sections, const char *text)
{
    if (!text || apr_hash_get(sections->shown, text, APR_HASH_KEY_STRING)) {
        return false;
    }
    apr_hash_set(sections->shown, text, APR_HASH_KEY_STRING, text);
    if (sections->unwritten_heading) {
        end_section(sections);
        html_add(sections->out, "<%>%</%>\n<dl>\n", sections->heading_element,
                 sections->unwritten_heading, sections->heading_element);
        sections->unwritten_heading = NULL;
        sections->is_in_section = true;
    }
    if (sections->unwritten_label) {
        html_add(sections->out, "<dt>%</dt><dd>", sections->unwritten_label);
        sections->unwritten_label = NULL;
    } else if (sections->style == ON_ONE_LINE) {
        html_add(sections->out, ", ");
    } else {
        html_add(sections->out, "</dd><dd>");
    }
    return true;
}

/* A node of this very document would only lead back here. */
static const char *link_for(const record_t *record, const char *iri)
{
    const char *rest = skip_prefix_nocase(iri, record->url);
    if (rest && *rest == '#') {
        return NULL;
    }
    return iri;
}

static void write_value(const sections_t *sections, const value_t *value)
{
    apr_pool_t *pool = sections->record->pool;
    if (value->datatype == XSD_DURATION) {
        html_add_text(sections->out, "span", duration_in_words(pool, value->text), NULL);
    } else if (iri_is_web(value->text) && iri_is_valid(pool, value->text)) {
        html_add_link(sections->out, value->text, value->text, value->language);
    } else {
        html_add_text(sections->out, "span", value->text, value->language);
    }
}

static void write_values(sections_t *sections, const char *label, const value_list_t *values,
                         row_style_t style)
{
    begin_row(sections, label, style);
    FOR_EACH (const value_t, value, values) {
        if (begin_value(sections, value->text)) {
            write_value(sections, value);
        }
    }
    end_row(sections);
}

static void write_concepts(sections_t *sections, const char *label, const concept_list_t *concepts,
                           row_style_t style)
{
    begin_row(sections, label, style);
    FOR_EACH (const concept_t, concept, concepts) {
        const char *link = link_for(sections->record, concept->iri);
        FOR_EACH (const value_t, name, &concept->labels) {
            if (begin_value(sections, name->text)) {
                html_add_link(sections->out, link, name->text, name->language);
            }
        }
        const char *code = concept->code ? concept->code->text : link;
        if (concept->labels.count == 0 && begin_value(sections, code)) {
            html_add_link(sections->out, link, code, NULL);
        }
    }
    end_row(sections);
}

static void write_agents(sections_t *sections, const char *label, const summary_t *summary,
                         const char *role)
{
    begin_row(sections, label, A_LINE_EACH);
    FOR_EACH (const summary_credit_t, credit, &summary->credits) {
        const bool has_own_row = text_is_one_of(credit->role, "author editor publisher");
        if (!text_equals(credit->role, role) && (role || has_own_row)) {
            continue;
        }
        const agent_t *agent = credit->agent;
        const char *link = link_for(sections->record, agent->iri);
        const char *name = agent->name ? agent->name->text : link;
        if (!begin_value(sections, name)) {
            continue;
        }
        html_add_link(sections->out, link, name, NULL);
        const agent_t *employer = LIST_FIRST(&agent->affiliations);
        if (employer && employer->name) {
            html_add(sections->out, " ");
            html_add_text(sections->out, "small", employer->name->text, NULL);
        }
    }
    end_row(sections);
}

static void write_sections(sections_t *sections, const summary_t *summary)
{
    sections->unwritten_heading = "People";
    write_agents(sections, "Author", summary, "author");
    write_agents(sections, "Editor", summary, "editor");
    write_agents(sections, "Contributor", summary, NULL);
    write_agents(sections, "Publisher", summary, "publisher");

    sections->unwritten_heading = "Audience";
    write_values(sections, "For", &summary->audiences, ON_ONE_LINE);
    write_values(sections, "Ages", &summary->ages, ON_ONE_LINE);
    write_concepts(sections, "Level", &summary->levels, ON_ONE_LINE);
    write_values(sections, "Learning time", &summary->learning_times, ON_ONE_LINE);
    write_concepts(sections, "Teaches", &summary->objectives, A_LINE_EACH);
    write_concepts(sections, "Prerequisite", &summary->prerequisites, A_LINE_EACH);

    sections->unwritten_heading = "Rights";
    write_concepts(sections, "Licence", &summary->licenses, A_LINE_EACH);
    write_values(sections, "Terms", &summary->rights, A_LINE_EACH);

    sections->unwritten_heading = "About the resource";
    write_values(sections, "Online at", &summary->links, A_LINE_EACH);
    write_values(sections, "DOI", &summary->dois, A_LINE_EACH);
    write_concepts(sections, "Type", &summary->types, ON_ONE_LINE);
    write_concepts(sections, "Subject", &summary->subjects, ON_ONE_LINE);
    write_values(sections, "Keywords", &summary->keywords, ON_ONE_LINE);
    write_values(sections, "Coverage", &summary->coverages, ON_ONE_LINE);
    write_values(sections, "Language", &summary->languages, ON_ONE_LINE);
    write_values(sections, "Created", &summary->creation_dates, ON_ONE_LINE);
    write_values(sections, "Published", &summary->publication_dates, ON_ONE_LINE);
    write_values(sections, "Format", &summary->formats, ON_ONE_LINE);
    write_values(sections, "Part of", &summary->wholes, A_LINE_EACH);
    write_values(sections, "Based on", &summary->origins, A_LINE_EACH);
    write_values(sections, "Identifier", &summary->identifiers, A_LINE_EACH);
    end_section(sections);
}

/* Writes all the texts but `shown`, which may be NULL. */
static void write_paragraphs(buffer_t *out, const char *class, const value_list_t *texts,
                             const value_t *shown)
{
    FOR_EACH (const value_t, text, texts) {
        if (text != shown) {
            html_add(out, "<div class=\"%\">", class);
            html_add_text(out, "p", text->text, text->language);
            html_add(out, "</div>\n");
        }
    }
}

static void write_statements(buffer_t *out, const render_item_t *item)
{
    html_add(out, "<details><summary>Every statement");
    if (item->profile) {
        html_add(out, ", in %", item->profile->label);
    }
    html_add(out, "</summary>\n");
    html_write_statements(out, item->graph);
    html_add(out, "</details>\n");
}

/* Search engines read schema.org, whichever profile the page shows. */
static void write_embedded(buffer_t *out, const render_item_t *item)
{
    const mlr_profile_t *schema = mlr_profile_named("schema");
    rdf_graph_t *graph = item->graph;
    if (item->profile && item->profile != schema) {
        graph = record_graph_without_notes(item->record, schema);
        graph_seal(graph, 0);
    }
    html_add(out, "<script type=\"application/ld+json\">\n");
    rdf_jsonld_embed(out, graph);
    html_add(out, "\n</script>\n");
}

static void begin_page(output_t *page, const record_t *record, const value_t *title,
                       const summary_t *summary)
{
    if (page->is_alone) {
        const char *description = value_string(LIST_FIRST(&summary->descriptions));
        html_begin(page, title->text, text_excerpt(record->pool, description, LONGEST_SNIPPET));
    } else {
        html_begin(page, "Records", NULL);
    }
    if (record->catalog) {
        const char *site = record->settings->dataset[DATASET_TITLE];
        html_add(&page->out, "<p class=\"soft\">");
        html_add_link(&page->out, record->catalog, site ? site : "Catalog", NULL);
        html_add(&page->out, "</p>\n");
    }
    if (!page->is_alone) {
        html_add(&page->out, "<h1>Records</h1>\n");
    }
}

static const value_t *title_of(const record_t *record, const summary_t *summary)
{
    static const value_t deleted = {.text = "Deleted record"};
    static const value_t untitled = {.text = "Untitled record"};
    if (!record->kind) {
        return &deleted;
    }
    if (summary->titles.count == 0) {
        return &untitled;
    }
    return summary->titles.items[0];
}

void record_page_write(output_t *page, const render_item_t *item)
{
    buffer_t *out = &page->out;
    const record_t *record = item->record;
    const summary_t *summary = record_summary(record);
    const value_t *title = title_of(record, summary);
    if (!page->has_begun) {
        begin_page(page, record, title, summary);
    }
    html_add(out, "<article>\n");
    html_add_text(out, page->is_alone ? "h1" : "h2", title->text, title->language);
    write_paragraphs(out, "soft", &summary->titles, title);
    write_paragraphs(out, "soft", &summary->other_titles, NULL);
    write_paragraphs(out, "text", &summary->descriptions, NULL);

    sections_t sections = {
        .out = out,
        .record = record,
        .heading_element = page->is_alone ? "h2" : "h3",
        .shown = apr_hash_make(record->pool),
    };
    write_sections(&sections, summary);
    write_statements(out, item);
    write_embedded(out, item);
    html_add(out, "</article>\n");
}
