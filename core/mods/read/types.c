/* Reads what kind of thing a publication is: its genres and its `typeOfResource`. */
#include "mods/read/publication.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/spelling.h"

/* typeOfResource to the DCMI Type Vocabulary, after the Library of Congress crosswalk. Beside the
 * values of MODS stand those of DCMI and of the Library's newer list. */
static const struct {
    const char *written; /* by their letters alone */
    const char *code;    /* with which the IRI in that list ends; or NULL */
    const char *type;
    bool is_certain; /* not so for "software, multimedia", which also stands for data */
} resource_types[] = {
    {"text", "txt", "Text", true},
    {"notatedmusic", "not", "Text", false},
    {"stillimage", "img", "StillImage", true},
    {"image", NULL, "Image", true},
    {"movingimage video", "mov", "MovingImage", true},
    {"cartographic", "car", "Image", false},
    {"soundrecording soundrecordingmusical soundrecordingnonmusical sound audio", "aud", "Sound",
     true},
    {"softwaremultimedia multimedia software", "mul", "Software", false},
    {"dataset", "dat", "Dataset", true},
    {"threedimensionalobject physicalobject artifact", "art", "PhysicalObject", true},
};

static const mods_resource_type_t *resource_type(const record_t *record, const value_t *text)
{
    if (!text) {
        return NULL;
    }
    mods_resource_type_t *type = pool_alloc(record->pool, sizeof *type);
    *type = (mods_resource_type_t){.text = text, .dcmi_name = text->text};
    const char *code = iri_is_web(text->text) ? text_after_last(text->text, "/") : NULL;
    const char *letters = spelling_in_letters(record->pool, code ? code : text->text);
    for (size_t i = 0; i < COUNT_OF(resource_types); i++) {
        if (!text_is_one_of(letters, resource_types[i].written) &&
            !text_equals(code, resource_types[i].code)) {
            continue;
        }
        type->dcmi_name = resource_types[i].type;
        if (resource_types[i].is_certain) {
            type->iri = value_respelled_as_iri(
                record, text,
                pool_strcat(record->pool, "http://purl.org/dc/dcmitype/", type->dcmi_name, NULL));
        }
        break;
    }
    return type;
}

void mods_read_types(const record_t *record, const xml_element_t *element,
                     mods_publication_t *publication)
{
    mods_numbering_t numbering = {publication->iri, "genre", 0};
    FOR_EACH_NAMED (genre, element, "genre") {
        mods_add_term(record, genre, mods_fact(record, genre), &numbering, &publication->genres);
    }
    FOR_EACH_NAMED (type, element, "typeofresource") {
        const value_t *text =
            xml_has_own_text(type) ? mods_text(record, type) : mods_value_uri(record, type);
        LIST_ADD(record->pool, &publication->resource_types,
                 resource_type(record, value_unless_placeholder(record, text)));
    }
    publication->genre = mods_genre_of(record, publication);
}
