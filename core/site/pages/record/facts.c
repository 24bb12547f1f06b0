/* Says which list of the summary goes into which row, and in what words. */
#include "site/pages/record/facts.h"

#include "site/wording/codes.h"
#include "site/wording/labels.h"
#include "site/wording/languages.h"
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

/* An IRI or a media type. A visitor learns nothing from it, and the statements have it. */
static bool is_bare_code(const char *text)
{
    const char *slash = strchr(text, '/');
    if (strchr(text, ' ')) {
        return false;
    }
    return iri_is_web(text) || skip_prefix_nocase(text, "urn:") ||
           skip_prefix_nocase(text, "info:") ||
           (slash &&
            bytes_are_one_of(text, (size_t)(slash - text),
                             "application audio image message model multipart text video"));
}

/* Words that `wording` does not know stay as they are written, in their own language. */
static void write_worded(rows_t *rows, message_t label, const value_list_t *values,
                         wording_t *wording)
{
    const page_t *page = rows->page;
    rows_begin_row(rows, say(page, label));
    FOR_EACH (const value_t, value, values) {
        const char *words = wording(page->pool, page->site->language, value->text);
        if (words != value->text || !is_bare_code(words)) {
            write_value(rows, NULL, words, words == value->text ? value->language : NULL);
        }
    }
}

