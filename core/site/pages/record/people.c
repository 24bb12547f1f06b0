/* Merges a record's credits by agent, and groups the agents by their roles. */
#include "site/pages/record/people.h"

#include "site/pages/record/facts.h"
#include "site/wording/labels.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

enum { LONGEST_BYLINE = 8, MOST_ROLES = 8 };

typedef struct person {
    const agent_t *agent;
    const char *name;
    const char *iri; /* or NULL */
    text_list_t roles;
    const char *label; /* all the roles, in the visitor's words */
    bool is_author;
} person_t;

static void add_role(apr_pool_t *pool, person_t *person, const char *role)
{
    FOR_EACH (const char, known, &person->roles) {
        if (text_equals_nocase(known, role)) {
            return;
        }
    }
    if (role && person->roles.count < MOST_ROLES) {
        LIST_ADD(pool, &person->roles, role);
        person->label = text_join(pool, person->label, " · ", role);
    }
}

/* Namesakes are told apart only by addresses on the web, since one person's vCards often differ in
 * the details from which other IRIs are made. */
static person_t *find(const people_t *people, const char *name, const char *iri)
{
    FOR_EACH (person_t, person, &people->all) {
        if (text_equals(person->name, name) &&
            (!iri_is_web(iri) || !iri_is_web(person->iri) || text_equals(iri, person->iri))) {
            return person;
        }
    }
    return NULL;
}

/* NULL for an agent that has neither a name nor an address on the web. */
static person_t *find_or_add(apr_pool_t *pool, people_t *people, const record_t *record,
                             const agent_t *agent)
{
    const char *iri = facts_outside_iri(record, agent->iri);
    const char *name = agent->name ? agent->name->text : iri_without_scheme(iri);
    if (!name) {
        return NULL;
    }
    person_t *person = find(people, name, iri);
    if (!person) {
        person = pool_alloc(pool, sizeof *person);
        *person = (person_t){.agent = agent, .name = name, .iri = iri};
        LIST_ADD(pool, &people->all, person);
    }
    return person;
}

people_t people_of(const page_t *page, const record_t *record, const summary_t *summary)
{
    people_t people = {0};
    size_t authors = 0;
    FOR_EACH (const summary_credit_t, credit, &summary->credits) {
        if (people.all.count == ROWS_MOST_VALUES) {
            people.credits_left_out++;
            continue;
        }
        person_t *person = find_or_add(page->pool, &people, record, credit->agent);
        if (!person) {
            continue;
        }
        add_role(page->pool, person, label_of_role(page, credit));
        if (!person->is_author && text_equals(credit->role, "author")) {
            person->is_author = true;
            authors++;
        }
    }
    people.has_byline = authors > 0 && authors <= LONGEST_BYLINE;
    return people;
}

static void write_person(const page_t *page, const person_t *person)
{
    const char *search = site_search_url(page->pool, page->site, "agent",
                                         person->agent->name ? person->name : person->iri);
    html_add_link(page, search ? search : person->iri, person->name, NULL);
    const agent_t *employer = LIST_FIRST(&person->agent->affiliations);
    if (employer && employer->name && !text_equals(employer->name->text, person->name)) {
        html_add(page, " ");
        html_add_text(page, "small", employer->name->text, NULL);
    }
    if (search && person->agent->orcid) {
        html_add(page, " <small>");
        html_add_link(page, person->agent->orcid->text, "ORCID", NULL);
        html_add(page, "</small>");
    }
}

void people_write_byline(const page_t *page, const people_t *people)
{
    if (!people->has_byline) {
        return;
    }
    html_add(page, "<ul class=\"byline\">");
    FOR_EACH (const person_t, person, &people->all) {
        if (person->is_author) {
            html_add(page, "<li>");
            write_person(page, person);
            html_add(page, " ");
            html_add_text(page, "small", person->label, NULL);
            html_add(page, "</li>");
        }
    }
    html_add(page, "</ul>\n");
}

static const char *label_of(const page_t *page, const person_t *person)
{
    return person->label ? person->label : say(page, SAY_CONTRIBUTOR);
}

/* One row, of the person at `first` and all later ones with the same roles. */
static void write_row(rows_t *rows, const people_t *people, size_t first, bool *is_written)
{
    const page_t *page = rows->page;
    const char *label = label_of(page, people->all.items[first]);
    rows_begin_row(rows, label);
    for (size_t i = first; i < people->all.count; i++) {
        const person_t *person = people->all.items[i];
        if (is_written[i] || !text_equals(label_of(page, person), label)) {
            continue;
        }
        is_written[i] = true;
        if (rows_begin_value(rows, text_join(page->pool, person->name, " ", person->iri))) {
            write_person(page, person);
            html_add(page, "</dd>");
        }
    }
}

void people_write_section(rows_t *rows, const people_t *people)
{
    bool is_written[ROWS_MOST_VALUES] = {false};
    rows_begin_section(rows, SAY_PEOPLE, "rows");
    for (size_t i = 0; i < people->all.count; i++) {
        is_written[i] = people->has_byline && people->all.items[i]->is_author;
    }
    for (size_t i = 0; i < people->all.count; i++) {
        if (!is_written[i]) {
            write_row(rows, people, i, is_written);
        }
    }
    if (people->credits_left_out > 0) {
        const char *more = say_count(rows->page, SAY_N_MORE, people->credits_left_out);
        rows_begin_row(rows, "…");
        if (rows_begin_value(rows, more)) {
            html_add(rows->page, "%</dd>", more);
        }
    }
    rows_end_section(rows);
}
