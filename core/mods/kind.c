/* How a MODS record is recognised, and which profiles it has. */
#include "mods/kind.h"

#include "mods/profiles/profiles.h"
#include "mods/read/record.h"
#include "mods/summary.h"
#include "util/text.h"

static const struct {
    const char *token;
    mods_profile_t *map;
} profiles[] = {
    {"vivo", mods_to_vivo},         {"schema", mods_to_schema}, {"dc", mods_to_dc},
    {"internal", mods_to_internal}, {"cerif", mods_to_cerif},   {"kdsf", mods_to_kdsf},
};

static mods_profile_t *function_for(const mlr_profile_t *profile)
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
    const mods_t *mods = mapping->record->model;
    function_for(profile)(mapping, mods);
    mapping_expresses(mapping, mods->identifier_in_iri);
}

const record_kind_t mods_kind = {
    .shape.root_names = "mods",
    .read = mods_read,
    .has_profile = has_profile,
    .map = map,
    .summarize = mods_summarize,
};