/* With an `argument`, each links to the search for it. The visitor's language comes first. */
static void write_texts(rows_t *rows, message_t label, const value_list_t *values,
                        const char *argument)
{
    const page_t *page = rows->page;
    rows_begin_row(rows, say(page, label));
    for (int pass = 0; pass < 2; pass++) {
        FOR_EACH (const value_t, value, values) {
            const bool is_visitors = languages_match(value->language, say(page, SAY_LANGUAGE_TAG));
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

/* A classification's notation may be a label, as "Algebra" is and "n-us-fl" and "QA154" are not. */
static bool has_word(const char *text)
{
    enum { SHORTEST_WORD = 4 };
    size_t run = 0;
    for (; *text && run < SHORTEST_WORD; text++) {
        run = is_letter(*text) || (unsigned char)*text >= 0x80 ? run + 1 : 0;
    }
    return run == SHORTEST_WORD;
}

/* A concept as a link. */
typedef struct {
    const char *words;
    const char *language;
    const char *url;
} step_t;

/* Its words are NULL if it has only a code. A subject is no value of the standards' vocabularies,
 * even if it is spelt like one. */
static step_t step_of(const page_t *page, const record_t *record, const concept_t *concept,
                      const char *argument)
{
    const char *iri = facts_outside_iri(record, concept->iri);
    const value_t *name = value_for_visitor(page, &concept->labels);
    if (!name && concept->code && has_word(concept->code->text) &&
        !strpbrk(concept->code->text, "_:")) {
        name = concept->code;
    }
    const mlr_label_t written =
        name ? (mlr_label_t){name->text, name->language} : (mlr_label_t){.text = iri};
    if (!written.text) {
        return (step_t){0};
    }
    const char *words = text_equals(argument, "subject") ? words_for_iri(written.text)
                                                         : label_of_term(page, written);
    if (is_bare_code(words)) {
        return (step_t){0};
    }
    return (step_t){words, words == written.text ? written.language : NULL,
                    url_of_concept(page, iri, written.text, argument)};
}

/* One value, of the concept at `first` and the steps below it. Returns where the next begins. */
static size_t write_path(rows_t *rows, const record_t *record, const concept_list_t *concepts,
                         size_t first, const char *argument)
{
    enum { MOST_STEPS = 16 };
    const page_t *page = rows->page;
    step_t steps[MOST_STEPS];
    size_t count = 0;
    const char *text = NULL;
    size_t at = first;
    do {
        steps[count] = step_of(page, record, concepts->items[at++], argument);
        text = text_join(page->pool, text, " › ", steps[count].words);
        count += steps[count].words != NULL;
    } while (at < concepts->count && concepts->items[at]->continues_path && count < MOST_STEPS);
    if (rows_begin_value(rows, text)) {
        for (size_t i = 0; i < count && !html_is_full(page); i++) {
            html_add(page, "%", i > 0 ? " › " : NULL);
            html_add_link(page, steps[i].url, steps[i].words, steps[i].language);
        }
        html_add(page, "</dd>");
    }
    return at;
}

static void write_concepts(rows_t *rows, const record_t *record, message_t label,
                           const concept_list_t *concepts, const char *argument)
{
    rows_begin_row(rows, say(rows->page, label));
    for (size_t at = 0; at < concepts->count;) {
        at = write_path(rows, record, concepts, at, argument);
    }
}

/* The row's label says the role of a creation and of a publication. */
static void write_date(rows_t *rows, const summary_date_t *date, bool names_agent)
{
    const page_t *page = rows->page;
    const char *words =
        words_for_period(page->pool, page->site->language, date->value->text, date->is_doubtful);
    const char *whose = NULL;
    if (date->occasion == OCCASION_OTHER) {
        whose = label_of_role(page, &date->credit);
    }
    if (date->credit.agent && (names_agent || date->occasion == OCCASION_OTHER)) {
        whose = text_join(page->pool, whose, " · ", value_string(date->credit.agent->name));
    }
    if (rows_begin_value(rows, text_join(page->pool, words, " ", whose))) {
        html_add_text(page, "span", words,
                      words == date->value->text ? date->value->language : NULL);
        if (whose) {
            html_add(page, " ");
            html_add_text(page, "small", whose, NULL);
        }
        html_add(page, "</dd>");
    }
}

/* Where the dates of a row differ, each says whose it is. */
static void write_dates(rows_t *rows, message_t label, const summary_t *summary,
                        summary_occasion_t occasion)
{
    const char *first = NULL;
    bool differ = false;
    FOR_EACH (const summary_date_t, date, &summary->dates) {
        if (date->occasion == occasion) {
            first = first ? first : date->value->text;
            differ |= !text_equals(first, date->value->text);
        }
    }
    rows_begin_row(rows, say(rows->page, label));
    FOR_EACH (const summary_date_t, date, &summary->dates) {
        if (date->occasion == occasion) {
            write_date(rows, date, differ);
        }
    }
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
    write_dates(rows, SAY_CREATED, summary, OCCASION_CREATION);
    write_dates(rows, SAY_PUBLISHED, summary, OCCASION_PUBLICATION);
    write_dates(rows, SAY_COPYRIGHT, summary, OCCASION_COPYRIGHT);
    write_dates(rows, SAY_DATE, summary, OCCASION_OTHER);
    rows_end_section(rows);
}

void facts_write_topics(rows_t *rows, const record_t *record, const summary_t *summary)
{
    rows_begin_section(rows, SAY_TOPICS, "rows tags");
    write_concepts(rows, record, SAY_SUBJECT, &summary->subjects, "subject");
    write_concepts(rows, record, SAY_CLASSIFICATION, &summary->classes, NULL);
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

static void write_position(rows_t *rows, message_t label, const value_t *value)
{
    rows_begin_row(rows, say(rows->page, label));
    write_value(rows, NULL, value_string(value), NULL);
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
                            const char *lead)
{
    rows_begin_section(rows, SAY_REFERENCES, "rows");
    write_reference_row(rows, SAY_PART_OF, &summary->wholes, record->context.whole);
    write_position(rows, SAY_VOLUME, summary->volume);
    write_position(rows, SAY_ISSUE, summary->issue);
    write_position(rows, SAY_ON_PAGES, summary->pages);
    write_reference_row(rows, SAY_PARTS, &summary->parts, NULL);
    write_reference_row(rows, SAY_BASED_ON, &summary->origins, NULL);
    write_reference_row(rows, SAY_FOUND_IN, &summary->sources, NULL);
    write_reference_row(rows, SAY_RELATED, &summary->related, NULL);
    write_reference_row(rows, SAY_ONLINE_AT, &summary->links, lead);
    write_reference_row(rows, SAY_DOI, &summary->dois, NULL);
    write_reference_row(rows, SAY_IDENTIFIER, &summary->identifiers, lead);
    write_origin(rows, record->origin);
    rows_end_section(rows);
}
