/* An Item says what it is in a Descriptor, as an attribute or as text, and then names its file. */
#include "xml/didl.h"

#include "util/pool.h"
#include "util/text.h"
#include "xml/copy.h"

enum { MOST_LINKS = 1000 };

static bool is_type_of_link(const char *bytes, size_t length)
{
    static const char file[] = "semantics/objectFile";
    static const char page[] = "semantics/humanStartPage";
    return bytes &&
           (memmem(bytes, length, file, strlen(file)) || memmem(bytes, length, page, strlen(page)));
}

void didl_text(didl_t *didl, const char *bytes, size_t length)
{
    if (!didl->link_depth && is_type_of_link(bytes, length)) {
        didl->link_depth = didl->item_depth;
    }
}

static void add_link(apr_pool_t *pool, text_list_t *links, const xml_tag_t *resource)
{
    size_t length = 0;
    const char *ref = xml_tag_attribute(resource, "ref", &length);
    if (ref && links->count < MOST_LINKS) {
        LIST_ADD(pool, links, xml_attribute_text(pool, ref, length));
    }
}

/* Where no Item says what a Resource is, one in XML may well be metadata. */
static bool is_xml(const xml_tag_t *resource)
{
    size_t length = 0;
    const char *type = xml_tag_attribute(resource, "mimeType", &length);
    return type && memmem(type, length, "/xml", strlen("/xml"));
}

void didl_start(didl_t *didl, const xml_tag_t *tag, int depth)
{
    if (text_equals(tag->name, "Item")) {
        didl->item_depth = depth;
        didl->link_depth = 0;
        if (!didl->top_depth) {
            didl->top_depth = depth;
        }
    } else if (text_equals(tag->name, "type")) {
        size_t length = 0;
        const char *type = xml_tag_attribute(tag, "resource", &length);
        didl_text(didl, type, length);
    } else if (text_equals(tag->name, "Resource")) {
        if (didl->link_depth) {
            add_link(didl->pool, &didl->links, tag);
        } else if (depth == didl->top_depth + 2 && !is_xml(tag)) { /* Item/Component/Resource */
            add_link(didl->pool, &didl->top_links, tag);
        }
    }
}

void didl_end(didl_t *didl, int depth)
{
    if (depth == didl->item_depth) {
        didl->item_depth = 0;
        didl->link_depth = 0;
    }
    if (depth == didl->top_depth) {
        didl->top_depth = 0;
    }
}

static void add_to_tree(xml_tree_t *tree, const xml_shape_t *shape, const char *link)
{
    tree->open = tree->root;
    for (size_t i = 0; i < COUNT_OF(shape->link_path) && shape->link_path[i]; i++) {
        xml_tree_open(tree, &(xml_tag_t){.name = shape->link_path[i],
                                         .namespace = shape->link_namespace,
                                         .line = tree->root->line});
    }
    xml_tree_add_text(tree, link, strlen(link));
    while (tree->open) {
        xml_tree_close(tree);
    }
}

static const char *in_element(const xml_found_t *record, const char *name, const char *content)
{
    apr_pool_t *pool = record->root->tree->pool;
    const char *namespace = record->shape->link_namespace;
    if (namespace) {
        return pool_printf(pool, "<%s xmlns=\"%s\">%s</%s>", name, namespace, content, name);
    }
    name = text_join(pool, record->root->prefix, ":", name);
    return pool_printf(pool, "<%s>%s</%s>", name, content, name);
}

static const char *xml_with_links(const xml_found_t *record, const text_list_t *links)
{
    const char *const *path = record->shape->link_path;
    const char *end_tag = strrchr(record->xml, '<');
    buffer_t xml = buffer_make(record->root->tree->pool);
    buffer_add(&xml, record->xml, (size_t)(end_tag - record->xml));
    FOR_EACH (const char, link, links) {
        buffer_t escaped = buffer_make(xml.pool);
        xml_add_escaped(&escaped, link);
        const char *content = buffer_text(&escaped);
        if (content && path[1]) {
            content = in_element(record, path[1], content);
        }
        if (content) {
            buffer_add_text(&xml, in_element(record, path[0], content));
        }
    }
    buffer_add_text(&xml, end_tag);
    return buffer_text(&xml);
}

void didl_add_links(const didl_t *didl, xml_found_t *record)
{
    if (record->root->parent || !record->shape->link_path[0]) {
        return;
    }
    const text_list_t *links = didl->links.count > 0 ? &didl->links : &didl->top_links;
    FOR_EACH (const char, link, links) {
        add_to_tree(record->root->tree, record->shape, link);
    }
    if (record->xml) {
        record->xml = xml_with_links(record, links);
    }
}
