/* The names and the shapes by which a contact detail shows. */
#include "record/agents/contact_details.h"

#include "record/notes.h"
#include "util/buffer.h"
#include "util/pool.h"
#include "util/text.h"
#include "util/unicode.h"
#include "value/iri.h"

enum { FEWEST_PHONE_DIGITS = 7, LONGEST_LABEL = 30 };

#define WORD_ENDS " <>()[],;:\""
#define SEPARATORS " ,;:/-"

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

bool is_named_as_contact_detail(apr_pool_t *pool, const xml_element_t *element)
{
    return is_contact_word(pool, element->name) ||
           is_contact_word(pool, xml_attribute(element, "name")) ||
           is_contact_word(pool, xml_attribute(element, "type")) ||
           is_contact_word(pool, xml_attribute(element, "key"));
}

static bool has_contact_element(apr_pool_t *pool, const xml_element_t *element)
{
    bool found = is_named_as_contact_detail(pool, element);
    FOR_EACH_CHILD (child, element) {
        found = found || has_contact_element(pool, child);
    }
    return found;
}

/* The length of the international number that starts the text, or 0. */
static size_t phone_number_length(const char *text)
{
    if (*text != '+') {
        return 0;
    }
    size_t digits = 0;
    size_t length = 0;
    for (size_t i = 1; is_digit(text[i]) || (text[i] && strchr(" -.()/", text[i])); i++) {
        if (is_digit(text[i])) {
            digits++;
            length = i + 1;
        }
    }
    return digits >= FEWEST_PHONE_DIGITS ? length : 0;
}

bool holds_contact_detail(apr_pool_t *pool, const xml_element_t *element)
{
    const char *text = xml_text(element);
    for (const char *at = text; at && *at; at++) {
        const bool starts_word = at == text || !is_alphanumeric(at[-1]);
        if ((*at == '@' && at > text && !is_space(at[-1]) && at[-1] != '/') ||
            phone_number_length(at) > 0 ||
            (starts_word && (skip_prefix_nocase(at, "tel:") || skip_prefix_nocase(at, "skype:")))) {
            return true;
        }
    }
    return has_contact_element(pool, element);
}

bool is_contact_iri(const char *text)
{
    return text && strchr(text, ':') &&
           bytes_are_one_of(text, strcspn(text, ":"), "mailto tel sms callto skype");
}

/* The length of the email address or the telephone number that starts the text, or 0. */
static size_t detail_length(const char *text)
{
    const size_t length = strcspn(text, WORD_ENDS);
    const char *sign = memchr(text, '@', length);
    if (sign && sign > text && memchr(sign, '.', length - (size_t)(sign - text) - 1)) {
        return length;
    }
    return phone_number_length(text);
}

static bool is_email(const char *text)
{
    return text && strcspn(text, "@") < strcspn(text, "/?#") && detail_length(text) == strlen(text);
}

bool is_hidden_address(const record_t *record, const char *text)
{
    return text && record->settings->hides_contact_details &&
           (is_contact_iri(text) || is_email(iri_is_web(text) ? iri_without_scheme(text) : text));
}

bool hide_contact_address(const record_t *record, const xml_element_t *from, const char *text)
{
    if (!is_hidden_address(record, text)) {
        return false;
    }
    record_note(record, from, MLR_NOTE_DROPPED, "this is a contact detail", NULL);
    return true;
}

bool hide_contact_identifier(const record_t *record, const xml_element_t *from, const char *label,
                             const char *text)
{
    return (is_contact_iri(text) || (is_email(text) && is_contact_word(record->pool, label))) &&
           hide_contact_address(record, from, text);
}

static void drop_last(buffer_t *kept, const char *characters)
{
    while (kept->length > 0 && strchr(characters, kept->data[kept->length - 1])) {
        kept->length--;
    }
}

/* Drops a last word such as "E-mail:", "mailto:" or "Tel.", or PubMed's "Electronic address:". */
static void drop_label(buffer_t *kept)
{
    static const char two_words[] = "Electronic address:";
    drop_last(kept, " ");
    const char *text = buffer_text(kept);
    if (!text || !strchr(":.", text[kept->length - 1])) {
        return;
    }
    size_t start = kept->length - strlen(two_words);
    if (kept->length >= strlen(two_words) && text_equals_nocase(text + start, two_words)) {
        kept->length = start;
        return;
    }
    start = kept->length - 1;
    while (start > 0 && kept->length - start < LONGEST_LABEL &&
           !strchr(WORD_ENDS, text[start - 1])) {
        start--;
    }
    const char *word = pool_strmemdup(kept->pool, text + start, strcspn(text + start, ":."));
    /* A full stop may end a name, such as that of the Daily Mail. */
    if (text[kept->length - 1] == ':' ? is_contact_word(kept->pool, word)
                                      : text_equals_nocase(word, "tel")) {
        kept->length = start;
    }
}

/* Removes what led up to a detail, and returns where the name goes on. */
static const char *close_gap(buffer_t *kept, const char *rest)
{
    drop_label(kept);
    drop_last(kept, SEPARATORS);
    if (*rest && strchr(">)]", *rest) && kept->length > 0 &&
        strchr("<([", kept->data[kept->length - 1])) {
        kept->length--;
        drop_last(kept, SEPARATORS);
        rest++;
    }
    return kept->length > 0 ? rest : rest + strspn(rest, SEPARATORS);
}

const char *cut_contact_details(apr_pool_t *pool, const char *name, text_list_t *details)
{
    if (!name || !strpbrk(name, "@+")) {
        return name;
    }
    buffer_t kept = buffer_make(pool);
    for (const char *at = name; *at;) {
        const size_t detail = detail_length(at);
        if (detail > 0) {
            LIST_ADD(pool, details, pool_strmemdup(pool, at, detail - (at[detail - 1] == '.')));
            at = close_gap(&kept, at + detail);
            continue;
        }
        const size_t word = strchr(WORD_ENDS, *at) ? 1 : strcspn(at, WORD_ENDS);
        buffer_add(&kept, at, word);
        at += word;
    }
    return buffer_text(&kept);
}

const char *name_without_contact_details(const record_t *record, const char *name)
{
    text_list_t details = {0};
    if (!record->settings->hides_contact_details) {
        return name;
    }
    return cut_contact_details(record->pool, name, &details);
}
