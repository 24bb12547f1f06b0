/* Reads the end records and steps over the directory's entries (APPNOTE.TXT, 4.3.12 to 4.3.16).
 * libzip has no limits of its own: it allocates for as many members as a file claims. */
#include "package/directory.h"

#include "package/chains.h"
#include "package/little_endian.h"

enum { MOST_MEMBERS = 100 * 1000 };

/* The sizes of the records, and the places of their fields. */
enum { END_SIZE = 22, END_COUNT = 10, END_LENGTH = 12, END_OFFSET = 16, LONGEST_COMMENT = 65535 };
enum { LOCATOR_SIZE = 20, LOCATOR_OFFSET = 8 };
enum { END64_SIZE = 56, END64_COUNT = 32, END64_LENGTH = 40, END64_OFFSET = 48 };
enum { ENTRY_SIZE = 46, ENTRY_NAME = 28, ENTRY_EXTRA = 30, ENTRY_COMMENT = 32 };

typedef struct {
    const xml_source_t *source;
    buffer_t scratch;
} input_t;

static bool has_signature(const char *bytes, const char *signature)
{
    return memcmp(bytes, signature, SIGNATURE_SIZE) == 0;
}

bool starts_as_zip(const char *bytes, size_t length)
{
    /* An archive that was to be split, but fits one part, starts with one of two markers. */
    return length >= SIGNATURE_SIZE &&
           (has_signature(bytes, "PK\3\4") || has_signature(bytes, "PK\7\10") ||
            has_signature(bytes, "PK00") || has_signature(bytes, END_SIGNATURE));
}

bool source_is_zip(const xml_source_t *source)
{
    char start[SIGNATURE_SIZE];
    return source->length >= sizeof start && xml_source_copy(source, 0, start, sizeof start) &&
           starts_as_zip(start, sizeof start);
}

/* NULL unless that many bytes stand there, and start with the signature. */
static const char *record_at(input_t *input, uint64_t offset, size_t size, const char *signature)
{
    if (offset > input->source->length || size < SIGNATURE_SIZE) {
        return NULL;
    }
    size_t length = size;
    const char *bytes = xml_source_read(input->source, (size_t)offset, &length, &input->scratch);
    if (length < size || !has_signature(bytes, signature)) {
        return NULL;
    }
    return bytes;
}

/* Whether an end record leads to a directory. That of a ZIP file inside this one does not. */
static bool read_end(input_t *input, const char *end, uint64_t end_offset, directory_t *directory)
{
    *directory = (directory_t){
        .offset = little_endian(end + END_OFFSET, 4),
        .size = little_endian(end + END_LENGTH, 4),
        .count = little_endian(end + END_COUNT, 2),
        .end_offset = end_offset,
    };
    const char *locator = record_at(input, end_offset - LOCATOR_SIZE, LOCATOR_SIZE, "PK\6\7");
    if (locator) {
        end = record_at(input, little_endian(locator + LOCATOR_OFFSET, 8), END64_SIZE, "PK\6\6");
        if (!end) {
            return false;
        }
        directory->offset = little_endian(end + END64_OFFSET, 8);
        directory->size = little_endian(end + END64_LENGTH, 8);
        directory->count = little_endian(end + END64_COUNT, 8);
    }
    if (directory->size > end_offset || directory->offset > end_offset - directory->size) {
        return false;
    }
    return end_offset == 0 || (directory->size >= ENTRY_SIZE &&
                               record_at(input, directory->offset, ENTRY_SIZE, "PK\1\2"));
}

static bool find_end(input_t *input, directory_t *directory)
{
    size_t length = END_SIZE + LONGEST_COMMENT;
    size_t start = 0;
    if (input->source->length > length) {
        start = input->source->length - length;
    }
    buffer_t scratch = buffer_make(input->scratch.pool);
    const char *tail = xml_source_read(input->source, start, &length, &scratch);
    for (; length >= END_SIZE; length--) {
        const size_t at = length - END_SIZE;
        if (has_signature(tail + at, END_SIGNATURE) &&
            read_end(input, tail + at, start + at, directory)) {
            return true;
        }
    }
    return false;
}

/* The stated count will not do, since old programs state it modulo 65,536. */
static uint64_t count_entries(const char *entries, size_t size, chains_t *chains)
{
    uint64_t count = 0;
    for (size_t at = 0; at + ENTRY_SIZE <= size; count++) {
        const char *entry = entries + at;
        const size_t name_length = (size_t)little_endian(entry + ENTRY_NAME, 2);
        const size_t extra_length = (size_t)little_endian(entry + ENTRY_EXTRA, 2);
        at += ENTRY_SIZE + name_length + extra_length +
              (size_t)little_endian(entry + ENTRY_COMMENT, 2);
        if (chains && at <= size) {
            chains_add_member(chains, entry + ENTRY_SIZE, name_length, extra_length);
        }
    }
    return count;
}

static mlr_result_t failure(mlr_status_t status, const char *detail)
{
    return (mlr_result_t){.status = status, .detail = detail, .line = 1};
}

static mlr_result_t check_entries(input_t *input, const directory_t *directory)
{
    static const char too_many[] = "the package has more members than the limit of 100,000";
    if (directory->count > MOST_MEMBERS) {
        return failure(MLR_TOO_LARGE, too_many);
    }
    if (directory->size > LARGEST_DIRECTORY) {
        return failure(MLR_TOO_LARGE,
                       "the package's list of members is larger than the limit of 25 MB");
    }
    size_t size = (size_t)directory->size;
    const char *entries =
        xml_source_read(input->source, (size_t)directory->offset, &size, &input->scratch);
    const uint64_t count = count_entries(entries, size, NULL);
    if (count > MOST_MEMBERS) {
        return failure(MLR_TOO_LARGE, too_many);
    }
    chains_t chains = chains_make(input->scratch.pool, count);
    count_entries(entries, size, &chains);
    if (chains_are_too_long(&chains, count)) {
        return failure(MLR_MALFORMED, "the ZIP file is damaged: too many names are alike");
    }
    return (mlr_result_t){.status = MLR_OK};
}

mlr_result_t directory_find(apr_pool_t *pool, const xml_source_t *source, directory_t *directory)
{
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, pool);
    input_t input = {.source = source, .scratch = buffer_make(scratch)};
    mlr_result_t result =
        failure(MLR_MALFORMED, "the ZIP file is cut off or damaged: it has no list of members");
    if (find_end(&input, directory)) {
        result = check_entries(&input, directory);
    }
    apr_pool_destroy(scratch);
    return result;
}
