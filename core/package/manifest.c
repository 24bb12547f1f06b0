/* Reads a manifest into one tree, and indexes the references between its parts. */
#include "package/manifest.h"

#include "util/budget.h"
#include "util/pool.h"
#include "util/text.h"

/* IMS Content Packaging 1.0 has a table of contents in place of an organization. */
#define ORGANIZATION_NAMES "organization tableofcontents"
#define STRUCTURE_NAMES "manifest organizations item resources resource file " ORGANIZATION_NAMES

typedef struct {
    manifest_t *manifest;
    xml_tree_t *tree;
    xml_problems_t problems;
} builder_t;

static void on_start(void *baton, const xml_tag_t *tag)
{
    builder_t *builder = baton;
    const xml_element_t *element = xml_tree_open(builder->tree, tag);
    LIST_ADD(builder->manifest->pool, &builder->manifest->elements, element);
    if (!xml_is(builder->tree->root, "manifest") || budget_status() != BUDGET_KEPT) {
        xml_fail(&builder->problems, tag->line, "there is no need to go on");
    }
}

static void on_end(void *baton)
{
    const builder_t *builder = baton;
    xml_tree_close(builder->tree);
}

static void on_text(void *baton, const char *bytes, size_t length)
{
    const builder_t *builder = baton;
    if (builder->tree->open) {
        xml_tree_add_text(builder->tree, bytes, length);
    }
}

static const xml_element_t *look_up(apr_hash_t *index, const char *identifier)
{
    if (!identifier) {
        return NULL;
    }
    return apr_hash_get(index, identifier, APR_HASH_KEY_STRING);
}

static void index_first(apr_hash_t *index, const char *identifier, const xml_element_t *element)
{
    if (identifier && !look_up(index, identifier)) {
        apr_hash_set(index, identifier, APR_HASH_KEY_STRING, element);
    }
}

static manifest_title_t own_title(const manifest_t *manifest, const xml_element_t *element)
{
    const xml_element_t *title = xml_child(element, "title");
    const char *text = xml_text(title);
    if (!text) {
        text = xml_attribute(element, "title");
    }
    return (manifest_title_t){text_collapse(manifest->pool, text),
                              xml_attribute(title, "xml:lang")};
}

static const char *main_file(const xml_element_t *resource)
{
    const char *href = xml_attribute(resource, "href");
    if (href) {
        return href;
    }
    return xml_attribute(xml_child(resource, "file"), "href");
}

static void add_reference(manifest_t *manifest, reference_list_t *list, reference_t reference)
{
    if (reference.href) {
        LIST_ADD(manifest->pool, list, pool_memdup(manifest->pool, &reference, sizeof reference));
    }
}

static void index_structure(manifest_t *manifest, const xml_element_t *parent)
{
    FOR_EACH_CHILD (child, parent) {
        if (xml_is(child, "metadata")) {
            FOR_EACH_NAMED (location, child, "location") {
                add_reference(manifest, &manifest->locations,
                              (reference_t){xml_text(location), location, parent});
            }
        } else if (xml_is(child, "item") && own_title(manifest, child).text) {
            index_first(manifest->items, xml_attribute(child, "identifierref"), child);
        } else if (xml_is(child, "resource")) {
            index_first(manifest->resources, xml_attribute(child, "identifier"), child);
        } else if (xml_is(child, "dependency")) {
            index_first(manifest->dependents, xml_attribute(child, "identifierref"), parent);
        }
        if (text_is_one_of(child->name, STRUCTURE_NAMES)) {
            index_structure(manifest, child);
        }
    }
}

/* The main file of these types is a test, a topic or a link, and a course may have thousands. */
static bool is_typed_as_content(const xml_element_t *resource)
{
    static const char *const prefixes[] = {"imsqti_", "imsdt_", "imswl_", "imsbasiclti_"};
    const char *type = xml_attribute(resource, "type");
    for (size_t i = 0; type && i < COUNT_OF(prefixes); i++) {
        if (skip_prefix_nocase(type, prefixes[i])) {
            return true;
        }
    }
    return false;
}

/* QTI makes a record a resource of its own, on which the resource that it describes depends. */
static void list_files(manifest_t *manifest, const xml_element_t *resource)
{
    const char *main = main_file(resource);
    const xml_element_t *described =
        look_up(manifest->dependents, xml_attribute(resource, "identifier"));
    if (!described) {
        described = resource;
    }
    if (!is_typed_as_content(resource)) {
        add_reference(manifest, &manifest->files, (reference_t){main, resource, described});
    }
    FOR_EACH_NAMED (file, resource, "file") {
        const char *href = xml_attribute(file, "href");
        if (!text_equals(href, main)) {
            add_reference(manifest, &manifest->files, (reference_t){href, file, resource});
        }
    }
}

static const xml_element_t *default_organization(const xml_element_t *manifest)
{
    const xml_element_t *organizations = xml_child(manifest, "organizations");
    if (!organizations) {
        return NULL;
    }
    const char *wanted = xml_attribute(organizations, "default");
    const xml_element_t *first = NULL;
    FOR_EACH_CHILD (child, organizations) {
        if (text_equals(xml_attribute(child, "identifier"), wanted)) {
            return child;
        }
        if (!first && text_is_one_of(child->name, ORGANIZATION_NAMES)) {
            first = child;
        }
    }
    return first;
}

