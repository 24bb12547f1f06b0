/* How a kind of record is told from the XML around it. */
#ifndef MLR_XML_SHAPE_H
#define MLR_XML_SHAPE_H

#include <limits.h>

#include "xml/flat.h"

/* A root whose name envelopes use too, such as `record`. Its first child tells the two apart. */
typedef struct {
    const char *name;
    const char *first_child_names;
    const char *first_child_attribute; /* one that the child must have, or NULL */
} xml_ambiguous_root_t;

/* How a kind of record is recognised. The names are in lower case, with spaces between them. */
typedef struct {
    const char *root_names;
    const char *child_names; /* a root needs a child of one of these names; NULL if any will do */
    const xml_ambiguous_root_t *ambiguous_roots; /* up to one without a name; may be NULL */
    /* For the one shape that has no root names. Its root is the document's, or stands directly
     * where an envelope keeps its metadata, and holds no record of another shape. */
    const xml_flat_shape_t *flat;
    const char *link_path[2];   /* the child that holds a link, and its own child or NULL */
    const char *link_namespace; /* of those two, or NULL if it is the root's */
    const char *empty_record;   /* XML that may stand in for a package without a record, or NULL */
} xml_shape_t;

typedef LIST_OF(const xml_shape_t) xml_shape_list_t;

/* The shapes that one search looks for. */
typedef struct {
    xml_shape_list_t list;
    const xml_shape_t *flat;         /* the one that has no root names, or NULL */
    bool starts_root[UCHAR_MAX + 1]; /* whether the name of a root, in lower case, starts so */
} xml_shapes_t;

xml_shapes_t xml_shapes_make(xml_shape_list_t list);

/* The shape whose root has that name, or NULL. */
const xml_shape_t *xml_shape_named(const xml_shapes_t *shapes, const char *name);

/* The shape of the record that an element with an ambiguous name proves to be, or NULL. */
const xml_shape_t *xml_shape_proved_by(const xml_shapes_t *shapes, const char *name,
                                       const xml_tag_t *first_child);

/* Whether this child makes a record of its parent, which is named like the shape's root. */
bool xml_makes_record(const xml_shape_t *shape, const xml_element_t *child);

/* Whether any of the root's children does. */
bool xml_is_record(const xml_shape_t *shape, const xml_element_t *root);

#endif
