/* The roles of a name, from MARC's relator codes, their IRIs, and words. */
#include "mods/read/fields.h"
#include "util/text.h"
#include "value/relator.h"

static const role_set_t roles_of_model[MODS_ROLES] = {
    [MODS_AUTHOR] = ROLE_AUTHOR,
    [MODS_EDITOR] = ROLE_EDITOR,
    [MODS_TRANSLATOR] = ROLE_TRANSLATOR,
    [MODS_ILLUSTRATOR] = ROLE_ILLUSTRATOR,
    [MODS_FUNDER] = ROLE_FUNDER,
    [MODS_PUBLISHER] = ROLE_PUBLISHER,
    [MODS_RIGHTS_HOLDER] = ROLE_RIGHTS_HOLDER,
    [MODS_ASSOCIATE] = ROLE_ASSOCIATE,
};

/* Returns whether the text names a role that the model has. The terms of one `role` are a code and
 * its words, so one of them accounts for all. */
static bool add_roles(const record_t *record, const xml_element_t *role, const xml_element_t *term,
                      const char *text, value_t *found[MODS_ROLES])
{
    const role_set_t roles = roles_named(text);
    for (size_t i = 0; i < MODS_ROLES; i++) {
        if (roles & roles_of_model[i]) {
            if (!found[i]) {
                found[i] = value_text(record, term, relator_in_words(text));
            }
            value_add_source(record, found[i], role);
        }
    }
    return (roles & ~(role_set_t)ROLE_OTHER) != 0;
}

/* MODS 2 called a term `text` or `code`, and some records give it no element of its own. */
static xml_element_list_t terms_of(const record_t *record, const xml_element_t *role)
{
    xml_element_list_t terms = {0};
    FOR_EACH_CHILD (child, role) {
        if (xml_is(child, "roleterm") || xml_is(child, "text") || xml_is(child, "code")) {
            LIST_ADD(record->pool, &terms, child);
        }
    }
    if (!role->first_child) {
        LIST_ADD(record->pool, &terms, role);
    }
    return terms;
}

/* Returns the role in words if the model has no place for it, else NULL. */
static const value_t *read_role(const record_t *record, const xml_element_t *role,
                                value_t *found[MODS_ROLES])
{
    bool is_known = false;
    const value_t *other = NULL;
    const xml_element_list_t terms = terms_of(record, role);
    FOR_EACH (const xml_element_t, term, &terms) {
        const char *text = value_string(mods_text(record, term));
        const char *code = relator_in_iri(xml_attribute(term, "valueURI"));
        record_ignore_attribute(record, term, "valueURI");
        is_known |= add_roles(record, role, term, code, found) ||
                    add_roles(record, role, term, text, found);
        if (!text) {
            text = code;
        }
        if (text && (!other || mods_has_type(term, "text"))) {
            other = value_text(record, term, relator_in_words(text));
        }
    }
    return is_known ? NULL : other;
}

bool mods_has_role(const mods_name_t *name)
{
    bool has_role = name->other_roles.count > 0;
    for (size_t i = 0; i < MODS_ROLES; i++) {
        has_role |= name->roles[i] != NULL;
    }
    return has_role;
}

static bool is_contributor(const mods_name_t *name)
{
    const bool has_helped = !mods_has_role(name) || name->other_roles.count > 0 ||
                            name->roles[MODS_TRANSLATOR] || name->roles[MODS_ILLUSTRATOR];
    return has_helped && !name->roles[MODS_AUTHOR] && !name->roles[MODS_EDITOR];
}

void mods_add_roles(const record_t *record, mods_name_t *name, role_set_t roles, const char *words)
{
    if (!roles || !words) {
        return;
    }
    const value_t *written = value_of_attribute(value_text(record, name->agent->from, words));
    for (size_t i = 0; i < MODS_ROLES; i++) {
        if ((roles & roles_of_model[i]) && !name->roles[i]) {
            name->roles[i] = written;
        }
    }
    if (roles == ROLE_OTHER) {
        LIST_ADD(record->pool, &name->other_roles, written);
    }
    name->is_contributor = is_contributor(name);
}

void mods_read_roles(const record_t *record, mods_name_t *name)
{
    const xml_element_t *element = name->agent->from;
    value_t *found[MODS_ROLES] = {0};
    FOR_EACH_NAMED (role, element, "role") {
        LIST_ADD(record->pool, &name->other_roles, read_role(record, role, found));
    }
    for (size_t i = 0; i < MODS_ROLES; i++) {
        name->roles[i] = found[i];
    }
    /* A label such as "Donor" is the role of a name that has no other. */
    if (!mods_has_role(name)) {
        const char *label = xml_attribute(element, "displayLabel");
        mods_add_roles(record, name, roles_named(label) & ~(role_set_t)ROLE_OTHER, label);
    }
    if (!mods_has_role(name) && text_equals(xml_attribute(element, "usage"), "primary")) {
        name->roles[MODS_AUTHOR] = value_in_attribute(record, element, "usage");
    }
    name->is_contributor = is_contributor(name);
}
