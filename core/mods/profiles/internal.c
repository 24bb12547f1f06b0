/* The `internal` profile: work, expression, manifestation and item, in FRBRoo and in RDA. Dublin
 * Core fills in the context of the expression, and the related items that are not hosts. */
#include "mods/emit_dublin_core.h"
#include "mods/profiles/profiles.h"

/* A link between two levels: in each of the vocabularies, and in each direction. */
typedef struct {
    term_id_t down[2];
    term_id_t up[2];
} link_t;

static const link_t realised_in = {{FRBR_IS_REALISED_IN, RDA_HAS_EXPRESSION},
                                   {FRBR_REALISES, RDA_WORK_EXPRESSED}};
static const link_t carried_by = {{FRBR_CARRIERS_PROVIDED_BY, RDA_HAS_MANIFESTATION},
                                  {FRBR_COMPRISES_CARRIERS_OF, RDA_EXPRESSION_MANIFESTED}};
static const link_t exemplified_by = {{FRBR_HAS_EXAMPLE, RDA_HAS_COPY},
                                      {FRBR_IS_EXAMPLE_OF, RDA_COPY_OF}};
static const link_t contains = {{FRBR_HAS_FRAGMENT, RDA_CONTAINS},
                                {FRBR_IS_FRAGMENT_OF, RDA_CONTAINED_IN}};

static const mods_role_terms_t roles_in_work = {.of[MODS_AUTHOR] = RDA_AUTHOR};
static const mods_role_terms_t roles_in_expression = {
    .of[MODS_EDITOR] = RDA_EDITOR,
    .of[MODS_TRANSLATOR] = RDA_TRANSLATOR,
    .of[MODS_ILLUSTRATOR] = RDA_ILLUSTRATOR,
    .of[MODS_FUNDER] = VIVO_SUPPORTED_BY,
    .of[MODS_RIGHTS_HOLDER] = DCT_RIGHTS_HOLDER,
    .of[MODS_ASSOCIATE] = DCT_RELATION,
    .contributor = RDA_CONTRIBUTOR,
};
static const mods_role_terms_t roles_in_manifestation = {.of[MODS_PUBLISHER] = RDA_PUBLISHER};

static const mods_properties_t terms_of_related_items = {
    MODS_DUBLIN_CORE_PROPERTIES,
    .title = DCT_TITLE,
    .roles.of[MODS_AUTHOR] = DCT_CREATOR,
    .roles.of[MODS_EDITOR] = BIBO_EDITOR,
};

static void link_down(mapping_t *mapping, rdf_term_t *upper, const link_t *link, rdf_term_t *lower)
{
    graph_add(mapping->graph, upper, link->down[0], lower);
    graph_add(mapping->graph, upper, link->down[1], lower);
}

static void link_both(mapping_t *mapping, rdf_term_t *upper, const link_t *link, rdf_term_t *lower)
{
    link_down(mapping, upper, link, lower);
    graph_add(mapping->graph, lower, link->up[0], upper);
    graph_add(mapping->graph, lower, link->up[1], upper);
}

static rdf_term_t *work_of(mapping_t *mapping, const char *iri, term_id_t class)
{
    rdf_term_t *work = mods_node_under(mapping, iri, "work", class);
    graph_add_class(mapping->graph, work, RDA_WORK);
    return work;
}

static rdf_term_t *manifestation_of(mapping_t *mapping, const char *iri)
{
    rdf_term_t *node = mods_node_under(mapping, iri, "manifestation", FRBR_MANIFESTATION);
    graph_add_class(mapping->graph, node, RDA_MANIFESTATION);
    return node;
}

/* Returns the work. */
static rdf_term_t *emit_work(mapping_t *mapping, const mods_publication_t *publication,
                             term_id_t class)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *expression = graph_iri(graph, publication->iri);
    rdf_term_t *work = work_of(mapping, publication->iri, class);
    emit(mapping, work, RDA_PREFERRED_TITLE, publication->title);
    emit_all(mapping, work, RDA_TITLE, &publication->variant_titles);
    emit_all(mapping, work, RDA_VARIANT_TITLE, &publication->alternative_titles);
    emit(mapping, work, RDA_DATE_OF_WORK, publication->creation_date);
    link_both(mapping, work, &realised_in, expression);
    FOR_EACH (const mods_name_t, name, &publication->names) {
        mods_agent_node(mapping, name->agent);
        mods_emit_roles(mapping, work, &roles_in_work, name);
        mods_emit_roles(mapping, expression, &roles_in_expression, name);
    }
    emit_all(mapping, expression, RDA_LANGUAGE, &publication->languages);
    mods_emit_dublin_core_context(mapping, expression, publication);
    return work;
}

