/* A text is in the language of its tag, else of its record, else of the dataset, else English. */
#include "index/refresh/record_words.h"

#include "index/store/tokens.h"
#include "site/wording/messages.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/language.h"

/* Bytes of text, for each of: the titles, the descriptions, and all the rest. */
enum { ROOM = 64 * 1024 };

typedef struct {
    apr_pool_t *pool;
    record_words_t words;
    const char *language; /* of the texts that have no tag */
    buffer_t *column;
    size_t room;
} builder_t;

/* NULL unless the tag names one language. */
static const char *language_in(apr_pool_t *pool, const char *tag)
{
    const char *code = tag ? language_shortest(pool, tag) : NULL;
    if (!code || bytes_are_one_of(code, strcspn(code, "-"), "und mul mis zxx x i")) {
        return NULL;
    }
    return code;
}

static const char *language_of(const builder_t *builder, const char *tag)
{
    const char *language = language_in(builder->pool, tag);
    return language ? language : builder->language;
}

/* The pilcrow is a token that no query has, so a phrase does not run from one text to the next. */
static void add_text(builder_t *builder, const char *text, const char *language)
{
    size_t length = strnlen(text, builder->room);
    while (length > 0 && utf8_is_continuation(text[length])) {
        length--;
    }
    builder->room -= length;
    builder->words.is_cut |= text[length] != '\0';
    if (length > 0 && builder->column->length > 0) {
        buffer_add_text(builder->column, " ¶");
    }
    tokens_add(builder->column, text, length, language);
}

static void add_texts(builder_t *builder, const value_list_t *values)
{
    FOR_EACH (const value_t, value, values) {
        add_text(builder, value->text, language_of(builder, value->language));
    }
}

static void add_labels(builder_t *builder, const concept_list_t *concepts)
{
    FOR_EACH (const concept_t, concept, concepts) {
        add_texts(builder, &concept->labels);
    }
}

/* The title of its journal, its series or its course. */
static void add_wholes(builder_t *builder, const value_list_t *wholes)
{
    FOR_EACH (const value_t, whole, wholes) {
        if (!whole->is_iri && !iri_is_web(whole->text)) {
            add_text(builder, whole->text, language_of(builder, whole->language));
        }
    }
}

/* A vocabulary's value is found by the words that a page has for it, in each language. Returns
 * whether it is such a value. */
static bool add_term(builder_t *builder, const char *value)
{
    for (site_language_t language = 0; language < SITE_LANGUAGES; language++) {
        const char *words = message_term(language, value);
        if (!words) {
            return false;
        }
        add_text(builder, words, mlr_page_languages[language]);
    }
    return true;
}

static void add_value(builder_t *builder, const mlr_value_t *value)
{
    const mlr_facet_t facet = value->facet;
    if (facet == MLR_FACET_LANGUAGE || facet == MLR_FACET_LICENSE) {
        return;
    }
    const mlr_label_t *first = LIST_FIRST(&value->labels);
    const bool may_be_term =
        (facet == MLR_FACET_TYPE || facet == MLR_FACET_LEVEL) &&
        (!first || !first->language || skip_prefix_nocase(first->language, "en"));
    const bool is_term = may_be_term && add_term(builder, value->filter);
    FOR_EACH (const mlr_label_t, label, &value->labels) {
        if (facet == MLR_FACET_AGENT) {
            add_text(builder, label->text, LANGUAGE_OF_NAMES);
        } else if (!is_term || !text_equals_nocase(label->text, message_term(0, value->filter))) {
            add_text(builder, label->text, language_of(builder, label->language));
        }
    }
}

/* The parts of an address are no words of the record. Those of a shelf mark are. */
static void add_identifiers(builder_t *builder, const value_list_t *identifiers)
{
    FOR_EACH (const value_t, identifier, identifiers) {
        const char *token = token_of_identifier(builder->pool, identifier->text);
        if (!iri_is_web(identifier->text)) {
            add_text(builder, identifier->text, LANGUAGE_OF_NAMES);
        }
        if (token && strlen(token) <= builder->room) {
            builder->room -= strlen(token);
            buffer_add_part(builder->column, " ", token);
        } else if (token) {
            builder->words.is_cut = true;
        }
    }
}

static void begin_group(builder_t *builder, buffer_t *column)
{
    builder->column = column;
    builder->room = ROOM;
}

record_words_t record_words_of(const record_t *record, const summary_t *summary,
                               const mlr_hit_t *hit)
{
    builder_t builder = {.pool = record->pool, .language = "en"};
    builder.language = language_of(&builder, record->settings->dataset[DATASET_LANGUAGE]);
    builder.language = language_of(&builder, value_string(LIST_FIRST(&summary->languages)));
    builder.words.titles = builder.words.texts = buffer_make(record->pool);
    const value_t *title = LIST_FIRST(&summary->titles);
    builder.words.title_language = language_of(&builder, title ? title->language : NULL);

    begin_group(&builder, &builder.words.titles);
    add_texts(&builder, &summary->titles);
    add_texts(&builder, &summary->other_titles);
    begin_group(&builder, &builder.words.texts);
    add_texts(&builder, &summary->descriptions);
    add_texts(&builder, &summary->item_titles);
    begin_group(&builder, &builder.words.texts);
    FOR_EACH (const mlr_value_t, value, &hit->values) {
        add_value(&builder, value);
    }
    add_texts(&builder, &summary->coverages);
    add_identifiers(&builder, &summary->dois);
    add_identifiers(&builder, &summary->identifiers);
    add_labels(&builder, &summary->objectives);
    add_labels(&builder, &summary->classes);
    add_wholes(&builder, &summary->wholes);
    return builder.words;
}
