/* What a kind of record, such as LOM, has to provide, and what can then be made of any record.
 * options/tables.c lists the kinds. */
#ifndef MLR_RECORD_KIND_H
#define MLR_RECORD_KIND_H

#include "record/mapping.h"
#include "record/summary.h"
#include "xml/finder.h"

/* The `id` of each of mlr_profiles. A kind's table of its profiles is indexed by it. */
enum {
    NO_PROFILE,
    PROFILE_MLR,
    PROFILE_VIVO,
    PROFILE_SCHEMA,
    PROFILE_DCQ,
    PROFILE_DC,
    PROFILE_INTERNAL,
    PROFILE_CERIF,
    PROFILE_KDSF,
    PROFILE_MLR_2015,
    PROFILE_AMB,
    PROFILE_COUNT,
};

typedef struct record_kind {
    xml_shape_t shape;

    /* Sets the record's model, name and resource. */
    void (*read)(record_t *record);

    bool (*has_profile)(const mlr_profile_t *profile);
    /* Emits the model of the mapping's record, in a profile that the kind has. */
    void (*map)(mapping_t *mapping, const mlr_profile_t *profile);

    void (*summarize)(const record_t *record, summary_t *summary);
} record_kind_t;

/* Reads a record whose other fields are set. The kind of a deleted record is NULL. */
void record_read(record_t *record, const record_kind_t *kind);

/* The record's graph, in a profile that its kind has; a deleted record takes none. The first also
 * notes what the profile loses. NULL if the record has no form in the profile, and then `*refusal`
 * says why. */
rdf_graph_t *record_graph(const record_t *record, const mlr_profile_t *profile,
                          const char **refusal);
rdf_graph_t *record_graph_without_notes(const record_t *record, const mlr_profile_t *profile);
/* The same, with no statement about the record itself or who publishes it. */
rdf_graph_t *record_graph_bare(const record_t *record, const mlr_profile_t *profile);

/* Empty for a deleted record. */
const summary_t *record_summary(const record_t *record);

#endif
