/* Counts the children of what may be a flat record, while its tree grows. */
#include "xml/flat.h"

/* A record has no more other elements than its fields and this many, and no more text before its
 * first field. */
enum { MOST_OTHER_ELEMENTS = 64, MOST_OTHER_TEXT = 64 * 1024 };

void xml_flat_give_up(xml_flat_t *flat)
{
    if (flat->tree) {
        apr_pool_destroy(flat->tree->pool);
    }
    *flat = (xml_flat_t){.shape = flat->shape};
}

void xml_flat_begin(xml_flat_t *flat, apr_pool_t *parent, const xml_tag_t *tag, size_t position)
{
    xml_flat_give_up(flat);
    apr_pool_t *pool = NULL;
    apr_pool_create(&pool, parent);
    flat->tree = xml_tree_new(pool);
    flat->position = position;
    xml_tree_open(flat->tree, tag);
}

void xml_flat_start(xml_flat_t *flat, const xml_tag_t *tag)
{
    const xml_element_t *element = xml_tree_open(flat->tree, tag);
    if (element->parent == flat->tree->root) {
        flat->is_in_field = flat->shape->is_field(element);
        if (flat->is_in_field) {
            flat->fields++;
        } else {
            flat->others++;
        }
    }
    if (!flat->is_in_field && ++flat->other_elements > flat->fields + MOST_OTHER_ELEMENTS) {
        xml_flat_give_up(flat);
    }
}

void xml_flat_text(xml_flat_t *flat, const char *bytes, size_t length)
{
    if (flat->fields == 0 && flat->tree->text.length + length > MOST_OTHER_TEXT) {
        xml_flat_give_up(flat);
    } else {
        xml_tree_add_text(flat->tree, bytes, length);
    }
}

bool xml_flat_is_record(const xml_flat_t *flat)
{
    return flat->fields > 0 && flat->shape->is_record(flat->tree->root, flat->fields, flat->others);
}

static apr_status_t destroy_pool(void *pool)
{
    apr_pool_destroy(pool);
    return APR_SUCCESS;
}

const xml_tree_t *xml_flat_take(xml_flat_t *flat, apr_pool_t *owner)
{
    const xml_tree_t *tree = flat->tree;
    apr_pool_cleanup_register(owner, tree->pool, destroy_pool, apr_pool_cleanup_null);
    *flat = (xml_flat_t){.shape = flat->shape};
    return tree;
}
