/* Sorts a publication's identifiers by how widely they hold, and finds its DOIs. */
#include "mods/read/publication.h"
#include "util/text.h"
#include "value/doi.h"
#include "value/iri.h"

static bool gives_doi(const value_t *identifier, const char *type)
{
    const char *address = iri_without_scheme(identifier->text);
    return text_equals_nocase(type, "doi") || skip_prefix_nocase(address, "doi.org/") ||
           skip_prefix_nocase(address, "dx.doi.org/");
}

/* Many repositories give the address of a publication only as an identifier. */
static void add_link(const record_t *record, const value_t *identifier,
                     mods_publication_t *publication)
{
    if (iri_is_web(identifier->text)) {
        const char *iri = iri_from_record(record->pool, identifier->text);
        LIST_ADD(record->pool, &publication->links,
                 value_respelled_as_iri(record, identifier, iri));
    }
}

void mods_read_identifiers(const record_t *record, const xml_element_t *element,
                           mods_publication_t *publication)
{
    const value_list_t identifiers = mods_valid_identifiers(record, element, "identifier");
    FOR_EACH (const value_t, identifier, &identifiers) {
        const char *type = xml_attribute(identifier->from, "type");
        const bool is_publisher_number = text_is_one_of(type, "isbn issn doi pm pmid isi");
        publication->has_publisher_number |= is_publisher_number;
        const bool is_address = text_is_one_of(type, "uri url purl hdl handle urn ark");
        if (is_publisher_number || is_address) {
            LIST_ADD(record->pool, &publication->standard_identifiers, identifier);
        } else {
            LIST_ADD(record->pool, &publication->other_identifiers, identifier);
        }
        if (gives_doi(identifier, type)) {
            const char *iri = doi_iri(record->pool, identifier->text);
            LIST_ADD(record->pool, &publication->dois,
                     value_respelled_as_iri(record, identifier, iri));
        } else if (is_address) {
            add_link(record, identifier, publication);
        }
    }
}
