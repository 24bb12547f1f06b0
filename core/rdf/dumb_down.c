/* Reduces each value, be it a node or a container, to one string. */
#include "rdf/dumb_down.h"

#include <apr_strings.h>

#include "util/buffer.h"
#include "util/text.h"

typedef struct {
    const char *text; /* or NULL */
    const char *language;
} string_t;

/* The nodes on the way here. Meeting one of them again is a cycle. */
typedef struct trail {
    const rdf_term_t *node;
    const struct trail *before;
} trail_t;

typedef LIST_OF(const rdf_property_t) property_list_t;

static const term_id_t simple_elements[TERM_COUNT] = {
    [DC10_CONTRIBUTOR] = DC_CONTRIBUTOR,
    [DC10_COVERAGE] = DC_COVERAGE,
    [DC10_CREATOR] = DC_CREATOR,
    [DC10_DATE] = DC_DATE,
    [DC10_DESCRIPTION] = DC_DESCRIPTION,
    [DC10_FORMAT] = DC_FORMAT,
    [DC10_IDENTIFIER] = DC_IDENTIFIER,
    [DC10_LANGUAGE] = DC_LANGUAGE,
    [DC10_PUBLISHER] = DC_PUBLISHER,
    [DC10_RELATION] = DC_RELATION,
    [DC10_RIGHTS] = DC_RIGHTS,
    [DC10_SOURCE] = DC_SOURCE,
    [DC10_SUBJECT] = DC_SUBJECT,
    [DC10_TITLE] = DC_TITLE,
    [DC10_TYPE] = DC_TYPE,
};

static string_t string_of(apr_pool_t *pool, const rdf_term_t *term, const trail_t *trail);

static bool has_class(const rdf_term_t *node, term_id_t class)
{
    const rdf_property_t *classes = graph_property(node, RDF_TYPE);
    FOR_EACH_ARC (arc, classes) {
        if (arc->object->id == class) {
            return true;
        }
    }
    return false;
}

static apr_int64_t member_number(const rdf_property_t *property)
{
    const char *number = skip_prefix_nocase(property->predicate->curie, "rdf:_");
    if (!number) {
        return 0;
    }
    return apr_atoi64(number);
}

static int compare_members(const void *a, const void *b)
{
    const apr_int64_t first = member_number(*(const rdf_property_t *const *)a);
    const apr_int64_t second = member_number(*(const rdf_property_t *const *)b);
    if (first == second) {
        return 0;
    }
    return first < second ? -1 : 1;
}

static property_list_t members_of(apr_pool_t *pool, const rdf_term_t *container)
{
    property_list_t members = {0};
    FOR_EACH_PROPERTY (property, container) {
        if (member_number(property) > 0) {
            LIST_ADD(pool, &members, property);
        }
    }
    LIST_SORT(&members, compare_members);
    return members;
}

/* An Alt gives its first member that has a string, a Bag or a Seq all of them. */
static string_t string_of_container(apr_pool_t *pool, const trail_t *trail, bool takes_one)
{
    const property_list_t members = members_of(pool, trail->node);
    buffer_t joined = buffer_make(pool);
    const char *language = NULL;
    FOR_EACH (const rdf_property_t, member, &members) {
        const string_t string = string_of(pool, member->first_arc->object, trail);
        if (string.text && takes_one) {
            return string;
        }
        if (string.text) {
            /* Only a single member can pass its language on. */
            language = joined.length == 0 ? string.language : NULL;
            buffer_add_part(&joined, "; ", string.text);
        }
    }
    return (string_t){buffer_text(&joined), language};
}

static bool is_on(const trail_t *trail, const rdf_term_t *node)
{
    while (trail && trail->node != node) {
        trail = trail->before;
    }
    return trail != NULL;
}

static string_t string_of(apr_pool_t *pool, const rdf_term_t *term, const trail_t *trail)
{
    if (term->kind == RDF_LITERAL) {
        return (string_t){term->text, term->language};
    }
    if (is_on(trail, term)) {
        return (string_t){NULL, NULL};
    }
    const trail_t here = {term, trail};
    const rdf_term_t *value = graph_first(term, RDF_VALUE);
    if (!value) {
        value = graph_first(term, VCARD_FN);
    }
    if (value) {
        return string_of(pool, value, &here);
    }
    const bool is_alt = has_class(term, RDF_ALT);
    if (is_alt || has_class(term, RDF_BAG) || has_class(term, RDF_SEQ)) {
        return string_of_container(pool, &here, is_alt);
    }
    if (term->is_anonymous) {
        return (string_t){NULL, NULL};
    }
    return (string_t){term->text, NULL};
}

/* The property's objects, with the members of a container in its place if lists are split. */
static rdf_term_list_t values_of(apr_pool_t *pool, const rdf_property_t *property,
                                 bool splits_lists)
{
    rdf_term_list_t values = {0};
    FOR_EACH_ARC (arc, property) {
        const rdf_term_t *inner = graph_first(arc->object, RDF_VALUE);
        property_list_t members = {0};
        if (splits_lists) {
            members = members_of(pool, inner ? inner : arc->object);
        }
        FOR_EACH (const rdf_property_t, member, &members) {
            LIST_ADD(pool, &values, member->first_arc->object);
        }
        LIST_ADD(pool, &values, members.count == 0 ? arc->object : NULL);
    }
    return values;
}

static void add_element(rdf_graph_t *simple, const rdf_property_t *property, term_id_t element,
                        bool splits_lists)
{
    rdf_term_t *resource = graph_iri(simple, property->subject->text);
    const rdf_term_list_t values = values_of(simple->pool, property, splits_lists);
    FOR_EACH (const rdf_term_t, value, &values) {
        const string_t string = string_of(simple->pool, value, NULL);
        graph_add(simple, resource, element, graph_text(simple, string.text, string.language));
    }
}

void dumb_down(const rdf_graph_t *qualified, rdf_graph_t *simple, bool splits_lists)
{
    FOR_EACH (const rdf_term_t, subject, &qualified->subjects) {
        FOR_EACH_PROPERTY (property, subject) {
            const term_id_t element = simple_elements[property->predicate->id];
            if (element != NO_TERM) {
                add_element(simple, property, element, splits_lists);
            }
        }
    }
}
