/* Decides which record is the package's own, and what the others are to it. */
#include "package/arrange.h"

#include "package/digests.h"
#include "util/budget.h"
#include "util/pool.h"
#include "util/text.h"

static package_record_t *first_held_by(const package_t *package, const xml_element_t *holder)
{
    FOR_EACH (package_record_t, record, &package->records) {
        if (holder && record->holder == holder && record->ordinal > 0) {
            return record;
        }
    }
    return NULL;
}

/* A record that says nothing, to which the manifest gives its title and its parts. NULL if no kind
 * that is offered has one. */
static const char *empty_record(const package_t *package)
{
    FOR_EACH (const xml_shape_t, shape, &package->search.shapes) {
        if (shape->empty_record) {
            return shape->empty_record;
        }
    }
    return NULL;
}

static package_record_t *find_whole(const package_t *package)
{
    const manifest_t *manifest = package->manifest;
    package_record_t *whole = first_held_by(package, manifest->root);
    if (!whole) {
        whole = first_held_by(package, manifest->organization);
    }
    if (whole || !package->archive) {
        return whole;
    }
    /* The one record of a package whose manifest names none can only be meant for the package. */
    whole = LIST_FIRST(&package->records);
    if (package->records.count == 1 && !whole->holder && whole->ordinal > 0) {
        whole->holder = manifest->root;
        return whole;
    }
    if (!manifest_title(manifest, manifest->root).text || !empty_record(package)) {
        return NULL;
    }
    const package_record_t stand_in = {
        .member = package->manifest_member,
        .ordinal = 1,
        .holder = manifest->root,
        .stand_in = empty_record(package),
    };
    return pool_memdup(package->pool, &stand_in, sizeof stand_in);
}

/* Equal records without a title, such as "for teachers", still describe different things. */
static bool is_repeated(apr_hash_t *seen, package_record_t *record)
{
    if (!record->has_title) {
        const uintptr_t holder = (uintptr_t)record->holder;
        record->digest = digest_add(record->digest, &holder, sizeof holder);
    }
    if (apr_hash_get(seen, &record->digest, sizeof record->digest)) {
        return true;
    }
    apr_hash_set(seen, &record->digest, sizeof record->digest, record);
    return false;
}

/* A loose manifest's records are named by where they stand, so it keeps them all. */
static package_record_list_t in_order(const package_t *package)
{
    package_record_list_t records = {0};
    apr_hash_t *seen = apr_hash_make(package->pool);
    if (package->whole) {
        is_repeated(seen, package->whole);
        LIST_ADD(package->pool, &records, package->whole);
    }
    FOR_EACH (package_record_t, record, &package->records) {
        if (record != package->whole && (!package->archive || !is_repeated(seen, record))) {
            LIST_ADD(package->pool, &records, record);
        }
    }
    return records;
}

void package_arrange(package_t *package)
{
    const manifest_t *manifest = package->manifest;
    if (manifest) {
        package->whole = find_whole(package);
    }
    package->records = in_order(package);
    size_t ordinal = 0;
    size_t position = 0;
    FOR_EACH (package_record_t, record, &package->records) {
        record->position = ++position;
        if (package->archive && record->ordinal > 0) {
            record->ordinal = ++ordinal;
        }
        if (manifest && !record->has_title && budget_status() == BUDGET_KEPT) {
            record->title = manifest_title(manifest, record->holder);
        }
        /* A second record of the package itself is no part of it. */
        record->is_part = package->whole && record->holder != package->whole->holder;
    }
}
