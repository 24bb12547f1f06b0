/* The `schema` profile of MODS. The specification leaves it all but empty, so this is ours. Where
 * schema.org has no true property, one of Dublin Core stands in. */
#include "mods/emit_publication.h"
#include "mods/profiles/profiles.h"
#include "record/concepts/rights.h"
#include "util/text.h"
#include "value/sentence.h"

static const term_id_t relations[MODS_RELATIONS] = {
    [MODS_RELATED] = DCT_RELATION,          [MODS_HOST] = SCHEMA_IS_PART_OF,
    [MODS_COLLECTION] = SCHEMA_IS_PART_OF,  [MODS_SERIES] = SCHEMA_IS_PART_OF,
    [MODS_CONSTITUENT] = SCHEMA_HAS_PART,   [MODS_ORIGINAL] = SCHEMA_IS_BASED_ON,
    [MODS_OTHER_VERSION] = DCT_HAS_VERSION, [MODS_OTHER_FORMAT] = DCT_HAS_FORMAT,
    [MODS_REFERENCE] = SCHEMA_CITATION,     [MODS_REFERRER] = DCT_IS_REFERENCED_BY,
    [MODS_REVIEWED] = SCHEMA_ABOUT,
};

/* Says one thing of a new node, and links `subject` to that. */
static void emit_wrapped(mapping_t *mapping, rdf_term_t *subject, term_id_t predicate,
                         term_id_t class, term_id_t property, const value_list_t *values)
{
    if (values->count > 0) {
        rdf_term_t *node = graph_node(mapping->graph, class);
        emit_all(mapping, node, property, values);
        graph_add(mapping->graph, subject, predicate, node);
    }
}

static void emit_date(mapping_t *mapping, rdf_term_t *node, term_id_t predicate,
                      const value_t *text)
{
    const value_t *date = value_as_iso_date(mapping->record, text);
    if (!emit(mapping, node, predicate, date)) {
        mapping_note(mapping, text, MLR_NOTE_DROPPED, "the text names no date");
    } else if (!text_equals(date->text, text->text)) {
        mapping_note(mapping, text, MLR_NOTE_REPAIRED, "respelled as ISO 8601");
    }
}

static void emit_imprint(mapping_t *mapping, rdf_term_t *node,
                         const mods_publication_t *publication)
{
    emit_date(mapping, node, SCHEMA_DATE_PUBLISHED, publication->date);
    emit_date(mapping, node, SCHEMA_DATE_CREATED, publication->creation_date);
    emit(mapping, node, SCHEMA_COPYRIGHT_YEAR,
         value_as_year(mapping->record, publication->copyright_date));
    emit_wrapped(mapping, node, SCHEMA_PUBLICATION, SCHEMA_PUBLICATION_EVENT, SCHEMA_LOCATION,
                 &publication->places);
    emit_wrapped(mapping, node, SCHEMA_LOCATION_CREATED, SCHEMA_PLACE, SCHEMA_NAME,
                 &publication->creation_places);
    term_id_t edition = SCHEMA_VERSION;
    if (publication->genre->schema == SCHEMA_BOOK) {
        edition = SCHEMA_BOOK_EDITION;
    }
    emit_all(mapping, node, edition, &publication->editions);
}

static void emit_identifiers(mapping_t *mapping, rdf_term_t *node,
                             const mods_publication_t *publication)
{
    emit_all(mapping, node, SCHEMA_IDENTIFIER, &publication->standard_identifiers);
    emit_all(mapping, node, SCHEMA_SAME_AS, &publication->dois);
    FOR_EACH (const value_t, identifier, &publication->other_identifiers) {
        mods_emit_typed_identifier(mapping, node, identifier);
    }
}

/* The volume or the issue that `part` stands in; `part` itself if there is no such number. */
static rdf_term_t *numbered_whole(mapping_t *mapping, rdf_term_t *part, term_id_t class,
                                  term_id_t property, const value_t *number)
{
    if (!number) {
        return part;
    }
    rdf_term_t *whole = graph_node(mapping->graph, class);
    emit(mapping, whole, property, number);
    graph_add(mapping->graph, part, SCHEMA_IS_PART_OF, whole);
    return whole;
}

