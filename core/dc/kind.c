/* How a Dublin Core record is recognised, and which profiles it has. */
#include "dc/kind.h"

#include "dc/profiles.h"
#include "dc/read/fields.h"
#include "dc/read/record.h"
#include "dc/summary.h"
#include "util/text.h"

static dc_profile_t *const profiles[PROFILE_COUNT] = {
    [PROFILE_MLR] = dc_to_mlr, [PROFILE_MLR_2015] = dc_to_mlr_2015, [PROFILE_SCHEMA] = dc_to_schema,
    [PROFILE_DC] = dc_to_dc,   [PROFILE_AMB] = dc_to_amb,
};

static bool has_profile(const mlr_profile_t *profile)
{
    return profiles[profile->id] != NULL;
}

static void map(mapping_t *mapping, const mlr_profile_t *profile)
{
    profiles[profile->id](mapping, mapping->record->model);
}

/* A root that says what it is may hold many elements of an aggregator's own. RDF is left as it is,
 * and the properties inside an office file do not make that a package of records. */
static bool is_record(const xml_element_t *root, size_t fields, size_t others)
{
    if (text_is_one_of(root->name, "rdf description coreproperties rss feed svg")) {
        return false;
    }
    return fields > others || text_is_one_of(root->name, "dc dcterms dublincore qdc qualifieddc");
}

static const xml_flat_shape_t flat_shape = {dc_is_element, is_record};

const record_kind_t dc_kind = {
    .shape.root_names = "",
    .shape.flat = &flat_shape,
    .shape.link_path = {"identifier"},
    .shape.link_namespace = "http://purl.org/dc/elements/1.1/",
    .read = dc_read,
    .has_profile = has_profile,
    .map = map,
    .summarize = dc_summarize,
};
