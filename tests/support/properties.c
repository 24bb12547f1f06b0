/* Checks what must hold for any input, for the seeded tests and the fuzz targets. */
#include "properties.h"

#include <apr_strings.h>

#include "front_end.h"
#include "rdf/datatype.h"
#include "triples.h"
#include "util/text.h"
#include "util/utf8.h"
#include "value/age.h"
#include "value/date.h"
#include "value/date_span.h"
#include "value/duration.h"
#include "value/html_text.h"
#include "value/imprint.h"
#include "value/iri.h"
#include "value/job_title.h"
#include "value/language.h"
#include "value/people.h"
#include "value/placeholder.h"
#include "value/rights.h"
#include "value/role.h"
#include "vcard/parser.h"

/* A variant's remainder by this chooses the profile, and its quotient the rest, so that each
 * profile meets each setting and each format. */
static unsigned count_profiles(void)
{
    unsigned count = 1;
    while (mlr_profiles[count].token) {
        count++;
    }
    return count;
}

static const mlr_options_t *options_numbered(apr_pool_t *pool, unsigned number)
{
    static const struct {
        mlr_option_t option;
        const char *word;
    } settings[] = {{MLR_CONTACT_DETAILS, "On"},
                    {MLR_CONTACT_DETAILS, "Off"},
                    {MLR_IDENTITY, "mail-url"},
                    {MLR_RECORD_URL, "http://example.org/{id}"}};
    const size_t row = number % COUNT_OF(settings);
    mlr_options_t *options = mlr_options_new(pool, &test_front_end);
    char *word = apr_pstrdup(pool, settings[row].word);
    if (mlr_options_set(options, pool, settings[row].option, 1, &word)) {
        return NULL;
    }
    return options;
}

static void check_note(void *baton, const mlr_note_t *note)
{
    bool *is_unprintable = baton;
    if (note->line < 1 || strpbrk(note->message, "\n\r\033") ||
        !utf8_is_valid(note->message, strlen(note->message))) {
        *is_unprintable = true;
    }
}

/* `graph` is the fingerprint that the earlier syntaxes gave, or 0 before the first. */
static const char *fault_in_format(apr_pool_t *pool, const mlr_document_t *document,
                                   const mlr_format_t *format, uint64_t *graph)
{
    mlr_writer_t *writer = mlr_writer_new(pool, format);
    const mlr_result_t result = mlr_convert_whole(writer, document, pool);
    const buffer_t *output = output_of_writer(pool, writer);
    if (result.status != MLR_OK) {
        const bool is_explained = result.detail && result.line > 0;
        if (result.status != MLR_UNWRITABLE && is_explained) {
            return NULL;
        }
        return "a failure without line and cause";
    }
    if (!utf8_is_valid(output->data, output->length)) {
        return "the output is not UTF-8";
    }
    if (!text_is_one_of(format->token, "turtle rdfxml ntriples nquads")) {
        return NULL;
    }
    triple_list_t triples = {0};
    const char *complaint = triples_parse(pool, format->token, output, &triples);
    const uint64_t fingerprint = triples_fingerprint(pool, &triples);
    if (complaint) {
        return complaint;
    }
    if (*graph != 0 && *graph != fingerprint) {
        return "the graph differs between syntaxes";
    }
    *graph = fingerprint;
    return NULL;
}

/* A conversion of the document sets `is_unprintable` if a note is not one printable line. */
static mlr_document_t document_numbered(apr_pool_t *pool, const char *bytes, size_t length,
                                        unsigned variant, void *is_unprintable)
{
    mlr_document_t document = {
        .url = "http://example.org/r",
        .bytes = bytes,
        .length = length,
        .options = options_numbered(pool, variant / count_profiles()),
        .notes = {.take = check_note, .baton = is_unprintable},
    };
    LIST_ADD(pool, &document.wanted_profiles, &mlr_profiles[variant % count_profiles()]);
    return document;
}

const char *property_of_document(apr_pool_t *pool, const char *bytes, size_t length,
                                 unsigned variant)
{
    bool is_unprintable = false;
    mlr_document_t document = document_numbered(pool, bytes, length, variant, &is_unprintable);
    uint64_t graph = 0;
    for (const mlr_format_t *format = mlr_formats; format->token; format++) {
        const char *fault = fault_in_format(pool, &document, format, &graph);
        if (fault) {
            return apr_pstrcat(pool, format->token, ": ", fault, NULL);
        }
    }
    if (is_unprintable) {
        return "a note is not one printable line";
    }
    return NULL;
}

const char *property_of_cost(apr_pool_t *pool, const char *bytes, size_t length, unsigned variant,
                             memory_meter_t *memory_growth)
{
    static const char *const formats[] = {"turtle", "jsonld", "rdfxml", "nquads", "html"};
    bool is_unprintable = false;
    mlr_document_t document = document_numbered(pool, bytes, length, variant, &is_unprintable);
    const char *format = formats[variant / count_profiles() % COUNT_OF(formats)];
    memory_growth();
    mlr_writer_t *writer = mlr_writer_new(pool, mlr_format_named(format));
    const mlr_result_t result = mlr_convert_whole(writer, &document, pool);
    if (memory_growth() > 16000000 + 100 * length) {
        return "the memory passes the budget";
    }
    if (mlr_writer_length(writer) > 1000000 + 100 * length) {
        return "the output passes the budget";
    }
    if (result.status == MLR_OVER_BUDGET && !strstr(result.detail, "limit")) {
        return "a refusal does not name the limit";
    }
    return NULL;
}