static void emit_imprint(mapping_t *mapping, rdf_term_t *manifestation,
                         const mods_publication_t *publication)
{
    FOR_EACH (const mods_name_t, name, &publication->names) {
        mods_emit_roles(mapping, manifestation, &roles_in_manifestation, name);
    }
    FOR_EACH (const agent_t, publisher, &publication->publishers) {
        graph_add(mapping->graph, manifestation, RDA_PUBLISHER,
                  mods_agent_node(mapping, publisher));
        emit(mapping, manifestation, RDA_PUBLISHER_NAME, publisher->name);
    }
    emit(mapping, manifestation, RDA_DATE_OF_PUBLICATION, publication->date);
    emit_all(mapping, manifestation, RDA_PLACE_OF_PUBLICATION, &publication->places);
    emit(mapping, manifestation, RDA_COPYRIGHT_DATE, publication->copyright_date);
    emit_all(mapping, manifestation, RDA_EDITION_STATEMENT, &publication->editions);
    FOR_EACH (const mods_copy_t, copy, &publication->copies) {
        rdf_term_t *item = graph_resource(mapping->graph, copy->iri, FRBR_ITEM);
        graph_add_class(mapping->graph, item, RDA_ITEM);
        link_both(mapping, manifestation, &exemplified_by, item);
        emit_all(mapping, item, RDA_ITEM_IDENTIFIER, &copy->shelf_marks);
        emit_all(mapping, item, RDA_ITEM_LOCATION, &copy->holders);
    }
}

static void emit_own_manifestation(mapping_t *mapping, const mods_publication_t *publication)
{
    rdf_term_t *manifestation = manifestation_of(mapping, publication->iri);
    link_both(mapping, graph_iri(mapping->graph, publication->iri), &carried_by, manifestation);
    emit_all(mapping, manifestation, RDA_IDENTIFIER, &publication->standard_identifiers);
    emit_all(mapping, manifestation, RDA_IDENTIFIER, &publication->other_identifiers);
    emit_all(mapping, manifestation, RDA_EXTENT, &publication->extents);
    emit_all(mapping, manifestation, RDA_URL, &publication->urls);
    emit_imprint(mapping, manifestation, publication);
}

static void emit_host(mapping_t *mapping, const mods_publication_t *host)
{
    rdf_term_t *expression =
        graph_resource(mapping->graph, host->iri, FRBR_SELF_CONTAINED_EXPRESSION);
    graph_add_class(mapping->graph, expression, RDA_EXPRESSION);
    link_both(mapping, expression, &contains, mapping->resource);
    emit_work(mapping, host, FRBR_AGGREGATION_WORK);
    emit_own_manifestation(mapping, host);
}

/* A part without a DOI or the like exists only in its first host's manifestation. Its identifiers
 * and its extent are not those of the host, so they stay with the expression. */
static void emit_manifestation(mapping_t *mapping, const mods_publication_t *publication)
{
    if (!publication->host || publication->has_publisher_number) {
        emit_own_manifestation(mapping, publication);
        return;
    }
    emit_imprint(mapping, manifestation_of(mapping, publication->host->iri), publication);
    emit_all(mapping, mapping->resource, DCT_IDENTIFIER, &publication->standard_identifiers);
    emit_all(mapping, mapping->resource, DCT_IDENTIFIER, &publication->other_identifiers);
    emit_all(mapping, mapping->resource, DCT_EXTENT, &publication->extents);
}

static void emit_subjects(mapping_t *mapping, rdf_term_t *work,
                          const mods_publication_t *publication)
{
    FOR_EACH (const mods_term_t, topic, &publication->topics) {
        graph_add(mapping->graph, work, RDA_SUBJECT, mods_concept_node(mapping, topic));
    }
    FOR_EACH (const mods_term_t, class, &publication->classes) {
        graph_add(mapping->graph, work, RDA_SUBJECT, mods_concept_node(mapping, class));
    }
    FOR_EACH (const agent_t, agent, &publication->subject_agents) {
        graph_add(mapping->graph, work, RDA_SUBJECT, mods_agent_node(mapping, agent));
    }
}

static void emit_contents(mapping_t *mapping, const mods_passage_t *contents)
{
    rdf_graph_t *graph = mapping->graph;
    rdf_term_t *node = mods_contents_node(mapping, contents);
    link_down(mapping, mapping->resource, &contains, node);
    graph_add(graph, work_of(mapping, contents->iri, FRBR_WORK), FRBR_IS_REALISED_IN, node);
    rdf_term_t *manifestation = manifestation_of(mapping, contents->iri);
    graph_add(graph, node, FRBR_CARRIERS_PROVIDED_BY, manifestation);
    emit(mapping, manifestation, RDA_URL, contents->link);
}

void mods_to_internal(mapping_t *mapping, const mods_t *mods)
{
    rdf_graph_t *graph = mapping->graph;
    mods_emit_classes(mapping, mods);
    const mods_publication_t *publication = &mods->publication;
    const term_id_t work_class = publication->host ? FRBR_INDIVIDUAL_WORK : FRBR_WORK;
    rdf_term_t *work = emit_work(mapping, publication, work_class);
    emit_subjects(mapping, work, publication);
    FOR_EACH (const mods_passage_t, abstract, &publication->abstracts) {
        rdf_term_t *abstract_work = work_of(mapping, abstract->iri, FRBR_WORK);
        graph_add(graph, work, RDA_ABSTRACT, abstract_work);
        link_down(mapping, abstract_work, &realised_in, mods_abstract_node(mapping, abstract));
    }
    FOR_EACH (const mods_passage_t, contents, &publication->contents) {
        emit_contents(mapping, contents);
    }
    emit_manifestation(mapping, publication);
    FOR_EACH (const mods_publication_t, item, &publication->related) {
        if (item->relation == MODS_HOST) {
            emit_host(mapping, item);
        } else {
            mods_emit_related(mapping, &terms_of_related_items, mapping->resource, item);
        }
    }
    mods_emit_description(mapping, mods);
}
