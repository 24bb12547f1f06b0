/* Media types, sizes, durations and languages, among the prose that stands beside them. */
#include "dc/read/fields.h"
#include "lom/read/fields.h"
#include "util/pool.h"
#include "util/scan.h"
#include "value/duration.h"
#include "value/language.h"
#include "value/language_names.h"
#include "value/number.h"

enum { LONGEST_LANGUAGE_NAME = 30 };

/* The number in "332093 bytes"; NULL for any other text. */
static const char *bytes_in(apr_pool_t *pool, const char *text)
{
    const size_t digits = count_digits(text);
    if (digits == 0 || !text_equals_nocase(text + digits, " bytes")) {
        return NULL;
    }
    return number_whole(pool_strmemdup(pool, text, digits));
}

/* Semicolons part several media types, but also stand in prose and before a parameter. */
static text_list_t media_types_in(apr_pool_t *pool, const char *text)
{
    const text_list_t parts = dc_split(pool, text);
    text_list_t types = {0};
    FOR_EACH (const char, part, &parts) {
        LIST_ADD(pool, &types, lom_media_type(part));
    }
    if (types.count < parts.count) {
        types = (text_list_t){0};
        LIST_ADD(pool, &types, strchr(text, '=') ? lom_media_type(text) : NULL);
    }
    return types;
}

void dc_read_format(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    const text_list_t types = media_types_in(reading->pool, value->text);
    FOR_EACH (const char, type, &types) {
        lom_format_t *format = pool_alloc(reading->pool, sizeof *format);
        format->written = value_respelled(reading->record, value, type);
        format->media_type = format->written;
        LIST_ADD(reading->pool, &reading->lom->formats, format);
    }
    if (bytes_in(reading->pool, value->text)) {
        LIST_ADD(reading->pool, &reading->sizes, value);
    } else if (types.count == 0) {
        dc_add_extra(reading, field->place, value);
    }
}

/* Only ISO 8601 is taken for a duration, since "3 m" may be a length. */
void dc_read_extent(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    if (text_equals(duration_parse(reading->pool, value->text), value->text)) {
        LIST_ADD(reading->pool, &reading->lom->durations,
                 value_typed(reading->record, value->from, value->text, XSD_DURATION));
    } else {
        dc_read_format(reading, field, value);
    }
}

/* Several sizes are those of several files, and none is the resource's. */
void dc_settle_sizes(dc_reading_t *reading)
{
    FOR_EACH (const value_t, size, &reading->sizes) {
        if (reading->sizes.count > 1) {
            dc_add_extra(reading, (dc_place_t){MLR_FORMAT_TEXT, DCT_EXTENT, DC_NOT_SHOWN}, size);
        } else {
            LIST_ADD(reading->pool, &reading->lom->sizes,
                     value_typed(reading->record, size->from, bytes_in(reading->pool, size->text),
                                 XSD_INTEGER));
        }
    }
}

static const char *tag_of(apr_pool_t *pool, const char *text)
{
    if (!text) {
        return NULL;
    }
    const char *tag = language_named(pool, text);
    return tag ? tag : language_shortest(pool, text);
}

/* The tags of "eng, spa" or "English and French"; none unless each word names a language. */
static text_list_t tags_in(apr_pool_t *pool, const char *text)
{
    static const char separators[] = " ,/|&";
    text_list_t tags = {0};
    LIST_ADD(pool, &tags, tag_of(pool, text));
    if (tags.count > 0) {
        return tags;
    }
    for (const char *at = text; *at; at += strspn(at, separators)) {
        const size_t length = strcspn(at, separators);
        const char *word = text_trim_bytes(pool, at, length);
        const char *tag = language_named(pool, word);
        /* Words of two or three letters pass for codes, so "Old English" must not be split. */
        if (!tag && word && !is_upper(*word) && at[length] != ' ') {
            tag = language_shortest(pool, word);
        }
        if (!tag && !text_is_one_of(word, "and et und y")) {
            return (text_list_t){0};
        }
        LIST_ADD(pool, &tags, tag);
        at += length;
    }
    return tags;
}

void dc_read_language(dc_reading_t *reading, const dc_field_t *field, const value_t *value)
{
    const char *text = value->text;
    const text_list_t tags = tags_in(reading->pool, text);
    FOR_EACH (const char, tag, &tags) {
        LIST_ADD(reading->pool, &reading->lom->languages,
                 value_respelled(reading->record, value, tag));
    }
    if (tags.count > 0) {
        return;
    }
    if (strlen(text) > LONGEST_LANGUAGE_NAME || strpbrk(text, "0123456789") ||
        text_is_one_of(text, "other others autre andere otro outro")) {
        record_note(reading->record, value->from, MLR_NOTE_DROPPED, "names no language", text);
    } else {
        dc_add_extra(reading, field->place, value);
    }
}
