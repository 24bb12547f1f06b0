/* Builds the tree from the parser's events. Once built, it is only read. */
#include "xml/tree.h"

#include "util/budget.h"
#include "util/pool.h"
#include "util/text.h"
#include "util/unicode.h"
#include "value/scripts.h"

enum { USUAL_TEXT_SIZE = 4000 };

struct xml_attribute {
    const char *name;
    const char *value;
    const xml_attribute_t *next;
};

xml_tree_t *xml_tree_new(apr_pool_t *pool)
{
    xml_tree_t *tree = pool_alloc(pool, sizeof *tree);
    *tree = (xml_tree_t){.pool = pool, .text = buffer_make(pool)};
    buffer_reserve(&tree->text, USUAL_TEXT_SIZE);
    return tree;
}

/* XLink's attributes are found under its usual prefix, whichever the document gives it. */
static const char *attribute_name(apr_pool_t *pool, const char *const *attribute)
{
    const char *prefix = attribute[XML_PREFIX];
    if (prefix && text_equals(attribute[XML_NAMESPACE], "http://www.w3.org/1999/xlink")) {
        prefix = "xlink";
    }
    return text_join(pool, prefix, ":", attribute[XML_LOCAL_NAME]);
}

/* A parser that expands no entities hands each ampersand over as "&#38;". */
const char *xml_attribute_text(apr_pool_t *pool, const char *bytes, size_t length)
{
    char *value = text_trim_bytes(pool, bytes, length);
    if (!value || !strchr(value, '&')) {
        return value;
    }
    char *out = value;
    for (const char *in = value; *in; in++) {
        const bool is_ampersand = skip_prefix_nocase(in, "&#38;") != NULL;
        *out++ = *in;
        if (is_ampersand) {
            in += strlen("#38;");
        }
    }
    *out = '\0';
    return value;
}

static const xml_attribute_t *copy_attributes(apr_pool_t *pool, const xml_tag_t *tag)
{
    const xml_attribute_t *first = NULL;
    const char *const *attribute = (const char *const *)tag->attributes;
    for (int i = 0; i < tag->attribute_count; i++, attribute += XML_POINTERS_PER_ATTRIBUTE) {
        xml_attribute_t *copy = pool_alloc(pool, sizeof *copy);
        const size_t length = (size_t)(attribute[XML_VALUE_END] - attribute[XML_VALUE]);
        const char *value =
            unicode_nfc(pool, xml_attribute_text(pool, attribute[XML_VALUE], length));
        *copy = (xml_attribute_t){attribute_name(pool, attribute), value, first};
        first = copy;
    }
    return first;
}

/* XHTML inside a text: its lines and paragraphs must not run together. */
static void keep_words_apart(xml_tree_t *tree, const xml_element_t *element)
{
    buffer_t *text = &tree->text;
    if (element->name_length <= strlen("div") && text->length > 0 &&
        !is_space(text->data[text->length - 1]) &&
        text_is_one_of(element->name, "br p div li td h1 h2 h3 h4")) {
        buffer_add_char(text, ' ');
    }
}

static void append_child(xml_element_t *parent, xml_element_t *child)
{
    if (parent->last_child) {
        parent->last_child->next = child;
    } else {
        parent->first_child = child;
    }
    parent->last_child = child;
}

/* Most names need no copy. */
static const char *in_lower_case(apr_pool_t *pool, const char *name)
{
    for (const char *at = name; *at; at++) {
        if (is_upper(*at)) {
            return text_lower(pool, name);
        }
    }
    return name;
}

xml_element_t *xml_tree_open(xml_tree_t *tree, const xml_tag_t *tag)
{
    xml_element_t *parent = tree->open;
    xml_element_t *element = pool_alloc(tree->pool, sizeof *element);
    *element = (xml_element_t){
        .written_name = tag->name,
        .prefix = tag->prefix,
        .namespace = tag->namespace,
        .tree = tree,
        .parent = parent,
        .attributes = copy_attributes(tree->pool, tag),
        .text_start = tree->text.length,
        .text_end = tree->text.length,
        .number = tree->element_count++,
        .line = tag->line,
    };
    xml_rename(element, in_lower_case(tree->pool, tag->name));
    if (parent) {
        append_child(parent, element);
    } else {
        tree->root = element;
    }
    keep_words_apart(tree, element);
    tree->open = element;
    return element;
}

void xml_tree_add_text(xml_tree_t *tree, const char *bytes, size_t length)
{
    buffer_add(&tree->text, bytes, length);
}

/* Its text is the last of the tree so far, and so can be replaced. */
static void keep_script(xml_tree_t *tree, const xml_element_t *element)
{
    buffer_t *text = &tree->text;
    const bool is_raised = xml_is(element, "sup");
    if ((is_raised || xml_is(element, "sub")) && !element->first_child &&
        text->length > element->text_start) {
        const char *written = pool_strmemdup(tree->pool, text->data + element->text_start,
                                             text->length - element->text_start);
        text->length = element->text_start;
        buffer_add_text(text, scripts_text(tree->pool, written, is_raised));
    }
}

void xml_tree_close(xml_tree_t *tree)
{
    keep_script(tree, tree->open);
    tree->open->last_number = tree->element_count - 1;
    tree->open->text_end = tree->text.length;
    keep_words_apart(tree, tree->open);
    tree->open = tree->open->parent;
    if (!tree->open) {
        tree->is_in_nfc = !unicode_may_need_nfc(tree->text.data, tree->text.length);
    }
}

void xml_rename(xml_element_t *element, const char *name)
{
    element->name = name;
    element->name_length = strlen(name);
}

static bool has_text_between(const xml_tree_t *tree, size_t start, size_t end)
{
    for (size_t i = start; i < end; i++) {
        if ((unsigned char)tree->text.data[i] > ' ') {
            return true;
        }
    }
    return false;
}

bool xml_has_own_text(const xml_element_t *element)
{
    budget_step();
    size_t start = element->text_start;
    FOR_EACH_CHILD (child, element) {
        if (has_text_between(element->tree, start, child->text_start)) {
            return true;
        }
        start = child->text_end;
    }
    return has_text_between(element->tree, start, element->text_end);
}

const char *xml_text(const xml_element_t *element)
{
    if (!element) {
        return NULL;
    }
    const xml_tree_t *tree = element->tree;
    const char *text = text_trim_bytes(tree->pool, tree->text.data + element->text_start,
                                       element->text_end - element->text_start);
    if (tree->is_in_nfc) {
        return text;
    }
    return unicode_nfc(tree->pool, text);
}

const char *xml_own_text(const xml_element_t *element)
{
    if (!element || !xml_has_own_text(element)) {
        return NULL;
    }
    const xml_tree_t *tree = element->tree;
    buffer_t text = buffer_make(tree->pool);
    size_t start = element->text_start;
    FOR_EACH_CHILD (child, element) {
        buffer_add(&text, tree->text.data + start, child->text_start - start);
        buffer_add_char(&text, ' ');
        start = child->text_end;
    }
    buffer_add(&text, tree->text.data + start, element->text_end - start);
    return unicode_nfc(tree->pool, text_collapse(tree->pool, buffer_text(&text)));
}

const char *xml_attribute(const xml_element_t *element, const char *name)
{
    if (!element) {
        return NULL;
    }
    for (const xml_attribute_t *at = element->attributes; at; at = at->next) {
        if (text_equals(at->name, name)) {
            return at->value;
        }
    }
    return NULL;
}
