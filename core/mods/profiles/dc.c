/* The `dc` profile of MODS, after the Library of Congress crosswalk: only literals. */
#include "mods/profiles/profiles.h"

static const term_id_t role_elements[MODS_ROLES] = {
    [MODS_AUTHOR] = DC_CREATOR,
    [MODS_PUBLISHER] = DC_PUBLISHER,
};

static void emit_texts(mapping_t *mapping, term_id_t element, const value_list_t *texts)
{
    emit_all(mapping, mapping->resource, element, texts);
}

static void emit_passages(mapping_t *mapping, term_id_t element,
                          const mods_passage_list_t *passages)
{
    FOR_EACH (const mods_passage_t, passage, passages) {
        emit(mapping, mapping->resource, element, passage->text);
    }
}

static void emit_terms(mapping_t *mapping, term_id_t element, const mods_term_list_t *terms)
{
    FOR_EACH (const mods_term_t, term, terms) {
        if (!emit(mapping, mapping->resource, element, term->text)) {
            emit_texts(mapping, element, &term->concept.labels);
        }
    }
}

static void emit_name(mapping_t *mapping, const mods_name_t *name)
{
    for (size_t role = 0; role < MODS_ROLES; role++) {
        if (name->roles[role] &&
            emit(mapping, mapping->resource, role_elements[role], name->agent->name)) {
            mapping_expresses(mapping, name->roles[role]);
        }
    }
    if (!name->roles[MODS_AUTHOR] &&
        (name->is_contributor || name->roles[MODS_EDITOR] || name->roles[MODS_FUNDER])) {
        emit(mapping, mapping->resource, DC_CONTRIBUTOR, name->agent->name);
    }
}

static void emit_agents(mapping_t *mapping, const mods_publication_t *publication)
{
    FOR_EACH (const mods_name_t, name, &publication->names) {
        emit_name(mapping, name);
    }
    FOR_EACH (const agent_t, publisher, &publication->publishers) {
        emit(mapping, mapping->resource, DC_PUBLISHER, publisher->name);
    }
}

static void emit_subjects(mapping_t *mapping, const mods_publication_t *publication)
{
    emit_terms(mapping, DC_SUBJECT, &publication->topics);
    emit_terms(mapping, DC_SUBJECT, &publication->classes);
    FOR_EACH (const agent_t, agent, &publication->subject_agents) {
        emit(mapping, mapping->resource, DC_SUBJECT, agent->name);
    }
    emit_terms(mapping, DC_COVERAGE, &publication->regions);
    emit_texts(mapping, DC_COVERAGE, &publication->periods);
    emit_texts(mapping, DC_COVERAGE, &publication->map_data);
}

static void emit_rights(mapping_t *mapping, const mods_publication_t *publication)
{
    emit_texts(mapping, DC_RIGHTS, &publication->rights);
    emit_texts(mapping, DC_RIGHTS, &publication->access_conditions);
    FOR_EACH (const concept_t, license, &publication->licenses) {
        if (graph_add_text(mapping->graph, mapping->resource, DC_RIGHTS, license->iri)) {
            mapping_expresses_all(mapping, &license->origins);
        }
    }
}

/* Its title, else an identifier or a URL; or NULL. */
static const value_t *name_of(const mods_publication_t *item)
{
    if (item->title) {
        return item->title;
    }
    if (item->standard_identifiers.count > 0) {
        return LIST_FIRST(&item->standard_identifiers);
    }
    if (item->other_identifiers.count > 0) {
        return LIST_FIRST(&item->other_identifiers);
    }
    return LIST_FIRST(&item->urls);
}

static void emit_related(mapping_t *mapping, const mods_publication_t *publication)
{
    FOR_EACH (const mods_publication_t, item, &publication->related) {
        if (item->relation == MODS_ORIGINAL) {
            emit(mapping, mapping->resource, DC_SOURCE, name_of(item));
        } else if (item->relation != MODS_SERIES) {
            emit(mapping, mapping->resource, DC_RELATION, name_of(item));
        }
    }
}

void mods_to_dc(mapping_t *mapping, const mods_t *mods)
{
    const mods_publication_t *publication = &mods->publication;
    mapping->is_bare = true;
    emit(mapping, mapping->resource, DC_TITLE, publication->title);
    emit_texts(mapping, DC_TITLE, &publication->variant_titles);
    emit_texts(mapping, DC_TITLE, &publication->alternative_titles);
    emit_agents(mapping, publication);
    emit_subjects(mapping, publication);
    emit_passages(mapping, DC_DESCRIPTION, &publication->abstracts);
    emit_passages(mapping, DC_DESCRIPTION, &publication->contents);
    emit_texts(mapping, DC_DESCRIPTION, &publication->notes);
    emit_terms(mapping, DC_TYPE, &publication->genres);
    FOR_EACH (const mods_resource_type_t, type, &publication->resource_types) {
        emit(mapping, mapping->resource, DC_TYPE,
             value_respelled(mapping->record, type->text, type->dcmi_name));
    }
    emit_texts(mapping, DC_IDENTIFIER, &publication->standard_identifiers);
    emit_texts(mapping, DC_IDENTIFIER, &publication->other_identifiers);
    emit_texts(mapping, DC_IDENTIFIER, &publication->urls);
    emit_texts(mapping, DC_DATE, &publication->dates);
    emit_texts(mapping, DC_FORMAT, &publication->extents);
    emit_texts(mapping, DC_FORMAT, &publication->forms);
    emit_texts(mapping, DC_FORMAT, &publication->media_types);
    emit_texts(mapping, DC_LANGUAGE, &publication->language_terms);
    emit_rights(mapping, publication);
    emit_related(mapping, publication);
}
