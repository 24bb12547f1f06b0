/* Sorts a vCard's properties into a card, with one reader for each property that matters. */
#include "lom/read/card.h"

#include <apr_strings.h>

#include "record/agents/contact_details.h"
#include "record/agents/names.h"
#include "record/notes.h"
#include "util/correspondence.h"
#include "util/pool.h"
#include "util/text.h"
#include "util/unicode.h"
#include "value/authority.h"
#include "value/iri.h"
#include "value/job_title.h"
#include "value/number.h"

enum { BOX, EXTENDED, STREET, CITY, REGION, CODE, COUNTRY, ADDRESS_PARTS, ORGANIZATION_PARTS = 8 };

typedef struct {
    const record_t *record;
    const xml_element_t *from;
    apr_pool_t *pool;
    apr_hash_t *foaf_groups;
    card_t card;
} card_reading_t;

typedef void property_reader_t(card_reading_t *reading, const vcard_property_t *property);

/* The entity as a whole is still mapped, so this is no MLR_NOTE_DROPPED of the element. */
static void note_unused(const card_reading_t *reading, const char *cause, const char *value)
{
    record_note(reading->record, reading->from, MLR_NOTE_UNMAPPED, cause, value);
}

/* The note names the property, since its value may be a contact detail that is to stay hidden. */
static void read_components(const card_reading_t *reading, const vcard_property_t *property,
                            const char **components, size_t count)
{
    if (vcard_components(reading->pool, property, components, count)) {
        note_unused(reading, "a vCard's property has more parts than are read", property->name);
    }
}

static void add_detail(card_reading_t *reading, card_detail_list_t *list,
                       const vcard_property_t *property, const char *text)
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
    LIST_ADD(reading->pool, list, detail);
    reading->card.types |= property->types;
}

