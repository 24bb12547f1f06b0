/* Writes the terms of one edition of MLR with their labels, so that a store can show words in
 * place of numbers. */
#include "mlr.h"

#include "convert/writer.h"
#include "record/kind.h"
#include "util/text.h"

bool mlr_profile_has_terms(const mlr_profile_t *profile)
{
    return profile && (profile->id == PROFILE_MLR || profile->id == PROFILE_MLR_2015);
}

/* MLR numbers its resource classes with RC, and its data element specifications with DES. */
static term_id_t class_of(const term_row_t *row)
{
    if (skip_prefix_nocase(row->local, "RC")) {
        return RDFS_CLASS;
    }
    if (skip_prefix_nocase(row->local, "DES")) {
        return RDF_PROPERTY;
    }
    return SKOS_CONCEPT;
}

static void describe_term(rdf_graph_t *graph, term_id_t id)
{
    const term_row_t *row = term_row(id);
    /* A term of the table is shared by all graphs, so the subject is a node with its IRI. */
    rdf_term_t *term = graph_resource(graph, graph_term(graph, id)->text, class_of(row));
    graph_add(graph, term, RDFS_LABEL, graph_text(graph, row->label, "en"));
    graph_add(graph, term, RDFS_LABEL, graph_text(graph, row->french_label, "fr"));
}

mlr_status_t mlr_write_terms(mlr_writer_t *writer, const mlr_profile_t *profile)
{
    if (!mlr_profile_has_terms(profile)) {
        return MLR_UNWRITABLE;
    }
    rdf_graph_t *graph = graph_new(writer->output.out.pool);
    graph->edition = profile->id == PROFILE_MLR ? EDITION_DRAFT : EDITION_2015;
    graph->name = graph_iri(graph, profile->iri);
    for (term_id_t id = NO_TERM + 1; id < TERM_COUNT; id++) {
        if (term_is_of_mlr(id, graph->edition)) {
            describe_term(graph, id);
        }
    }
    return writer_write_graph(writer, graph, true);
}
