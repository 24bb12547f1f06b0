/* Says which list of the summary goes into which row, and in what words. */
#include "site/pages/record/facts.h"

#include "site/wording/choice.h"
#include "site/wording/codes.h"
#include "site/wording/labels.h"
#include "site/wording/names.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

const char *facts_outside_iri(const record_t *record, const char *iri)
{
    const char *rest = skip_prefix_nocase(iri, record->url);
    if (rest && *rest == '#') {
        return NULL;
    }
    return iri;
}

static void write_value(rows_t *rows, const char *url, const char *text, const char *language)
{
    if (rows_begin_value(rows, text)) {
        html_add_link(rows->page, url, text, language);
        html_add(rows->page, "</dd>");
    }
}

/* The text, if it is an address that a browser can follow. */
static const char *as_link(apr_pool_t *pool, const char *text)
{
    if (iri_is_web(text) && iri_is_valid(pool, text)) {
        return text;
    }
    return NULL;
}

/* What `wording` cannot put into words stays as it is written, in its own language. */
static void write_worded(rows_t *rows, message_t label, const value_list_t *values,
                         wording_t *wording)
{
    const page_t *page = rows->page;
    rows_begin_row(rows, say(page, label));
    FOR_EACH (const value_t, value, values) {
        const char *words = wording(page->pool, page->site->language, value->text);
        write_value(rows, as_link(page->pool, words), words,
                    words == value->text ? value->language : NULL);
    }
}

/* With an `argument`, each leads to the search for it. Those in the visitor's language are first.
 */
static void write_texts(rows_t *rows, message_t label, const value_list_t *values,
                        const char *argument)
{
    const page_t *page = rows->page;
    rows_begin_row(rows, say(page, label));
    for (int pass = 0; pass < 2; pass++) {
        FOR_EACH (const value_t, value, values) {
            const bool is_visitors =
                choice_same_language(value->language, say(page, SAY_LANGUAGE_TAG));
            if (is_visitors != (pass == 0)) {
                continue;
            }
            const char *url = as_link(page->pool, value->text);
            if (!url && argument) {
                url = site_search_url(page->pool, page->site, argument, value->text);
            }
            write_value(rows, url, value->text, value->language);
        }
    }
}

/* The search for it, or else its own address; or NULL. Without an `argument`, the search is for
 * what is said about its IRI. */
static const char *url_of_concept(const page_t *page, const char *iri, const char *written,
                                  const char *argument)
{
    const char *url = NULL;
    if (argument) {
        url = site_search_url(page->pool, page->site, argument, iri ? iri : written);
    } else {
        url = site_search_url(page->pool, page->site, "about", iri);
    }
    if (url) {
        return url;
    }
    return iri ? iri : as_link(page->pool, written);
}

/* A subject is no value of the standards' vocabularies, even if it is spelt like one. */
static void write_concept(rows_t *rows, const record_t *record, const concept_t *concept,
                          const char *argument)
{
    const page_t *page = rows->page;
    const char *iri = facts_outside_iri(record, concept->iri);
    const value_t *name = choice_for_visitor(page, &concept->labels);
    if (!name) {
        name = concept->code;
    }
    mlr_label_t written = {.text = iri};
    if (name) {
        written = (mlr_label_t){name->text, name->language};
    }
    if (!written.text) {
        return;
    }
    const char *words = text_equals(argument, "subject") ? words_for_iri(written.text)
                                                         : label_of_term(page, written);
    if (rows_begin_value(rows, words)) {
        html_add_link(page, url_of_concept(page, iri, written.text, argument), words,
                      words == written.text ? written.language : NULL);
        html_add(page, "</dd>");
    }
}

static void write_concepts(rows_t *rows, const record_t *record, message_t label,
                           const concept_list_t *concepts, const char *argument)
{
    rows_begin_row(rows, say(rows->page, label));
    FOR_EACH (const concept_t, concept, concepts) {
        write_concept(rows, record, concept, argument);
    }
}

