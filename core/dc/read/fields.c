/* The elements of Dublin Core, and what reads each. */
#include "dc/read/fields.h"

#include "util/correspondence.h"
#include "util/pool.h"
#include "value/iri.h"
#include "xml/copy.h"

/* The traits that go together. */
enum { TEXT = DC_HAS_LANGUAGE, PROSE = TEXT | DC_IS_PROSE, TERMS = TEXT | DC_IS_LIST };

/* clang-format off */
static const dc_field_t fields[] = {
    {"title", DC_TITLE, PROSE, dc_read_title, {MLR_TITLE, SCHEMA_ALTERNATE_NAME, DC_AS_OTHER_TITLE}},
    {"alternative", DC_TITLE, PROSE, dc_read_extra,
     {MLR_TITLE, SCHEMA_ALTERNATE_NAME, DC_AS_OTHER_TITLE}},

    {"creator", DC_CREATOR, DC_IS_AGENT, dc_read_agents, {0}},
    {"contributor", DC_CONTRIBUTOR, DC_IS_AGENT, dc_read_agents, {0}},
    {"publisher", DC_PUBLISHER, DC_IS_AGENT, dc_read_agents, {0}},

    {"subject", DC_SUBJECT, TERMS, dc_read_subject, {0}},
    {"description", DC_DESCRIPTION, PROSE, dc_read_description, {0}},
    {"abstract", DC_DESCRIPTION, PROSE, dc_read_abstract, {0}},
    {"tableofcontents", DC_DESCRIPTION, PROSE, dc_read_description, {0}},
    {"provenance", NO_TERM, PROSE, dc_read_provenance, {DCT_PROVENANCE, DCT_PROVENANCE, 0}},
    {"coverage", DC_COVERAGE, TERMS, dc_read_coverage, {0}},
    {"spatial", DC_COVERAGE, TERMS, dc_read_place,
     {MLR_COVERAGE, SCHEMA_SPATIAL_COVERAGE, DC_AS_COVERAGE}},
    {"temporal", DC_COVERAGE, TERMS, dc_read_extra,
     {MLR_COVERAGE, SCHEMA_TEMPORAL_COVERAGE, DC_AS_COVERAGE}},
    {"audience", NO_TERM, TERMS, dc_read_audience, {DCT_AUDIENCE, DCT_AUDIENCE, DC_AS_AUDIENCE}},
    {"educationlevel", NO_TERM, TERMS, dc_read_level, {0}},

    {"date", DC_DATE, 0, dc_read_date, {0}},
    {"created", DC_DATE, 0, dc_read_created, {0}},
    {"issued", DC_DATE, 0, dc_read_issued, {0}},
    {"modified", DC_DATE, 0, dc_read_other_date, {DCT_MODIFIED, SCHEMA_DATE_MODIFIED, 0}},
    {"available", DC_DATE, 0, dc_read_other_date, {DCT_AVAILABLE, DCT_AVAILABLE, 0}},
    {"valid", DC_DATE, 0, dc_read_other_date, {DCT_VALID, DCT_VALID, 0}},
    {"dateaccepted", DC_DATE, 0, dc_read_other_date, {DCT_DATE_ACCEPTED, DCT_DATE_ACCEPTED, 0}},
    {"datesubmitted", DC_DATE, 0, dc_read_other_date, {DCT_DATE_SUBMITTED, DCT_DATE_SUBMITTED, 0}},
    {"datecopyrighted", DC_DATE, 0, dc_read_other_date,
     {DCT_DATE_COPYRIGHTED, DCT_DATE_COPYRIGHTED, 0}},

    {"type", DC_TYPE, TERMS, dc_read_type, {0}},
    {"format", DC_FORMAT, 0, dc_read_format, {MLR_FORMAT_TEXT, DC_FORMAT, DC_AS_FORMAT}},
    {"medium", DC_FORMAT, 0, dc_read_format, {MLR_FORMAT_TEXT, DCT_MEDIUM, DC_AS_FORMAT}},
    {"extent", DC_FORMAT, 0, dc_read_extent, {MLR_FORMAT_TEXT, DCT_EXTENT, DC_AS_FORMAT}},
    {"language", DC_LANGUAGE, DC_IS_LIST, dc_read_language,
     {MLR_LANGUAGE_TEXT, DC_LANGUAGE, DC_AS_LANGUAGE}},

    {"identifier", DC_IDENTIFIER, 0, dc_read_identifier, {0}},
    {"bibliographiccitation", DC_IDENTIFIER, 0, dc_read_citation, {0}},
    {"thumbnail", NO_TERM, 0, dc_read_thumbnail, {0}},

    /* LOM's profiles give each qualified relation in MLR, and some in schema.org. */
    {"source", DC_SOURCE, TEXT, dc_read_source, {MLR_SOURCE, DC_SOURCE, DC_AS_SOURCE}},
    {"relation", DC_RELATION, TEXT, dc_read_relation, {0}},
    {"ispartof", DC_RELATION, TEXT, dc_read_qualified_relation, {0}},
    {"haspart", DC_RELATION, TEXT, dc_read_qualified_relation, {0, 0, DC_AS_RELATED}},
    {"references", DC_RELATION, TEXT, dc_read_qualified_relation, {0, 0, DC_AS_RELATED}},
    {"isversionof", DC_RELATION, TEXT, dc_read_qualified_relation, {0, 0, DC_AS_RELATED}},
    {"hasversion", DC_RELATION, TEXT, dc_read_qualified_relation, {0, 0, DC_AS_RELATED}},
    {"isformatof", DC_RELATION, TEXT, dc_read_qualified_relation,
     {0, DCT_IS_FORMAT_OF, DC_AS_RELATED}},
    {"hasformat", DC_RELATION, TEXT, dc_read_qualified_relation,
     {0, DCT_HAS_FORMAT, DC_AS_RELATED}},
    {"isreferencedby", DC_RELATION, TEXT, dc_read_qualified_relation,
     {0, DCT_IS_REFERENCED_BY, DC_AS_RELATED}},
    {"requires", DC_RELATION, TEXT, dc_read_qualified_relation, {0, DCT_REQUIRES, DC_AS_RELATED}},
    {"isrequiredby", DC_RELATION, TEXT, dc_read_qualified_relation,
     {0, DCT_IS_REQUIRED_BY, DC_AS_RELATED}},
    {"replaces", DC_RELATION, TEXT, dc_read_qualified_relation, {0, DCT_REPLACES, DC_AS_RELATED}},
    {"isreplacedby", DC_RELATION, TEXT, dc_read_qualified_relation,
     {0, DCT_IS_REPLACED_BY, DC_AS_RELATED}},
    {"conformsto", DC_RELATION, TEXT, dc_read_qualified_relation, {0, DC_RELATION, DC_AS_RELATED}},

    {"rights", DC_RIGHTS, TEXT, dc_read_rights, {0}},
    {"license", DC_RIGHTS, TEXT, dc_read_rights, {0}},
    {"accessrights", DC_RIGHTS, TEXT, dc_read_access, {0}},
    {"rightsholder", NO_TERM, 0, dc_read_rights_holder,
     {DCT_RIGHTS_HOLDER, SCHEMA_COPYRIGHT_HOLDER, 0}},
};
/* clang-format on */

