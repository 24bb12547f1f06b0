/* Small parts of the envelope are gathered as text, and what a record carries is copied as XML. */
#include "oai/answer.h"

#include <apr_strings.h>
#include <stdlib.h>

#include "oai/parts.h"
#include "util/pool.h"
#include "util/text.h"
#include "xml/copy.h"
#include "xml/oai.h"

/* They are macros so that the messages can quote them. */
#define LARGEST_RECORD_IN_MB 32
#define LONGEST_TEXT_IN_KB 64

enum {
    DEEPEST_PART = 8,
    LONGEST_QUOTE = 200,
    TAIL = 4096,
    /* Each copy repeats the envelope's namespaces, which could make a small page fill a disk. */
    MOST_GROWTH = 16,
    FREE_GROWTH = 1024 * 1024,
    /* What a text or a copy is taken to cost beside its bytes. */
    OVERHEAD = 32,
};

typedef struct {
    oai_answer_t answer;
    oai_verb_t verb;
    oai_sink_t sink;
    xml_problems_t problems;
    xml_copier_t copier;
    const char *namespace; /* the root's */
    int depth;
    oai_part_t open[DEEPEST_PART]; /* by depth: the root is at 1 */
    bool is_copying;
    bool is_gathering;
    buffer_t text;
    const char *error_code;
    bool has_root, has_verb, is_closed;
    int line;
    oai_item_t item;
    apr_pool_t *item_pool;
    size_t item_size;
    size_t growth_left;
} reader_t;

static oai_part_t open_part(const reader_t *reader)
{
    return reader->depth < DEEPEST_PART ? reader->open[reader->depth] : PART_OTHER;
}

static const char *attribute_of(apr_pool_t *pool, const xml_tag_t *tag, const char *name)
{
    size_t length = 0;
    const char *value = xml_tag_attribute(tag, name, &length);
    return value ? text_trim_bytes(pool, value, length) : NULL;
}

static void read_attributes(reader_t *reader, oai_part_t part, const xml_tag_t *tag)
{
    apr_pool_t *pool = reader->item_pool;
    if (part == PART_HEADER) {
        reader->item.is_deleted = text_equals_nocase(attribute_of(pool, tag, "status"), "deleted");
    } else if (part == PART_ERROR) {
        reader->error_code = attribute_of(pool, tag, "code");
    } else if (part == PART_TOKEN) {
        const char *size = attribute_of(pool, tag, "completeListSize");
        reader->answer.list_size = size && is_digit(*size) ? strtoul(size, NULL, 10) : 0;
    }
}

static void check_size(reader_t *reader)
{
    if (reader->item_size + reader->copier.out.length > (size_t)LARGEST_RECORD_IN_MB << 20) {
        xml_fail(&reader->problems, reader->line,
                 "a record is larger than the limit of " APR_STRINGIFY(LARGEST_RECORD_IN_MB) " MB");
    }
}

static void on_start(void *baton, const xml_tag_t *tag)
{
    reader_t *reader = baton;
    reader->line = tag->line;
    if (reader->depth == 0) {
        reader->namespace = tag->namespace;
    }
    const oai_part_t part = oai_part_of(tag, open_part(reader), reader->namespace, reader->verb);
    if (++reader->depth < DEEPEST_PART) {
        reader->open[reader->depth] = part;
    }
    if (!reader->is_copying) {
        xml_copier_forget(&reader->copier);
    }
    xml_copier_start(&reader->copier, tag);
    check_size(reader);
    if (part != PART_OTHER) {
        reader->has_root = true;
        reader->has_verb |= part == PART_VERB || part == PART_RECORD;
        reader->is_copying = oai_part_is_copied(part);
        reader->is_gathering = oai_part_is_gathered(part);
        reader->text.length = 0;
        read_attributes(reader, part, tag);
    }
}

static void on_text(void *baton, const char *bytes, size_t length)
{
    reader_t *reader = baton;
    if (reader->is_copying) {
        xml_copier_text(&reader->copier, bytes, length);
        check_size(reader);
    } else if (reader->is_gathering) {
        buffer_add(&reader->text, bytes, length);
        if (reader->text.overflowed) {
            xml_fail(
                &reader->problems, reader->line,
                "a value is longer than the limit of " APR_STRINGIFY(LONGEST_TEXT_IN_KB) " KB");
        }
    }
}

static void keep_copy(reader_t *reader, oai_part_t part, const char *copy)
{
    if (!copy) {
        xml_fail_for_memory(&reader->problems, reader->line);
        return;
    }
    const size_t size = strlen(copy);
    if (size > reader->growth_left) {
        xml_fail(&reader->problems, reader->line,
                 "the envelope's namespaces are far longer than its records");
        return;
    }
    reader->growth_left -= size;
    reader->item_size += size + OVERHEAD;
    oai_item_t *item = &reader->item;
    text_list_t *list = &item->abouts;
    if (part != PART_STATEMENT) {
        list = part == PART_PAYLOAD ? &item->metadata : &item->origins;
    }
    LIST_ADD(reader->item_pool, list, copy);
}

/* Of several errors the first counts, unless it only says that there is nothing to list. */
static void keep_error(reader_t *reader, const char *text)
{
    oai_answer_t *answer = &reader->answer;
    const oai_error_t error = oai_error_of(reader->error_code);
    if (answer->error == OAI_NO_ERROR ||
        (answer->error == OAI_NO_RECORDS_MATCH && error != OAI_NO_RECORDS_MATCH)) {
        apr_pool_t *pool = reader->problems.pool;
        const char *words = text_join(pool, reader->error_code, ": ", text);
        answer->error = error;
        answer->fault = text_join(pool, "the endpoint reports an error", ", ",
                                  text_excerpt(pool, words, LONGEST_QUOTE));
    }
}

