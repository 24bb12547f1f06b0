/* Reads the languages of a publication, as written and as BCP 47 tags. */
#include "mods/read/publication.h"
#include "util/text.h"
#include "value/language.h"
#include "value/language_names.h"
#include "value/lexicon.h"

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
        tag = language_named(record->pool, term->text);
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
        record_ignore_attribute(record, term->from, "valueURI");
    }
    FOR_EACH (const value_t, term, &terms) {
        if (!has_code || is_code(record, term)) {
            LIST_ADD(record->pool, &publication->languages, term);
            LIST_ADD(record->pool, &publication->language_tags, tag_of(record, term));
        }
    }
}

/* Any other `objectPart` is a summary, subtitles, an original or the like. */
static bool is_main_part(const char *part)
{
    for (word_t word = {.end = part}; part && word_read(word.end, &word);) {
        if (!text_is_one_of(
                word.key,
                "text sung spoken or and sound track soundtrack audio speech "
                "dialogue main full fulltext body content texte texto testo "
                "tekst volltext haupttext gesungen gesungener gesprochen gesprochener oder sprache langue chante chantee parle parlee ou cantado hablado o")) {
            return false;
        }
    }
    return true;
}

void mods_read_languages(const record_t *record, const xml_element_t *element,
                         mods_publication_t *publication)
{
    FOR_EACH_NAMED (language, element, "language") {
        if (is_main_part(xml_attribute(language, "objectPart"))) {
            read_language(record, language, publication);
        }
    }
}
