/* Reads `accessCondition`: licences, statements of rights, and conditions of access. */
#include "record/concepts/rights.h"

#include "mods/read/publication.h"
#include "util/buffer.h"
#include "util/text.h"

/* "useAndReproduction" gives "use And Reproduction". */
static const char *split_camel_case(apr_pool_t *pool, const char *text)
{
    buffer_t words = buffer_make(pool);
    for (const char *at = text; *at; at++) {
        if (at > text && is_upper(*at) && !is_upper(at[-1])) {
            buffer_add_char(&words, ' ');
        }
        buffer_add_char(&words, *at);
    }
    return buffer_text(&words);
}

/* The type is free text, and is spelled "use and reproduction", "useAndReproduction", "license". */
static bool is_about_use(const record_t *record, const xml_element_t *condition)
{
    const char *type = xml_attribute(condition, "type");
    if (!type) {
        return true;
    }
    const char *words = split_camel_case(record->pool, type);
    return !mods_has_word(words, "access") &&
           mods_has_word(words, "use uses usage reuse useandreproduction termsofuse right rights "
                                "rightsstatement copyright copyrights licence licences license "
                                "licenses licensing licens licencia licenza licentie");
}

static void read_statement(const record_t *record, const value_t *statement,
                           mods_publication_t *publication)
{
    if (!statement) {
        return;
    }
    /* Under another type, an IRI names a status such as "open access", and no licence. */
    if (!is_about_use(record, statement->from) && !rights_names_known_license(record, statement)) {
        LIST_ADD(record->pool, &publication->access_conditions, statement);
    } else if (rights_read(record, statement, &publication->licenses)) {
        LIST_ADD(record->pool, &publication->rights, statement);
    }
}

void mods_read_rights(const record_t *record, const xml_element_t *element,
                      mods_publication_t *publication)
{
    FOR_EACH_NAMED (condition, element, "accesscondition") {
        read_statement(record, mods_attribute(record, condition, "xlink:href"), publication);
        read_statement(record, mods_attribute(record, condition, "valueURI"), publication);
        read_statement(record, mods_tagged_text(record, condition), publication);
    }
}
