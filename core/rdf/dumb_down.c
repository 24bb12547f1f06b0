#include "rdf/dumb_down.h"

#include <apr_strings.h>
#include <stdlib.h>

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

static string_t string_of(apr_pool_t *pool, const rdf_term_t *term, const trail_t *trail);

static bool has_class(const rdf_term_t *node, const char *class)
{
    const rdf_property_t *classes = graph_property(node, "rdf:type");
    FOR_EACH_ARC (arc, classes) {
        if (text_equals(arc->object->curie, class)) {
            return true;
        }
    }
    return false;
}

static apr_int64_t member_number(const rdf_property_t *property)
{
    const char *number = skip_prefix_nocase(property->predicate->curie, "rdf:_");
    return number ? apr_atoi64(number) : 0;
}

static int compare_members(const void *a, const void *b)
{
    const apr_int64_t first = member_number(*(const rdf_property_t *const *)a);
    const apr_int64_t second = member_number(*(const rdf_property_t *const *)b);
    return (first > second) - (first < second);
}

static list_t members_of(apr_pool_t *pool, const rdf_term_t *container)
{
    list_t members = {0};
    FOR_EACH_PROPERTY (property, container) {
        list_add(pool, &members, member_number(property) > 0 ? property : NULL);
    }
    if (members.count > 1) {
        qsort(members.items, members.count, sizeof *members.items, compare_members);
    }
    return members;
}

/* An Alt gives its first member that has a string, a Bag or a Seq all of them. */
static string_t string_of_container(apr_pool_t *pool, const trail_t *trail, bool takes_one)
{
    const list_t members = members_of(pool, trail->node);
    buffer_t joined = buffer_make(pool);
    const char *language = NULL;
    FOR_EACH (const rdf_property_t, member, &members) {
        const string_t string = string_of(pool, member->first_arc->object, trail);
        if (string.text && takes_one) {
            return string;
        }
        if (string.text) {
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
    const rdf_term_t *value = graph_first(term, "rdf:value");
    value = value ? value : graph_first(term, "vcard:fn");
    if (value) {
        return string_of(pool, value, &here);
    }
    const bool is_alt = has_class(term, "rdf:Alt");
    if (is_alt || has_class(term, "rdf:Bag") || has_class(term, "rdf:Seq")) {
        return string_of_container(pool, &here, is_alt);
    }
    return (string_t){term->is_anonymous ? NULL : term->text, NULL};
}

static void add_element(rdf_graph_t *simple, const rdf_property_t *property, const char *element)
{
    rdf_term_t *resource = graph_iri(simple, property->subject->text);
    const char *name = text_join(simple->pool, "dc", ":", text_lower(simple->pool, element));
    FOR_EACH_ARC (arc, property) {
        const string_t string = string_of(simple->pool, arc->object, NULL);
        graph_add(simple, resource, name, graph_text(simple, string.text, string.language));
    }
}

void dumb_down(const rdf_graph_t *qualified, rdf_graph_t *simple)
{
    FOR_EACH (const rdf_term_t, subject, &qualified->subjects) {
        FOR_EACH_PROPERTY (property, subject) {
            const char *element = skip_prefix_nocase(property->predicate->curie, "dc10:");
            if (element) {
                add_element(simple, property, element);
            }
        }
    }
}
