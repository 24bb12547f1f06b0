/* Places are punctuated as names are. */
#include "record/concepts/place.h"

#include "record/agents/names.h"
#include "util/pool.h"

const value_t *place_without_punctuation(const record_t *record, const value_t *place)
{
    const char *text = name_without_punctuation(record->pool, value_string(place));
    if (!text || text == place->text) {
        return place;
    }
    value_t *clean = pool_memdup(record->pool, place, sizeof *place);
    clean->text = text;
    return clean;
}
