/* Compares names with those of the shapes. Every element of a document is asked, so its first
 * letter spares most of them any comparison. */
#include "xml/shape.h"

#include "util/text.h"

static void mark_initials(xml_shapes_t *shapes, const char *names)
{
    for (const char *at = names; *at; at = text_skip_spaces(strchrnul(at, ' '))) {
        shapes->starts_root[(unsigned char)*at] = true;
    }
}

xml_shapes_t xml_shapes_make(xml_shape_list_t list)
{
    xml_shapes_t shapes = {.list = list};
    FOR_EACH (const xml_shape_t, shape, &list) {
        mark_initials(&shapes, shape->root_names);
        if (shape->flat) {
            shapes.flat = shape;
        }
        for (const xml_ambiguous_root_t *at = shape->ambiguous_roots; at && at->name; at++) {
            mark_initials(&shapes, at->name);
        }
    }
    return shapes;
}

static bool may_be_root(const xml_shapes_t *shapes, const char *name)
{
    return shapes->starts_root[(unsigned char)to_lower(*name)];
}

const xml_shape_t *xml_shape_named(const xml_shapes_t *shapes, const char *name)
{
    if (!may_be_root(shapes, name)) {
        return NULL;
    }
    const size_t length = strlen(name);
    FOR_EACH (const xml_shape_t, shape, &shapes->list) {
        if (bytes_are_one_of(name, length, shape->root_names)) {
            return shape;
        }
    }
    return NULL;
}

const xml_shape_t *xml_shape_proved_by(const xml_shapes_t *shapes, const char *name,
                                       const xml_tag_t *first_child)
{
    if (!may_be_root(shapes, name)) {
        return NULL;
    }
    size_t length = 0;
    FOR_EACH (const xml_shape_t, shape, &shapes->list) {
        for (const xml_ambiguous_root_t *at = shape->ambiguous_roots; at && at->name; at++) {
            if (text_equals_nocase(name, at->name) &&
                text_is_one_of(first_child->name, at->first_child_names) &&
                (!at->first_child_attribute ||
                 xml_tag_attribute(first_child, at->first_child_attribute, &length))) {
                return shape;
            }
        }
    }
    return NULL;
}

bool xml_makes_record(const xml_shape_t *shape, const xml_element_t *child)
{
    return !shape->child_names || text_is_one_of(child->name, shape->child_names);
}

bool xml_is_record(const xml_shape_t *shape, const xml_element_t *root)
{
    FOR_EACH_CHILD (child, root) {
        if (xml_makes_record(shape, child)) {
            return true;
        }
    }
    return false;
}
