#include "lom/read/card.h"

#include <apr_strings.h>

#include "util/pool.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/number.h"

enum { BOX, EXTENDED, STREET, CITY, REGION, CODE, COUNTRY, ADDRESS_PARTS, ORGANIZATION_PARTS = 8 };

typedef struct {
    const record_t *record;
    xml_element_t *from;
    apr_pool_t *pool;
    apr_hash_t *foaf_groups;
    card_t card;
} reading_t;

typedef void property_reader_t(reading_t *reading, const vcard_property_t *property);

/* The entity as a whole is still mapped, so this is no MLR_NOTE_DROPPED of the element. */
static void note_unused(const reading_t *reading, const char *cause, const char *value)
{
    record_note(reading->record, reading->from, MLR_NOTE_UNMAPPED, cause, value);
}

static void add_detail(reading_t *reading, list_t *list, const vcard_property_t *property,
                       const char *text)
{
    if (!text) {
        return;
    }
    card_detail_t *detail = pool_alloc(reading->pool, sizeof *detail);
    *detail = (card_detail_t){
        .text = text,
        .types = property->types,
        .is_foaf = property->group && reading->foaf_groups &&
                   apr_hash_get(reading->foaf_groups, property->group, APR_HASH_KEY_STRING)};
    list_add(reading->pool, list, detail);
    reading->card.types |= property->types;
}

static const char *without_scheme(const char *text, const char *scheme)
{
    const char *rest = skip_prefix_nocase(text, scheme);
    return rest && *rest ? rest : text;
}

static const char *joined(apr_pool_t *pool, const char *const *parts, size_t count,
                          const char *separator)
{
    buffer_t text = buffer_make(pool);
    for (size_t i = 0; i < count; i++) {
        buffer_add_part(&text, separator, parts[i]);
    }
    return buffer_text(&text);
}

static void read_kind(reading_t *reading, const vcard_property_t *property)
{
    reading->card.kind = property->value;
}

static void read_formatted_name(reading_t *reading, const vcard_property_t *property)
{
    if (reading->card.formatted_name) {
        note_unused(reading, "only a vCard's first FN is read", property->value);
        return;
    }
    reading->card.formatted_name = vcard_text(reading->pool, property);
}

static void read_name(reading_t *reading, const vcard_property_t *property)
{
    card_t *card = &reading->card;
    if (!card->structured_name) {
        vcard_components(reading->pool, property, card->name_parts, NAME_PARTS);
        const bool has_parts = joined(reading->pool, card->name_parts, NAME_PARTS, "");
        card->structured_name = has_parts ? property->value : NULL;
    }
}

static void read_organization(reading_t *reading, const vcard_property_t *property)
{
    const char *units[ORGANIZATION_PARTS];
    if (reading->card.organization) {
        note_unused(reading, "only a vCard's first ORG is read", property->value);
        return;
    }
    vcard_components(reading->pool, property, units, ORGANIZATION_PARTS);
    reading->card.organization = joined(reading->pool, units, ORGANIZATION_PARTS, ", ");
}

static void read_url(reading_t *reading, const vcard_property_t *property)
{
    const char *url = iri_from_record(reading->pool, vcard_text(reading->pool, property));
    /* These would get a contact detail past MLRContactDetails. */
    if (!url || bytes_are_one_of(url, strcspn(url, ":"), "mailto tel skype")) {
        note_unused(reading, "a vCard's URL can name nobody", property->value);
        return;
    }
    add_detail(reading, &reading->card.urls, property, url);
}

static void read_email(reading_t *reading, const vcard_property_t *property)
{
    const char *email = NULL;
    vcard_components(reading->pool, property, &email, 1);
    if (!email || !strchr(email, '@')) {
        note_unused(reading, "a vCard's EMAIL is no address", property->value);
        return;
    }
    add_detail(reading, &reading->card.emails, property, without_scheme(email, "mailto:"));
}

static void read_phone(reading_t *reading, const vcard_property_t *property)
{
    add_detail(reading, &reading->card.phones, property,
               without_scheme(vcard_text(reading->pool, property), "tel:"));
}

