/* JSON-LD in the fixed shape of AMB, whose consumers read it as plain JSON. Tables say which keys
 * each object has, and which of them hold arrays. The context is named, and never fetched. */
#include "lom/profiles/amb_json.h"

#include "util/text.h"

typedef enum { ONE, ARRAY, LANGUAGE_MAP } container_t;

/* A shape is a table of these, which ends with NO_TERM. */
typedef struct member {
    term_id_t predicate;
    container_t container;
    const struct member *shape; /* of its objects; NULL for strings, booleans and classes */
} member_t;

static const member_t id_only[] = {{0}};
static const member_t named[] = {{SCHEMA_NAME, ONE, NULL}, {0}};
static const member_t body[] = {{RDF_TYPE, ONE, NULL}, {SCHEMA_NAME, ONE, NULL}, {0}};

static const member_t agent[] = {
    {RDF_TYPE, ONE, NULL},
    {SCHEMA_NAME, ONE, NULL},
    {SCHEMA_AFFILIATION, ONE, body},
    {0},
};

static const member_t concept[] = {
    {RDF_TYPE, ONE, NULL},
    {SKOS_PREF_LABEL, LANGUAGE_MAP, NULL},
    {0},
};

static const member_t encoding[] = {
    {RDF_TYPE, ONE, NULL},
    {SCHEMA_CONTENT_URL, ONE, NULL},
    {SCHEMA_ENCODING_FORMAT, ONE, NULL},
    {SCHEMA_CONTENT_SIZE, ONE, NULL},
    {0},
};

static const member_t page[] = {
    {RDF_TYPE, ONE, NULL},
    {SCHEMA_PROVIDER, ONE, body},
    {SCHEMA_DATE_CREATED, ONE, NULL},
    {SCHEMA_DATE_MODIFIED, ONE, NULL},
    {0},
};

static const member_t resource[] = {
    {RDF_TYPE, ARRAY, NULL},
    {SCHEMA_NAME, ONE, NULL},
    {SCHEMA_DESCRIPTION, ONE, NULL},
    {SCHEMA_KEYWORDS, ARRAY, NULL},
    {SCHEMA_ABOUT, ARRAY, concept},
    {SCHEMA_IN_LANGUAGE, ARRAY, NULL},
    {SCHEMA_CREATOR, ARRAY, agent},
    {SCHEMA_CONTRIBUTOR, ARRAY, agent},
    {SCHEMA_PUBLISHER, ARRAY, agent},
    {SCHEMA_DATE_CREATED, ONE, NULL},
    {SCHEMA_DATE_PUBLISHED, ONE, NULL},
    {SCHEMA_IS_ACCESSIBLE_FOR_FREE, ONE, NULL},
    {SCHEMA_LICENSE, ONE, id_only},
    {SCHEMA_LEARNING_RESOURCE_TYPE, ARRAY, concept},
    {SCHEMA_AUDIENCE, ARRAY, concept},
    {SCHEMA_INTERACTIVITY_TYPE, ONE, concept},
    {SCHEMA_EDUCATIONAL_LEVEL, ARRAY, concept},
    {SCHEMA_TEACHES, ARRAY, concept},
    {SCHEMA_COMPETENCY_REQUIRED, ARRAY, concept},
    {SCHEMA_IS_BASED_ON, ARRAY, named},
    {SCHEMA_IS_PART_OF, ARRAY, named},
    {SCHEMA_HAS_PART, ARRAY, named},
    {SCHEMA_DURATION, ONE, NULL},
    {SCHEMA_ENCODING, ARRAY, encoding},
    {SCHEMA_MAIN_ENTITY_OF_PAGE, ARRAY, page},
    {0},
};

static void write_members(json_t *json, const rdf_term_t *node, const member_t *shape);

static void write_value(json_t *json, const rdf_term_t *value, const member_t *shape)
{
    if (shape) {
        json_open(json, '{');
        write_members(json, value, shape);
        json_close(json, '}');
    } else if (value->kind == RDF_IRI) {
        json_string(json, term_row(value->id)->local);
    } else if (value->datatype) {
        buffer_add_text(json->out, value->text);
    } else {
        json_string(json, value->text);
    }
}

static void write_property(json_t *json, const rdf_property_t *property, const member_t *member)
{
    json_key(json, term_row(member->predicate)->local);
    if (member->container == ONE) {
        write_value(json, property->first_arc->object, member->shape);
    } else if (member->container == ARRAY) {
        json_open(json, '[');
        FOR_EACH_ARC (arc, property) {
            json_item(json);
            write_value(json, arc->object, member->shape);
        }
        json_close(json, ']');
    } else {
        json_open(json, '{');
        FOR_EACH_ARC (arc, property) {
            json_member(json, arc->object->language, arc->object->text);
        }
        json_close(json, '}');
    }
}

/* A node with an IRI is written out wherever it occurs, since the schema knows no references. */
static void write_members(json_t *json, const rdf_term_t *node, const member_t *shape)
{
    if (node->kind == RDF_IRI) {
        json_member(json, "id", node->text);
    }
    for (const member_t *member = shape; member->predicate != NO_TERM; member++) {
        const rdf_property_t *property = graph_property(node, member->predicate);
        if (property) {
            write_property(json, property, member);
        }
    }
}

/* The schema takes only bare strings, so a key whose texts are not in the default language has to
 * say that in the context. */
static void write_exception(json_t *json, const rdf_graph_t *graph, term_id_t predicate)
{
    const rdf_term_t *text = graph_first(graph->topic, predicate);
    if (!text || text_equals(text->language, graph->default_language)) {
        return;
    }
    json_item(json);
    json_open(json, '{');
    json_key(json, term_row(predicate)->local);
    if (text->language) {
        json_pair(json, "@language", text->language);
    } else {
        buffer_add_text(json->out, "{\"@language\": null}");
    }
    json_close(json, '}');
}

static void write_context(json_t *json, const rdf_graph_t *graph)
{
    json_key(json, "@context");
    json_open(json, '[');
    json_item(json);
    json_string(json, "https://w3id.org/kim/amb/context.jsonld");
    json_item(json);
    json_pair(json, "@language", graph->default_language);
    write_exception(json, graph, SCHEMA_NAME);
    write_exception(json, graph, SCHEMA_DESCRIPTION);
    write_exception(json, graph, SCHEMA_KEYWORDS);
    json_close(json, ']');
}

void amb_write_json(json_t *json, const rdf_graph_t *graph)
{
    json_open(json, '{');
    write_context(json, graph);
    write_members(json, graph->topic, resource);
    json_close(json, '}');
}
