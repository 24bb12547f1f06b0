/* The `schema`, `cerif` and `kdsf` profiles. The specification leaves them all but empty, so this
 * small mapping is ours. Dublin Core fills in where no native property was confirmed. */
#include "mods/emit_publication.h"
#include "util/text.h"

static const mods_properties_t schema = {
    .title = "schema:name",
    .other_title = "schema:alternateName",
    .author = "schema:author",
    .editor = "schema:editor",
    .contributor = "schema:contributor",
    .publisher = "schema:publisher",
    .agent_name = "schema:name",
    .date = "schema:datePublished",
    .language = "schema:inLanguage",
    .identifier = "schema:identifier",
    .doi = "schema:sameAs",
    .topic = "schema:about",
    .abstract = "schema:hasPart",
    .abstract_text = "schema:abstract",
    .contents = "schema:hasPart",
    .contents_link_iri = "schema:url",
    .container = "schema:isPartOf",
    .container_class = "schema:CreativeWork",
};

#define DUBLIN_CORE_TERMS                                                                          \
    .other_title = "dct:alternative", .author = "dct:creator", .editor = "bibo:editor",            \
    .contributor = "dct:contributor", .publisher = "dct:publisher", .date = "dct:issued",          \
    .language = "dc:language", .identifier = "dct:identifier", .topic = "dct:subject",             \
    .abstract = "dct:abstract", .contents = "dct:hasPart", .contents_link_text = "dct:identifier", \
    .container = "dct:isPartOf"

static const mods_properties_t cerif = {
    DUBLIN_CORE_TERMS,
    .title = "cerif:title",
    .agent_name = "cerif:name",
    .agent_gnd = "cerif:internalIdentifier",
    .topic_text = "cerif:keyword",
    .record_identifier = "cerif:internalIdentifier",
};

static const mods_properties_t kdsf = {
    DUBLIN_CORE_TERMS,
    .title = "dct:title",
    .publisher_class = "kdsf:Verlag",
    .person_class = "kdsf:Person",
};

void mods_to_schema(mapping_t *mapping, const mods_t *mods)
{
    mapping->graph->plain_vocabulary = "schema";
    graph_add_class(mapping->graph, mapping->resource, mods->kind->schema);
    graph_add_class(mapping->graph, mapping->resource, "schema:CreativeWork");
    mods_emit_publication(mapping, mods, &schema);
}

void mods_to_cerif(mapping_t *mapping, const mods_t *mods)
{
    mods_emit_publication(mapping, mods, &cerif);
}

void mods_to_kdsf(mapping_t *mapping, const mods_t *mods)
{
    const bool is_patent = text_equals(mods->kind->kdsf, "kdsf:Patent");
    graph_add_class(mapping->graph, mapping->resource, mods->kind->kdsf);
    graph_add_class(mapping->graph, mapping->resource, is_patent ? NULL : "kdsf:Publikation");
    mods_emit_publication(mapping, mods, &kdsf);
}
