/* The XML is one block of LZ4. zlib would save a further tenth of the file, but packing a record
 * with it takes half as long as converting it. */
#include "index/store/sources.h"

#include <apr_strings.h>
#include <lz4.h>

#include "index/store/names.h"
#include "util/pool.h"

/* LZ4 makes no more than this of one byte. */
enum { GREATEST_RATIO = 255 };

enum {
    NAME,
    BASE,
    FILE_SIZE,
    IS_LIVE,
    DATESTAMP,
    ORDINAL,
    HAS_CLAIMED_NAME,
    NAMESPACE,
    IDENTIFIER,
    TITLE,
    TITLE_LANGUAGE,
    WHOLE,
    PARTS,
    ORIGIN_URL,
    ORIGIN_IDENTIFIER,
    ORIGIN_DATESTAMP,
    PROVENANCE,
    WHOLE_TITLE,
    PACKAGE_KIND,
    OUTLINE,
    XML_SIZE,
    XML,
};

static const char SELECT_SOURCE[] =
    "SELECT name, base, size, is_live, datestamp, ordinal, has_claimed_name, namespace, identifier,"
    "  sources.title, title_language, whole, parts, origin_url, origin_identifier,"
    "  origin_datestamp, provenance, whole_title, package_kind, outline, xml_size, xml"
    " FROM sources JOIN records ON records.id = record JOIN files ON files.id = file"
    " WHERE record = ?";

static buffer_t compressed(apr_pool_t *pool, const char *xml, size_t size)
{
    buffer_t out = buffer_make(pool);
    const int room = size <= LZ4_MAX_INPUT_SIZE ? LZ4_compressBound((int)size) : 0;
    if (xml && buffer_reserve(&out, (size_t)room)) {
        out.length = (size_t)LZ4_compress_default(xml, out.data, (int)size, room);
        out.overflowed = out.length == 0;
    }
    return out;
}

/* A line for each entry: its depth, its position and its title, with spaces between them. */
static const char *outline_text(apr_pool_t *pool, const outline_t *outline)
{
    buffer_t text = buffer_make(pool);
    FOR_EACH (const outline_entry_t, entry, outline) {
        buffer_add_part(&text, "\n", pool_number(pool, entry->depth));
        buffer_add_part(&text, " ", pool_number(pool, entry->position));
        buffer_add_part(&text, " ", entry->title);
    }
    return buffer_text(&text);
}

static outline_t outline_of(apr_pool_t *pool, char *text)
{
    outline_t outline = {0};
    char *rest = NULL;
    for (char *at = text ? apr_strtok(text, "\n", &rest) : NULL; at;
         at = apr_strtok(NULL, "\n", &rest)) {
        outline_entry_t *entry = pool_alloc(pool, sizeof *entry);
        entry->depth = (size_t)apr_strtoi64(at, &at, 10);
        entry->position = (size_t)apr_strtoi64(at, &at, 10);
        entry->title = *at ? at + 1 : NULL;
        LIST_ADD(pool, &outline, entry);
    }
    return outline;
}

void sources_add(index_t *db, apr_pool_t *pool, int64_t record, const stored_record_t *stored)
{
    const record_context_t *context = &stored->context;
    buffer_t parts = buffer_make(pool);
    FOR_EACH (const char, part, &context->parts) {
        buffer_add_part(&parts, " ", stored_iri(part));
    }
    const oai_origin_t origin = stored->origin ? *stored->origin : (oai_origin_t){0};
    const size_t size = stored->xml ? strlen(stored->xml) : 0;
    const buffer_t xml = compressed(pool, stored->xml, size);
    database_run(
        db, "INSERT INTO sources VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        "izitttttttttttttzb", record, stored->ordinal, (int64_t)stored->has_claimed_name,
        stored->namespace, stored->header.identifier, context->title, context->title_language,
        stored_iri(context->whole), buffer_text(&parts), origin.base_url, origin.identifier,
        origin.datestamp, origin.xml, context->whole_title, context->package_kind,
        outline_text(pool, &context->outline), size, &xml);
}

static const char *xml_of(index_t *db, apr_pool_t *pool, sqlite3_stmt *row)
{
    const char *bytes = sqlite3_column_blob(row, XML);
    const int length = sqlite3_column_bytes(row, XML);
    const int size = sqlite3_column_int(row, XML_SIZE);
    buffer_t xml = buffer_make(pool);
    if (size <= 0 || size / GREATEST_RATIO > length || !buffer_reserve(&xml, (size_t)size) ||
        LZ4_decompress_safe(bytes, xml.data, length, size) != size) {
        database_fail(db, MLR_INDEX_UNUSABLE, "the XML of a record cannot be unpacked");
        return NULL;
    }
    xml.length = (size_t)size;
    return buffer_text(&xml);
}

static record_context_t context_of(const index_t *db, apr_pool_t *pool, sqlite3_stmt *row)
{
    const char *base = column_text(row, BASE);
    record_context_t context = {
        .title = column_copy(pool, row, TITLE),
        .title_language = column_copy(pool, row, TITLE_LANGUAGE),
        .whole = public_iri(pool, db, base, column_copy(pool, row, WHOLE)),
        .whole_title = column_copy(pool, row, WHOLE_TITLE),
        .package_kind = column_copy(pool, row, PACKAGE_KIND),
        .outline = outline_of(pool, column_copy(pool, row, OUTLINE)),
    };
    char *rest = NULL;
    char *parts = column_copy(pool, row, PARTS);
    for (const char *part = parts ? apr_strtok(parts, " ", &rest) : NULL; part;
         part = apr_strtok(NULL, " ", &rest)) {
        LIST_ADD(pool, &context.parts, public_iri(pool, db, base, part));
    }
    return context;
}

static const oai_origin_t *origin_of(apr_pool_t *pool, sqlite3_stmt *row)
{
    const oai_origin_t origin = {
        .base_url = column_copy(pool, row, ORIGIN_URL),
        .identifier = column_copy(pool, row, ORIGIN_IDENTIFIER),
        .datestamp = column_copy(pool, row, ORIGIN_DATESTAMP),
        .xml = column_copy(pool, row, PROVENANCE),
    };
    return origin.base_url ? pool_memdup(pool, &origin, sizeof origin) : NULL;
}

bool sources_load(index_t *db, apr_pool_t *pool, int64_t record, source_t *source)
{
    sqlite3_stmt *row = database_query(db, SELECT_SOURCE, "i", record);
    if (!database_next(db, row) || !column_text(row, NAME)) {
        return false;
    }
    const bool is_live = sqlite3_column_int(row, IS_LIVE);
    source->name = public_iri(pool, db, column_text(row, BASE), column_copy(pool, row, NAME));
    source->file_size = column_size(row, FILE_SIZE);
    source->stored = (stored_record_t){
        .xml = is_live ? xml_of(db, pool, row) : NULL,
        .namespace = column_copy(pool, row, NAMESPACE),
        .url = pool_strmemdup(pool, source->name, strcspn(source->name, "#")),
        .ordinal = column_size(row, ORDINAL),
        .has_claimed_name = sqlite3_column_int(row, HAS_CLAIMED_NAME),
        .header = {.identifier = column_copy(pool, row, IDENTIFIER),
                   .datestamp = column_copy(pool, row, DATESTAMP),
                   .is_deleted = !is_live},
        .origin = origin_of(pool, row),
        .context = context_of(db, pool, row),
    };
    return database_is_ok(db);
}
