/* The `dc` profile of MODS, after the Library of Congress crosswalk: only literals. */
#include "mods/profiles/profiles.h"
#include "util/text.h"

/* typeOfResource to the DCMI Type Vocabulary. */
static const struct {
    const char *written;
    bool is_prefix; /* as "sound recording" is of "sound recording-musical" */
    const char *type;
} resource_types[] = {
    {"text", false, "Text"},
    {"notated music", false, "Text"},
    {"still image", false, "StillImage"},
    {"moving image", false, "MovingImage"},
    {"cartographic", false, "Image"},
    {"sound recording", true, "Sound"},
    {"software", true, "Software"},
    {"three dimensional object", false, "PhysicalObject"},
};

static const char *dcmi_type(const char *written)
{
    for (size_t i = 0; i < COUNT_OF(resource_types); i++) {
        const char *rest = skip_prefix_nocase(written, resource_types[i].written);
        if (rest && (!*rest || resource_types[i].is_prefix)) {
            return resource_types[i].type;
        }
    }
    return written;
}

static void emit_parts(mapping_t *mapping, term_id_t element, const mods_part_list_t *parts)
{
    FOR_EACH (const mods_part_t, part, parts) {
        emit(mapping, mapping->resource, element, part->text);
    }
}

static void emit_publication(mapping_t *mapping, const mods_publication_t *publication)
{
    rdf_term_t *resource = mapping->resource;
    emit(mapping, resource, DC_TITLE, publication->title);
    emit_all(mapping, resource, DC_TITLE, &publication->variant_titles);
    emit_all(mapping, resource, DC_TITLE, &publication->alternative_titles);
    FOR_EACH (const mods_name_t, name, &publication->names) {
        if (!name->as_author) {
            emit(mapping, resource, DC_CONTRIBUTOR, name->agent->name);
        } else if (emit(mapping, resource, DC_CREATOR, name->agent->name)) {
            mapping_expresses(mapping, name->as_author);
        }
    }
    FOR_EACH (const agent_t, publisher, &publication->publishers) {
        emit(mapping, resource, DC_PUBLISHER, publisher->name);
    }
}

void mods_to_dc(mapping_t *mapping, const mods_t *mods)
{
    rdf_term_t *resource = mapping->resource;
    mapping->is_bare = true;
    emit_publication(mapping, &mods->publication);
    emit_parts(mapping, DC_SUBJECT, &mods->topics);
    emit_parts(mapping, DC_DESCRIPTION, &mods->abstracts);
    emit_parts(mapping, DC_DESCRIPTION, &mods->contents);
    emit_parts(mapping, DC_TYPE, &mods->genres);
    FOR_EACH (const value_t, type, &mods->resource_types) {
        emit(mapping, resource, DC_TYPE,
             value_respelled(mapping->record, type, dcmi_type(type->text)));
    }
    emit_all(mapping, resource, DC_IDENTIFIER, &mods->publication.identifiers);
    emit_all(mapping, resource, DC_SUBJECT, &mods->other_subjects);
    emit_all(mapping, resource, DC_COVERAGE, &mods->coverages);
    emit_all(mapping, resource, DC_DESCRIPTION, &mods->notes);
    emit_all(mapping, resource, DC_DATE, &mods->dates);
    emit_all(mapping, resource, DC_FORMAT, &mods->extents);
    emit_all(mapping, resource, DC_FORMAT, &mods->formats);
    emit_all(mapping, resource, DC_IDENTIFIER, &mods->urls);
    emit_all(mapping, resource, DC_LANGUAGE, &mods->languages);
    emit_all(mapping, resource, DC_RIGHTS, &mods->rights);
    emit_all(mapping, resource, DC_SUBJECT, &mods->named_subjects);
    FOR_EACH (const mods_relation_t, relation, &mods->relations) {
        emit(mapping, resource, relation->is_original ? DC_SOURCE : DC_RELATION, relation->name);
    }
}
