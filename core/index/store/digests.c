/* Each part is hashed with the digest so far as its seed. */
#include "index/store/digests.h"

#include <unicode/uversion.h>
#include <xxhash.h>

#include "options/options.h"
#include "util/text.h"

/* How far a file's times may lag behind the clock: a tick of the kernel, or on a file system that
 * keeps no fractions, two seconds. */
#define FINE_TICK apr_time_from_msec(20)
#define COARSE_TICK apr_time_from_sec(2)

static uint64_t add_bytes(uint64_t digest, const char *bytes, size_t length)
{
    return XXH3_64bits_withSeed(bytes, length, digest);
}

/* With its NUL, so that an absent text differs from an empty one. */
static uint64_t add_text(uint64_t digest, const char *text)
{
    return add_bytes(digest, text, text ? strlen(text) + 1 : 0);
}

static uint64_t add_number(uint64_t digest, uint64_t number)
{
    XXH64_canonical_t bytes;
    XXH64_canonicalFromHash(&bytes, number);
    return add_bytes(digest, (const char *)bytes.digest, sizeof bytes.digest);
}

int64_t digest_of_stamp(const apr_finfo_t *info)
{
    const apr_interval_time_t tick = apr_time_usec(info->ctime) == 0 ? COARSE_TICK : FINE_TICK;
    const apr_interval_time_t age = apr_time_now() - info->ctime;
    if (age < tick && age > -tick) {
        return 0;
    }
    uint64_t digest = add_number(0, (uint64_t)info->size);
    digest = add_number(digest, (uint64_t)info->mtime);
    digest = add_number(digest, (uint64_t)info->ctime);
    return (int64_t)add_number(digest, info->inode);
}

int64_t digest_of_settings(const mlr_indexed_file_t *file)
{
    const mlr_document_t *document = &file->document;
    const size_t folder_length = (size_t)(text_after_last(document->url, "/") - document->url);
    uint64_t digest = add_text(options_fingerprint(document->options), PACKAGE_VERSION);

    /* ICU folds the words and orders the titles. */
    UVersionInfo icu;
    u_getVersion(icu);
    digest = add_number(digest, icu[0]);
    digest = add_bytes(digest, document->url, folder_length);
    digest = add_text(digest, document->catalog);
    return (int64_t)add_text(digest, document->charset);
}

int64_t digest_of_record(const char *name, const stored_record_t *stored, int64_t settings)
{
    const char *const texts[] = {
        name,
        stored->xml,
        stored->header.identifier,
        stored->header.datestamp,
        stored->origin ? stored->origin->xml : NULL,
        stored->context.title,
        stored->context.title_language,
        stored->context.whole,
        stored->context.whole_title,
        stored->context.package_kind,
    };
    uint64_t digest = add_number((uint64_t)settings, stored->ordinal);
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        digest = add_text(digest, texts[i]);
    }
    FOR_EACH (const char, part, &stored->context.parts) {
        digest = add_text(digest, part);
    }
    FOR_EACH (const outline_entry_t, entry, &stored->context.outline) {
        digest =
            add_text(add_number(add_number(digest, entry->depth), entry->position), entry->title);
    }
    return (int64_t)digest;
}
