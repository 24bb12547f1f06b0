/* Each tag is written as it came. Only when an element is taken out are the declarations of its
 * ancestors added to it. */
#include "xml/copy.h"

#include <apr_hash.h>
#include <stdint.h>

#include "util/pool.h"
#include "util/text.h"

#define FORGOTTEN SIZE_MAX

typedef struct {
    const char *prefix; /* NULL for the default namespace */
    const char *uri;
} declaration_t;

typedef struct {
    const char *prefix;
    const char *name;
    size_t start;    /* where its tag begins in the output, or FORGOTTEN */
    size_t name_end; /* where declarations can be put into that tag */
    size_t inherited;
    size_t in_scope; /* these two count declarations */
} element_t;

xml_copier_t xml_copier_make(apr_pool_t *pool)
{
    return (xml_copier_t){buffer_make(pool), buffer_make(pool), buffer_make(pool)};
}

static void add_escaped(buffer_t *out, const char *at, size_t length, bool is_attribute)
{
    static const char *const escapes[] = {
        ['\t'] = "&#9;", ['\n'] = "&#10;", ['\r'] = "&#13;", ['"'] = "&quot;",
        ['&'] = "&amp;", ['<'] = "&lt;",   ['>'] = "&gt;",
    };
    const char *plain = at;
    for (const char *end = at + length; at < end; at++) {
        const unsigned char c = (unsigned char)*at;
        if (c <= '>' && escapes[c] && (is_attribute || (c != '\t' && c != '\n' && c != '"'))) {
            buffer_add(out, plain, (size_t)(at - plain));
            buffer_add_text(out, escapes[c]);
            plain = at + 1;
        }
    }
    buffer_add(out, plain, (size_t)(at - plain));
}

void xml_add_escaped(buffer_t *out, const char *text)
{
    add_escaped(out, text, strlen(text), true);
}

/* A parser that expands no entities hands each ampersand of an attribute over as "&#38;". */
static void add_value(buffer_t *out, const char *at, const char *end)
{
    static const char ampersand[] = "&#38;";
    buffer_add_text(out, "=\"");
    for (const char *next; (next = memmem(at, (size_t)(end - at), ampersand, strlen(ampersand)));
         at = next + strlen(ampersand)) {
        add_escaped(out, at, (size_t)(next + 1 - at), true);
    }
    add_escaped(out, at, (size_t)(end - at), true);
    buffer_add_char(out, '"');
}

/* The parser lets a second colon pass, which the rules of namespaces forbid. */
static void add_name(buffer_t *out, const char *prefix, const char *name)
{
    if (prefix) {
        buffer_add_text(out, prefix);
        buffer_add_char(out, ':');
    }
    buffer_add_escaped(out, name, ":", (const char *const[]){"_"});
}

static void add_declaration(buffer_t *out, declaration_t declaration)
{
    buffer_add_text(out, declaration.prefix ? " xmlns:" : " xmlns");
    if (declaration.prefix) {
        buffer_add_text(out, declaration.prefix);
    }
    const char *uri = declaration.uri ? declaration.uri : "";
    add_value(out, uri, uri + strlen(uri));
}

static size_t count_declarations(const xml_copier_t *copier)
{
    return copier->namespaces.length / sizeof(declaration_t);
}

static declaration_t declaration_at(const xml_copier_t *copier, size_t index)
{
    declaration_t declaration;
    memcpy(&declaration, copier->namespaces.data + index * sizeof declaration, sizeof declaration);
    return declaration;
}

static void declare(xml_copier_t *copier, declaration_t declaration)
{
    add_declaration(&copier->out, declaration);
    buffer_add(&copier->namespaces, (const char *)&declaration, sizeof declaration);
}

static void declare_if_missing(xml_copier_t *copier, const element_t *element, const char *prefix,
                               const char *uri)
{
    if (!prefix || uri) {
        return;
    }
    for (size_t i = element->inherited; i < count_declarations(copier); i++) {
        if (text_equals(declaration_at(copier, i).prefix, prefix)) {
            return;
        }
    }
    uri = pool_strcat(copier->out.pool, XML_UNDECLARED, prefix, NULL);
    declare(copier, (declaration_t){prefix, uri});
}

