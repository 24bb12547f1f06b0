/* Formats, locations and requirements. */
#include "lom/read/fields.h"
#include "record/agents/contact_details.h"
#include "record/location.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"

static bool is_media_type(const char *text)
{
    const size_t type_length = strcspn(text, "/");
    const bool is_type = skip_prefix_nocase(text, "x-") ||
                         bytes_are_one_of(text, type_length,
                                          "application audio chemical font image message model "
                                          "multipart text video");
    if (!is_type || !text[type_length] || !is_alphanumeric(text[type_length + 1])) {
        return false;
    }
    const char *at = text + type_length + 1;
    while (is_alphanumeric(*at) || (*at && strchr("!#$&-^_.+", *at))) {
        at++;
    }
    return !*at || *text_skip_spaces(at) == ';';
}

/* Registries give each media type an IRI that ends with it. */
static const char *without_registry(const char *text)
{
    static const char *const registries[] = {"/mediatypes/", "/media-types/"};
    for (size_t i = 0; i < COUNT_OF(registries) && iri_is_web(text); i++) {
        const char *found = strstr(text, registries[i]);
        if (found) {
            return found + strlen(registries[i]);
        }
    }
    return text;
}

const char *lom_media_type(const char *text)
{
    const char *type = without_registry(text);
    return is_media_type(type) || text_equals_nocase(type, "non-digital") ? type : NULL;
}

void lom_read_format(const record_t *record, const xml_element_t *element, lom_t *lom)
{
    const value_t *written = lom_plain_value(record, element);
    if (!written) {
        return;
    }
    lom_format_t *format = pool_calloc(record->pool, sizeof *format);
    format->written = written;
    format->media_type = value_respelled(record, written, lom_media_type(written->text));
    LIST_ADD(record->pool, &lom->formats, format);
}

void lom_read_location(const record_t *record, const xml_element_t *element, lom_t *lom)
{
    const value_t *written = value_text(record, element, lom_plain_text(element));
    if (!written || hide_contact_address(record, element, written->text)) {
        return;
    }
    const char *resolved = location_resolve(record, written->text);
    if (resolved && !iri_from_record(record->pool, written->text)) {
        written = value_respelled(record, written, resolved);
    }
    lom_location_t *location = pool_alloc(record->pool, sizeof *location);
    *location = (lom_location_t){.written = written, .iri = lom_iri(record, written)};
    LIST_ADD(record->pool, &lom->locations, location);
}

static const char *term_text(const record_t *record, const xml_element_t *parent, const char *name)
{
    lom_term_list_t terms = {0};
    FOR_EACH_NAMED (element, parent, name) {
        lom_read_term(record, element, &terms);
    }
    return value_string(lom_written(&terms));
}

static const char *bound(apr_pool_t *pool, const char *sign, const xml_element_t *version)
{
    const char *text = lom_plain_text(version);
    if (!text) {
        return NULL;
    }
    return text_join(pool, sign, " ", text);
}

/* "type: name >= minimum <= maximum" */
static const char *alternative(const record_t *record, const xml_element_t *element)
{
    apr_pool_t *pool = record->pool;
    lom_keep_strays(record, element, "orcomposite type name minimumversion maximumversion");
    buffer_t text = buffer_make(pool);
    buffer_add_part(&text, "", term_text(record, element, "type"));
    buffer_add_part(&text, ": ", term_text(record, element, "name"));
    buffer_add_part(&text, " ", bound(pool, ">=", xml_child(element, "minimumversion")));
    buffer_add_part(&text, " ", bound(pool, "<=", xml_child(element, "maximumversion")));
    return buffer_text(&text);
}

void lom_read_requirement(const record_t *record, const xml_element_t *element,
                          value_list_t *requirements)
{
    buffer_t text = buffer_make(record->pool);
    /* IMS MD has no orComposite, and some records give only words. */
    if (element->first_child) {
        buffer_add_part(&text, "", alternative(record, element));
    } else {
        buffer_add_part(&text, "", xml_text(element));
    }
    FOR_EACH_NAMED (composite, element, "orcomposite") {
        buffer_add_part(&text, " or ", alternative(record, composite));
    }
    LIST_ADD(record->pool, requirements, value_text(record, element, buffer_text(&text)));
}
