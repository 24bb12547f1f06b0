/* Reads a publication: its names and its plain texts here, and the rest through the other readers.
 * Nodes are numbered in document order, empty elements included. */
#include "mods/read/publication.h"

#include "util/pool.h"
#include "util/text.h"
#include "value/number.h"

static bool says_role(const xml_element_t *name)
{
    const xml_element_t *role = xml_child(name, "role");
    return xml_text(role) || xml_attribute(xml_child(role, "roleterm"), "valueURI") ||
           text_equals(xml_attribute(name, "usage"), "primary");
}

static void read_names(const record_t *record, const xml_element_t *element,
                       mods_publication_t *publication)
{
    size_t number = 0;
    bool has_roles = false;
    FOR_EACH_NAMED (name, element, "name") {
        const char *iri = mods_child_iri(record, publication->iri, "name", ++number);
        mods_add_name(record, mods_name(record, name, iri), publication);
        has_roles = has_roles || says_role(name);
    }
    /* DSpace writes its authors without a role. The names of a host may as well be its editors. */
    if (has_roles || element != record->root) {
        return;
    }
    FOR_EACH (mods_name_t, name, &publication->names) {
        /* A role in a label or beside the name says nothing about the other names. */
        if (mods_has_role(name)) {
            continue;
        }
        name->roles[MODS_AUTHOR] =
            value_of_attribute(value_text(record, name->agent->from, "author"));
        name->is_contributor = false;
    }
}

static bool is_withheld(const record_t *record, const xml_element_t *element)
{
    if (!record_withholds(element)) {
        return false;
    }
    record_note(record, element, MLR_NOTE_DROPPED, "marked as not shareable", NULL);
    return true;
}

static void add_passage(const record_t *record, mods_passage_list_t *passages, const char *iri,
                        const value_t *text, const value_t *link)
{
    const mods_passage_t passage = {iri, text, link};
    LIST_ADD(record->pool, passages, pool_memdup(record->pool, &passage, sizeof passage));
}

static void read_abstracts(const record_t *record, const xml_element_t *element,
                           mods_publication_t *publication)
{
    size_t number = 0;
    FOR_EACH_NAMED (abstract, element, "abstract") {
        number++;
        if (!is_withheld(record, abstract) && xml_text(abstract)) {
            add_passage(record, &publication->abstracts,
                        mods_child_iri(record, publication->iri, "abstract", number),
                        mods_tagged_text(record, abstract), NULL);
        }
    }
}

static void read_contents(const record_t *record, const xml_element_t *element,
                          mods_publication_t *publication)
{
    size_t number = 0;
    FOR_EACH_NAMED (contents, element, "tableofcontents") {
        number++;
        const value_t *link = value_in_attribute(record, contents, "xlink:href");
        if (!is_withheld(record, contents) && (link || xml_text(contents))) {
            add_passage(record, &publication->contents,
                        mods_child_iri(record, publication->iri, "toc", number),
                        mods_text(record, contents), link);
        }
    }
}

static void read_notes(const record_t *record, const xml_element_t *element, const char *path,
                       value_list_t *notes)
{
    const xml_element_list_t elements = mods_select(record, element, path);
    FOR_EACH (const xml_element_t, note, &elements) {
        if (!is_withheld(record, note)) {
            LIST_ADD(record->pool, notes, mods_tagged_text(record, note));
        }
    }
}

/* A number such as "402" says nothing without its unit. */
static const value_t *extent_of(const record_t *record, const xml_element_t *element)
{
    const value_t *extent = mods_fact(record, element);
    const char *unit = xml_attribute(element, "unit");
    if (!extent || !unit || !number_whole(extent->text)) {
        return extent;
    }
    return value_respelled(record, extent, text_join(record->pool, extent->text, " ", unit));
}

static void read_physical_description(const record_t *record, const xml_element_t *element,
                                      mods_publication_t *publication)
{
    FOR_EACH_NAMED (description, element, "physicaldescription") {
        FOR_EACH_NAMED (extent, description, "extent") {
            LIST_ADD(record->pool, &publication->extents, extent_of(record, extent));
        }
        mods_read_facts(record, description, "form", &publication->forms);
        mods_read_texts(record, description, "digitalorigin", &publication->forms);
        mods_read_facts(record, description, "internetmediatype", &publication->media_types);
        read_notes(record, description, "note", &publication->notes);
    }
}

void mods_read_publication(const record_t *record, const xml_element_t *element,
                           mods_publication_t *publication)
{
    mods_read_titles(record, element, publication);
    read_names(record, element, publication);
    mods_read_origin(record, element, publication);
    mods_read_locations(record, element, publication);
    mods_read_identifiers(record, element, publication);
    mods_read_types(record, element, publication);
    mods_read_subjects(record, element, publication);
    mods_read_languages(record, element, publication);
    mods_read_rights(record, element, publication);
    read_abstracts(record, element, publication);
    read_contents(record, element, publication);
    read_notes(record, element, "note", &publication->notes);
    read_physical_description(record, element, publication);
    FOR_EACH_NAMED (audience, element, "targetaudience") {
        if (xml_has_own_text(audience)) {
            LIST_ADD(record->pool, &publication->audiences,
                     value_unless_placeholder(record, mods_tagged_text(record, audience)));
        }
    }
    mods_read_related_items(record, element, publication);
}
