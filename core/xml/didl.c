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
    didl->is_in_link |= is_type_of_link(bytes, length);
}

void didl_start(didl_t *didl, apr_pool_t *pool, const xml_tag_t *tag, int depth)
{
    size_t length = 0;
    if (!didl->pool) {
        if (text_equals(tag->name, "DIDL")) {
            apr_pool_create(&didl->pool, pool);
            didl->depth = depth;
        }
    } else if (text_equals(tag->name, "Item")) {
        didl->is_in_link = false;
    } else if (text_equals(tag->name, "type")) {
        const char *type = xml_tag_attribute(tag, "resource", &length);
        didl_text(didl, type, length);
    } else if (text_equals(tag->name, "Resource") && didl->is_in_link &&
               didl->links.count < MOST_LINKS) {
        const char *ref = xml_tag_attribute(tag, "ref", &length);
        if (ref) {
            LIST_ADD(didl->pool, &didl->links, xml_attribute_text(didl->pool, ref, length));
        }
    }
}

static void add_to_tree(xml_tree_t *tree, const char *const *path, const char *link)
{
    const int line = tree->root->line;
    tree->open = tree->root;
    xml_tree_open(tree, &(xml_tag_t){.name = path[0], .line = line});
    xml_tree_open(tree, &(xml_tag_t){.name = path[1], .line = line});
    xml_tree_add_text(tree, link, strlen(link));
    while (tree->open) {
        xml_tree_close(tree);
    }
}

static void add_tag(buffer_t *xml, const char *opening, const char *prefix, const char *name)
{
    buffer_add_text(xml, opening);
    buffer_add_text(xml, text_join(xml->pool, prefix, ":", name));
    buffer_add_char(xml, '>');
}

static const char *add_to_xml(const xml_element_t *root, const char *const *path,
                              const char *before, const text_list_t *links)
{
    const char *prefix = root->prefix;
    const char *end_tag = strrchr(before, '<');
    buffer_t xml = buffer_make(root->tree->pool);
    buffer_add(&xml, before, (size_t)(end_tag - before));
    FOR_EACH (const char, link, links) {
        add_tag(&xml, "<", prefix, path[0]);
        add_tag(&xml, "<", prefix, path[1]);
        xml_add_escaped(&xml, link);
        add_tag(&xml, "</", prefix, path[1]);
        add_tag(&xml, "</", prefix, path[0]);
    }
    buffer_add_text(&xml, end_tag);
    return buffer_text(&xml);
}

const char *didl_add_links(const didl_t *didl, const xml_element_t *root, const char *const *path,
                           const char *xml)
{
    if (didl->records != 1 || root->parent || !path[0]) {
        return xml;
    }
    FOR_EACH (const char, link, &didl->links) {
        add_to_tree(root->tree, path, link);
    }
    return xml ? add_to_xml(root, path, xml, &didl->links) : NULL;
}

void didl_end(didl_t *didl)
{
    apr_pool_destroy(didl->pool);
    *didl = (didl_t){0};
}
