/* The tree to the model. Nodes are numbered in document order, empty elements included. */
#include "mods/read/record.h"

#include "mods/read/fields.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/doi.h"
#include "value/iri.h"

/* Every IRI of a record starts with its identifier, so its length multiplies the output. */
enum { LONGEST_RECORD_IDENTIFIER = 1000 };

static void read_titles(const record_t *record, const xml_element_t *element,
                        mods_publication_t *publication)
{
    const xml_element_t *main_info = mods_main_title_info(element);
    publication->title = mods_title(record, main_info);
    FOR_EACH_NAMED (info, element, "titleinfo") {
        if (info == main_info) {
            continue;
        }
        value_list_t *titles = &publication->alternative_titles;
        if (mods_has_type(info, "abbreviated") || mods_has_type(info, "uniform") ||
            mods_has_type(info, "translated") || mods_has_type(info, "enumerated")) {
            titles = &publication->variant_titles;
        }
        LIST_ADD(record->pool, titles, mods_title(record, info));
    }
}

static void read_identifiers(const record_t *record, const xml_element_t *element,
                             mods_publication_t *publication)
{
    publication->identifiers = mods_valid_identifiers(record, element, "identifier");
    FOR_EACH (const value_t, identifier, &publication->identifiers) {
        const char *type = xml_attribute(identifier->from, "type");
        if (text_is_one_of(type, "isbn issn doi pm pmid isi")) {
            LIST_ADD(record->pool, &publication->standard_identifiers, identifier);
        }
        if (text_equals_nocase(type, "doi")) {
            const char *iri = doi_iri(record->pool, identifier->text);
            LIST_ADD(record->pool, &publication->dois,
                     value_respelled_as_iri(record, identifier, iri));
        }
    }
}

static value_list_t those_of_type(const record_t *record, const value_list_t *all, const char *type)
{
    value_list_t texts = {0};
    FOR_EACH (const value_t, text, all) {
        if (mods_has_type(text->from, type)) {
            LIST_ADD(record->pool, &texts, text);
        }
    }
    return texts;
}

static mods_publication_t read_publication(const record_t *record, const xml_element_t *element,
                                           const char *iri)
{
    value_list_t places = {0};
    mods_read_texts(record, element, "origininfo/place/placeterm", &places);
    mods_publication_t publication = {
        .iri = iri,
        .places = those_of_type(record, &places, "text"),
        .date = mods_first_text(record, element, "origininfo/dateissued"),
    };
    read_titles(record, element, &publication);
    read_identifiers(record, element, &publication);

    size_t number = 0;
    FOR_EACH_NAMED (name, element, "name") {
        const char *name_iri = mods_child_iri(record, iri, "name", ++number);
        LIST_ADD(record->pool, &publication.names, mods_name(record, name, name_iri));
    }
    const xml_element_list_t publishers = mods_select(record, element, "origininfo/publisher");
    number = 0;
    FOR_EACH (const xml_element_t, name, &publishers) {
        const char *name_iri = mods_child_iri(record, iri, "publisher", ++number);
        LIST_ADD(record->pool, &publication.publishers, mods_organization(record, name, name_iri));
    }
    return publication;
}

/* Reads a host or a series, and adds it to those of its type. */
static const mods_publication_t *read_container(const record_t *record, const mods_t *mods,
                                                const xml_element_t *related,
                                                mods_publication_list_t *containers)
{
    const char *type = xml_attribute(related, "type");
    const char *iri = mods_child_iri(record, mods->publication.iri, type, containers->count + 1);
    mods_publication_t *container = pool_alloc(record->pool, sizeof *container);
    *container = read_publication(record, related, iri);
    LIST_ADD(record->pool, containers, container);
    return container;
}

