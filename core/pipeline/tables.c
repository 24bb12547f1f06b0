/* The formats and the profiles. A new one is a file of its own and a row here. */
#include "lom/model.h"
#include "mlr.h"
#include "mods/model.h"
#include "pipeline/options.h"
#include "rdf/renderer.h"
#include "util/text.h"
#include "xml/finder.h"

#define UTF8_TEXT(type) type, type "; charset=utf-8"
#define APPLICATION(type) type, type

/* All but HTML are offered by default, in this order. */
const mlr_format_t mlr_formats[] = {
    {"turtle", "Turtle", UTF8_TEXT("text/turtle"), "application/x-turtle", &rdf_turtle, false,
     true},
    {"jsonld", "JSON-LD", APPLICATION("application/ld+json"), NULL, &rdf_jsonld, false, false},
    {"rdfxml", "RDF/XML", APPLICATION("application/rdf+xml"), NULL, &rdf_rdfxml, false, false},
    {"ntriples", "N-Triples", APPLICATION("application/n-triples"), NULL, &rdf_ntriples, false,
     true},
    {"nquads", "N-Quads", APPLICATION("application/n-quads"), "text/x-nquads", &rdf_nquads, false,
     true},
    {"html", "HTML", UTF8_TEXT("text/html"), NULL, NULL, true, false},
    {0},
};

/* All are offered by default. The first that fits a kind of record is its default. */
const mlr_profile_t mlr_profiles[] = {
    {"mlr", "ISO/IEC 19788 (MLR)", ISO_19788},
    {"vivo", "VIVO", "http://vivoweb.org/ontology/core"},
    {"schema", "schema.org", "http://schema.org/"},
    {"dcq", "Qualified Dublin Core", "http://purl.org/dc/qualifiers/1.0/"},
    {"dc", "Dublin Core", "http://purl.org/dc/elements/1.1/"},
    {"internal", "FRBRoo and RDA", "http://erlangen-crm.org/efrbroo/"},
    {"cerif", "CERIF", "http://www.eurocris.org/ontologies/cerif/1.3"},
    {"kdsf", "KDSF", "http://kerndatensatz-forschung.de/owl/Basis"},
    {0},
};

const mlr_format_t *mlr_format_named(const char *name)
{
    for (const mlr_format_t *format = mlr_formats; format->token; format++) {
        if (text_equals_nocase(name, format->token) ||
            text_equals_nocase(name, format->media_type) ||
            text_equals_nocase(name, format->alias)) {
            return format;
        }
    }
    return NULL;
}

const mlr_profile_t *mlr_profile_named(const char *name)
{
    for (const mlr_profile_t *profile = mlr_profiles; profile->token; profile++) {
        if (text_equals_nocase(name, profile->token) || text_equals(name, profile->iri) ||
            text_equals(skip_prefix_nocase(skip_prefix_nocase(name, "<"), profile->iri), ">")) {
            return profile;
        }
    }
    return NULL;
}

const mappers_t profile_mappers[] = {
    {lom_to_mlr, NULL},    {NULL, mods_to_vivo},    {lom_to_schema, mods_to_schema},
    {lom_to_dcq, NULL},    {lom_to_dc, mods_to_dc}, {NULL, mods_to_internal},
    {NULL, mods_to_cerif}, {NULL, mods_to_kdsf},
};

unsigned profile_kinds(const mlr_profile_t *profile)
{
    const mappers_t *mappers = &profile_mappers[profile - mlr_profiles];
    return (mappers->map_lom ? XML_LOM : 0U) | (mappers->map_mods ? XML_MODS : 0U);
}
