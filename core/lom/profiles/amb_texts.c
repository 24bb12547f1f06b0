/* LOM has many texts in many languages where AMB has one, so each key needs a choice. */
#include "lom/profiles/amb_texts.h"

#include "lom/profiles/amb_values.h"
#include "util/buffer.h"
#include "util/text.h"

value_list_t amb_strings_of(apr_pool_t *pool, const lom_langstring_list_t *langstrings)
{
    value_list_t strings = {0};
    FOR_EACH (const lom_langstring_t, langstring, langstrings) {
        LIST_ADD_ALL(pool, &strings, &langstring->strings);
    }
    return strings;
}

const char *amb_default_language(const record_t *record, const lom_t *lom, const value_t *title)
{
    apr_pool_t *pool = record->pool;
    text_list_t tags = {0};
    LIST_ADD(pool, &tags, title->language);
    FOR_EACH (const value_t, language, &lom->meta_languages) {
        LIST_ADD(pool, &tags, language->text);
    }
    FOR_EACH (const value_t, language, &lom->languages) {
        LIST_ADD(pool, &tags, language->text);
    }
    LIST_ADD(pool, &tags, record->settings->dataset[DATASET_LANGUAGE]);
    FOR_EACH (const char, tag, &tags) {
        const char *code = amb_language_code(pool, tag);
        if (code) {
            return code;
        }
    }
    return "en";
}

static bool emit_in(mapping_t *mapping, term_id_t predicate, const char *text, const char *language)
{
    return graph_add(mapping->graph, mapping->resource, predicate,
                     graph_text(mapping->graph, text, language));
}

bool amb_emit_name(mapping_t *mapping, const value_list_t *titles)
{
    const value_t *first = LIST_FIRST(titles);
    if (!emit_in(mapping, SCHEMA_NAME, first->text, amb_language_of(mapping, first))) {
        return false;
    }
    mapping_expresses(mapping, first);
    for (size_t i = 1; i < titles->count; i++) {
        amb_drop(mapping, titles->items[i], "AMB takes only one");
    }
    return true;
}

void amb_emit_description(mapping_t *mapping, const lom_t *lom)
{
    const value_list_t all = amb_strings_of(mapping->record->pool, &lom->descriptions);
    const value_list_t paragraphs = amb_in_one_language(mapping, &all);
    buffer_t text = buffer_make(mapping->record->pool);
    const value_t *previous = NULL;
    FOR_EACH (const value_t, paragraph, &paragraphs) {
        if (!text_equals(paragraph->text, value_string(previous))) {
            buffer_add_part(&text, "\n\n", paragraph->text);
        }
        previous = paragraph;
    }
    if (previous && emit_in(mapping, SCHEMA_DESCRIPTION, buffer_text(&text),
                            amb_language_of(mapping, previous))) {
        mapping_expresses_all(mapping, &paragraphs);
    }
}

void amb_emit_keywords(mapping_t *mapping, const value_list_t *keywords)
{
    if (keywords->count == 0) {
        return;
    }
    const char *language = amb_language_of(mapping, keywords->items[0]);
    FOR_EACH (const value_t, keyword, keywords) {
        if (language && !text_equals(language, amb_language_of(mapping, keyword))) {
            language = NULL;
            if (keyword->from) {
                mapping_note(mapping, keyword, MLR_NOTE_REPAIRED,
                             "keywords in several languages lose their tags in AMB");
            }
        }
    }
    FOR_EACH (const value_t, keyword, keywords) {
        if (emit_in(mapping, SCHEMA_KEYWORDS, keyword->text, language)) {
            mapping_expresses(mapping, keyword);
        }
    }
}

void amb_emit_languages(mapping_t *mapping, const lom_t *lom)
{
    const value_list_t tags = lom_language_tags(mapping->record, lom);
    FOR_EACH (const value_t, tag, &tags) {
        const char *code = amb_language_code(mapping->record->pool, tag->text);
        if (!emit_in(mapping, SCHEMA_IN_LANGUAGE, code, mapping->graph->default_language)) {
            amb_drop(mapping, tag, "AMB takes only the languages of ISO 639-1");
            continue;
        }
        mapping_expresses(mapping, tag);
        if (!text_equals(code, tag->text)) {
            mapping_note(mapping, tag, MLR_NOTE_REPAIRED, "cut to its language, as AMB demands");
        }
    }
}
