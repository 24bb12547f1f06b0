/* The roles of a name, from MARC's relator codes, their IRIs, and words. */
#include "mods/read/fields.h"
#include "record/agents/role_words.h"
#include "util/text.h"
#include "util/unicode.h"
#include "value/iri.h"
#include "value/relator.h"

/* The words are in lower case, and have no accents, spaces or full stops. */
static const struct {
    mods_role_t role;
    const char *words;
} roles[] = {
    {MODS_AUTHOR, "aut cre inv dis author creator inventor dissertant"},
    {MODS_AUTHOR, "auteur autor autora autorin verfasser verfasserin autore autrice"},
    {MODS_EDITOR, "edt editor herausgeber herausgeberin hrsg editeurscientifique curatore"},
    {MODS_TRANSLATOR, "trl " TRANSLATOR_WORDS},
    {MODS_ILLUSTRATOR, "ill " ILLUSTRATOR_WORDS},
    {MODS_FUNDER, "fnd " FUNDER_WORDS},
    {MODS_PUBLISHER, "pbl publisher verlag verleger uitgever editore"},
    {MODS_RIGHTS_HOLDER, "cph copyrightholder rightsholder copyrightowner rechteinhaber"},
    {MODS_RIGHTS_HOLDER, "titulairedesdroits titulardelosderechos rechthebbende"},
    {MODS_ASSOCIATE, "own owner fmo formerowner dnr donor dpt depositor rps repository"},
    {MODS_ASSOCIATE, "len lender cor collectionregistrar custodian holder holdinginstitution"},
    {MODS_ASSOCIATE, "currentowner previousowner provenance bsl bookseller sll seller auctioneer"},
    {MODS_ASSOCIATE, "preteur proprietaire ancienpossesseur donateur deposant depositaire"},
    {MODS_ASSOCIATE, "leihgeber leihgeberin besitzer eigentumer vorbesitzer vorbesitzerin"},
    {MODS_ASSOCIATE, "prestador prestamista propietario antiguoposeedor donante depositante"},
    {MODS_ASSOCIATE, "proprietario doador bruikleengever eigenaar schenker prestatore possessore"},
    {MODS_ASSOCIATE, "destinataire dedicataire adressat empfanger widmungsempfanger destinatario"},
    {MODS_ASSOCIATE, "rcp addressee recipient dte dedicatee hnr honoree dpc depicted"},
};

/* MODS_ROLES for a role that is not in the table. */
static mods_role_t role_named(apr_pool_t *pool, const char *text)
{
    buffer_t word = buffer_make(pool);
    for (const char *at = unicode_fold(pool, text); at && *at; at++) {
        if (!strchr(" .,", *at)) {
            buffer_add_char(&word, *at);
        }
    }
    for (size_t i = 0; i < COUNT_OF(roles); i++) {
        if (text_is_one_of(buffer_text(&word), roles[i].words)) {
            return roles[i].role;
        }
    }
    return MODS_ROLES;
}

static const char *code_in_iri(const xml_element_t *term)
{
    return skip_prefix_nocase(iri_without_scheme(xml_attribute(term, "valueURI")),
                              "id.loc.gov/vocabulary/relators/");
}

/* Returns whether the text names a role of the table. The terms of one `role` are a code and its
 * words, so one of them accounts for all. */
static bool add_role(const record_t *record, const xml_element_t *term, const char *text,
                     value_t *found[MODS_ROLES])
{
    const mods_role_t role = role_named(record->pool, text);
    if (role == MODS_ROLES) {
        return false;
    }
    if (!found[role]) {
        found[role] = value_text(record, term, relator_in_words(text));
    }
    value_add_source(record, found[role], term->parent);
    return true;
}

/* Returns the role in words if it is none of the table's, else NULL. */
static const value_t *read_role(const record_t *record, const xml_element_t *role,
                                value_t *found[MODS_ROLES])
{
    bool is_known = false;
    const value_t *other = NULL;
    FOR_EACH_NAMED (term, role, "roleterm") {
        const char *text = value_string(mods_text(record, term));
        const char *code = code_in_iri(term);
        record_ignore_attribute(record, term, "valueURI");
        is_known |= add_role(record, term, code, found) || add_role(record, term, text, found);
        if (!text) {
            text = code;
        }
        if (text && (!other || mods_has_type(term, "text"))) {
            other = value_text(record, term, relator_in_words(text));
        }
    }
    if (is_known) {
        return NULL;
    }
    return other;
}

void mods_read_roles(const record_t *record, const xml_element_t *element, mods_name_t *name)
{
    value_t *found[MODS_ROLES] = {0};
    FOR_EACH_NAMED (role, element, "role") {
        LIST_ADD(record->pool, &name->other_roles, read_role(record, role, found));
    }
    bool has_role = name->other_roles.count > 0;
    for (size_t role = 0; role < MODS_ROLES; role++) {
        name->roles[role] = found[role];
        has_role |= found[role] != NULL;
    }
    if (!has_role && text_equals(xml_attribute(element, "usage"), "primary")) {
        name->roles[MODS_AUTHOR] = value_in_attribute(record, element, "usage");
    }
    const bool has_helped = !has_role || name->other_roles.count > 0 || found[MODS_TRANSLATOR] ||
                            found[MODS_ILLUSTRATOR];
    name->is_contributor = has_helped && !name->roles[MODS_AUTHOR] && !name->roles[MODS_EDITOR];
}
