/* Picks from a MODS record what people want to know. */
#include "mods/summary.h"

#include "mods/model.h"
#include "util/pool.h"
#include "util/text.h"

static const char *const role_names[MODS_ROLES] = {
    [MODS_AUTHOR] = "author",           [MODS_EDITOR] = "editor", [MODS_TRANSLATOR] = "translator",
    [MODS_ILLUSTRATOR] = "illustrator", [MODS_FUNDER] = "funder", [MODS_PUBLISHER] = "publisher",
};

static void add_credits_of(apr_pool_t *pool, const mods_name_t *name, summary_t *summary)
{
    const size_t before = summary->credits.count;
    for (size_t role = 0; role < MODS_ROLES; role++) {
        if (name->roles[role]) {
            summary_add_credit(pool, summary, name->agent, role_names[role], name->roles[role]);
        }
    }
    FOR_EACH (const value_t, role, &name->other_roles) {
        summary_add_credit(pool, summary, name->agent, NULL, role);
    }
    if (summary->credits.count == before) {
        summary_add_credit(pool, summary, name->agent, NULL, NULL);
    }
}

static void add_concepts(apr_pool_t *pool, const mods_term_list_t *terms, concept_list_t *concepts)
{
    FOR_EACH (const mods_term_t, term, terms) {
        LIST_ADD(pool, concepts, &term->concept);
    }
}

static void add_subjects(const record_t *record, const mods_publication_t *publication,
                         summary_t *summary)
{
    apr_pool_t *pool = record->pool;
    add_concepts(pool, &publication->topics, &summary->subjects);
    add_concepts(pool, &publication->classes, &summary->subjects);
    FOR_EACH (const agent_t, agent, &publication->subject_agents) {
        LIST_ADD(pool, &summary->subjects, concept_labelled(record, agent->name));
    }
    add_concepts(pool, &publication->regions, &summary->places);
    FOR_EACH (const mods_term_t, region, &publication->regions) {
        LIST_ADD(pool, &summary->coverages, LIST_FIRST(&region->concept.labels));
    }
    LIST_ADD_ALL(pool, &summary->coverages, &publication->periods);
    LIST_ADD_ALL(pool, &summary->coverages, &publication->map_data);
}

static value_list_t *list_for(mods_relation_t relation, summary_t *summary)
{
    switch (relation) {
    case MODS_HOST:
    case MODS_COLLECTION:
    case MODS_SERIES:
        return &summary->wholes;
    case MODS_ORIGINAL:
        return &summary->origins;
    case MODS_CONSTITUENT:
        return &summary->parts;
    default:
        return &summary->related;
    }
}

static void add_related(const record_t *record, const mods_publication_t *publication,
                        summary_t *summary)
{
    apr_pool_t *pool = record->pool;
    FOR_EACH (const mods_publication_t, item, &publication->related) {
        value_list_t *list = list_for(item->relation, summary);
        const value_t *link =
            item->links.count > 0 ? item->links.items[0] : LIST_FIRST(&item->dois);
        LIST_ADD(pool, list, item->title);
        LIST_ADD(pool, list, link);
        if (!item->title && !link) {
            LIST_ADD_ALL(pool, list, &item->standard_identifiers);
            LIST_ADD_ALL(pool, list, &item->other_identifiers);
        }
    }
    const mods_position_t *position = &publication->position;
    summary->volume = position->volume;
    summary->issue = position->issue;
    summary->pages = position->pages;
    if (!position->pages && position->first_page) {
        const char *pages =
            text_join(pool, position->first_page->text, "–", value_string(position->last_page));
        summary->pages = value_respelled(record, position->first_page, pages);
    }
}

/* The model has only the start of what appeared over years, and no doubts. */
static void add_date(const record_t *record, summary_occasion_t occasion, const value_t *value,
                     summary_t *summary)
{
    if (!value) {
        return;
    }
    const xml_element_t *start = value->from;
    const xml_element_t *end = xml_find(start->next, start->name);
    if (text_equals(xml_attribute(start, "point"), "start") && !strchr(value->text, '/') &&
        text_equals(xml_attribute(end, "point"), "end") &&
        !text_equals(xml_text(end), value->text)) {
        const char *last = text_is_one_of(xml_text(end), "9999 uuuu") ? NULL : xml_text(end);
        value = value_respelled(record, value,
                                text_join(record->pool, value->text, "/", last ? last : ".."));
    }
    const bool is_doubtful =
        text_is_one_of(xml_attribute(start, "qualifier"), "approximate questionable");
    summary_add_date(
        record->pool, summary,
        (summary_date_t){.occasion = occasion, .value = value, .is_doubtful = is_doubtful});
}

static void add_dates(const record_t *record, const mods_publication_t *publication,
                      summary_t *summary)
{
    LIST_ADD(record->pool, &summary->publication_dates, publication->date);
    LIST_ADD(record->pool, &summary->creation_dates, publication->creation_date);
    add_date(record, OCCASION_PUBLICATION, publication->date, summary);
    add_date(record, OCCASION_CREATION, publication->creation_date, summary);
    add_date(record, OCCASION_COPYRIGHT, publication->copyright_date, summary);
    FOR_EACH (const value_t, date, &publication->dates) {
        if (xml_is(date->from, "dateother") &&
            !text_equals(xml_attribute(date->from, "point"), "end")) {
            add_date(record, OCCASION_OTHER, date, summary);
        }
    }
}

void mods_summarize(const record_t *record, summary_t *summary)
{
    apr_pool_t *pool = record->pool;
    const mods_t *mods = record->model;
    const mods_publication_t *publication = &mods->publication;
    LIST_ADD(pool, &summary->titles, publication->title);
    summary->sort_title = publication->sort_title;
    LIST_ADD_ALL(pool, &summary->other_titles, &publication->variant_titles);
    LIST_ADD_ALL(pool, &summary->other_titles, &publication->alternative_titles);
    FOR_EACH (const mods_name_t, name, &publication->names) {
        add_credits_of(pool, name, summary);
    }
    FOR_EACH (agent_t, publisher, &publication->publishers) {
        summary_add_credit(pool, summary, publisher, "publisher", NULL);
    }
    FOR_EACH (const mods_passage_t, abstract, &publication->abstracts) {
        LIST_ADD(pool, &summary->descriptions, abstract->text);
    }
    add_concepts(pool, &publication->genres, &summary->types);
    FOR_EACH (const mods_resource_type_t, type, &publication->resource_types) {
        LIST_ADD(pool, &summary->types, concept_labelled(record, type->text));
    }
    add_subjects(record, publication, summary);
    add_dates(record, publication, summary);
    LIST_ADD_ALL(pool, &summary->languages, &publication->language_tags);
    LIST_ADD_ALL(pool, &summary->formats, &publication->extents);
    LIST_ADD_ALL(pool, &summary->formats, &publication->forms);
    LIST_ADD_ALL(pool, &summary->formats, &publication->media_types);
    LIST_ADD_ALL(pool, &summary->audiences, &publication->audiences);
    LIST_ADD_ALL(pool, &summary->licenses, &publication->licenses);
    LIST_ADD_ALL(pool, &summary->rights, &publication->rights);
    LIST_ADD_ALL(pool, &summary->rights, &publication->access_conditions);
    LIST_ADD_ALL(pool, &summary->identifiers, &publication->standard_identifiers);
    LIST_ADD_ALL(pool, &summary->dois, &publication->dois);
    LIST_ADD_ALL(pool, &summary->links, &publication->links);
    add_related(record, publication, summary);
}
