/* A file is OAI-PMH's `record`, with the provenance that the protocol's guidelines describe. */
#include "oai/harvested_file.h"

#include <stdlib.h>
#include <uuid.h>

#include "oai/response.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/timestamp.h"

#define MARK                                                                                       \
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"                                                 \
    "<!-- mlr-harvest wrote this file, and may replace or delete it. -->\n"
#define EXTENSION ".xml"

enum { LONGEST_WORDS = 64, KEY_DIGITS = 16, ENVELOPE_SIZE = 1024 };

/* The first six and the last two bytes of a version 5 UUID, which are all from its SHA-1. */
uint64_t harvested_key(const char *identifier)
{
    static const size_t chosen[] = {0, 1, 2, 3, 4, 5, 14, 15};
    uuid_t uuid;
    uuid_generate_sha1(uuid, *uuid_get_template("url"), identifier, strlen(identifier));
    uint64_t key = 0;
    for (size_t i = 0; i < COUNT_OF(chosen); i++) {
        key = key << 8 | uuid[chosen[i]];
    }
    return key;
}

/* No dot is kept, since httpd would run "a.php.xml" as a script. Of a long identifier the end is
 * kept, where it differs from its neighbours. */
const char *harvested_name(apr_pool_t *pool, const char *identifier)
{
    const char *at = skip_prefix_nocase(identifier, "oai:");
    if (!at) {
        at = identifier;
    }
    if (strlen(at) > LONGEST_WORDS) {
        at += strlen(at) - LONGEST_WORDS;
    }
    char words[LONGEST_WORDS + 2] = "";
    for (size_t length = 0; *at; at++) {
        if (is_alphanumeric(*at)) {
            words[length++] = to_lower(*at);
            if (!is_alphanumeric(at[1])) {
                words[length++] = '-';
            }
        }
    }
    return pool_printf(pool, "%s%016" APR_UINT64_T_HEX_FMT EXTENSION, *words ? words : "record-",
                       harvested_key(identifier));
}

bool harvested_key_of_name(const char *name, uint64_t *key)
{
    const size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-");
    if (length <= KEY_DIGITS || strcmp(name + length, EXTENSION) != 0) {
        return false;
    }
    const char *digits = name + length - KEY_DIGITS;
    *key = strtoull(digits, NULL, 16);
    return digits[-1] == '-' && strspn(digits, "0123456789abcdef") == KEY_DIGITS;
}

static void add_copies(buffer_t *out, const char *before, const text_list_t *copies,
                       const char *after)
{
    FOR_EACH (const char, copy, copies) {
        buffer_add_text(out, before);
        buffer_add_text(out, copy);
        buffer_add_text(out, after);
    }
}

static void add_header(buffer_t *out, const oai_item_t *record)
{
    buffer_add_text(out, "<header>\n");
    oai_add_element(out, "identifier", record->identifier);
    oai_add_element(out, "datestamp", record->datestamp);
    FOR_EACH (const char, set, &record->sets) {
        oai_add_element(out, "setSpec", set);
    }
    buffer_add_text(out, "</header>\n");
}

harvested_file_t harvested_file_make(apr_pool_t *pool, const oai_item_t *record,
                                     const harvested_origin_t *origin)
{
    harvested_file_t file = {0};
    buffer_t out = buffer_make(pool);
    if (record->metadata.count > 0) {
        buffer_reserve(&out, strlen(record->metadata.items[0]) + ENVELOPE_SIZE);
    }
    buffer_add_text(&out, MARK "<record xmlns=\"" OAI_NAMESPACE "\">\n");
    add_header(&out, record);
    buffer_add_text(&out, "<metadata>\n");
    add_copies(&out, "", &record->metadata, "\n");
    buffer_add_text(&out, "</metadata>\n<about>\n<provenance xmlns=\"" OAI_PROVENANCE_NAMESPACE
                          "\">\n<originDescription harvestDate=\"");
    file.date_start = out.length;
    buffer_add_text(&out, timestamp_text(pool, origin->time));
    file.date_end = out.length;
    buffer_add_text(&out, "\" altered=\"false\">\n");
    oai_add_element(&out, "baseURL", origin->endpoint);
    oai_add_element(&out, "identifier", record->identifier);
    oai_add_element(&out, "datestamp", record->datestamp);
    oai_add_element(&out, "metadataNamespace", origin->namespace);
    add_copies(&out, "", &record->origins, "\n");
    buffer_add_text(&out, "</originDescription>\n</provenance>\n</about>\n");
    add_copies(&out, "<about>\n", &record->abouts, "\n</about>\n");
    buffer_add_text(&out, "</record>\n");
    file.text = out.overflowed ? NULL : buffer_text(&out);
    file.length = out.length;
    return file;
}

bool harvested_file_equals(const harvested_file_t *file, const char *text, size_t length)
{
    return length == file->length && memcmp(text, file->text, file->date_start) == 0 &&
           memcmp(text + file->date_end, file->text + file->date_end, length - file->date_end) == 0;
}

bool harvested_file_has_mark(const char *text)
{
    return strncmp(text, MARK, strnlen(text, strlen(MARK))) == 0;
}

static bool keep_identifier(void *identifier, const oai_item_t *record, apr_pool_t *pool)
{
    (void)pool;
    buffer_add_part(identifier, "", record->identifier);
    return true;
}

const char *harvested_file_identifier(apr_pool_t *pool, const char *text, const char *endpoint)
{
    buffer_t origin = buffer_make(pool);
    oai_add_element(&origin, "baseURL", endpoint);
    if (!harvested_file_has_mark(text) || !strstr(text, buffer_text(&origin))) {
        return NULL;
    }
    buffer_t identifier = buffer_make(pool);
    const xml_source_t source = {.bytes = text, .length = strlen(text)};
    oai_answer_read(pool, &source, OAI_GET_RECORD, (oai_sink_t){keep_identifier, &identifier});
    return buffer_text(&identifier);
}
