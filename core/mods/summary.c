/* Picks from a MODS record what people want to know. */
#include "mods/summary.h"

#include "mods/model.h"
#include "util/pool.h"

static void add_publication(apr_pool_t *pool, const mods_publication_t *publication,
                            summary_t *summary)
{
    LIST_ADD(pool, &summary->titles, publication->title);
    LIST_ADD_ALL(pool, &summary->other_titles, &publication->variant_titles);
    LIST_ADD_ALL(pool, &summary->other_titles, &publication->alternative_titles);
    FOR_EACH (const mods_name_t, name, &publication->names) {
        if (name->as_author) {
            summary_add_credit(pool, summary, name->agent, "author", NULL);
        }
        if (name->as_editor) {
            summary_add_credit(pool, summary, name->agent, "editor", NULL);
        }
        if (!name->as_author && !name->as_editor) {
            summary_add_credit(pool, summary, name->agent, NULL, NULL);
        }
    }
    FOR_EACH (agent_t, publisher, &publication->publishers) {
        summary_add_credit(pool, summary, publisher, "publisher", NULL);
    }
    LIST_ADD(pool, &summary->publication_dates, publication->date);
    LIST_ADD_ALL(pool, &summary->identifiers, &publication->standard_identifiers);
    LIST_ADD_ALL(pool, &summary->dois, &publication->dois);
}

static void add_concepts(apr_pool_t *pool, const mods_part_list_t *parts, concept_list_t *concepts)
{
    FOR_EACH (const mods_part_t, part, parts) {
        concept_t *concept = pool_calloc(pool, sizeof *concept);
        concept->iri = part->iri;
        LIST_ADD(pool, &concept->labels, part->text);
        LIST_ADD(pool, concepts, concept);
    }
}

void mods_summarize(const record_t *record, summary_t *summary)
{
    apr_pool_t *pool = record->pool;
    const mods_t *mods = record->model;
    add_publication(pool, &mods->publication, summary);
    FOR_EACH (const mods_part_t, abstract, &mods->abstracts) {
        LIST_ADD(pool, &summary->descriptions, abstract->text);
    }
    add_concepts(pool, &mods->topics, &summary->subjects);
    add_concepts(pool, &mods->genres, &summary->types);
    FOR_EACH (const value_t, type, &mods->resource_types) {
        LIST_ADD(pool, &summary->types, concept_labelled(record, type));
    }
    LIST_ADD_ALL(pool, &summary->coverages, &mods->coverages);
    LIST_ADD_ALL(pool, &summary->languages, &mods->language_codes);
    LIST_ADD_ALL(pool, &summary->formats, &mods->extents);
    LIST_ADD_ALL(pool, &summary->formats, &mods->formats);
    LIST_ADD_ALL(pool, &summary->rights, &mods->rights);
    FOR_EACH (const mods_publication_t, host, &mods->hosts) {
        LIST_ADD(pool, &summary->wholes, host->title);
    }
    FOR_EACH (const mods_publication_t, series, &mods->series) {
        LIST_ADD(pool, &summary->wholes, series->title);
    }
}
