/* How a MODS record is recognised, and which profiles it has. */
#include "mods/kind.h"

#include "mods/profiles/profiles.h"
#include "mods/read/record.h"
#include "mods/summary.h"

static mods_profile_t *const profiles[PROFILE_COUNT] = {
    [PROFILE_VIVO] = mods_to_vivo,   [PROFILE_SCHEMA] = mods_to_schema,
    [PROFILE_DC] = mods_to_dc,       [PROFILE_INTERNAL] = mods_to_internal,
    [PROFILE_CERIF] = mods_to_cerif, [PROFILE_KDSF] = mods_to_kdsf,
};

static bool has_profile(const mlr_profile_t *profile)
{
    return profiles[profile->id] != NULL;
}

static void map(mapping_t *mapping, const mlr_profile_t *profile)
{
    const mods_t *mods = mapping->record->model;
    profiles[profile->id](mapping, mods);
    mapping_expresses(mapping, mods->identifier_in_iri);
}

const record_kind_t mods_kind = {
    .shape.root_names = "mods",
    .shape.link_path = {"location", "url"},
    .read = mods_read,
    .has_profile = has_profile,
    .map = map,
    .summarize = mods_summarize,
};
