/* Gives libzip a document to read from, and trusts none of the sizes that it finds there. */
#include "package/archive.h"

#include <errno.h>
#include <zip.h>

#include "package/path.h"
#include "util/pool.h"
#include "util/text.h"
#include "util/unicode.h"

enum { PIECE = 64 * 1024, LONGEST_LABEL = 300 };

/* The state of libzip's source. Its functions allocate nothing, so no jump can cross libzip. */
typedef struct {
    archive_t *archive;
    uint64_t position;
    zip_error_t error;
} cursor_t;

/* libzip would read a directory for every end record, but only one has been checked. */
static void hide_other_ends(char *bytes, size_t length, const char *end)
{
    const char *stop = bytes + length;
    while ((bytes = memmem(bytes, (size_t)(stop - bytes), END_SIGNATURE, SIGNATURE_SIZE))) {
        if (bytes != end) {
            *bytes = '-';
        }
        bytes++;
    }
}

static zip_int64_t read_bytes(cursor_t *cursor, char *bytes, size_t length)
{
    archive_t *archive = cursor->archive;
    const xml_source_t *source = archive->source;
    const size_t start = (size_t)cursor->position;
    if (length > source->length - start) {
        length = source->length - start;
    }
    /* A compressed stream can go on for gigabytes without giving a byte. */
    if (length > archive->input_left) {
        zip_error_set(&cursor->error, ZIP_ER_INCONS, 0);
        return -1;
    }
    archive->input_left -= length;
    if (!xml_source_copy(source, start, bytes, length)) {
        zip_error_set(&cursor->error, ZIP_ER_READ, EIO);
        return -1;
    }
    const uint64_t end = archive->directory.end_offset;
    if (!archive->zip && start <= end && end < start + length) {
        hide_other_ends(bytes, length, bytes + (end - start));
    }
    cursor->position += length;
    return (zip_int64_t)length;
}

static zip_int64_t seek(cursor_t *cursor, void *arguments, zip_uint64_t length)
{
    const zip_int64_t position = zip_source_seek_compute_offset(
        cursor->position, cursor->archive->source->length, arguments, length, &cursor->error);
    if (position < 0) {
        return -1;
    }
    cursor->position = (uint64_t)position;
    return 0;
}

static zip_int64_t serve_libzip(void *baton, void *data, zip_uint64_t length,
                                zip_source_cmd_t command)
{
    cursor_t *cursor = baton;
    zip_stat_t *info = data;
    switch (command) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_SEEKABLE;
    case ZIP_SOURCE_OPEN:
        cursor->position = 0;
        return 0;
    case ZIP_SOURCE_READ:
        return read_bytes(cursor, data, (size_t)length);
    case ZIP_SOURCE_SEEK:
        return seek(cursor, data, length);
    case ZIP_SOURCE_TELL:
        return (zip_int64_t)cursor->position;
    case ZIP_SOURCE_STAT:
        info->size = cursor->archive->source->length;
        info->valid |= ZIP_STAT_SIZE;
        return sizeof *info;
    case ZIP_SOURCE_ERROR:
        return zip_error_to_data(&cursor->error, data, length);
    case ZIP_SOURCE_CLOSE:
    case ZIP_SOURCE_FREE:
        return 0;
    default:
        zip_error_set(&cursor->error, ZIP_ER_OPNOTSUPP, 0);
        return -1;
    }
}

static const char *explain(const archive_t *archive, const zip_error_t *error)
{
    switch (zip_error_code_zip(error)) {
    case ZIP_ER_MEMORY:
        xml_source_blame_system(archive->source);
        return "out of memory";
    case ZIP_ER_READ:
        return "the ZIP file cannot be read";
    case ZIP_ER_MULTIDISK:
        return "the ZIP file is one part of several";
    case ZIP_ER_CRC:
        return "the ZIP file is damaged: the member's checksum is wrong";
    default:
        return "the ZIP file is damaged";
    }
}

static apr_status_t close_zip(void *zip)
{
    zip_discard(zip);
    return APR_SUCCESS;
}

static void report_size(const archive_t *archive)
{
    archive->watcher.grow(archive->watcher.baton,
                          (size_t)archive->directory.size + archive->inflated);
}

static void list_member(archive_t *archive, uint64_t index)
{
    zip_stat_t info;
    if (zip_stat_index(archive->zip, index, 0, &info) != 0 || !info.name || !*info.name) {
        return;
    }
    /* Some programs on Windows write their own separator. */
    const char *name = text_replace(pool_strdup(archive->pool, info.name), '\\', '/');
    if (name[strlen(name) - 1] == '/' || strstr(name, "__MACOSX/")) {
        return;
    }
    /* A manifest's references are resolved so too. What leads outside keeps its name. */
    const char *resolved = path_resolve(archive->pool, "", name + strspn(name, "/"));
    if (resolved && *resolved) {
        name = resolved;
    }
    member_t *member = pool_alloc(archive->pool, sizeof *member);
    /* macOS takes the accents of a name apart. */
    *member =
        (member_t){.name = unicode_nfc(archive->pool, name), .index = index, .size = info.size};
    LIST_ADD(archive->pool, &archive->members, member);
}

/* Returns why it fails, or NULL. */
static const char *open_zip(archive_t *archive)
{
    cursor_t *cursor = pool_calloc(archive->pool, sizeof *cursor);
    cursor->archive = archive;
    archive->input_left = UINT64_MAX;
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t *source = zip_source_function_create(serve_libzip, cursor, &error);
    if (source) {
        archive->zip = zip_open_from_source(source, ZIP_RDONLY, &error);
    }
    const char *cause = NULL;
    if (archive->zip) {
        apr_pool_cleanup_register(archive->pool, archive->zip, close_zip, apr_pool_cleanup_null);
    } else {
        cause = explain(archive, &error);
        zip_source_free(source);
    }
    zip_error_fini(&error);
    return cause;
}