/* `title` may be NULL. */
static void add_relation(const record_t *record, mods_t *mods, const xml_element_t *related,
                         const value_t *title)
{
    mods_relation_t relation = {.name = title, .is_original = mods_has_type(related, "original")};
    if (!relation.name) {
        const value_list_t identifiers = mods_valid_identifiers(record, related, "identifier");
        relation.name = LIST_FIRST(&identifiers);
    }
    if (!relation.name) {
        relation.name = mods_first_text(record, related, "location/url");
    }
    if (relation.name) {
        LIST_ADD(record->pool, &mods->relations,
                 pool_memdup(record->pool, &relation, sizeof relation));
    }
}

static void read_host(const record_t *record, mods_t *mods, const xml_element_t *related)
{
    const mods_publication_t *host = read_container(record, mods, related, &mods->hosts);
    add_relation(record, mods, related, host->title);

    /* A part without a date of its own has that of its first host. */
    if (!mods->publication.date && mods->hosts.count == 1) {
        mods->publication.date = host->date;
        if (!host->date) {
            mods->publication.date = mods_first_text(record, related, "part/date");
        }
    }
}

static void read_related_items(const record_t *record, mods_t *mods)
{
    FOR_EACH_NAMED (related, record->root, "relateditem") {
        if (mods_has_type(related, "host")) {
            read_host(record, mods, related);
        } else if (mods_has_type(related, "series")) {
            read_container(record, mods, related, &mods->series);
        } else {
            add_relation(record, mods, related, mods_title(record, mods_main_title_info(related)));
        }
    }
}

/* Fills in a part's text and link, and its IRI if it brings one. False if it is to be skipped. */
typedef bool part_reader_t(const record_t *record, const xml_element_t *element, mods_part_t *part);

static bool read_genre(const record_t *record, const xml_element_t *element, mods_part_t *part)
{
    part->text = mods_text(record, element);
    part->link = mods_value_uri(record, element);
    part->iri = value_string(part->link);
    return part->text || part->link;
}

static bool read_topic(const record_t *record, const xml_element_t *element, mods_part_t *part)
{
    part->text = mods_tagged_text(record, element);
    part->link = mods_value_uri(record, element);
    /* The IRI of a subject of several parts names their combination. */
    const xml_element_t *subject = element->parent;
    if (!part->link && subject->first_child == subject->last_child) {
        part->link = mods_value_uri(record, subject);
    }
    part->iri = value_string(part->link);
    return part->text || part->link;
}

static bool is_withheld(const record_t *record, const xml_element_t *element)
{
    if (!record_withholds(element)) {
        return false;
    }
    record_note(record, element, MLR_NOTE_DROPPED, "marked as not shareable", NULL);
    return true;
}

static bool read_abstract(const record_t *record, const xml_element_t *element, mods_part_t *part)
{
    if (is_withheld(record, element)) {
        return false;
    }
    part->text = mods_tagged_text(record, element);
    return part->text != NULL;
}

static bool read_contents(const record_t *record, const xml_element_t *element, mods_part_t *part)
{
    if (is_withheld(record, element)) {
        return false;
    }
    part->text = mods_text(record, element);
    part->link =
        value_of_attribute(value_text(record, element, xml_attribute(element, "xlink:href")));
    return part->text || part->link;
}

static bool read_copy(const record_t *record, const xml_element_t *element, mods_part_t *part)
{
    (void)record, (void)part;
    return xml_child(element, "shelflocator") != NULL;
}

static mods_part_list_t read_parts(const record_t *record, const mods_t *mods, const char *path,
                                   const char *name, part_reader_t *read)
{
    const xml_element_list_t elements = mods_select(record, record->root, path);
    mods_part_list_t parts = {0};
    size_t number = 0;
    FOR_EACH (const xml_element_t, element, &elements) {
        mods_part_t part = {0};
        number++;
        if (!read(record, element, &part)) {
            continue;
        }
        if (!part.iri) {
            part.iri = mods_child_iri(record, mods->publication.iri, name, number);
        }
        LIST_ADD(record->pool, &parts, pool_memdup(record->pool, &part, sizeof part));
    }
    return parts;
}

