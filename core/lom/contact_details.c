/* The names and the shapes by which a contact detail shows. */
#include "lom/contact_details.h"

#include "util/text.h"
#include "util/unicode.h"

enum { FEWEST_PHONE_DIGITS = 7 };

static bool is_contact_word(apr_pool_t *pool, const char *name)
{
    static const char *const stems[] = {
        "mail",      "courriel", "correo",  "phone",   "telefo",   "fax",   "telecopie",
        "skype",     "contact",  "kontakt", "contato", "address",  "adres", "anschrift",
        "direccion", "endereco", "street",  "postal",  "postcode",
    };
    if (!name) {
        return false;
    }
    const char *folded = unicode_fold(pool, name);
    for (size_t i = 0; folded && i < COUNT_OF(stems); i++) {
        if (strstr(folded, stems[i])) {
            return true;
        }
    }
    return text_is_one_of(folded, "tel mobile cell adr geo impp zip latitude longitude");
}

bool lom_is_named_as_contact_detail(apr_pool_t *pool, const xml_element_t *element)
{
    return is_contact_word(pool, element->name) ||
           is_contact_word(pool, xml_attribute(element, "name")) ||
           is_contact_word(pool, xml_attribute(element, "type")) ||
           is_contact_word(pool, xml_attribute(element, "key"));
}

static bool has_contact_element(apr_pool_t *pool, const xml_element_t *element)
{
    bool found = lom_is_named_as_contact_detail(pool, element);
    FOR_EACH_CHILD (child, element) {
        found = found || has_contact_element(pool, child);
    }
    return found;
}

static bool starts_with_phone_number(const char *text)
{
    size_t digits = 0;
    for (; is_digit(*text) || (*text && strchr(" -.()/", *text)); text++) {
        digits += is_digit(*text);
    }
    return digits >= FEWEST_PHONE_DIGITS;
}

bool lom_holds_contact_detail(apr_pool_t *pool, const xml_element_t *element)
{
    const char *text = xml_text(element);
    for (const char *at = text; at && *at; at++) {
        const bool starts_word = at == text || !is_alphanumeric(at[-1]);
        if ((*at == '@' && at > text && !is_space(at[-1]) && at[-1] != '/') ||
            (*at == '+' && starts_with_phone_number(at + 1)) ||
            (starts_word && (skip_prefix_nocase(at, "tel:") || skip_prefix_nocase(at, "skype:")))) {
            return true;
        }
    }
    return has_contact_element(pool, element);
}