static const char *scheme_of(const concept_t *concept)
{
    const char *scheme = value_string(concept->scheme);
    if (!scheme) {
        return "";
    }
    return scheme;
}

/* A scheme that is known by a long address is called after its host. */
static const char *name_of_scheme(apr_pool_t *pool, const char *scheme)
{
    enum { LONGEST_ADDRESS = 32 };
    const char *address = iri_without_scheme(scheme);
    if (!address) {
        return scheme;
    }
    if (strlen(address) <= LONGEST_ADDRESS) {
        return address;
    }
    return pool_strmemdup(pool, address, strcspn(address, "/"));
}

/* Each scheme has a row. Should there be very many, the rest share the row without a scheme. */
static void write_subjects(rows_t *rows, const record_t *record, const concept_list_t *subjects)
{
    enum { MOST_SCHEMES = 12 };
    const page_t *page = rows->page;
    struct {
        const char *scheme;
        concept_list_t subjects;
    } groups[MOST_SCHEMES] = {{.scheme = ""}};
    FOR_EACH (const concept_t, subject, subjects) {
        const char *scheme = scheme_of(subject);
        size_t i = 0;
        while (i < MOST_SCHEMES && groups[i].scheme && !text_equals(groups[i].scheme, scheme)) {
            i++;
        }
        if (i == MOST_SCHEMES) {
            i = 0;
        } else {
            groups[i].scheme = scheme;
        }
        LIST_ADD(page->pool, &groups[i].subjects, subject);
    }
    for (size_t i = 0; i < MOST_SCHEMES && groups[i].scheme; i++) {
        const char *label = say(page, SAY_SUBJECT);
        if (i > 0) {
            const char *scheme = name_of_scheme(page->pool, groups[i].scheme);
            label = pool_strcat(page->pool, label, " (", scheme, ")", NULL);
        }
        rows_begin_row(rows, label);
        FOR_EACH (const concept_t, subject, &groups[i].subjects) {
            write_concept(rows, record, subject, "subject");
        }
    }
}

static void write_rights(rows_t *rows, const summary_t *summary)
{
    const page_t *page = rows->page;
    rows_begin_section(rows, SAY_RIGHTS, "stack");
    rows_begin_row(rows, say(page, SAY_LICENSE));
    FOR_EACH (const concept_t, license, &summary->licenses) {
        const char *label = value_string(choice_for_visitor(page, &license->labels));
        write_value(rows, license->iri, label_of_license(page, license->iri, label), NULL);
    }
    rows_begin_row(rows, say(page, SAY_COST));
    if (summary->cost != COST_UNKNOWN) {
        write_value(rows, NULL, say(page, summary->cost == COST_FREE ? SAY_FREE : SAY_PAID), NULL);
    }
    write_texts(rows, SAY_TERMS, &summary->rights, NULL);
    rows_end_section(rows);
}

void facts_write_key_facts(rows_t *rows, const record_t *record, const summary_t *summary)
{
    rows_begin_section(rows, SAY_AT_A_GLANCE, "stack");
    write_concepts(rows, record, SAY_TYPE, &summary->types, "type");
    write_concepts(rows, record, SAY_LEVEL, &summary->levels, "level");
    write_worded(rows, SAY_AUDIENCE, &summary->audiences, words_for_term);
    write_worded(rows, SAY_AGES, &summary->ages, words_for_ages);
    write_worded(rows, SAY_LEARNING_TIME, &summary->learning_times, words_for_duration);
    write_worded(rows, SAY_LANGUAGE, &summary->languages, name_of_language);
    write_worded(rows, SAY_FORMAT, &summary->formats, words_for_media_type);
    write_worded(rows, SAY_CREATED, &summary->creation_dates, words_for_date);
    write_worded(rows, SAY_PUBLISHED, &summary->publication_dates, words_for_date);
    rows_end_section(rows);
    write_rights(rows, summary);
}

