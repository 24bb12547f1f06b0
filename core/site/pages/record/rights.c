/* Licences with what they allow, a credit line, and the record's own words. */
#include "site/pages/record/rights.h"

#include "site/wording/labels.h"
#include "site/wording/languages.h"
#include "site/wording/prose.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/reuse.h"

enum { MOST_AUTHORS = 8, LONGEST_PART = 400 };

/* No version is guessed, so a licence without one leads to the page that explains them all. */
#define ALL_CREATIVE_COMMONS "https://creativecommons.org/licenses/"

static const char *terms_in_words(const page_t *page, unsigned terms)
{
    static const message_t allowed[2][2] = {
        {SAY_MAY_SHARE, SAY_MAY_SHARE_SELL},
        {SAY_MAY_ADAPT, SAY_MAY_ADAPT_SELL},
    };
    const char *words =
        say(page, allowed[(terms & REUSE_ADAPT) != 0][(terms & REUSE_COMMERCIAL) != 0]);
    if (terms & REUSE_SAME_LICENSE) {
        return text_join(page->pool, words, " ", say(page, SAY_MUST_SHARE_ALIKE));
    }
    return text_join(page->pool, words, " ",
                     terms & REUSE_CREDIT ? say(page, SAY_MUST_CREDIT) : NULL);
}

/* Returns the licence as a credit line names it, if it is a known one; else NULL. */
static const char *write_license(rows_t *rows, const concept_t *license)
{
    const page_t *page = rows->page;
    const char *label = value_string(value_for_visitor(page, &license->labels));
    const reuse_t reuse = reuse_of_license(page->pool, license->iri ? license->iri : label);
    const char *name = label_of_license(page, license->iri, label);
    const char *url = license->iri;
    if (reuse.family && text_equals(name, license->iri)) {
        name = reuse.family;
    } else if (reuse.family && !url) {
        url = ALL_CREATIVE_COMMONS;
    }
    if (!rows_begin_value(rows, name)) {
        return NULL;
    }
    html_add_link(page, url, name, NULL);
    if (!reuse.family) {
        html_add(page, "</dd>");
        return NULL;
    }
    html_add(page, "<p class=\"allows\">%</p></dd>", terms_in_words(page, reuse.terms));
    return text_join(page->pool, name, ", ", license->iri);
}

/* Only names are taken, so that no address of a person gets into the line. */
static const char *names_in_role(const page_t *page, const summary_t *summary, const char *role)
{
    buffer_t names = buffer_make(page->pool);
    const char *seen[MOST_AUTHORS];
    size_t count = 0;
    FOR_EACH (const summary_credit_t, credit, &summary->credits) {
        const char *name = value_string(credit->agent->name);
        bool is_wanted =
            name && !strchr(name, '@') &&
            (role ? text_equals(credit->role, role) : !credit->role && !credit->written_role);
        for (size_t i = 0; is_wanted && i < count; i++) {
            is_wanted = !text_equals(seen[i], name);
        }
        if (is_wanted && count == MOST_AUTHORS) {
            buffer_add_part(&names, " ", say(page, SAY_AND_OTHERS));
            break;
        }
        if (is_wanted) {
            seen[count++] = name;
            buffer_add_part(&names, "; ", prose_excerpt(page->pool, name, LONGEST_PART));
        }
    }
    return buffer_text(&names);
}

static void write_credit_line(rows_t *rows, const summary_t *summary, const char *title,
                              const char *link, const char *licenses)
{
    /* NULL stands for those whose role the record does not give. */
    static const char *const roles[] = {"author", NULL, "editor", "content provider", "publisher"};
    const page_t *page = rows->page;
    const char *names = NULL;
    for (size_t i = 0; i < COUNT_OF(roles) && !names; i++) {
        names = names_in_role(page, summary, roles[i]);
    }
    buffer_t line = buffer_make(page->pool);
    if (title) {
        buffer_add_text(&line,
                        say_with(page, SAY_QUOTED, prose_excerpt(page->pool, title, LONGEST_PART)));
    }
    buffer_add_part(&line, ", ", names);
    buffer_add_part(&line, ", ", link);
    buffer_add_part(&line, " – ", licenses);
    rows_begin_row(rows, say(page, SAY_CREDIT_LINE));
    if (rows_begin_value(rows, licenses)) {
        html_add(page, "<p class=\"credit\" dir=\"auto\">%</p></dd>",
                 text_clean(page->pool, buffer_text(&line)));
    }
}

static void write_message(rows_t *rows, message_t label, message_t text)
{
    rows_begin_row(rows, say(rows->page, label));
    if (rows_begin_value(rows, say(rows->page, text))) {
        html_add(rows->page, "%</dd>", say(rows->page, text));
    }
}

/* Terms in words may grant a licence that we do not know, so beside them none is denied. */
static void write_without_license(rows_t *rows, const summary_t *summary)
{
    if (summary->copyright == COPYRIGHT_APPLIES) {
        write_message(rows, SAY_COPYRIGHT, SAY_UNDER_COPYRIGHT);
    } else if (summary->copyright == COPYRIGHT_NONE) {
        write_message(rows, SAY_COPYRIGHT, SAY_NOT_RESTRICTED);
    } else if (summary->rights.count == 0) {
        write_message(rows, SAY_COPYRIGHT, SAY_RIGHTS_UNSTATED);
    }
    write_message(rows, SAY_LICENSE, summary->rights.count == 0 ? SAY_NO_LICENSE : SAY_SEE_TERMS);
}

void rights_write_section(rows_t *rows, const summary_t *summary, const char *title,
                          const char *link)
{
    const page_t *page = rows->page;
    const char *known = NULL;
    rows_begin_section(rows, SAY_RIGHTS, "stack wide");
    rows_begin_row(rows, say(page, SAY_LICENSE));
    FOR_EACH (const concept_t, license, &summary->licenses) {
        known = text_join(page->pool, known, "; ", write_license(rows, license));
    }
    if (summary->licenses.count == 0) {
        write_without_license(rows, summary);
    }
    if (summary->cost != COST_UNKNOWN) {
        write_message(rows, SAY_COST, summary->cost == COST_FREE ? SAY_FREE : SAY_PAID);
    }
    rows_begin_row(rows, say(page, SAY_TERMS));
    FOR_EACH (const value_t, terms, &summary->rights) {
        if (rows_begin_value(rows, terms->text)) {
            html_add_linked_text(page, terms->text, terms->language);
            html_add(page, "</dd>");
        }
    }
    if (known) {
        write_credit_line(rows, summary, title, link, known);
    }
    rows_end_section(rows);
}