const char *property_of_vcard(apr_pool_t *pool, const char *text)
{
    const vcards_t parsed = vcard_parse(pool, text);
    FOR_EACH (const vcard_t, card, &parsed.cards) {
        FOR_EACH (const vcard_property_t, property, &card->properties) {
            const char *parts[3];
            vcard_components(pool, property, parts, COUNT_OF(parts));
            if (!property->name || !*property->value || (parts[0] && strchr(parts[0], '\n'))) {
                return "a property without a name or a value";
            }
        }
    }
    const char *record = apr_pstrcat(pool, "<lom><lifeCycle><contribute><entity><![CDATA[", text,
                                     "]]></entity></contribute></lifeCycle></lom>", NULL);
    return property_of_document(pool, record, strlen(record), 0);
}

static const char *fault_in_iri(apr_pool_t *pool, const char *iri)
{
    if (iri && (!iri_is_valid(pool, iri) || strpbrk(iri, " <>\"{}|\\^`\n\r\t") ||
                !utf8_is_valid(iri, strlen(iri)))) {
        return "an IRI that is not valid";
    }
    return NULL;
}

/* The usual IRIs are known by a shortcut, which one with a fragment never takes. */
static bool shortcut_agrees(apr_pool_t *pool, const char *text)
{
    const char *iri = iri_repair(pool, text);
    if (!text_equals(iri, text) || strchr(text, '#') || strlen(text) > 1000) {
        return true;
    }
    return iri_is_valid(pool, apr_pstrcat(pool, text, "#", NULL));
}

/* The readers of words get only what has been decoded and trimmed. */
static const char *fault_in_words(apr_pool_t *pool, const char *text)
{
    if (!text) {
        return NULL;
    }
    const imprint_t imprint = imprint_split(pool, text);
    const employment_t employment = employment_read(pool, text);
    const name_and_roles_t byline = roles_cut(pool, text);
    const char *const parts[] = {imprint.place,        imprint.publisher, imprint.year,
                                 employment.job_title, employment.body,   employment.remark,
                                 byline.name,          byline.words,      html_text(pool, text)};
    text_list_t cuts = people_split(pool, text, false);
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        LIST_ADD(pool, &cuts, parts[i]);
    }
    FOR_EACH (const char, cut, &cuts) {
        if (!utf8_is_valid(cut, strlen(cut))) {
            return "a cut inside a character";
        }
    }
    const date_span_t span = date_span_read(pool, text);
    if ((span.start.lexical &&
         !datatype_holds(pool, datatype_of_date(&span.start), span.start.lexical)) ||
        (span.end.lexical &&
         !datatype_holds(pool, datatype_of_date(&span.end), span.end.lexical))) {
        return "a date in words that is not valid";
    }
    const license_list_t licenses = rights_licenses(pool, text);
    FOR_EACH (const license_t, license, &licenses) {
        if (license->iri && !iri_is_valid(pool, license->iri)) {
            return "a licence whose IRI is not valid";
        }
    }
    if (is_placeholder(text) && !is_placeholder_for_name(text)) {
        return "a placeholder that passes as a name";
    }
    return NULL;
}

const char *property_of_value(apr_pool_t *pool, const char *text)
{
    const date_t date = date_parse(pool, text);
    const char *duration = duration_parse(pool, text);
    const char *tag = language_tag(pool, text);
    const char *shortest = language_shortest(pool, language_iso639_3(pool, text));
    const char *clean = text_clean(pool, text);
    const age_range_t ages = age_range_parse(pool, text);
    const char *path = iri_normalize_path(pool, text);
    if (date.lexical && !datatype_holds(pool, datatype_of_date(&date), date.lexical)) {
        return "a date that is not valid";
    }
    if (duration && !datatype_holds(pool, XSD_DURATION, duration)) {
        return "a duration that is not valid";
    }
    if ((tag && !language_tag_is_valid(tag)) || (shortest && !language_tag_is_valid(shortest))) {
        return "a language tag that is not valid";
    }
    if (clean && !utf8_is_valid(clean, strlen(clean))) {
        return "a clean text that is not UTF-8";
    }
    if (ages.most != AGE_OPEN && ages.least > ages.most) {
        return "ages in the wrong order";
    }
    if (!text_equals(iri_normalize_path(pool, path), path)) {
        return "a normal path that changes again";
    }
    if (!shortcut_agrees(pool, text) ||
        !shortcut_agrees(pool, apr_pstrcat(pool, "http://a", text, NULL)) ||
        !shortcut_agrees(pool, apr_pstrcat(pool, "urn:", text, NULL))) {
        return "an IRI that only the shortcut takes for valid";
    }
    const char *fault = fault_in_words(pool, text_trim(pool, clean));
    return fault ? fault : fault_in_iri(pool, iri_from_record(pool, text));
}