/* An issue as a whole has editors, so what has an author and an issue's number stands in it. */
static bool is_in_issue(const mods_publication_t *publication)
{
    bool has_author = false;
    FOR_EACH (const mods_name_t, name, &publication->names) {
        has_author |= name->roles[MODS_AUTHOR] && name->agent->class == AGENT_PERSON;
    }
    return has_author && publication->host && publication->position.issue;
}

/* An article stands in an issue of a volume. Anything else that has their numbers is one. */
static void emit_position(mapping_t *mapping, rdf_term_t *node,
                          const mods_publication_t *publication)
{
    const mods_position_t *position = &publication->position;
    emit_all(mapping, node, SCHEMA_POSITION, &publication->series_numbers);
    emit(mapping, node, SCHEMA_PAGE_START, position->first_page);
    emit(mapping, node, SCHEMA_PAGE_END, position->last_page);
    emit(mapping, node, SCHEMA_PAGINATION, position->pages);
    emit(mapping, node, SCHEMA_NUMBER_OF_PAGES, position->page_count);
    const term_id_t class = publication->genre->schema;
    if (!position->first_page && !position->pages && class != SCHEMA_SCHOLARLY_ARTICLE &&
        class != SCHEMA_ARTICLE && class != SCHEMA_CHAPTER && !is_in_issue(publication)) {
        emit(mapping, node, SCHEMA_VOLUME_NUMBER, position->volume);
        emit(mapping, node, SCHEMA_ISSUE_NUMBER, position->issue);
        return;
    }
    rdf_term_t *whole = numbered_whole(mapping, node, SCHEMA_PUBLICATION_ISSUE, SCHEMA_ISSUE_NUMBER,
                                       position->issue);
    whole = numbered_whole(mapping, whole, SCHEMA_PUBLICATION_VOLUME, SCHEMA_VOLUME_NUMBER,
                           position->volume);
    if (publication->host) {
        graph_add_iri(mapping->graph, whole, SCHEMA_IS_PART_OF, publication->host->iri);
    }
}

static void emit_defined_terms(mapping_t *mapping, const mods_term_list_t *terms)
{
    FOR_EACH (const mods_term_t, term, terms) {
        rdf_term_t *node = graph_resource(mapping->graph, term->iri, SCHEMA_DEFINED_TERM);
        emit_all(mapping, node, SCHEMA_NAME, &term->concept.labels);
        emit(mapping, node, SCHEMA_TERM_CODE, term->concept.code);
        emit(mapping, node, SCHEMA_IN_DEFINED_TERM_SET, term->concept.scheme);
    }
}

static void emit_subjects(mapping_t *mapping, rdf_term_t *node,
                          const mods_publication_t *publication)
{
    emit_defined_terms(mapping, &publication->topics);
    emit_defined_terms(mapping, &publication->classes);
    FOR_EACH (const mods_term_t, region, &publication->regions) {
        if (!region->concept.iri) {
            const bool is_prose = is_sentence(value_string(region->text));
            emit(mapping, node, is_prose ? DC_COVERAGE : SCHEMA_SPATIAL_COVERAGE, region->text);
            continue;
        }
        rdf_term_t *place = graph_resource(mapping->graph, region->iri, SCHEMA_PLACE);
        emit_all(mapping, place, SCHEMA_NAME, &region->concept.labels);
        emit(mapping, place, SCHEMA_IDENTIFIER, region->concept.code);
        mapping_expresses_all(mapping, &region->concept.origins);
        graph_add(mapping->graph, node, SCHEMA_SPATIAL_COVERAGE, place);
    }
    emit_all(mapping, node, SCHEMA_TEMPORAL_COVERAGE, &publication->periods);
}

static void emit_types(mapping_t *mapping, rdf_term_t *node, const mods_publication_t *publication)
{
    graph_add_class(mapping->graph, node, publication->genre->schema);
    if (publication->relation == MODS_COLLECTION) {
        graph_add_class(mapping->graph, node, SCHEMA_COLLECTION);
    }
    graph_add_class(mapping->graph, node, SCHEMA_CREATIVE_WORK);
    FOR_EACH (const mods_term_t, genre, &publication->genres) {
        emit_all(mapping, node, SCHEMA_GENRE, &genre->concept.labels);
    }
    FOR_EACH (const mods_resource_type_t, type, &publication->resource_types) {
        if (!emit(mapping, node, SCHEMA_ADDITIONAL_TYPE, type->iri)) {
            emit(mapping, node, SCHEMA_ADDITIONAL_TYPE, type->text);
        }
    }
}