manifest_t *manifest_read(apr_pool_t *pool, const xml_source_t *source)
{
    manifest_t *manifest = pool_calloc(pool, sizeof *manifest);
    manifest->pool = pool;
    builder_t builder = {.manifest = manifest, .tree = xml_tree_new(pool), .problems.pool = pool};
    xml_parse(source, &(xml_events_t){on_start, on_end, on_text, &builder}, &builder.problems);
    if (builder.problems.error || !builder.tree->root || builder.tree->text.overflowed) {
        return NULL;
    }
    manifest->root = builder.tree->root;
    manifest->organization = default_organization(manifest->root);
    manifest->resources = apr_hash_make(pool);
    manifest->items = apr_hash_make(pool);
    manifest->dependents = apr_hash_make(pool);
    index_structure(manifest, manifest->root);
    FOR_EACH (const xml_element_t, element, &manifest->elements) {
        if (xml_is(element, "resource") && xml_is(element->parent, "resources")) {
            list_files(manifest, element);
        }
    }
    return manifest;
}

/* A record has elements called `resource` too, so the structure must be unbroken from the root. */
const xml_element_t *manifest_holder_at(const manifest_t *manifest, size_t position)
{
    if (position >= manifest->elements.count) {
        return NULL;
    }
    const xml_element_t *holder = NULL;
    for (const xml_element_t *at = manifest->elements.items[position]; at; at = at->parent) {
        if (!text_is_one_of(at->name, STRUCTURE_NAMES)) {
            holder = at->parent;
        }
    }
    return holder;
}

/* A Common Cartridge's organization has no title, and one item at its top. */
static manifest_title_t organization_title(const manifest_t *manifest,
                                           const xml_element_t *organization)
{
    const manifest_title_t title = own_title(manifest, organization);
    const xml_element_t *item = xml_child(organization, "item");
    if (title.text || !item || xml_find(item->next, "item")) {
        return title;
    }
    return own_title(manifest, item);
}

manifest_title_t manifest_title(const manifest_t *manifest, const xml_element_t *holder)
{
    if (!holder) {
        return (manifest_title_t){0};
    }
    if (xml_is(holder, "manifest")) {
        const manifest_title_t title = organization_title(manifest, default_organization(holder));
        if (title.text) {
            return title;
        }
    } else if (text_is_one_of(holder->name, ORGANIZATION_NAMES)) {
        return organization_title(manifest, holder);
    }
    manifest_title_t title = own_title(manifest, holder);
    if (!title.text && xml_is(holder, "item")) {
        holder = manifest_resource_of(manifest, holder);
    } else if (!title.text && xml_is(holder, "resource")) {
        title = own_title(manifest, look_up(manifest->items, xml_attribute(holder, "identifier")));
    }
    if (!title.text) {
        title = (manifest_title_t){.text = main_file(holder)};
    }
    return title;
}

const char *manifest_item_title(const manifest_t *manifest, const xml_element_t *item)
{
    if (text_is_one_of(xml_attribute(item, "isvisible"), "false 0")) {
        return NULL;
    }
    return own_title(manifest, item).text;
}

const xml_element_t *manifest_resource_of(const manifest_t *manifest, const xml_element_t *item)
{
    return look_up(manifest->resources, xml_attribute(item, "identifierref"));
}

/* SCORM 1.2 lets a manifest name its schema only in the metadata of its resources. */
static const xml_element_t *metadata_with_schema(const manifest_t *manifest)
{
    FOR_EACH (const xml_element_t, element, &manifest->elements) {
        if (xml_is(element, "schema") && xml_is(element->parent, "metadata")) {
            return element->parent;
        }
    }
    return NULL;
}

const char *manifest_kind(const manifest_t *manifest)
{
    enum { LONGEST_NAME = 60 };
    static const struct {
        const char *schema;
        const char *name;
    } names[] = {
        {"ADL SCORM", "SCORM"},
        {"IMS Common Cartridge", "Common Cartridge"},
        {"IMS Thin Common Cartridge", "Thin Common Cartridge"},
        {"QTI", "QTI"},
        {"IMS QTI", "QTI"},
    };
    const xml_element_t *metadata = metadata_with_schema(manifest);
    const char *schema = xml_text(xml_child(metadata, "schema"));
    const char *version = xml_text(xml_child(metadata, "schemaversion"));
    if (text_equals(version, "CAM 1.3")) {
        version = "2004";
    }
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (skip_prefix_nocase(schema, names[i].schema)) {
            return text_join(manifest->pool, names[i].name, " ",
                             text_excerpt(manifest->pool, version, LONGEST_NAME));
        }
    }
    return "IMS Content Packaging";
}

const char *manifest_based(const manifest_t *manifest, const reference_t *reference)
{
    const char *href = reference->href;
    for (const xml_element_t *at = reference->element; at; at = at->parent) {
        const char *base = xml_attribute(at, "xml:base");
        if (!base || *href == '/' || strchr(href, ':') || budget_status() != BUDGET_KEPT) {
            continue;
        }
        /* Authors leave out the slash, and still mean a folder. */
        href = text_join(manifest->pool, base, "/", href);
    }
    return href;
}
