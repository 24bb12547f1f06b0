/* The tree to the model. Nodes are numbered in document order, empty elements included. */

#include "mods/read/fields.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

/* Every IRI of a record starts with its identifier, so its length multiplies the output. */
enum { LONGEST_RECORD_IDENTIFIER = 1000 };

static const value_t *first_text(const record_t *record, xml_element_t *parent, const char *path)
{
    const list_t texts = mods_texts(record, parent, path);
    return list_first(&texts);
}

static void read_titles(const record_t *record, xml_element_t *element, mods_publication_t *out)
{
    xml_element_t *main = mods_main_title_info(record, element);
    out->title = mods_title(record, main);
    FOR_EACH_NAMED (info, element, "titleinfo") {
        const bool is_variant =
            mods_has_type(info, "abbreviated") || mods_has_type(info, "uniform") ||
            mods_has_type(info, "translated") || mods_has_type(info, "enumerated");
        list_add(record->pool, is_variant ? &out->variant_titles : &out->alternative_titles,
                 info == main ? NULL : mods_title(record, info));
    }
}

static void read_identifiers(const record_t *record, xml_element_t *element,
                             mods_publication_t *out)
{
    const list_t identifiers = mods_valid_identifiers(record, element);
    FOR_EACH (const value_t, identifier, &identifiers) {
        const char *type = xml_attribute(identifier->from, "type");
        if (text_is_one_of(type, "isbn issn doi pm pmid isi")) {
            list_add(record->pool, &out->identifiers, identifier);
            list_add(record->pool, &out->dois, text_equals_nocase(type, "doi") ? identifier : NULL);
        }
    }
}

static list_t texts_of_type(const record_t *record, xml_element_t *element, const char *path,
                            const char *type)
{
    const list_t all = mods_texts(record, element, path);
    list_t texts = {0};
    FOR_EACH (const value_t, text, &all) {
        list_add(record->pool, &texts, mods_has_type(text->from, type) ? text : NULL);
    }
    return texts;
}

static mods_publication_t read_publication(const record_t *record, xml_element_t *element,
                                           const char *iri)
{
    mods_publication_t publication = {
        .iri = iri,
        .places = texts_of_type(record, element, "origininfo/place/placeterm", "text"),
        .date = first_text(record, element, "origininfo/dateissued"),
    };
    read_titles(record, element, &publication);
    read_identifiers(record, element, &publication);
    size_t number = 0;
    FOR_EACH_NAMED (name, element, "name") {
        list_add(record->pool, &publication.agents,
                 mods_agent(record, name, mods_child_iri(record, iri, "name", ++number)));
    }
    const list_t publishers = mods_select(record, element, "origininfo/publisher");
    number = 0;
    FOR_EACH (xml_element_t, name, &publishers) {
        list_add(
            record->pool, &publication.publishers,
            mods_organization(record, name, mods_child_iri(record, iri, "publisher", ++number)));
    }
    return publication;
}

static list_t read_containers(const record_t *record, mods_t *mods, const char *type)
{
    list_t containers = {0};
    FOR_EACH_NAMED (related, record->root, "relateditem") {
        if (!mods_has_type(related, type)) {
            continue;
        }
        mods_publication_t *container = pool_alloc(record->pool, sizeof *container);
        *container = read_publication(
            record, related,
            mods_child_iri(record, mods->publication.iri, type, containers.count + 1));
        if (!mods->publication.date && containers.count == 0 && text_equals(type, "host")) {
            mods->publication.date =
                container->date ? container->date : first_text(record, related, "part/date");
        }
        list_add(record->pool, &containers, container);
    }
    return containers;
}

/* Fills in a part's text and link, and its IRI if it brings one. False if it is to be skipped. */
typedef bool part_reader_t(const record_t *record, mods_part_t *part);

