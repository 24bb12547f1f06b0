/* Which kind of publication the genres name, or else the types of resource. */
#include "mods/read/fields.h"
#include "util/text.h"

/* "Software, multimedia" may be a program or data, but is a product either way. */
static const genre_t *genre_of_type(const record_t *record, const mods_resource_type_t *type)
{
    const genre_t *least =
        text_equals(type->dcmi_name, "Software") ? genre_of_product() : genre_of_nothing();
    return genre_narrowed(record->pool, least, type->iri ? type->dcmi_name : type->text->text,
                          false);
}

/* What is a text, a score or a map in any part may be a publication. */
static const genre_t *genre_of_types(const record_t *record, const mods_publication_t *publication)
{
    const genre_t *shared = NULL;
    FOR_EACH (const mods_resource_type_t, type, &publication->resource_types) {
        const genre_t *genre = genre_of_type(record, type);
        if (genre->cerif != CERIF_PRODUCT) {
            return genre_of_nothing();
        }
        shared = !shared || shared == genre ? genre : genre_of_product();
    }
    return shared ? shared : genre_of_nothing();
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
