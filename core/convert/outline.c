/* Walks an organization's items, and finds the record of each. */
#include "convert/outline.h"

#include "util/pool.h"
#include "util/text.h"

enum { LONGEST_TITLE = 300 };

typedef struct {
    const package_t *package;
    apr_hash_t *by_holder; /* the first part that describes each element */
    bool *is_reached;      /* by a record's position */
    outline_t outline;
} walk_t;

static void add_entry(walk_t *walk, outline_entry_t entry)
{
    apr_pool_t *pool = walk->package->pool;
    walk->is_reached[entry.position] = true;
    if (walk->outline.count < OUTLINE_MOST_ENTRIES) {
        entry.title = text_excerpt(pool, entry.title, LONGEST_TITLE);
        LIST_ADD(pool, &walk->outline, pool_memdup(pool, &entry, sizeof entry));
    }
}

static size_t position_of_part(const walk_t *walk, const xml_element_t *holder)
{
    const package_record_t *part = apr_hash_get(walk->by_holder, &holder, sizeof(void *));
    return holder && part ? part->position : 0;
}

/* An item that is hidden or has no title, as the root of a Common Cartridge, is no level. */
static void add_items(walk_t *walk, const xml_element_t *parent, size_t depth)
{
    const manifest_t *manifest = walk->package->manifest;
    FOR_EACH_NAMED (item, parent, "item") {
        const char *title = manifest_item_title(manifest, item);
        if (title) {
            size_t position = position_of_part(walk, item);
            if (position == 0) {
                position = position_of_part(walk, manifest_resource_of(manifest, item));
            }
            add_entry(walk, (outline_entry_t){title, depth, position});
        }
        add_items(walk, item, title ? depth + 1 : depth);
    }
}

outline_t outline_of_package(const package_t *package, const char *const *titles)
{
    walk_t walk = {
        .package = package,
        .by_holder = apr_hash_make(package->pool),
        .is_reached = pool_calloc(package->pool, (package->records.count + 1) * sizeof(bool)),
    };
    FOR_EACH (const package_record_t, record, &package->records) {
        if (record->is_part && position_of_part(&walk, record->holder) == 0) {
            apr_hash_set(walk.by_holder, &record->holder, sizeof(void *), record);
        }
    }
    add_items(&walk, package->manifest->organization, 1);
    FOR_EACH (const package_record_t, record, &package->records) {
        if (titles && record != package->whole && !walk.is_reached[record->position]) {
            add_entry(&walk, (outline_entry_t){titles[record->position - 1], 0, record->position});
        }
    }
    return walk.outline;
}