static bool read_genre(const record_t *record, mods_part_t *part)
{
    part->text = mods_text(record, part->from);
    part->iri = mods_value_uri(record, part->from);
    part->link = value_iri(record, part->from, part->iri);
    return part->text || part->iri;
}

static bool read_topic(const record_t *record, mods_part_t *part)
{
    xml_element_t *subject = part->from->parent;
    part->text = mods_tagged_text(record, part->from);
    part->iri = mods_value_uri(record, part->from);
    if (!part->iri && subject->first_child == subject->last_child) {
        part->iri = mods_value_uri(record, subject);
    }
    return part->text || part->iri;
}

static bool is_withheld(const record_t *record, xml_element_t *element)
{
    const bool is_marked = record_withholds(element);
    if (is_marked) {
        record_note(record, element, MLR_NOTE_DROPPED, "marked as not shareable", NULL);
    }
    return is_marked;
}

static bool read_abstract(const record_t *record, mods_part_t *part)
{
    part->text = is_withheld(record, part->from) ? NULL : mods_tagged_text(record, part->from);
    return part->text;
}

static bool read_contents(const record_t *record, mods_part_t *part)
{
    part->text = mods_text(record, part->from);
    part->link = value_text(record, part->from, xml_attribute(part->from, "xlink:href"));
    return !is_withheld(record, part->from) && (part->text || part->link);
}

static bool read_copy(const record_t *record, mods_part_t *part)
{
    (void)record;
    return xml_child(part->from, "shelflocator");
}

static list_t read_parts(const record_t *record, const mods_t *mods, const char *path,
                         const char *name, part_reader_t *read)
{
    const list_t elements = mods_select(record, record->root, path);
    list_t parts = {0};
    size_t number = 0;
    FOR_EACH (xml_element_t, element, &elements) {
        mods_part_t part = {.from = element};
        number++;
        if (read(record, &part)) {
            part.iri =
                part.iri ? part.iri : mods_child_iri(record, mods->publication.iri, name, number);
            list_add(record->pool, &parts, pool_memdup(record->pool, &part, sizeof part));
        }
    }
    return parts;
}

static const char *publication_iri(const record_t *record, const value_t *identifier)
{
    if (identifier && strlen(identifier->text) <= LONGEST_RECORD_IDENTIFIER) {
        const char *iri = pool_strcat(record->pool, record->url, "#id-",
                                      iri_escape(record->pool, identifier->text), NULL);
        if (record_claim_name(record, iri)) {
            xml_settle(identifier->from);
            return iri;
        }
    }
    return pool_printf(record->pool, "%s#rec-%" APR_SIZE_T_FMT, record->url, record->ordinal);
}

const mods_t *mods_read(const record_t *record)
{
    xml_element_t *root = record->root;
    mods_t *mods = pool_calloc(record->pool, sizeof *mods);
    mods->record_identifier = first_text(record, root, "recordinfo/recordidentifier");
    mods->publication =
        read_publication(record, root, publication_iri(record, mods->record_identifier));
    mods->description = pool_strcat(record->pool, mods->publication.iri, "/about", NULL);
    mods->creation_dates = mods_texts(record, root, "recordinfo/recordcreationdate");
    mods->change_dates = mods_texts(record, root, "recordinfo/recordchangedate");
    mods->language_codes = texts_of_type(record, root, "language/languageterm", "code");
    mods->extents = mods_texts(record, root, "physicaldescription/extent");
    mods->topics = read_parts(record, mods, "subject/topic", "subject", read_topic);
    mods->genres = read_parts(record, mods, "genre", "genre", read_genre);
    mods->abstracts = read_parts(record, mods, "abstract", "abstract", read_abstract);
    mods->contents = read_parts(record, mods, "tableofcontents", "toc", read_contents);
    mods->copies = read_parts(record, mods, "location", "item", read_copy);
    mods->kind = mods_genre_of(record, &mods->genres);
    mods->hosts = read_containers(record, mods, "host");
    mods->series = read_containers(record, mods, "series");
    return mods;
}
