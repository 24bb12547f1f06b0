/* Composes an agent's name from the parts of a `name` element. */
#include "record/agents/names.h"

#include "mods/read/fields.h"
#include "record/agents/byline.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/name.h"

/* The `displayForm`, else the bare text of the element, which accounts for none of its children. */
static const value_t *whole_name(const record_t *record, const xml_element_t *name)
{
    const xml_element_t *form = xml_child(name, "displayform");
    if (!xml_text(form)) {
        form = NULL;
    }
    const xml_element_t *from = form ? form : name;
    const char *text = name_clean(record, from, form ? xml_text(form) : xml_own_text(name));
    value_t *value = value_text(record, from, mods_public_name(record, from, text));
    return !form && name->first_child ? value_of_attribute(value) : value;
}

/* The types of a namePart: that of MODS, and those that records use in its place. */
#define FAMILY "family last surname lastname"
#define GIVEN "given first forename firstname"

static bool is_of_type(const xml_element_t *part, const char *types)
{
    return types && text_is_one_of(xml_attribute(part, "type"), types);
}

static const char *first_part(const xml_element_t *name, const char *type)
{
    FOR_EACH_NAMED (part, name, "namepart") {
        if (is_of_type(part, type)) {
            return xml_text(part);
        }
    }
    return NULL;
}

/* The nameParts of one type, or with NULL those of no type, joined. `other` is as for
 * name_clean_part(). */
static value_t *name_parts(const record_t *record, const xml_element_t *name, const char *type,
                           const char *other)
{
    buffer_t text = buffer_make(record->pool);
    xml_element_list_t sources = {0};
    FOR_EACH_NAMED (part, name, "namepart") {
        const char *clean = NULL;
        if (is_of_type(part, type)) {
            clean = name_clean_part(record, part, xml_text(part), other);
            clean = byline_without_marks(record->pool, clean);
        } else if (!type && !xml_attribute(part, "type")) {
            clean = name_clean(record, part, xml_text(part));
        }
        clean = mods_public_name(record, part, clean);
        if (clean) {
            const bool ends_with_mark = text.length > 0 && text.data[text.length - 1] == '.';
            buffer_add_part(&text, type || ends_with_mark ? " " : ", ", clean);
            LIST_ADD(record->pool, &sources, part);
        }
    }
    value_t *joined = value_text(record, name, buffer_text(&text));
    if (joined) {
        joined->sources = sources;
    }
    return joined;
}

/* "Johnson, John" has "John", and "Johnson" has not. Only an ASCII letter continues a word here,
 * since Chinese and Japanese put nothing between the parts of a name. */
static bool has_as_words(const char *name, const char *part)
{
    for (const char *at = strstr(name, part); at; at = strstr(at + 1, part)) {
        const bool starts_word = at == name || !is_letter(at[-1]);
        if (starts_word && !is_letter(at[strlen(part)])) {
            return true;
        }
    }
    return false;
}

/* Dutch catalogs write the family name "van der Veen" as "Veen, van der". Returns the particles, or
 * NULL. */
static const char *particles_after(const value_t *family_name)
{
    const char *comma = family_name ? strchr(family_name->text, ',') : NULL;
    return comma && name_is_particles(comma) ? text_skip_spaces(comma + 1) : NULL;
}

static void put_particles_first(const record_t *record, agent_t *agent)
{
    const value_t *written = agent->family_name;
    const char *particles = particles_after(written);
    if (particles) {
        const char *rest = pool_strmemdup(record->pool, written->text, strcspn(written->text, ","));
        const char *gap = particles[strlen(particles) - 1] == '\'' ? "" : " ";
        agent->family_name =
            value_respelled(record, written, text_join(record->pool, particles, gap, rest));
    }
}

void mods_read_name_parts(const record_t *record, const xml_element_t *name, agent_t *agent)
{
    agent->family_name = name_parts(record, name, FAMILY, first_part(name, GIVEN));
    agent->given_name = name_parts(record, name, GIVEN, first_part(name, FAMILY));
    put_particles_first(record, agent);
    const value_t *start = agent->family_name;
    if (!start) {
        start = name_parts(record, name, NULL, NULL);
    }
    const value_t *given = agent->given_name;
    if (start && given && !agent->family_name && has_as_words(start->text, given->text)) {
        given = NULL;
    }
    if (start && given) {
        value_t *whole =
            value_text(record, name, text_join(record->pool, start->text, ", ", given->text));
        value_add_sources_of(record, whole, start);
        value_add_sources_of(record, whole, given);
        agent->name = whole;
    } else if (start && !agent->family_name) {
        agent->name = start;
    } else {
        /* A family name or a given name alone is less than the name that is displayed. */
        const value_t *whole = whole_name(record, name);
        const value_t *part = start ? start : given;
        agent->name = whole ? whole : part;
    }
}