mlr_result_t archive_open(archive_t *archive)
{
    /* Looking at the directory takes memory before its size has been granted. */
    archive->watcher.grow(archive->watcher.baton, LARGEST_DIRECTORY);
    const mlr_result_t result = directory_find(archive->pool, archive->source, &archive->directory);
    if (result.status != MLR_OK) {
        return result;
    }
    report_size(archive);
    const char *cause = open_zip(archive);
    if (cause) {
        return (mlr_result_t){.status = MLR_MALFORMED, .detail = cause, .line = 1};
    }
    const zip_int64_t count = zip_get_num_entries(archive->zip, 0);
    for (zip_int64_t i = 0; i < count; i++) {
        list_member(archive, (uint64_t)i);
    }
    return result;
}

member_t *archive_find(archive_t *archive, const char *name)
{
    apr_pool_t *pool = archive->pool;
    if (!archive->by_name) {
        archive->by_name = apr_hash_make(pool);
        archive->by_lower_name = apr_hash_make(pool);
        FOR_EACH (member_t, member, &archive->members) {
            apr_hash_set(archive->by_name, member->name, APR_HASH_KEY_STRING, member);
            apr_hash_set(archive->by_lower_name, text_lower(pool, member->name),
                         APR_HASH_KEY_STRING, member);
        }
    }
    name = unicode_nfc(pool, name);
    member_t *member = apr_hash_get(archive->by_name, name, APR_HASH_KEY_STRING);
    if (member) {
        return member;
    }
    return apr_hash_get(archive->by_lower_name, text_lower(pool, name), APR_HASH_KEY_STRING);
}

bool archive_has_room(const archive_t *archive, const member_t *member, uint64_t most)
{
    if (most > member->size) {
        most = member->size;
    }
    return most <= archive->max_size - archive->inflated + member->inflated;
}

/* Why a member is not even opened, or NULL. */
static const char *refusal(const archive_t *archive, const member_t *member)
{
    zip_stat_t info;
    if (zip_stat_index(archive->zip, member->index, 0, &info) != 0) {
        return explain(archive, zip_get_error(archive->zip));
    }
    if (info.encryption_method != ZIP_EM_NONE) {
        return "the ZIP file is encrypted";
    }
    /* With the other methods, a member says how much memory its reader must take. */
    if (info.comp_method != ZIP_CM_STORE && info.comp_method != ZIP_CM_DEFLATE) {
        return "the ZIP file is compressed by another method than Deflate";
    }
    return NULL;
}

/* Counts what has been inflated of a member, as far as it has not been counted before. */
static void count_inflated(archive_t *archive, member_t *member, size_t length)
{
    if (length > member->inflated) {
        archive->inflated += length - member->inflated;
        member->inflated = length;
        report_size(archive);
    }
}

/* Returns why it fails, or NULL. libzip compares the checksum when it is asked past the end. */
static const char *inflate_member(archive_t *archive, member_t *member, zip_file_t *file,
                                  uint64_t wanted, buffer_t *content)
{
    static const char wrong_size[] = "the ZIP file is damaged: the member's size is not as stated";
    while (content->length < wanted) {
        size_t length = PIECE;
        if (length > wanted - content->length) {
            length = (size_t)(wanted - content->length);
        }
        if (!buffer_reserve(content, length)) {
            xml_source_blame_system(archive->source);
            return "out of memory";
        }
        const zip_int64_t count = zip_fread(file, content->data + content->length, length);
        if (count < 0) {
            return explain(archive, zip_file_get_error(file));
        }
        if (count == 0) {
            return wrong_size;
        }
        content->length += (size_t)count;
        count_inflated(archive, member, content->length);
    }
    if (wanted < member->size) {
        return NULL;
    }
    char beyond = 0;
    const zip_int64_t count = zip_fread(file, &beyond, 1);
    if (count < 0) {
        return explain(archive, zip_file_get_error(file));
    }
    if (count > 0) {
        return wrong_size;
    }
    return NULL;
}

static const char *read_member(archive_t *archive, member_t *member, uint64_t wanted,
                               buffer_t *content)
{
    const char *cause = refusal(archive, member);
    if (cause) {
        return cause;
    }
    zip_file_t *file = zip_fopen_index(archive->zip, member->index, 0);
    if (!file) {
        return explain(archive, zip_get_error(archive->zip));
    }
    /* Deflate makes nothing twice as long, and libzip reads less than a piece ahead. */
    archive->input_left = 2 * wanted + PIECE;
    cause = inflate_member(archive, member, file, wanted, content);
    archive->input_left = UINT64_MAX;
    zip_fclose(file);
    return cause;
}

mlr_result_t archive_read(archive_t *archive, member_t *member, uint64_t most, buffer_t *content)
{
    if (most > member->size) {
        most = member->size;
    }
    mlr_result_t result = {.status = MLR_TOO_LARGE, .line = 1};
    if (archive_has_room(archive, member, most)) {
        result.status = MLR_MALFORMED;
        result.detail = read_member(archive, member, most, content);
        if (!result.detail) {
            return (mlr_result_t){.status = MLR_OK};
        }
    }
    result.member = member_label(archive->pool, member);
    return result;
}

const char *member_label(apr_pool_t *pool, const member_t *member)
{
    return text_excerpt(pool, member->name, LONGEST_LABEL);
}
