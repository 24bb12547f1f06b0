/* The `dc` profile of MODS, after the Library of Congress crosswalk: only literals. */
#include "mods/read/fields.h"
#include "util/text.h"

/* The elements that no other profile maps, and so the model does not hold. */
static const correspondence_t plain_texts[] = {
    {"subject/occupation", "dc:subject"},
    {"classification", "dc:subject"},
    {"subject/geographic", "dc:coverage"},
    {"subject/temporal", "dc:coverage"},
    {"subject/hierarchicalgeographic/*", "dc:coverage"},
    {"subject/cartographics/*", "dc:coverage"},
    {"note", "dc:description"},
    {"origininfo/dateissued", "dc:date"},
    {"origininfo/datecreated", "dc:date"},
    {"origininfo/datecaptured", "dc:date"},
    {"origininfo/dateother", "dc:date"},
    {"physicaldescription/extent", "dc:format"},
    {"physicaldescription/form", "dc:format"},
    {"physicaldescription/internetmediatype", "dc:format"},
    {"location/url", "dc:identifier"},
    {"language/languageterm", "dc:language"},
    {"accesscondition", "dc:rights"},
};

static const struct {
    const char *written;
    bool may_go_on;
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
        if (rest && (!*rest || resource_types[i].may_go_on)) {
            return resource_types[i].type;
        }
    }
    return written;
}

static void emit_parts(mapping_t *mapping, const char *element, const list_t *parts)
{
    FOR_EACH (const mods_part_t, part, parts) {
        emit(mapping, mapping->resource, element, part->text);
    }
}

static void emit_publication(mapping_t *mapping, const mods_publication_t *publication)
{
    rdf_term_t *resource = mapping->resource;
    emit(mapping, resource, "dc:title", publication->title);
    emit_all(mapping, resource, "dc:title", &publication->variant_titles);
    emit_all(mapping, resource, "dc:title", &publication->alternative_titles);
    FOR_EACH (const mods_agent_t, agent, &publication->agents) {
        emit(mapping, resource, agent->is_author ? "dc:creator" : "dc:contributor", agent->name);
    }
    FOR_EACH (const mods_agent_t, publisher, &publication->publishers) {
        emit(mapping, resource, "dc:publisher", publisher->name);
    }
}

static void emit_named_subjects(mapping_t *mapping, const xml_element_t *subject)
{
    const record_t *record = mapping->record;
    FOR_EACH_NAMED (name, subject, "name") {
        const mods_agent_t *agent = mods_agent(record, name, record->url);
        emit(mapping, mapping->resource, "dc:subject", agent ? agent->name : NULL);
    }
    FOR_EACH_NAMED (title_info, subject, "titleinfo") {
        emit(mapping, mapping->resource, "dc:subject", mods_title(record, title_info));
    }
}

static void emit_related(mapping_t *mapping, xml_element_t *related)
{
    const record_t *record = mapping->record;
    const list_t identifiers = mods_valid_identifiers(record, related);
    const list_t urls = mods_texts(record, related, "location/url");
    const value_t *name = mods_title(record, mods_main_title_info(record, related));
    name = name ? name : list_first(identifiers.count ? &identifiers : &urls);
    emit(mapping, mapping->resource,
         mods_has_type(related, "original") ? "dc:source" : "dc:relation", name);
}

void mods_to_dc(mapping_t *mapping, const mods_t *mods)
{
    const record_t *record = mapping->record;
    mapping->is_bare = true;
    emit_publication(mapping, &mods->publication);
    emit_parts(mapping, "dc:subject", &mods->topics);
    emit_parts(mapping, "dc:description", &mods->abstracts);
    emit_parts(mapping, "dc:description", &mods->contents);
    emit_parts(mapping, "dc:type", &mods->genres);
    const list_t types = mods_texts(record, record->root, "typeofresource");
    FOR_EACH (const value_t, type, &types) {
        emit(mapping, mapping->resource, "dc:type",
             value_text(record, type->from, dcmi_type(type->text)));
    }
    const list_t identifiers = mods_valid_identifiers(record, record->root);
    emit_all(mapping, mapping->resource, "dc:identifier", &identifiers);
    for (size_t i = 0; i < COUNT_OF(plain_texts); i++) {
        const list_t texts = mods_texts(record, record->root, plain_texts[i].from);
        emit_all(mapping, mapping->resource, plain_texts[i].to, &texts);
    }
    FOR_EACH_NAMED (subject, record->root, "subject") {
        emit_named_subjects(mapping, subject);
    }
    FOR_EACH_NAMED (related, record->root, "relateditem") {
        if (!mods_has_type(related, "series")) {
            emit_related(mapping, related);
        }
    }
}
