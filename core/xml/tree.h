/* The neutral tree: one record's elements by their lower-case local names, with their text. */
#ifndef MLR_XML_TREE_H
#define MLR_XML_TREE_H

#include "util/budget.h"
#include "util/buffer.h"
#include "util/list.h"
#include "xml/parser.h"

typedef struct xml_element xml_element_t;
typedef struct xml_attribute xml_attribute_t;

typedef struct {
    apr_pool_t *pool;
    buffer_t text; /* all text in document order; an element owns one stretch of it */
    xml_element_t *root;
    xml_element_t *open;
    size_t element_count;
    bool is_in_nfc; /* the tree is complete, and all its text is known to be in NFC */
} xml_tree_t;

struct xml_element {
    const char *name; /* in lower case; see xml_rename() */
    size_t name_length;
    const char *written_name;
    const char *prefix; /* these two may be NULL */
    const char *namespace;
    xml_tree_t *tree;
    xml_element_t *parent;
    xml_element_t *first_child;
    xml_element_t *last_child;
    xml_element_t *next;
    const xml_attribute_t *attributes;
    size_t text_start;
    size_t text_end;
    size_t number;      /* from 0, in document order */
    size_t last_number; /* that of its last descendant, or its own */
    int line;
};

typedef LIST_OF(const xml_element_t) xml_element_list_t;

/* Building, from the parser's events. */
xml_tree_t *xml_tree_new(apr_pool_t *pool);
xml_element_t *xml_tree_open(xml_tree_t *tree, const xml_tag_t *tag);
void xml_tree_add_text(xml_tree_t *tree, const char *bytes, size_t length);
void xml_tree_close(xml_tree_t *tree);

/* The text of an attribute's value as the parser gives it; NULL if it is blank. */
const char *xml_attribute_text(apr_pool_t *pool, const char *bytes, size_t length);

/* Sets `name`, which must be in lower case, and its length. */
void xml_rename(xml_element_t *element, const char *name);

/* Reading. Each takes NULL for an absent element, and gives NULL for what is absent or empty. */

/* This and the next two are inline, so that a literal name is compared without any call. */
static inline bool xml_is(const xml_element_t *element, const char *name)
{
    const size_t length = strlen(name);
    return element->name_length == length && memcmp(element->name, name, length) == 0;
}

/* The first element of that name among `element` and the siblings after it. */
static inline const xml_element_t *xml_find(const xml_element_t *element, const char *name)
{
    budget_step();
    while (element && !xml_is(element, name)) {
        element = element->next;
    }
    return element;
}

static inline const xml_element_t *xml_child(const xml_element_t *element, const char *name)
{
    if (!element) {
        return NULL;
    }
    return xml_find(element->first_child, name);
}

/* Whether it has text other than white space outside its children. It must be present. */
bool xml_has_own_text(const xml_element_t *element);

/* Trimmed, in Unicode NFC, and with the text of its descendants. */
const char *xml_text(const xml_element_t *element);

/* The same without the text of its children, and with its white space collapsed. */
const char *xml_own_text(const xml_element_t *element);

/* Trimmed, and in NFC. `name` has no prefix, or `xml:` or `xlink:`. */
const char *xml_attribute(const xml_element_t *element, const char *name);

#define FOR_EACH_CHILD(child, parent)                                                              \
    for (const xml_element_t *child = (parent)->first_child; (child) != NULL;                      \
         (child) = (child)->next)

#define FOR_EACH_NAMED(child, parent, name)                                                        \
    for (const xml_element_t *child = xml_child(parent, name); (child) != NULL;                    \
         (child) = xml_find((child)->next, name))

#endif
