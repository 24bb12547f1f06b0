/* Reads what kind of thing a publication is: its genres and its `typeOfResource`. */
#include "mods/read/publication.h"
#include "util/pool.h"
#include "util/text.h"

/* typeOfResource to the DCMI Type Vocabulary, after the Library of Congress crosswalk. */
static const struct {
    const char *written;
    const char *type;
    bool is_prefix;  /* as "sound recording" is of "sound recording-musical" */
    bool is_certain; /* not so for "software, multimedia", which also stands for data */
} resource_types[] = {
    {"text", "Text", false, true},
    {"notated music", "Text", false, false},
    {"still image", "StillImage", false, true},
    {"moving image", "MovingImage", false, true},
    {"cartographic", "Image", false, false},
    {"sound recording", "Sound", true, true},
    {"software", "Software", true, false},
    {"three dimensional object", "PhysicalObject", false, true},
};

static const mods_resource_type_t *resource_type(const record_t *record, const value_t *text)
{
    mods_resource_type_t *type = pool_alloc(record->pool, sizeof *type);
    *type = (mods_resource_type_t){.text = text, .dcmi_name = text->text};
    for (size_t i = 0; i < COUNT_OF(resource_types); i++) {
        const char *rest = skip_prefix_nocase(text->text, resource_types[i].written);
        if (!rest || (*rest && !resource_types[i].is_prefix)) {
            continue;
        }
        type->dcmi_name = resource_types[i].type;
        if (resource_types[i].is_certain) {
            type->iri = value_respelled_as_iri(
                record, text,
                pool_strcat(record->pool, "http://purl.org/dc/dcmitype/", type->dcmi_name, NULL));
        }
    }
    return type;
}

void mods_read_types(const record_t *record, const xml_element_t *element,
                     mods_publication_t *publication)
{
    mods_numbering_t numbering = {publication->iri, "genre", 0};
    FOR_EACH_NAMED (genre, element, "genre") {
        mods_add_term(record, genre, value_unless_placeholder(record, mods_text(record, genre)),
                      &numbering, &publication->genres);
    }
    FOR_EACH_NAMED (type, element, "typeofresource") {
        if (xml_has_own_text(type) && xml_text(type)) {
            LIST_ADD(record->pool, &publication->resource_types,
                     resource_type(record, mods_text(record, type)));
        }
    }
    publication->genre = mods_genre_of(record, publication);
}