static void emit_details(mapping_t *mapping, rdf_term_t *node,
                         const mods_publication_t *publication)
{
    emit_types(mapping, node, publication);
    emit_imprint(mapping, node, publication);
    emit_identifiers(mapping, node, publication);
    emit_position(mapping, node, publication);
    emit_subjects(mapping, node, publication);
    emit_all(mapping, node, SCHEMA_IN_LANGUAGE, &publication->language_tags);
    emit_all(mapping, node, SCHEMA_URL, &publication->links);
    emit_all(mapping, node, SCHEMA_THUMBNAIL_URL, &publication->previews);
    FOR_EACH (const concept_t, license, &publication->licenses) {
        emit_license(mapping, node, SCHEMA_LICENSE, license, SCHEMA_CREATIVE_WORK, SCHEMA_NAME);
    }
    emit_all(mapping, node, SCHEMA_COPYRIGHT_NOTICE, &publication->rights);
    emit_all(mapping, node, SCHEMA_CONDITIONS_OF_ACCESS, &publication->access_conditions);
    FOR_EACH (const value_t, note, &publication->notes) {
        const bool is_credit =
            text_equals_nocase(xml_attribute(note->from, "type"), "statement of responsibility");
        emit(mapping, node, is_credit ? SCHEMA_CREDIT_TEXT : SCHEMA_DESCRIPTION, note);
    }
    emit_all(mapping, node, SCHEMA_MATERIAL_EXTENT, &publication->extents);
    emit_all(mapping, node, SCHEMA_ENCODING_FORMAT, &publication->media_types);
    emit_all(mapping, node, DC_FORMAT, &publication->forms);
    emit_wrapped(mapping, node, SCHEMA_AUDIENCE, SCHEMA_AUDIENCE_CLASS, SCHEMA_AUDIENCE_TYPE,
                 &publication->audiences);
}

static const mods_properties_t terms = {
    .title = SCHEMA_NAME,
    .other_title = SCHEMA_ALTERNATE_NAME,
    .roles.of[MODS_AUTHOR] = SCHEMA_AUTHOR,
    .roles.of[MODS_EDITOR] = SCHEMA_EDITOR,
    .roles.of[MODS_TRANSLATOR] = SCHEMA_TRANSLATOR,
    .roles.of[MODS_ILLUSTRATOR] = SCHEMA_ILLUSTRATOR,
    .roles.of[MODS_FUNDER] = SCHEMA_FUNDER,
    .roles.of[MODS_PUBLISHER] = SCHEMA_PUBLISHER,
    .roles.of[MODS_RIGHTS_HOLDER] = SCHEMA_COPYRIGHT_HOLDER,
    .roles.of[MODS_ASSOCIATE] = DCT_RELATION,
    .roles.contributor = SCHEMA_CONTRIBUTOR,
    .agent_name = SCHEMA_NAME,
    .family_name = SCHEMA_FAMILY_NAME,
    .given_name = SCHEMA_GIVEN_NAME,
    .subject = SCHEMA_ABOUT,
    .abstract = SCHEMA_HAS_PART,
    .abstract_text = SCHEMA_ABSTRACT,
    .contents = SCHEMA_HAS_PART,
    .contents_link_iri = SCHEMA_URL,
    .relations = relations,
    .emit_details = emit_details,
};

void mods_to_schema(mapping_t *mapping, const mods_t *mods)
{
    mapping->graph->plain_prefix = "schema";
    /* Consumers that read only the first class should find one of schema.org there. */
    graph_add_class(mapping->graph, mapping->resource, mods->publication.genre->schema);
    graph_add_class(mapping->graph, mapping->resource, SCHEMA_CREATIVE_WORK);
    mods_emit_publication(mapping, mods, &terms);
}