void facts_write_topics(rows_t *rows, const record_t *record, const summary_t *summary)
{
    rows_begin_section(rows, SAY_TOPICS, "rows tags");
    write_subjects(rows, record, &summary->subjects);
    write_texts(rows, SAY_KEYWORDS, &summary->keywords, "q");
    write_texts(rows, SAY_COVERAGE, &summary->coverages, NULL);
    rows_end_section(rows);

    rows_begin_section(rows, SAY_TEACHING, "rows");
    write_concepts(rows, record, SAY_TEACHES, &summary->objectives, NULL);
    write_concepts(rows, record, SAY_PREREQUISITES, &summary->prerequisites, NULL);
    rows_end_section(rows);
}

/* Writes nothing for the one that is `shown` already. MLR joins a catalog and its entry by a bar. A
 * bar in a title is told from that by the spaces beside it. */
static void write_reference(rows_t *rows, const value_t *value, const char *shown)
{
    const page_t *page = rows->page;
    const char *entry = value->text;
    const char *catalog = NULL;
    const char *bar = strchr(entry, '|');
    if (bar && bar > entry && bar[-1] != ' ' && bar[1] && bar[1] != ' ') {
        catalog = pool_strmemdup(page->pool, entry, (size_t)(bar - entry));
        entry = bar + 1;
    }
    if (text_equals(entry, shown) || !rows_begin_value(rows, entry)) {
        return;
    }
    html_add_link(page, as_link(page->pool, entry), entry, value->language);
    if (catalog) {
        html_add(page, " ");
        html_add_text(page, "small", catalog, NULL);
    }
    html_add(page, "</dd>");
}

static void write_reference_row(rows_t *rows, message_t label, const value_list_t *values,
                                const char *lead)
{
    rows_begin_row(rows, say(rows->page, label));
    FOR_EACH (const value_t, value, values) {
        write_reference(rows, value, lead);
    }
}

static void write_wholes(rows_t *rows, const record_t *record, const summary_t *summary,
                         mlr_link_t package)
{
    const page_t *page = rows->page;
    const char *shown = NULL;
    rows_begin_row(rows, say(page, SAY_PART_OF));
    if (package.url && rows_begin_value(rows, package.label)) {
        html_add(page, "<a href=\"%\" dir=\"auto\">%</a></dd>", package.url, package.label);
        shown = record->context.whole;
    }
    FOR_EACH (const value_t, whole, &summary->wholes) {
        write_reference(rows, whole, shown);
    }
}

/* An endpoint's address shows a browser only an error, so it is no link. */
static void write_origin(rows_t *rows, const oai_origin_t *origin)
{
    const page_t *page = rows->page;
    rows_begin_row(rows, say(page, SAY_HARVESTED_FROM));
    if (!origin || !rows_begin_value(rows, origin->base_url)) {
        return;
    }
    html_add_link(page, NULL, origin->base_url, NULL);
    if (origin->identifier) {
        html_add(page, " ");
        html_add_text(page, "small", origin->identifier, NULL);
    }
    html_add(page, "</dd>");
}

void facts_write_references(rows_t *rows, const record_t *record, const summary_t *summary,
                            const char *lead, mlr_link_t package)
{
    rows_begin_section(rows, SAY_REFERENCES, "rows");
    write_wholes(rows, record, summary, package);
    write_reference_row(rows, SAY_BASED_ON, &summary->origins, NULL);
    write_reference_row(rows, SAY_FOUND_IN, &summary->sources, NULL);
    write_reference_row(rows, SAY_RELATED, &summary->related, NULL);
    write_reference_row(rows, SAY_ONLINE_AT, &summary->links, lead);
    write_reference_row(rows, SAY_DOI, &summary->dois, NULL);
    write_reference_row(rows, SAY_IDENTIFIER, &summary->identifiers, lead);
    write_origin(rows, record->origin);
    rows_end_section(rows);
}
