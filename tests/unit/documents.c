/* Finding records in documents, their encodings, their faults, and the limits. */
#include <iconv.h>

#include "groups.h"
#include "records.h"

#define TITLE "mlr2:DES0100"
#define RECORD "mlr8:DES0300"
#define OAI_7 "urn:uuid:49e1adcf-bbe4-5e82-b49e-7bc43a57061d"

static const example_t examples[] = {
    {"no namespace",
     "<lom><general><title>A</title></general></lom>",
     {TITLE " = 'A'"},
     .note = ""},
    {"obaa, any case, namespaces that change",
     "<x:OBAA xmlns:x='urn:x'><General xmlns='urn:y'><x:TITLE>A</x:TITLE></General></x:OBAA>",
     {TITLE " = 'A'"}},
    {"a manifest with two records",
     TAG(manifest, TAG(metadata, TITLED("A")) TAG(resources, TAG(resource, TITLED("B")))),
     {TITLE " = 'A' | 'B'", "^" TITLE " = <" URL "#resource> | <" URL "#resource-2>",
      "# = <" URL "#record> | <" URL "#record-2>"}},
    {"SRU",
     TAG(searchRetrieveResponse, TAG(records, TAG(record, TAG(recordData, TITLED("A"))))),
     {RECORD " = <" URL "#record>"}},
    {"a wrapper that is also named lom", TAG(lom, TITLED("A")), {RECORD " = <" URL "#record>"}},
    {"both kinds",
     TAG(mets, TITLED("A") MODS(TAG(titleInfo, TAG(title, "B")))),
     {TITLE " = 'A'", "dct:title = 'B'"}},
    {"OAI-PMH names a record by its header",
     OAI_PAGE(OAI_RECORD("oai:example.org:7", TITLED("A"))),
     {RECORD " = <" OAI_7 "#record>", RECORD "/dct:modified = '2024-05-06'^^xsd:date"}},
    {"MLRRecordURL",
     OAI_PAGE(OAI_RECORD("a:b/c", TITLED("A"))),
     {RECORD " = <http://example.org/lom/a%3Ab%2Fc#record>"},
     .settings = "MLRRecordURL http://example.org/lom/{id}"},
    {"a deleted record",
     OAI_PAGE("<record><header status='deleted'>" TAG(identifier,
                                                      "oai:example.org:7") "</header></record>"),
     {"rdf:type = as:Tombstone", "^rdf:type = <" OAI_7 "#record>"}},
    {"noRecordsMatch", "<OAI-PMH><error code='noRecordsMatch'/></OAI-PMH>", {"# ="}},
    {"CDATA, comments and CRLF",
     TITLED("a<!-- no -->b<![CDATA[<&nbsp;>\r\nc]]><?pi no?>\r\nd"),
     {TITLE " = 'ab<&nbsp;>\nc\nd'"},
     .note = ""},
    {"lines before the declaration",
     "\n<!-- php -->\n<?xml version='1.0'?>" TITLED("A"),
     {TITLE " = 'A'"},
     .note = "3: document: repaired: something stands before the XML declaration"},
    {"an undeclared prefix",
     "<x:lom><x:general><x:title>A</x:title></x:general></x:lom>",
     {TITLE " = 'A'"},
     .note = "undeclared prefix"},
    {"a malformed namespace",
     "<lom xmlns:x='two words'><general><title>A</title></general></lom>",
     {TITLE " = 'A'"},
     .note = "malformed namespace"},
    {"HTML's entities",
     TITLED("\ncaf&eacute;&nbsp;&amp;eacute;"),
     {TITLE " = 'café\xC2\xA0&eacute;'"},
     .note = "2: document: repaired: HTML's named entities"},
    {"control characters",
     TITLED("a\013b&#1;c"),
     {TITLE " = 'a b c'"},
     .note = "control characters"},
    {"a DOCTYPE loads nothing",
     "<!DOCTYPE lom SYSTEM 'missing.dtd' [<!ENTITY unused '>'>]>" TITLED("A"),
     {TITLE " = 'A'"},
     .note = ""},
    {"a declared entity", "<!DOCTYPE lom [\n<!ENTITY who SYSTEM 'who.txt'>]>\n" TITLED("&who;"),
     .error = "line 3: the entity &who; is not expanded"},
    {"a bare ampersand", TITLED("\nfish & chips"), .error = "line 2: an ampersand"},
    {"an ampersand in a URL", TITLED("?a=1&b=2"), .error = "write &amp;"},
    {"a wrong end tag", "<lom><general>\n\n</title></lom>", .error = "line 3: Opening and ending"},
    {"cut off", "<lom><general>\n<title>A", .error = "line 2: the document ends inside"},
    {"a fault after a good record fails the list",
     "<list>" TITLED("A") "\n<lom><general></lom></list>", .error = "line 2"},
    {"bytes that are not UTF-8", TITLED("\ncaf\xE9 noir"), .error = "line 2: not valid UTF-8"},
    {"too large", TITLED("A title that passes the limit"), .settings = "MLRMaxDocumentSize 80",
     .error = "larger than the limit of 80 bytes (MLRMaxDocumentSize)"},
};

static const char *repeated(const char *text, size_t count)
{
    buffer_t all = buffer_make(test_pool());
    while (count-- > 0) {
        buffer_add_text(&all, text);
    }
    return buffer_text(&all);
}

