/* How a LOM record is recognised, and which profiles it has. */
#include "lom/kind.h"

#include "lom/manifest.h"
#include "lom/profiles/profiles.h"
#include "lom/read/ilias.h"
#include "lom/read/imsmd11.h"
#include "lom/read/record.h"
#include "lom/strays.h"
#include "lom/summary.h"

static lom_profile_t *const profiles[PROFILE_COUNT] = {
    [PROFILE_MLR] = lom_to_mlr, [PROFILE_SCHEMA] = lom_to_schema,     [PROFILE_DCQ] = lom_to_dcq,
    [PROFILE_DC] = lom_to_dc,   [PROFILE_MLR_2015] = lom_to_mlr_2015, [PROFILE_AMB] = lom_to_amb,
};

static bool has_profile(const mlr_profile_t *profile)
{
    return profiles[profile->id] != NULL;
}

static void map(mapping_t *mapping, const mlr_profile_t *profile)
{
    const lom_t *lom = mapping->record->model;
    profiles[profile->id](mapping, lom);
    lom_note_lost_strays(mapping, lom);
}

static const xml_ambiguous_root_t ambiguous_roots[] = {
    {"record", "general lifecycle metametadata technical educational", NULL},
    {"metadata", "general", "Structure"},
    {NULL, NULL, NULL},
};

/* The reader knows the ordinary binding, so the two others are translated into it first. */
static void read_any_binding(record_t *record)
{
    if (xml_is(record->root, "record")) {
        record->root = lom_from_imsmd11(record->pool, record->root);
    } else if (xml_is(record->root, "metadata")) {
        record->root = lom_from_ilias(record->pool, record->root);
        /* Attributes have become elements, which the ledger has to count. */
        if (record->ledger) {
            record->ledger = ledger_new(record->pool, record->root);
        }
    }
    lom_read(record);
    lom_add_from_manifest(record);
}

const record_kind_t lom_kind = {
    .shape.root_names = "lom obaa",
    .shape.child_names = "general lifecycle metametadata technical educational rights relation "
                         "annotation classification",
    .shape.ambiguous_roots = ambiguous_roots,
    .shape.link_path = {"technical", "location"},
    .shape.empty_record = "<lom><general/></lom>",
    .read = read_any_binding,
    .has_profile = has_profile,
    .map = map,
    .summarize = lom_summarize,
};
