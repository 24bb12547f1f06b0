/* Follows an element that may be a flat record: one that has no root name of its own, and is known
 * by its children, as Dublin Core is. Its tree is built beside the search of the envelope, and is
 * given up once the element holds much else, so no large document is held on a guess. */
#ifndef MLR_XML_FLAT_H
#define MLR_XML_FLAT_H

#include "xml/tree.h"

typedef struct {
    bool (*is_field)(const xml_element_t *child);
    /* Decides by how many of the root's children are fields, and how many are not. */
    bool (*is_record)(const xml_element_t *root, size_t fields, size_t others);
} xml_flat_shape_t;

/* All zeroes follows nothing. */
typedef struct {
    const xml_flat_shape_t *shape;
    xml_tree_t *tree; /* in a pool of its own; NULL while nothing is followed */
    size_t position;  /* how many elements of the document begin before the root */
    size_t fields;
    size_t others;
    size_t other_elements; /* the other children, and their descendants */
    bool is_in_field;
} xml_flat_t;

/* Gives up what was followed, and begins with this element. */
void xml_flat_begin(xml_flat_t *flat, apr_pool_t *parent, const xml_tag_t *tag, size_t position);
void xml_flat_give_up(xml_flat_t *flat);

/* The events inside the root. These need a tree, and may give it up. */
void xml_flat_start(xml_flat_t *flat, const xml_tag_t *tag);
void xml_flat_text(xml_flat_t *flat, const char *bytes, size_t length);

/* Whether something is followed, and is a record by what has been read of it. */
bool xml_flat_is_record(const xml_flat_t *flat);

/* Takes the tree away. It lives until `owner` is cleared, which must be before its parent is. */
const xml_tree_t *xml_flat_take(xml_flat_t *flat, apr_pool_t *owner);

#endif