static converted_t convert(const char *xml)
{
    return convert_document((mlr_document_t){.bytes = xml}, "nquads");
}

static const char *title_of(const converted_t *converted)
{
    return triples_at(test_pool(), &converted->triples, TITLE);
}

static void documents_without_a_record_are_not_ours(void **state)
{
    static const char *const documents[] = {
        "plain text",
        "<lom/>",
        "<mods>only text</mods>",
        "<lom><other/></lom>",
        "<html><body>" TITLED("A") "</body></html>",
        "<OAI-PMH><error code='badVerb'/></OAI-PMH>",
        OAI_PAGE(OAI_RECORD("a", "<dc/>")),
    };
    for (size_t i = 0; i < COUNT_OF(documents); i++) {
        assert_int_equal(convert(documents[i]).result.status, MLR_NO_RECORD);
    }
}

static void an_error_before_any_record_is_a_note(void **state)
{
    const converted_t converted = convert("<a>\n<b></a>" TITLED("A"));
    assert_int_equal(converted.result.status, MLR_NO_RECORD);
    assert_contains(converted.notes, "2: document: dropped: unreadable before any record");
}

static converted_t convert_encoded(const char *xml, const char *encoding, const char *charset)
{
    char *in = apr_pstrdup(test_pool(), xml);
    size_t left = strlen(in);
    size_t room = 4 * left + 4;
    char *bytes = apr_palloc(test_pool(), room);
    char *out = bytes;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &in, &left, &out, &room), 0);
    iconv_close(converter);
    const mlr_document_t document = {
        .bytes = bytes, .length = (size_t)(out - bytes), .charset = charset};
    return convert_document(document, "nquads");
}

#define DECLARED(encoding) "<?xml version='1.0' encoding='" encoding "'?>" TITLED("Œuvre à 5 €")
#define MARK "\xEF\xBB\xBF"

static void every_encoding_gives_the_same_graph(void **state)
{
    static const char *const rows[][3] = {
        /* the text, its encoding, the HTTP charset */
        {MARK DECLARED("UTF-8"), "UTF-8", NULL},
        {MARK DECLARED("UTF-16"), "UTF-16LE", NULL},
        {MARK DECLARED("UTF-16"), "UTF-16BE", NULL},
        {DECLARED("UTF-16"), "UTF-16LE", NULL},
        {DECLARED("ISO-8859-15"), "ISO-8859-15", NULL},
        {DECLARED("windows-1252"), "WINDOWS-1252", NULL},
        {DECLARED("ISO-8859-1"), "WINDOWS-1252", NULL},
        {DECLARED("UTF-16"), "UTF-8", NULL},
        {MARK DECLARED("ISO-8859-1"), "UTF-8", "ISO-8859-1"},
        {DECLARED("UTF-8"), "WINDOWS-1252", "windows-1252"},
        {DECLARED("windows-1252"), "WINDOWS-1252", "UTF-8"},
    };
    const char *clean = convert(DECLARED("UTF-8")).output;
    assert_contains(clean, "\"Œuvre à 5 €\"");
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_text(convert_encoded(rows[i][0], rows[i][1], rows[i][2]).output, clean);
    }
}

static void a_doubtful_encoding_is_noted(void **state)
{
    assert_contains(convert(DECLARED("ISO-8859-1")).notes, "looks like UTF-8");
    assert_contains(convert_encoded(DECLARED("windows-1252"), "WINDOWS-1252", "UTF-8").notes,
                    "not in the HTTP charset");
}

static void nesting_ends_at_256(void **state)
{
    for (size_t depth = 253; depth <= 254; depth++) {
        const converted_t converted =
            convert(apr_pstrcat(test_pool(), "<lom><general><title>A", repeated("<b>", depth),
                                repeated("</b>", depth), "</title></general></lom>", NULL));
        assert_text(converted.result.error,
                    depth == 253 ? NULL : "elements are nested deeper than the limit of 256");
    }
}

/* The parser takes 32 KB at a time, and each mending must work across that edge. */
static void mending_works_wherever_a_piece_ends(void **state)
{
    for (size_t padding = 32700; padding < 32770; padding++) {
        const converted_t converted = convert(
            apr_pstrcat(test_pool(), "<lom><general>", repeated(" ", padding),
                        "<title>é&eacute;\r\n<![CDATA[&nbsp;]]></title></general></lom>", NULL));
        assert_text(title_of(&converted), "'éé\n&nbsp;'");
    }
}

static void a_failed_page_keeps_its_token(void **state)
{
    const converted_t converted =
        convert(OAI_PAGE(OAI_RECORD("a", TITLED("&")) TAG(resumptionToken, "a&amp;2")));
    assert_int_equal(converted.result.status, MLR_MALFORMED);
    assert_text(converted.result.resumption_token, "a&2");
}

int test_documents(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(documents_without_a_record_are_not_ours),
        cmocka_unit_test(an_error_before_any_record_is_a_note),
        cmocka_unit_test(every_encoding_gives_the_same_graph),
        cmocka_unit_test(a_doubtful_encoding_is_noted),
        cmocka_unit_test(nesting_ends_at_256),
        cmocka_unit_test(mending_works_wherever_a_piece_ends),
        cmocka_unit_test(a_failed_page_keeps_its_token),
    };
    return run_examples("documents", examples, COUNT_OF(examples), NULL) +
           cmocka_run_group_tests(tests, NULL, NULL);
}
