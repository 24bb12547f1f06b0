/* Reads `part`: the volume, the issue and the pages at which a publication stands in its host. */
#include "mods/read/publication.h"
#include "util/text.h"

static void read_if_unset(const record_t *record, const value_t **field,
                          const xml_element_t *parent, const char *name)
{
    if (!*field) {
        *field = mods_fact(record, xml_child(parent, name));
    }
}

static void read_detail(const record_t *record, const xml_element_t *detail,
                        mods_position_t *position)
{
    const char *type = xml_attribute(detail, "type");
    if (text_equals_nocase(type, "volume")) {
        read_if_unset(record, &position->volume, detail, "number");
    } else if (text_is_one_of(type, "issue number")) {
        read_if_unset(record, &position->issue, detail, "number");
    } else if (text_is_one_of(type, "page pages")) {
        read_if_unset(record, &position->pages, detail, "number");
    }
}

void mods_read_position(const record_t *record, const xml_element_t *element,
                        mods_position_t *position)
{
    FOR_EACH_NAMED (part, element, "part") {
        FOR_EACH_NAMED (detail, part, "detail") {
            read_detail(record, detail, position);
        }
        FOR_EACH_NAMED (extent, part, "extent") {
            const char *unit = xml_attribute(extent, "unit");
            if (!unit || text_is_one_of(unit, "page pages")) {
                read_if_unset(record, &position->first_page, extent, "start");
                read_if_unset(record, &position->last_page, extent, "end");
                read_if_unset(record, &position->pages, extent, "list");
            }
            if (text_is_one_of(unit, "page pages")) {
                read_if_unset(record, &position->page_count, extent, "total");
            }
        }
    }
}
