/* Which kind of publication the genres name, or else the types of resource. */
#include "mods/read/fields.h"
#include "util/text.h"

/* What is a text, a score or a map in any part may be a publication. */
static bool is_product(const mods_publication_t *publication)
{
    FOR_EACH (const mods_resource_type_t, type, &publication->resource_types) {
        if (!text_is_one_of(type->dcmi_name,
                            "stillimage movingimage sound software physicalobject")) {
            return false;
        }
    }
    return publication->resource_types.count > 0;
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
    if (best == genre_of_nothing() && is_product(publication)) {
        return genre_of_product();
    }
    return best;
}