static void read_skype_name(reading_t *reading, const vcard_property_t *property)
{
    const vcard_property_t untyped = {0};
    add_detail(reading, &reading->card.skype_names, &untyped, vcard_text(reading->pool, property));
}

static void read_address(reading_t *reading, const vcard_property_t *property)
{
    apr_pool_t *pool = reading->pool;
    const char *parts[ADDRESS_PARTS];
    vcard_components(pool, property, parts, ADDRESS_PARTS);
    const char *lines[] = {joined(pool, &parts[BOX], 2, " "), parts[STREET],
                           joined(pool, &parts[CITY], 3, ", "), parts[COUNTRY]};
    add_detail(reading, &reading->card.addresses, property,
               joined(pool, lines, COUNT_OF(lines), "\n"));
}

/* "lat;long", and version 4's "geo:lat,long" */
static void read_position(reading_t *reading, const vcard_property_t *property)
{
    char *text = pool_strdup(reading->pool, without_scheme(property->value, "geo:"));
    const char *separators =
        strchr(text, ';') && skip_prefix_nocase(property->value, "geo:") == NULL ? "; " : "\\,; ";
    char *state = NULL;
    const char *latitude = apr_strtok(text, separators, &state);
    const char *longitude = apr_strtok(NULL, separators, &state);
    if (!number_is_decimal(latitude) || !number_is_decimal(longitude)) {
        note_unused(reading, "a vCard's GEO is not two numbers", property->value);
        return;
    }
    reading->card.latitude = latitude;
    reading->card.longitude = longitude;
}

static const struct {
    const char *name;
    property_reader_t *read;
} readers[] = {
    {"fn", read_formatted_name},
    {"n", read_name},
    {"org", read_organization},
    {"email", read_email},
    {"url", read_url},
    {"tel", read_phone},
    {"adr", read_address},
    {"geo", read_position},
    {"kind", read_kind},
    {"x-skype", read_skype_name},
    {"x-skype-username", read_skype_name},
};

static void read_property(reading_t *reading, const vcard_property_t *property)
{
    for (size_t i = 0; i < COUNT_OF(readers); i++) {
        if (text_equals(readers[i].name, property->name)) {
            readers[i].read(reading, property);
            return;
        }
    }
    if (!text_is_one_of(property->name, "x-ablabel prodid rev")) {
        note_unused(reading, "no profile has a place for this vCard property",
                    text_join(reading->pool, property->name, ":", property->value));
    }
}

static apr_hash_t *find_foaf_groups(apr_pool_t *pool, const vcard_t *vcard)
{
    apr_hash_t *groups = NULL;
    FOR_EACH (const vcard_property_t, property, &vcard->properties) {
        if (property->group && text_equals(property->name, "x-ablabel") &&
            text_equals_nocase(property->value, "foaf")) {
            groups = groups ? groups : apr_hash_make(pool);
            apr_hash_set(groups, property->group, APR_HASH_KEY_STRING, property);
        }
    }
    return groups;
}

card_t card_read(const record_t *record, xml_element_t *from, const vcard_t *vcard)
{
    reading_t reading = {record, from, record->pool, find_foaf_groups(record->pool, vcard), {0}};
    FOR_EACH (const vcard_property_t, property, &vcard->properties) {
        read_property(&reading, property);
    }
    return reading.card;
}

static void note_details(const record_t *record, xml_element_t *from, const list_t *details,
                         const char *cause)
{
    FOR_EACH (const card_detail_t, detail, details) {
        if (!detail->is_used) {
            record_note(record, from, MLR_NOTE_UNMAPPED, cause, detail->text);
        }
    }
}

void card_note_unused(const record_t *record, xml_element_t *from, const card_t *card,
                      bool is_position_used)
{
    note_details(record, from, &card->urls, "this URL of a vCard names no agent");
    if (record->settings->hides_contact_details) {
        return;
    }
    note_details(record, from, &card->phones, "only a vCard's WORK telephones are mapped");
    note_details(record, from, &card->addresses, "only an organisation's addresses are mapped");
    if (card->latitude && !is_position_used) {
        record_note(record, from, MLR_NOTE_UNMAPPED, "only an organisation's GEO is mapped", NULL);
    }
}
