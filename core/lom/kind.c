/* How a LOM record is recognised, and which profiles it has. */
#include "lom/kind.h"

#include "lom/profiles/profiles.h"
#include "lom/read/record.h"
#include "lom/summary.h"
#include "util/text.h"

static const struct {
    const char *token;
    lom_profile_t *map;
} profiles[] = {
    {"mlr", lom_to_mlr},
    {"schema", lom_to_schema},
    {"dcq", lom_to_dcq},
    {"dc", lom_to_dc},
};

static lom_profile_t *function_for(const mlr_profile_t *profile)
{
    for (size_t i = 0; i < COUNT_OF(profiles); i++) {
        if (text_equals(profiles[i].token, profile->token)) {
            return profiles[i].map;
        }
    }
    return NULL;
}

static bool has_profile(const mlr_profile_t *profile)
{
    return function_for(profile) != NULL;
}

static void map(mapping_t *mapping, const mlr_profile_t *profile)
{
    const lom_t *lom = mapping->record->model;
    function_for(profile)(mapping, lom);
}

const record_kind_t lom_kind = {
    .shape.root_names = "lom obaa",
    .shape.child_names = "general lifecycle metametadata technical educational rights relation "
                         "annotation classification",
    .read = lom_read,
    .has_profile = has_profile,
    .map = map,
    .summarize = lom_summarize,
};
