/* Sorts the records by IRI and title, and keeps the runs that have more than one title. */
#include "shared_iris.h"

#include <stdlib.h>
#include <xxhash.h>

void shared_iris_add(buffer_t *sightings, const char *iri, const char *title, off_t offset)
{
    const sighting_t sighting = {
        .iri_hash = XXH3_64bits(iri, strlen(iri)),
        .title_hash = XXH3_64bits(title, strlen(title)),
        .offset = offset,
    };
    buffer_add(sightings, (const char *)&sighting, sizeof sighting);
}

static int compare_numbers(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

static int compare_offsets(const void *a, const void *b)
{
    const sighting_t *first = a;
    const sighting_t *second = b;
    return compare_numbers((uint64_t)first->offset, (uint64_t)second->offset);
}

static int compare_sightings(const void *a, const void *b)
{
    const sighting_t *first = a;
    const sighting_t *second = b;
    if (first->iri_hash != second->iri_hash) {
        return compare_numbers(first->iri_hash, second->iri_hash);
    }
    if (first->title_hash != second->title_hash) {
        return compare_numbers(first->title_hash, second->title_hash);
    }
    return compare_offsets(a, b);
}

static int compare_iris(const void *a, const void *b)
{
    const shared_iri_t *first = *(const shared_iri_t *const *)a;
    const shared_iri_t *second = *(const shared_iri_t *const *)b;
    if (first->count != second->count) {
        return compare_numbers(second->count, first->count);
    }
    return compare_offsets(first->sightings, second->sightings);
}

shared_iri_list_t shared_iris_find(apr_pool_t *pool, buffer_t *sightings)
{
    shared_iri_list_t found = {0};
    sighting_t *all = (void *)sightings->data;
    const size_t count = sightings->length / sizeof *all;
    if (count == 0) {
        return found;
    }
    qsort(all, count, sizeof *all, compare_sightings);
    for (size_t next = 0; next < count;) {
        sighting_t *run = &all[next];
        size_t titles = 1;
        for (next++; next < count && all[next].iri_hash == run->iri_hash; next++) {
            if (all[next].title_hash != run[titles - 1].title_hash) {
                run[titles] = all[next];
                titles++;
            }
        }
        if (titles > 1) {
            qsort(run, titles, sizeof *run, compare_offsets);
            shared_iri_t *iri = apr_palloc(pool, sizeof *iri);
            *iri = (shared_iri_t){.sightings = run, .count = titles};
            LIST_ADD(pool, &found, iri);
        }
    }
    LIST_SORT(&found, compare_iris);
    return found;
}
