/* The table of terms, and their labels. */
#include "rdf/terms.h"

#include "rdf/namespace.h"
#include "util/buffer.h"
#include "util/text.h"

#define MLR_VALUE(name) ISO_19788 "ISO_IEC_19788-" name

static const term_row_t rows[TERM_COUNT] = {
#define TERM(name, prefix, local, label) [name] = {prefix, local, label, NULL, {name, name}},
#define MLR_TERM(name, prefix, local, label, french)                                               \
    [name] = {prefix, local, label, french, {name, name}},
#define MLR_RENUMBERED(name, prefix, local, label, french, in_2015)                                \
    [name] = {prefix, local, label, french, {name, in_2015}},
#define MLR_2015_TERM(name, prefix, local, label, french)                                          \
    [name] = {prefix, local, label, french, {NO_TERM, name}},
#include "rdf/terms/all.inc"
#undef TERM
#undef MLR_TERM
#undef MLR_RENUMBERED
#undef MLR_2015_TERM
};

const term_row_t *term_row(term_id_t id)
{
    return &rows[id];
}

static bool is_lower(char c)
{
    return c >= 'a' && c <= 'z';
}

/* "datePublished" gives "Date published", and "F14_Individual_Work" gives "Individual Work". */
static const char *words_of(apr_pool_t *pool, const char *name)
{
    const char *underscore = strchr(name, '_');
    if (underscore) {
        name = underscore + 1;
    }
    buffer_t words = buffer_make(pool);
    for (const char *at = name; *at; at++) {
        char c = *at;
        if (c == '_') {
            c = ' ';
        } else if (at == name && is_lower(c)) {
            c = (char)(c - 'a' + 'A');
        } else if (at > name && is_upper(c) && is_lower(at[-1])) {
            buffer_add_char(&words, ' ');
            /* An abbreviation such as URL keeps its capitals. */
            if (!is_upper(at[1])) {
                c = to_lower(c);
            }
        }
        buffer_add_char(&words, c);
    }
    return buffer_text(&words);
}

const char *term_label(apr_pool_t *pool, term_id_t id)
{
    if (rows[id].label) {
        return rows[id].label;
    }
    return words_of(pool, rows[id].local);
}

const char *term_label_in(apr_pool_t *pool, term_id_t id, const char *language)
{
    const bool is_french =
        text_equals_nocase(language, "fr") || skip_prefix_nocase(language, "fr-");
    if (is_french && rows[id].french_label) {
        return rows[id].french_label;
    }
    return term_label(pool, id);
}

bool term_is_of_mlr(term_id_t id, term_edition_t edition)
{
    const term_row_t *row = &rows[id];
    const bool is_under_standard =
        skip_prefix_nocase(row->prefix, "mlr") || skip_prefix_nocase(row->local, ISO_19788);
    return is_under_standard && row->in_edition[edition] == id;
}

term_id_t term_labelled(const char *stem, const char *label)
{
    for (term_id_t id = NO_TERM + 1; label && id < TERM_COUNT; id++) {
        if (text_equals(rows[id].label, label) && skip_prefix_nocase(rows[id].local, stem)) {
            return id;
        }
    }
    return NO_TERM;
}

term_id_t term_for(const term_correspondence_t *table, const char *text)
{
    while (table->text && !text_equals(table->text, text)) {
        table++;
    }
    return table->term;
}
