/* Decodes the document, or those members of a package that have notes, piece by piece, and keeps
 * the start of each wanted line. */
#include "convert/quotation.h"

#include "package/archive.h"
#include "site/views.h"
#include "util/pool.h"
#include "util/text.h"
#include "xml/decoder.h"

enum { PIECE = 64 * 1024, LONGEST_LINE = 400, MOST_MEMBERS = 50 };

typedef struct {
    mlr_review_t *review;
    apr_pool_t *pool;
    const char *member;
    apr_hash_t *wanted; /* the numbers of its lines */
    int number;
    buffer_t line;
} scan_t;

static bool is_in_member(const mlr_note_t *note, const char *member)
{
    return note->member == member || text_equals(note->member, member);
}

static void want(scan_t *scan, const mlr_note_t *note, int neighbours)
{
    if (note->line < 1 || !is_in_member(note, scan->member)) {
        return;
    }
    for (int line = note->line - neighbours; line <= note->line + neighbours; line++) {
        if (line > 0) {
            apr_hash_set(scan->wanted, pool_memdup(scan->pool, &line, sizeof line), sizeof line,
                         "");
        }
    }
}

static void end_line(scan_t *scan)
{
    if (apr_hash_get(scan->wanted, &scan->number, sizeof scan->number)) {
        apr_pool_t *pool = scan->review->pool;
        const char *text = scan->line.length > 0 ? buffer_text(&scan->line) : "";
        apr_hash_set(scan->review->lines, review_line_key(pool, scan->member, scan->number),
                     APR_HASH_KEY_STRING, pool_strdup(pool, text));
        apr_hash_set(scan->wanted, &scan->number, sizeof scan->number, NULL);
    }
    scan->line.length = 0;
    scan->number++;
}

static void scan_piece(scan_t *scan, const char *at, const char *end)
{
    while (at < end) {
        const char *line_end = memchr(at, '\n', (size_t)(end - at));
        const size_t length = (size_t)((line_end ? line_end : end) - at);
        const size_t room = LONGEST_LINE - scan->line.length;
        buffer_add(&scan->line, at, length < room ? length : room);
        if (!line_end) {
            return;
        }
        end_line(scan);
        at = line_end + 1;
    }
}

static scan_t scan_for(mlr_review_t *review, const char *member, apr_pool_t *pool)
{
    scan_t scan = {review, pool, member, apr_hash_make(pool), 1, buffer_make(pool)};
    want(&scan, &review->failure, REVIEW_NEIGHBOURS);
    FOR_EACH (const mlr_note_t, note, &review->notes) {
        want(&scan, note, 0);
    }
    return scan;
}

static void scan_source(scan_t *scan, const xml_source_t *source)
{
    xml_problems_t problems = {.pool = scan->pool, .source = source};
    xml_decoder_t decoder = xml_decoder_open(source, &problems);
    buffer_t text = buffer_make(scan->pool);
    for (bool has_more = true; has_more && apr_hash_count(scan->wanted) > 0; text.length = 0) {
        has_more = xml_decoder_read(&decoder, PIECE, &text);
        if (text.length > 0) {
            scan_piece(scan, text.data, text.data + text.length);
        }
    }
    if (scan->line.length > 0) {
        end_line(scan);
    }
}

static void ignore_size(void *baton, size_t size)
{
    (void)baton;
    (void)size;
}

static void scan_members(mlr_review_t *review, archive_t *archive)
{
    apr_hash_t *named = apr_hash_make(archive->pool);
    if (review->failure.member) {
        apr_hash_set(named, review->failure.member, APR_HASH_KEY_STRING, "");
    }
    FOR_EACH (const mlr_note_t, note, &review->notes) {
        if (note->member && apr_hash_count(named) < MOST_MEMBERS) {
            apr_hash_set(named, note->member, APR_HASH_KEY_STRING, "");
        }
    }
    if (apr_hash_count(named) == 0 || archive_open(archive).status != MLR_OK) {
        return;
    }
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, archive->pool);
    FOR_EACH (member_t, member, &archive->members) {
        const char *label = member_label(pool, member);
        buffer_t content = buffer_make(pool);
        if (label && apr_hash_get(named, label, APR_HASH_KEY_STRING) &&
            archive_read(archive, member, UINT64_MAX, &content).status == MLR_OK) {
            scan_t scan = scan_for(review, label, pool);
            scan_source(&scan, &(xml_source_t){.bytes = content.data, .length = content.length});
        }
        apr_pool_clear(pool);
    }
}

void quotation_fill(mlr_review_t *review, const mlr_document_t *document, apr_pool_t *scratch)
{
    /* The archive is closed with the pool, and must not outlive its source. */
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, scratch);
    const xml_source_t source = xml_source_of(document);
    archive_t archive = {.pool = pool,
                         .source = &source,
                         .max_size = mlr_max_document_size(document->options),
                         .watcher.grow = ignore_size};
    review->lines = apr_hash_make(review->pool);
    if (source_is_zip(&source)) {
        scan_members(review, &archive);
    } else {
        scan_t scan = scan_for(review, NULL, pool);
        scan_source(&scan, &source);
    }
    apr_pool_destroy(pool);
}

const char *mlr_document_text(apr_pool_t *pool, const mlr_document_t *document)
{
    const xml_source_t source = xml_source_of(document);
    xml_problems_t problems = {.pool = pool, .source = &source};
    xml_decoder_t decoder = xml_decoder_open(&source, &problems);
    buffer_t text = buffer_make(pool);
    if (decoder.start == XML_START_NOT_XML) {
        return NULL;
    }
    while (xml_decoder_read(&decoder, PIECE, &text)) {
    }
    const char *whole = buffer_text(&text);
    return whole && !decoder.fault && strlen(whole) == text.length ? whole : NULL;
}
