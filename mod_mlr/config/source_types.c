/* Parses, merges and applies the rules of MLRSourceTypes. */
#include "config/source_types.h"

#include <string.h>

#include "util/media_type.h"

static bool is_signed(const char *word)
{
    return *word == '+' || *word == '-';
}

/* Whether it is `type/subtype`, with no wildcard and no parameter. */
static bool is_media_type(const char *text)
{
    const char *slash = strchr(text, '/');
    return slash && slash > text && slash[1] && !strchr(slash + 1, '/') && !strpbrk(text, "*;, \t");
}

const char *source_types_set(source_types_t *types, apr_pool_t *pool, int count, char *const *words)
{
    static const char usage[] = "takes media types such as application/xml, which replace the "
                                "set, or +text/html and -image/svg+xml, which change it";
    if (count == 0) {
        return usage;
    }
    const bool is_relative = is_signed(words[0]);
    if (!is_relative) {
        *types = (source_types_t){.replaces_default = true};
    }
    for (int i = 0; i < count; i++) {
        const char *type = words[i];
        if (is_signed(type)) {
            type++;
        }
        /* As in Options, either all words have a sign or none has. */
        if (is_signed(words[i]) != is_relative || !is_media_type(type)) {
            return usage;
        }
        source_type_rule_t *rule = apr_palloc(pool, sizeof *rule);
        rule->essence = media_type_essence(pool, type);
        rule->is_included = *words[i] != '-';
        LIST_ADD(pool, &types->rules, rule);
    }
    return NULL;
}

source_types_t source_types_merge(apr_pool_t *pool, const source_types_t *outer,
                                  const source_types_t *inner)
{
    if (inner->replaces_default) {
        return *inner;
    }
    source_types_t merged = {.replaces_default = outer->replaces_default};
    LIST_ADD_ALL(pool, &merged.rules, &outer->rules);
    LIST_ADD_ALL(pool, &merged.rules, &inner->rules);
    return merged;
}

static bool apply_rules(const source_types_t *types, const char *essence, bool is_in_default)
{
    bool holds = !types->replaces_default && is_in_default;
    FOR_EACH (const source_type_rule_t, rule, &types->rules) {
        if (strcmp(rule->essence, essence) == 0 ||
            (strcmp(rule->essence, ZIP_TYPE) == 0 && media_type_is_package(essence))) {
            holds = rule->is_included;
        }
    }
    return holds;
}

bool source_types_hold(const source_types_t *types, const char *essence)
{
    return apply_rules(types, essence, !*essence || media_type_is_xml(essence));
}

bool source_types_hold_with_packages(const source_types_t *types, const char *essence)
{
    return apply_rules(types, essence,
                       !*essence || media_type_is_xml(essence) || media_type_is_package(essence));
}
