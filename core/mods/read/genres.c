/* Which kind of publication the genres name, or else the types of resource. */
#include "mods/read/fields.h"
#include "util/text.h"

/* A map has the type Image too, but only for want of a better one. */
static bool is_product(const mods_resource_type_t *type)
{
    return text_is_one_of(type->dcmi_name,
                          "stillimage movingimage sound software dataset physicalobject") ||
           (text_equals(type->dcmi_name, "Image") && type->iri);
}

/* What is a text, a score or a map in any part may be a publication. */
static const genre_t *genre_of_types(const record_t *record, const mods_publication_t *publication)
{
    const genre_t *best = genre_of_nothing();
    FOR_EACH (const mods_resource_type_t, type, &publication->resource_types) {
        if (!is_product(type)) {
            return genre_of_nothing();
        }
        best = best == genre_of_nothing() ? genre_of_product() : best;
        best = genre_narrowed(record->pool, best, type->iri ? type->dcmi_name : type->text->text,
                              false);
    }
    return best;
}

const genre_t *mods_genre_of(const record_t *record, const mods_publication_t *publication)
{
    const bool has_host = publication->host != NULL;
    const genre_t *best = genre_of_nothing();
    FOR_EACH (const mods_term_t, genre, &publication->genres) {
        const char *text = value_string(genre->text);
        best = genre_narrowed(record->pool, best, text, has_host);
        best = genre_narrowed(record->pool, best, text_after_last(text, "/"), has_host);
        best =
            genre_narrowed(record->pool, best, text_after_last(genre->concept.iri, "/#"), has_host);
    }
    return best == genre_of_nothing() ? genre_of_types(record, publication) : best;
}