static void keep_first(const reader_t *reader, const char **place, const char *text)
{
    if (!*place) {
        *place = pool_strdup(reader->problems.pool, text);
    }
}

static void keep_text(reader_t *reader, oai_part_t part)
{
    oai_answer_t *answer = &reader->answer;
    oai_item_t *item = &reader->item;
    const char *text = text_trim(reader->item_pool, buffer_text(&reader->text));
    reader->item_size += reader->text.length + OVERHEAD;
    switch (part) {
    case PART_RESPONSE_DATE:
        keep_first(reader, &answer->response_date, text);
        break;
    case PART_TOKEN:
        keep_first(reader, &answer->token, text);
        break;
    case PART_REPOSITORY_NAME:
        keep_first(reader, &answer->repository_name, text);
        break;
    case PART_BASE_URL:
        keep_first(reader, &answer->base_url, text);
        break;
    case PART_DELETED_RECORD:
        keep_first(reader, &answer->deleted_record, text);
        break;
    case PART_GRANULARITY:
        keep_first(reader, &answer->granularity, text);
        break;
    case PART_ERROR:
        keep_error(reader, text);
        break;
    case PART_IDENTIFIER:
        item->identifier = text;
        break;
    case PART_NAME:
        item->name = text;
        break;
    case PART_DATESTAMP:
        item->datestamp = text;
        break;
    default:
        LIST_ADD(reader->item_pool, &item->sets, text);
    }
}

static void hand_over(reader_t *reader)
{
    const oai_sink_t *sink = &reader->sink;
    if (sink->take && !sink->take(sink->baton, &reader->item, reader->item_pool)) {
        reader->answer.shape = OAI_STOPPED;
        xml_fail(&reader->problems, reader->line, "stopped");
    }
    reader->item = (oai_item_t){0};
    reader->item_size = 0;
    apr_pool_clear(reader->item_pool);
}

static void on_end(void *baton)
{
    reader_t *reader = baton;
    const oai_part_t part = open_part(reader);
    const char *copy =
        xml_copier_end(&reader->copier, oai_part_is_copied(part) ? reader->item_pool : NULL);
    reader->is_closed = --reader->depth == 0;
    if (oai_part_is_copied(part)) {
        reader->is_copying = false;
        keep_copy(reader, part, copy);
    } else if (oai_part_is_gathered(part)) {
        reader->is_gathering = false;
        keep_text(reader, part);
    } else if (part == PART_RECORD || part == PART_FORMAT || part == PART_SET ||
               (part == PART_HEADER && open_part(reader) == PART_VERB)) {
        hand_over(reader);
    }
}

static bool ends_with_envelope(apr_pool_t *pool, const xml_source_t *source)
{
    static const char end[] = "OAI-PMH>";
    buffer_t scratch = buffer_make(pool);
    size_t length = TAIL;
    const size_t offset = source->length > TAIL ? source->length - TAIL : 0;
    const char *tail = xml_source_read(source, offset, &length, &scratch);
    return tail && memmem(tail, length, end, strlen(end));
}

/* What follows a closed root, such as a script's warning, takes nothing from the answer. */
static void judge(reader_t *reader, const xml_source_t *source)
{
    oai_answer_t *answer = &reader->answer;
    apr_pool_t *pool = reader->problems.pool;
    if (!reader->has_root) {
        answer->shape = OAI_FOREIGN;
        answer->fault = source->length > 0 ? "the answer is not OAI-PMH, but perhaps a web page"
                                           : "the answer is empty";
    } else if (!reader->is_closed) {
        answer->shape = ends_with_envelope(pool, source) ? OAI_MALFORMED : OAI_CUT_OFF;
        answer->fault =
            pool_printf(pool, "line %d: %s", reader->problems.error_line, reader->problems.error);
        answer->token = answer->shape == OAI_MALFORMED ? oai_salvage_token(pool, source) : NULL;
    } else if (!reader->has_verb && answer->error == OAI_NO_ERROR) {
        answer->shape = OAI_FOREIGN;
        answer->fault = pool_printf(pool, "the answer holds neither %s nor an error",
                                    oai_verb_name(reader->verb));
    }
}

oai_answer_t oai_answer_read(apr_pool_t *pool, const xml_source_t *source, oai_verb_t verb,
                             oai_sink_t sink)
{
    reader_t reader = {
        .verb = verb,
        .sink = sink,
        .problems = {.pool = pool},
        .copier = xml_copier_make(pool),
        .open = {PART_DOCUMENT},
        .text = buffer_make(pool),
        .growth_left = MOST_GROWTH * source->length + FREE_GROWTH,
    };
    buffer_set_limit(&reader.text, (size_t)LONGEST_TEXT_IN_KB << 10);
    apr_pool_create(&reader.item_pool, pool);
    const xml_events_t events = {
        .start = on_start, .end = on_end, .text = on_text, .baton = &reader};
    xml_source_t bounded = *source;
    bounded.longest_section_in_mb = LARGEST_RECORD_IN_MB;
    xml_parse(&bounded, &events, &reader.problems);
    apr_pool_destroy(reader.item_pool);
    if (reader.answer.shape != OAI_STOPPED) {
        judge(&reader, source);
    }
    return reader.answer;
}
