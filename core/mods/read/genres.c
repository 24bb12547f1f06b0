/* Which kind of publication the genres name. */
#include "mods/read/fields.h"
#include "util/text.h"

const genre_t *mods_genre_of(const record_t *record, const mods_term_list_t *genres, bool has_host)
{
    const genre_t *best = genre_of_nothing();
    FOR_EACH (const mods_term_t, genre, genres) {
        const char *text = value_string(genre->text);
        best = genre_narrowed(record->pool, best, text, has_host);
        best = genre_narrowed(record->pool, best, text_after_last(text, "/"), has_host);
        best =
            genre_narrowed(record->pool, best, text_after_last(genre->concept.iri, "/#"), has_host);
    }
    return best;
}
