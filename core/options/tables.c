/* The formats, the profiles and the kinds of record. Negotiation, links, the settings, the form and
 * the command all read these tables. */
#include "options/tables.h"

#include "dc/kind.h"
#include "lom/kind.h"
#include "mods/kind.h"
#include "rdf/renderer.h"
#include "util/text.h"

/* All but pages are offered by default, in this order. */
const mlr_format_t mlr_formats[] = {
    {
        .token = "turtle",
        .label = "Turtle",
        .media_type = "text/turtle",
        .content_type = "text/turtle; charset=utf-8",
        .alias = "application/x-turtle",
        .renderer = &rdf_turtle,
        .is_for_dumps = true,
    },
    {
        .token = "jsonld",
        .label = "JSON-LD",
        .media_type = "application/ld+json",
        .content_type = "application/ld+json",
        .renderer = &rdf_jsonld,
    },
    {
        .token = "rdfxml",
        .label = "RDF/XML",
        .media_type = "application/rdf+xml",
        .content_type = "application/rdf+xml",
        .renderer = &rdf_rdfxml,
    },
    {
        .token = "ntriples",
        .label = "N-Triples",
        .media_type = "application/n-triples",
        .content_type = "application/n-triples",
        .renderer = &rdf_ntriples,
        .is_for_dumps = true,
    },
    {
        .token = "nquads",
        .label = "N-Quads",
        .media_type = "application/n-quads",
        .content_type = "application/n-quads",
        .alias = "text/x-nquads",
        .renderer = &rdf_nquads,
        .is_for_dumps = true,
    },
    {
        .token = "html",
        .label = "HTML",
        .media_type = "text/html",
        .content_type = "text/html; charset=utf-8",
        .is_page = true,
    },
    {0},
};

/* All are offered by default. The first that a kind of record has is its default. */
const mlr_profile_t mlr_profiles[] = {
    {"mlr", "ISO/IEC 19788 (MLR)", ISO_19788, .id = PROFILE_MLR},
    {"vivo", "VIVO", "http://vivoweb.org/ontology/core", .id = PROFILE_VIVO},
    {"schema", "schema.org", "http://schema.org/", .id = PROFILE_SCHEMA},
    {"dcq", "Qualified Dublin Core", "http://purl.org/dc/qualifiers/1.0/", .id = PROFILE_DCQ},
    {"dc", "Dublin Core", "http://purl.org/dc/elements/1.1/", .id = PROFILE_DC},
    {"internal", "FRBRoo and RDA", "http://erlangen-crm.org/efrbroo/", .id = PROFILE_INTERNAL},
    {"cerif", "CERIF", "http://www.eurocris.org/ontologies/cerif/1.3", .id = PROFILE_CERIF},
    {"kdsf", "KDSF", "http://kerndatensatz-forschung.de/owl/Basis", .id = PROFILE_KDSF},
    {"mlr-2015", "ISO/IEC 19788 (MLR), as published", "urn:iso:std:iso-iec:19788",
     .id = PROFILE_MLR_2015},
    {"amb", "AMB", "https://w3id.org/kim/amb/", .id = PROFILE_AMB, .is_closed = true},
    {0},
};

/* Other IRIs by which clients ask for a profile. */
static const struct {
    const char *iri;
    const char *token;
} profile_aliases[] = {
    {"https://schema.org/", "schema"},
};

const record_kind_t *const record_kinds[] = {&lom_kind, &mods_kind, &dc_kind, NULL};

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

static bool is_in_angle_brackets(const char *text, const char *iri)
{
    const char *inside = skip_prefix_nocase(text, "<");
    return text_equals(skip_prefix_nocase(inside, iri), ">");
}

const mlr_profile_t *mlr_profile_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(profile_aliases); i++) {
        const char *iri = profile_aliases[i].iri;
        if (text_equals(name, iri) || is_in_angle_brackets(name, iri)) {
            name = profile_aliases[i].token;
        }
    }
    for (const mlr_profile_t *profile = mlr_profiles; profile->token; profile++) {
        if (text_equals_nocase(name, profile->token) || text_equals(name, profile->iri) ||
            is_in_angle_brackets(name, profile->iri)) {
            return profile;
        }
    }
    return NULL;
}

unsigned kinds_of_profile(const mlr_profile_t *profile)
{
    unsigned kinds = 0;
    for (unsigned i = 0; record_kinds[i]; i++) {
        if (record_kinds[i]->has_profile(profile)) {
            kinds |= 1U << i;
        }
    }
    return kinds;
}