static const char *without_scheme(const char *text, const char *scheme)
{
    const char *rest = skip_prefix_nocase(text, scheme);
    if (rest && *rest) {
        return rest;
    }
    return text;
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

static void read_kind(card_reading_t *reading, const vcard_property_t *property)
{
    reading->card.kind = property->value;
}

static void read_title(card_reading_t *reading, const vcard_property_t *property)
{
    if (reading->card.title) {
        note_unused(reading, "only a vCard's first TITLE is read", property->value);
        return;
    }
    reading->card.title = vcard_text(reading->pool, property);
}

/* Returns whether the text is a valid identifier. `authority` and `url` may be NULL. */
static bool add_authority(card_reading_t *reading, const char *authority, const char *text,
                          card_detail_t *url)
{
    const char *iri = authority_iri_of(reading->pool, authority, text);
    if (!iri) {
        return false;
    }
    card_authority_t *added = pool_alloc(reading->pool, sizeof *added);
    *added = (card_authority_t){.iri = iri, .class = agent_class_in_registry(iri), .url = url};
    LIST_ADD(reading->pool, &reading->card.authorities, added);
    return true;
}

static void read_authority(card_reading_t *reading, const vcard_property_t *property)
{
    static const correspondence_t authorities[] = {
        {"x-orcid", "orcid"}, {"x-gnd", "gnd"}, {"x-gnd-uri", "gnd"}, {"x-ror", "ror"}, {0}};
    const char *text = vcard_text(reading->pool, property);
    if (!add_authority(reading, correspondence_find(authorities, property->name), text, NULL)) {
        note_unused(reading, "not a valid ORCID, GND or ROR identifier", property->value);
    }
}

static void set_formatted_name(card_reading_t *reading, const char *text)
{
    add_authority(reading, NULL, text, NULL);
    reading->card.formatted_name = name_clean(reading->record, reading->from, text);
}

static void read_formatted_name(card_reading_t *reading, const vcard_property_t *property)
{
    if (reading->card.formatted_name) {
        note_unused(reading, "only a vCard's first FN is read", property->value);
        return;
    }
    set_formatted_name(reading, vcard_text(reading->pool, property));
}

/* The value of an N that has these parts. */
static const char *spell_n(apr_pool_t *pool, const char *const *parts)
{
    buffer_t text = buffer_make(pool);
    for (size_t i = 0; i < NAME_PARTS; i++) {
        if (i > 0) {
            buffer_add_char(&text, ';');
        }
        for (const char *at = parts[i]; at && *at; at++) {
            if (*at == ';' || *at == '\\') {
                buffer_add_char(&text, '\\');
            }
            buffer_add_char(&text, *at);
        }
    }
    return buffer_text(&text);
}

static void read_name(card_reading_t *reading, const vcard_property_t *property)
{
    card_t *card = &reading->card;
    if (card->structured_name) {
        note_unused(reading, "only a vCard's first N is read", property->value);
        return;
    }
    const char *written[NAME_PARTS];
    read_components(reading, property, written, NAME_PARTS);
    bool has_part = false;
    bool has_placeholder = false;
    for (size_t i = 0; i < NAME_PARTS; i++) {
        const char *other = written[i == NAME_FAMILY ? NAME_GIVEN : NAME_FAMILY];
        card->name_parts[i] = name_clean_part(reading->record, reading->from, written[i], other);
        card->has_n |= written[i] != NULL;
        has_part |= card->name_parts[i] != NULL;
        has_placeholder |= written[i] && !card->name_parts[i];
    }
    if (!has_part) {
        return;
    }
    card->structured_name = unicode_nfc(reading->pool, property->value);
    if (has_placeholder) {
        card->structured_name = spell_n(reading->pool, card->name_parts);
    }
}

static void read_organization(card_reading_t *reading, const vcard_property_t *property)
{
    card_t *card = &reading->card;
    const char *units[ORGANIZATION_PARTS];
    if (card->organization) {
        note_unused(reading, "only a vCard's first ORG is read", property->value);
        return;
    }
    read_components(reading, property, units, ORGANIZATION_PARTS);
    for (size_t i = 0; i < ORGANIZATION_PARTS; i++) {
        units[i] = name_clean(reading->record, reading->from, units[i]);
        if (!card->first_unit) {
            card->first_unit = units[i];
        }
    }
    card->organization = joined(reading->pool, units, ORGANIZATION_PARTS, ", ");
}

static void read_url(card_reading_t *reading, const vcard_property_t *property)
{
    const char *text = vcard_text(reading->pool, property);
    if (is_hidden_address(reading->record, text)) {
        return;
    }
    const char *url = iri_from_record(reading->pool, text);
    /* Everybody whom a form made to type an ORCID of zeros would be one person. */
    const bool is_blank_identifier = authority_is_identifier(url) && !strpbrk(url, "123456789");
    if (!url || is_contact_iri(url) || is_blank_identifier) {
        if (!add_authority(reading, NULL, text, NULL)) {
            note_unused(reading, "a vCard's URL can name nobody", property->value);
        }
        return;
    }
    card_detail_list_t *urls = &reading->card.urls;
    add_detail(reading, urls, property, url);
    add_authority(reading, NULL, url, urls->items[urls->count - 1]);
}

static void read_email(card_reading_t *reading, const vcard_property_t *property)
{
    const char *email = NULL;
    read_components(reading, property, &email, 1);
    if (!email || !strchr(email, '@')) {
        note_unused(reading, "a vCard's EMAIL is no address", property->value);
        return;
    }
    add_detail(reading, &reading->card.emails, property, without_scheme(email, "mailto:"));
}

static void read_phone(card_reading_t *reading, const vcard_property_t *property)
{
    add_detail(reading, &reading->card.phones, property,
               without_scheme(vcard_text(reading->pool, property), "tel:"));
}

static void read_skype_name(card_reading_t *reading, const vcard_property_t *property)
{
    const vcard_property_t untyped = {0};
    add_detail(reading, &reading->card.skype_names, &untyped, vcard_text(reading->pool, property));
}

static void read_address(card_reading_t *reading, const vcard_property_t *property)
{
    apr_pool_t *pool = reading->pool;
    const char *parts[ADDRESS_PARTS];
    read_components(reading, property, parts, ADDRESS_PARTS);
    const char *lines[] = {joined(pool, &parts[BOX], 2, " "), parts[STREET],
                           joined(pool, &parts[CITY], 3, ", "), parts[COUNTRY]};
    add_detail(reading, &reading->card.addresses, property,
               joined(pool, lines, COUNT_OF(lines), "\n"));
}

/* "lat;long", and version 4's "geo:lat,long" */
static void read_geo(card_reading_t *reading, const vcard_property_t *property)
{
    char *text = pool_strdup(reading->pool, without_scheme(property->value, "geo:"));
    const char *separators = "\\,; ";
    /* Beside a semicolon, a comma is a decimal mark, and must not split a number. */
    if (strchr(text, ';') && !skip_prefix_nocase(property->value, "geo:")) {
        separators = "; ";
    }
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
    {"geo", read_geo},
    {"kind", read_kind},
    {"title", read_title},
    {"x-orcid", read_authority},
    {"x-gnd", read_authority},
    {"x-gnd-uri", read_authority},
    {"x-ror", read_authority},
    {"x-skype", read_skype_name},
    {"x-skype-username", read_skype_name},
};

static void read_property(card_reading_t *reading, const vcard_property_t *property)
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

/* Apple's cards label a property by putting it in a group with an X-ABLabel. NULL if none is FOAF.
 */
static apr_hash_t *find_foaf_groups(apr_pool_t *pool, const vcard_t *vcard)
{
    apr_hash_t *groups = NULL;
    FOR_EACH (const vcard_property_t, property, &vcard->properties) {
        if (property->group && text_equals(property->name, "x-ablabel") &&
            text_equals_nocase(property->value, "foaf")) {
            if (!groups) {
                groups = apr_hash_make(pool);
            }
            apr_hash_set(groups, property->group, APR_HASH_KEY_STRING, property);
        }
    }
    return groups;
}

/* People type their job or their email into ORG. One that FN repeats is a body's name. */
static void find_job(apr_pool_t *pool, card_t *card)
{
    const char *written = card->organization;
    if (!written || (!card->formatted_name && !card->has_n) ||
        text_equals(written, card->formatted_name)) {
        return;
    }
    text_list_t details = {0};
    const employment_t employment =
        employment_read(pool, cut_contact_details(pool, written, &details));
    /* Some bodies are named by their site. */
    if (employment.job_title || (!employment.body && !iri_is_web(employment.remark))) {
        card->job_in_org = written;
        card->organization = employment.body;
        card->first_unit = employment.body;
    }
}

card_t card_read(const record_t *record, const xml_element_t *from, const vcard_t *vcard)
{
    card_reading_t reading = {
        .record = record,
        .from = from,
        .pool = record->pool,
        .foaf_groups = find_foaf_groups(record->pool, vcard),
    };
    FOR_EACH (const vcard_property_t, property, &vcard->properties) {
        read_property(&reading, property);
    }
    find_job(record->pool, &reading.card);
    return reading.card;
}

card_t card_of_name(const record_t *record, const xml_element_t *from, const char *name)
{
    card_reading_t reading = {.record = record, .from = from, .pool = record->pool};
    set_formatted_name(&reading, name);
    return reading.card;
}

void card_add_orcid(const record_t *record, card_t *card, const char *iri)
{
    if (iri) {
        const card_authority_t orcid = {.iri = iri, .class = AGENT_PERSON};
        LIST_ADD(record->pool, &card->authorities, pool_memdup(record->pool, &orcid, sizeof orcid));
    }
}
