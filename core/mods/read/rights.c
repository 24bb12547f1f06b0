/* Reads `accessCondition`: licences, statements of rights, and conditions of access. */
#include "record/concepts/rights.h"

#include "mods/read/publication.h"
#include "util/text.h"
#include "value/access.h"
#include "value/sentence.h"
#include "value/spelling.h"

/* The type is free text, and is spelled "use and reproduction", "useAndReproduction", "license". */
static bool is_about_use(const record_t *record, const xml_element_t *condition)
{
    const char *type = xml_attribute(condition, "type");
    if (!type) {
        return true;
    }
    const char *words = spelling_in_words(record->pool, type);
    return !mods_has_word(words, "access") &&
           mods_has_word(
               words,
               "use uses usage reuse useandreproduction termsofuse right rights "
               "rightsstatement copyright copyrights licence licences license "
               "licenses licensing licens licencia licenza licentie lizenz nutzung nutzungsbedingungen rechte droits derechos");
}

static void read_statement(const record_t *record, const xml_element_t *condition,
                           const value_t *statement, mods_publication_t *publication)
{
    if (!statement) {
        return;
    }
    /* Under a type that is not about use, an IRI names a status, and no licence. */
    if (access_term(statement->text) ||
        (!is_about_use(record, condition) && !rights_names_known_license(record, statement))) {
        LIST_ADD(record->pool, &publication->access_conditions, statement);
    } else if (rights_read(record, statement, &publication->licenses)) {
        LIST_ADD(record->pool, &publication->rights, statement);
    }
}

static void add_holder(const record_t *record, const xml_element_t *element, size_t number,
                       mods_publication_t *publication)
{
    mods_name_t *name =
        mods_name(record, element, mods_child_iri(record, publication->iri, "holder", number));
    if (name) {
        name->roles[MODS_RIGHTS_HOLDER] =
            value_of_attribute(value_text(record, element, "copyright holder"));
        name->is_contributor = false;
    }
    mods_add_name(record, name, publication);
}

static bool names_holder(const record_t *record, const xml_element_t *condition)
{
    const char *label = text_join(record->pool, xml_attribute(condition, "type"), " ",
                                  xml_attribute(condition, "displayLabel"));
    return mods_has_word(
               spelling_in_words(record->pool, label),
               "holder holders rightsholder owner rechteinhaber titulaire titular titolare rechthebbende rattighetsinnehavare rettighetshaver rettighedshaver правообладатель") &&
           !is_sentence(xml_text(condition));
}

/* The California Digital Library's copyrightMD has an element for each fact. Only its notices and
 * notes are statements. */
static void read_copyright(const record_t *record, const xml_element_t *copyright, size_t *holders,
                           mods_publication_t *publication)
{
    FOR_EACH_CHILD (child, copyright) {
        if (xml_is(child, "rights.holder")) {
            FOR_EACH_NAMED (name, child, "name") {
                add_holder(record, name, ++*holders, publication);
            }
        } else if (text_is_one_of(child->name, "notice general.note")) {
            read_statement(record, copyright->parent, mods_tagged_text(record, child), publication);
        }
    }
}

/* An empty condition of one of MODS's own types is a form's empty field. */
static void read_lone_type(const record_t *record, const xml_element_t *condition,
                           const value_t *type, mods_publication_t *publication)
{
    const char *words = spelling_in_words(record->pool, type->text);
    if (mods_has_word(words, "open closed restricted embargo embargoed public private free gratis "
                             "frei eingeschrankt gesperrt libre restreint abierto restringido")) {
        LIST_ADD(record->pool, &publication->access_conditions, type);
    } else if (!is_about_use(record, condition) &&
               !mods_has_word(words, "restriction restrictions")) {
        record_note(record, condition, MLR_NOTE_UNMAPPED, "it has nothing but an unknown type",
                    type->text);
    }
}

/* DIDL's users put the whole condition in the type. */
static void read_type(const record_t *record, const xml_element_t *condition,
                      mods_publication_t *publication)
{
    const value_t *type = value_in_attribute(record, condition, "type");
    if (!type) {
        return;
    }
    const char *term = access_term(type->text);
    if (term) {
        LIST_ADD(record->pool, &publication->access_conditions,
                 value_respelled(record, type, term));
    } else if (strchr(type->text, '/') && strchr(type->text, ':')) {
        read_statement(record, condition, type, publication);
    } else if (!xml_text(condition) && !xml_attribute(condition, "xlink:href")) {
        read_lone_type(record, condition, type, publication);
    }
}

void mods_read_rights(const record_t *record, const xml_element_t *element,
                      mods_publication_t *publication)
{
    size_t holders = 0;
    FOR_EACH_NAMED (condition, element, "accesscondition") {
        read_statement(record, condition, value_in_attribute(record, condition, "xlink:href"),
                       publication);
        read_statement(record, condition, value_in_attribute(record, condition, "valueURI"),
                       publication);
        read_type(record, condition, publication);
        const xml_element_t *copyright = xml_child(condition, "copyright");
        if (copyright && copyright->first_child) {
            read_statement(
                record, condition,
                value_of_attribute(value_text(record, condition, xml_own_text(condition))),
                publication);
            read_copyright(record, copyright, &holders, publication);
        } else if (names_holder(record, condition)) {
            add_holder(record, condition, ++holders, publication);
        } else {
            read_statement(record, condition, mods_tagged_text(record, condition), publication);
        }
    }
}
