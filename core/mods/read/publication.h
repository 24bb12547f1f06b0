/* The readers that each fill in one aspect of a publication, from a `mods` or a `relatedItem`. The
 * publication has its IRI before any of them runs. */
#ifndef MLR_MODS_READ_PUBLICATION_H
#define MLR_MODS_READ_PUBLICATION_H

#include "mods/read/fields.h"

typedef void mods_reader_t(const record_t *record, const xml_element_t *element,
                           mods_publication_t *publication);

/* All the aspects. */
mods_reader_t mods_read_publication;

mods_reader_t mods_read_titles;
mods_reader_t mods_read_origin;
mods_reader_t mods_read_identifiers;
mods_reader_t mods_read_locations;
mods_reader_t mods_read_types;
mods_reader_t mods_read_subjects;
mods_reader_t mods_read_languages;
mods_reader_t mods_read_rights;
/* This one needs the genre and the date. */
mods_reader_t mods_read_related_items;

/* Adds what the `part` children of the element say, where the position does not say it yet. */
void mods_read_position(const record_t *record, const xml_element_t *element,
                        mods_position_t *position);

#endif
