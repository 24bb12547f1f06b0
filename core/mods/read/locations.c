/* Reads where a publication can be had: its addresses on the web, and its copies on shelves. */
#include "mods/read/publication.h"
#include "record/agents/contact_details.h"
#include "record/location.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

static void read_url(const record_t *record, const xml_element_t *element,
                     mods_publication_t *publication)
{
    const value_t *url = mods_text(record, element);
    if (!url || hide_contact_address(record, element, url->text)) {
        return;
    }
    const char *iri = location_resolve(record, url->text);
    if (iri) {
        url = value_respelled(record, url, iri);
    } else {
        iri = iri_from_record(record->pool, url->text);
    }
    LIST_ADD(record->pool, &publication->urls, url);
    value_list_t *links = &publication->links;
    if (text_equals(xml_attribute(element, "access"), "preview")) {
        links = &publication->previews;
    }
    LIST_ADD(record->pool, links, value_respelled_as_iri(record, url, iri));
}

static bool is_primary(const xml_element_t *url)
{
    return skip_prefix_nocase(xml_attribute(url, "usage"), "primary") != NULL;
}

static void read_urls(const record_t *record, const xml_element_t *element,
                      mods_publication_t *publication)
{
    const xml_element_list_t urls = mods_select(record, element, "location/url");
    FOR_EACH (const xml_element_t, url, &urls) {
        if (is_primary(url)) {
            read_url(record, url, publication);
        }
    }
    FOR_EACH (const xml_element_t, url, &urls) {
        if (!is_primary(url)) {
            read_url(record, url, publication);
        }
    }
    const value_t *link = value_in_attribute(record, element, "xlink:href");
    if (link && iri_is_web(link->text)) {
        const char *iri = iri_from_record(record->pool, link->text);
        LIST_ADD(record->pool, &publication->links, value_respelled_as_iri(record, link, iri));
    } else if (!is_hidden_address(record, value_string(link))) {
        LIST_ADD(record->pool, &publication->other_identifiers, link);
    }
}

void mods_read_locations(const record_t *record, const xml_element_t *element,
                         mods_publication_t *publication)
{
    read_urls(record, element, publication);
    size_t number = 0;
    FOR_EACH_NAMED (location, element, "location") {
        number++;
        mods_copy_t copy = {0};
        mods_read_texts(record, location, "shelflocator", &copy.shelf_marks);
        mods_read_texts(record, location, "holdingsimple/copyinformation/shelflocator",
                        &copy.shelf_marks);
        mods_read_bodies(record, location, "physicallocation", &copy.holders);
        mods_read_texts(record, location, "holdingsimple/copyinformation/sublocation",
                        &copy.holders);
        if (xml_child(location, "shelflocator") || copy.shelf_marks.count > 0 ||
            copy.holders.count > 0) {
            copy.iri = mods_child_iri(record, publication->iri, "item", number);
            LIST_ADD(record->pool, &publication->copies,
                     pool_memdup(record->pool, &copy, sizeof copy));
        }
    }
}