static void read_subjects(const record_t *record, mods_t *mods)
{
    const xml_element_t *root = record->root;
    mods->topics = read_parts(record, mods, "subject/topic", "subject", read_topic);
    mods_read_texts(record, root, "subject/occupation", &mods->other_subjects);
    mods_read_texts(record, root, "classification", &mods->other_subjects);
    mods_read_texts(record, root, "subject/geographic", &mods->coverages);
    mods_read_texts(record, root, "subject/temporal", &mods->coverages);
    mods_read_texts(record, root, "subject/hierarchicalgeographic/*", &mods->coverages);
    mods_read_texts(record, root, "subject/cartographics/*", &mods->coverages);
    FOR_EACH_NAMED (subject, root, "subject") {
        FOR_EACH_NAMED (element, subject, "name") {
            const mods_name_t *name = mods_name(record, element, record->url);
            if (name) {
                LIST_ADD(record->pool, &mods->named_subjects, name->agent->name);
            }
        }
        FOR_EACH_NAMED (title_info, subject, "titleinfo") {
            LIST_ADD(record->pool, &mods->named_subjects, mods_title(record, title_info));
        }
    }
}

static void read_plain_texts(const record_t *record, mods_t *mods)
{
    const xml_element_t *root = record->root;
    mods_read_texts(record, root, "typeofresource", &mods->resource_types);
    mods_read_texts(record, root, "note", &mods->notes);
    mods_read_texts(record, root, "origininfo/dateissued", &mods->dates);
    mods_read_texts(record, root, "origininfo/datecreated", &mods->dates);
    mods_read_texts(record, root, "origininfo/datecaptured", &mods->dates);
    mods_read_texts(record, root, "origininfo/dateother", &mods->dates);
    mods_read_texts(record, root, "language/languageterm", &mods->languages);
    mods->language_codes = those_of_type(record, &mods->languages, "code");
    mods_read_texts(record, root, "physicaldescription/extent", &mods->extents);
    mods_read_texts(record, root, "physicaldescription/form", &mods->formats);
    mods_read_texts(record, root, "physicaldescription/internetmediatype", &mods->formats);
    mods_read_texts(record, root, "location/url", &mods->urls);
    mods_read_texts(record, root, "accesscondition", &mods->rights);
    mods_read_texts(record, root, "recordinfo/recordcreationdate", &mods->creation_dates);
    mods_read_texts(record, root, "recordinfo/recordchangedate", &mods->change_dates);
}

/* By the record's identifier, unless an earlier record has the same; else by its position. */
static const char *name_publication(const record_t *record, mods_t *mods)
{
    const value_t *identifier = mods->record_identifier;
    if (identifier && strlen(identifier->text) <= LONGEST_RECORD_IDENTIFIER) {
        const char *iri = pool_strcat(record->pool, record->url, "#id-",
                                      iri_escape(record->pool, identifier->text), NULL);
        if (record_claim_name(record, iri)) {
            mods->identifier_in_iri = identifier;
            return iri;
        }
    }
    return pool_printf(record->pool, "%s#rec-%" APR_SIZE_T_FMT, record->url, record->ordinal);
}

void mods_read(record_t *record)
{
    mods_t *mods = pool_calloc(record->pool, sizeof *mods);
    mods->record_identifier = mods_first_text(record, record->root, "recordinfo/recordidentifier");
    record->model = mods;
    record->resource = name_publication(record, mods);
    record->name = pool_strcat(record->pool, record->resource, "/about", NULL);

    mods->publication = read_publication(record, record->root, record->resource);
    read_plain_texts(record, mods);
    read_subjects(record, mods);
    mods->genres = read_parts(record, mods, "genre", "genre", read_genre);
    mods->genre = mods_genre_of(record, &mods->genres);
    mods->abstracts = read_parts(record, mods, "abstract", "abstract", read_abstract);
    mods->contents = read_parts(record, mods, "tableofcontents", "toc", read_contents);
    mods->copies = read_parts(record, mods, "location", "item", read_copy);
    read_related_items(record, mods);
}
