/* Reads the languages of a publication, as written and as BCP 47 tags. */
#include "mods/read/publication.h"
#include "util/text.h"
#include "util/unicode.h"
#include "value/language.h"

/* Names in English and in the language itself, in lower case and without accents. */
static const struct {
    const char *tag;
    const char *names;
} named_languages[] = {
    {"de", "german deutsch"},   {"en", "english"},
    {"es", "spanish espanol"},  {"fr", "french francais"},
    {"it", "italian italiano"}, {"la", "latin"},
    {"nl", "dutch nederlands"}, {"pt", "portuguese portugues"},
};

static const char *tag_of_name(apr_pool_t *pool, const char *name)
{
    const char *folded = unicode_fold(pool, name);
    for (size_t i = 0; i < COUNT_OF(named_languages); i++) {
        if (text_is_one_of(folded, named_languages[i].names)) {
            return named_languages[i].tag;
        }
    }
    return NULL;
}

/* A name may be as short as a code: "Ewe" is one, and "Ga" is not Irish. */
static bool is_code(const record_t *record, const value_t *term)
{
    if (xml_attribute(term->from, "type")) {
        return mods_has_type(term->from, "code");
    }
    return language_shortest(record->pool, term->text) != NULL;
}

static const value_t *tag_of(const record_t *record, const value_t *term)
{
    const char *tag = NULL;
    if (is_code(record, term)) {
        tag = language_shortest(record->pool, term->text);
    }
    if (!tag) {
        tag = tag_of_name(record->pool, term->text);
    }
    return value_respelled(record, term, tag);
}

/* The terms of one `language` are its codes and its names. The names count if there is no code. */
static void read_language(const record_t *record, const xml_element_t *language,
                          mods_publication_t *publication)
{
    value_list_t terms = {0};
    mods_read_texts(record, language, "languageterm", &terms);
    if (!language->first_child) {
        LIST_ADD(record->pool, &terms, mods_text(record, language));
    }
    LIST_ADD_ALL(record->pool, &publication->language_terms, &terms);
    bool has_code = false;
    FOR_EACH (const value_t, term, &terms) {
        has_code |= is_code(record, term);
    }
    FOR_EACH (const value_t, term, &terms) {
        if (!has_code || is_code(record, term)) {
            LIST_ADD(record->pool, &publication->languages, term);
            LIST_ADD(record->pool, &publication->language_tags, tag_of(record, term));
        }
    }
}

void mods_read_languages(const record_t *record, const xml_element_t *element,
                         mods_publication_t *publication)
{
    FOR_EACH_NAMED (language, element, "language") {
        /* With an objectPart it is the language of a summary, of subtitles or of an original. */
        if (!xml_attribute(language, "objectPart")) {
            read_language(record, language, publication);
        }
    }
}