/* Two prefixes may stand for one namespace, and so give one attribute twice. */
static bool is_repeated(const char *const *first, const char *const *attribute)
{
    for (; attribute[XML_NAMESPACE] && first < attribute; first += XML_POINTERS_PER_ATTRIBUTE) {
        if (text_equals(first[XML_NAMESPACE], attribute[XML_NAMESPACE]) &&
            text_equals(first[XML_LOCAL_NAME], attribute[XML_LOCAL_NAME])) {
            return true;
        }
    }
    return false;
}

static void add_attributes(xml_copier_t *copier, const element_t *element, const xml_tag_t *tag)
{
    const char *const *first = (const char *const *)tag->attributes;
    const char *const *attribute = first;
    for (int i = 0; i < tag->attribute_count; i++, attribute += XML_POINTERS_PER_ATTRIBUTE) {
        if (!is_repeated(first, attribute)) {
            declare_if_missing(copier, element, attribute[XML_PREFIX], attribute[XML_NAMESPACE]);
            buffer_add_char(&copier->out, ' ');
            add_name(&copier->out, attribute[XML_PREFIX], attribute[XML_LOCAL_NAME]);
            add_value(&copier->out, attribute[XML_VALUE], attribute[XML_VALUE_END]);
        }
    }
}

void xml_copier_start(xml_copier_t *copier, const xml_tag_t *tag)
{
    buffer_t *out = &copier->out;
    element_t element = {.prefix = tag->prefix,
                         .name = tag->name,
                         .start = out->length,
                         .inherited = count_declarations(copier)};
    buffer_add_char(out, '<');
    add_name(out, tag->prefix, tag->name);
    element.name_end = out->length;
    const char *const *pairs = (const char *const *)tag->namespaces;
    for (int i = 0; i < tag->namespace_count; i++, pairs += 2) {
        declare(copier, (declaration_t){pairs[0], pairs[1]});
    }
    declare_if_missing(copier, &element, tag->prefix, tag->namespace);
    add_attributes(copier, &element, tag);
    buffer_add_char(out, '>');
    element.in_scope = count_declarations(copier);
    buffer_add(&copier->elements, (const char *)&element, sizeof element);
}

void xml_copier_text(xml_copier_t *copier, const char *bytes, size_t length)
{
    add_escaped(&copier->out, bytes, length, false);
}

/* From the innermost declaration outwards, so that each prefix gets the one that is in force. */
static void add_inherited(const xml_copier_t *copier, const element_t *element, buffer_t *out)
{
    apr_hash_t *declared = apr_hash_make(out->pool);
    for (size_t i = element->in_scope; i > 0; i--) {
        const declaration_t declaration = declaration_at(copier, i - 1);
        const char *key = declaration.prefix ? declaration.prefix : "";
        if (i <= element->inherited && !apr_hash_get(declared, key, APR_HASH_KEY_STRING)) {
            add_declaration(out, declaration);
        }
        apr_hash_set(declared, key, APR_HASH_KEY_STRING, key);
    }
    if (!apr_hash_get(declared, "", APR_HASH_KEY_STRING)) {
        add_declaration(out, (declaration_t){0});
    }
}

static const char *take_out(const xml_copier_t *copier, const element_t *element, apr_pool_t *pool)
{
    const buffer_t *out = &copier->out;
    if (out->overflowed || element->start == FORGOTTEN) {
        return NULL;
    }
    buffer_t copy = buffer_make(pool);
    buffer_add(&copy, out->data + element->start, element->name_end - element->start);
    add_inherited(copier, element, &copy);
    buffer_add(&copy, out->data + element->name_end, out->length - element->name_end);
    return copy.overflowed ? NULL : buffer_text(&copy);
}

const char *xml_copier_end(xml_copier_t *copier, apr_pool_t *pool)
{
    element_t element;
    if (copier->elements.overflowed || copier->namespaces.overflowed) {
        return NULL;
    }
    copier->elements.length -= sizeof element;
    memcpy(&element, copier->elements.data + copier->elements.length, sizeof element);
    buffer_add_text(&copier->out, "</");
    add_name(&copier->out, element.prefix, element.name);
    buffer_add_char(&copier->out, '>');
    const char *copy = pool ? take_out(copier, &element, pool) : NULL;
    copier->namespaces.length = element.inherited * sizeof(declaration_t);
    return copy;
}

void xml_copier_forget(xml_copier_t *copier)
{
    static const size_t forgotten = FORGOTTEN;
    copier->out.length = 0;
    for (size_t at = 0; at < copier->elements.length; at += sizeof(element_t)) {
        memcpy(copier->elements.data + at + offsetof(element_t, start), &forgotten,
               sizeof forgotten);
    }
}