bool dc_is_element(const xml_element_t *element)
{
    const char *namespace = element->namespace;
    if (!namespace || skip_prefix_nocase(namespace, XML_UNDECLARED)) {
        return text_is_one_of(element->prefix, "dc dcterms dct");
    }
    return skip_prefix_nocase(iri_without_scheme(namespace), "purl.org/dc/") != NULL;
}

/* The elements that aggregators and repositories add in other namespaces, where they mean what one
 * of ours does. */
static const correspondence_t foreign_names[] = {
    {"contributor", "contributor"},
    {"rights", "rights"},
    {"isshownat", "identifier"},
    {"isshownby", "identifier"},
    {"identifier", "identifier"},
    {"preview", "thumbnail"},
    {0},
};

/* Names with a dot, whose qualifier is not the name of the field. */
static const correspondence_t dotted_names[] = {
    {"contributor.author", "creator"},
    {"identifier.citation", "bibliographiccitation"},
    {"relation.ispartofseries", "ispartof"},
    {"rights.holder", "rightsholder"},
    {"date.accessioned", "datesubmitted"},
    {"date.submitted", "datesubmitted"},
    {"date.accepted", "dateaccepted"},
    {"date.copyright", "datecopyrighted"},
    {"date.updated", "modified"},
    {0},
};

static const dc_field_t *field_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        if (text_equals(fields[i].name, name)) {
            return &fields[i];
        }
    }
    return NULL;
}

/* DSpace, Islandora and bepress write a qualifier after a dot, as in `date.issued`. */
static const dc_field_t *dotted_field(apr_pool_t *pool, const char *name, const char *dot)
{
    const dc_field_t *field = field_named(correspondence_find(dotted_names, name));
    if (field) {
        return field;
    }
    const dc_field_t *broad = field_named(pool_strmemdup(pool, name, (size_t)(dot - name)));
    field = field_named(dot + 1);
    if (broad && field && (field->element == broad->element || field->element == NO_TERM)) {
        return field;
    }
    /* A date of an unknown kind, such as the end of an embargo, must not pass for that of issue. */
    return broad && broad->element != DC_DATE ? broad : NULL;
}

const dc_field_t *dc_field_of(apr_pool_t *pool, const xml_element_t *element)
{
    if (!dc_is_element(element)) {
        return field_named(correspondence_find(foreign_names, element->name));
    }
    const char *dot = strchr(element->name, '.');
    return dot ? dotted_field(pool, element->name, dot) : field_named(element->name);
}
