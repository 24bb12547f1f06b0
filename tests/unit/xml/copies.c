/* A record's XML, taken out of its document. */
#include "unit.h"
#include "xml/finder.h"

static const char *keep_copy(void *copies, const xml_found_t *found)
{
    buffer_add_part(copies, "\n", found->xml);
    if (found->origin) {
        buffer_add_part(copies, " from ", found->origin->xml);
    }
    return NULL;
}

static const char *copies_in(const char *xml)
{
    static const xml_ambiguous_root_t roots[] = {{"record", "general", NULL}, {NULL, NULL, NULL}};
    static const xml_shape_t shape = {"lom", "general", roots};
    buffer_t copies = buffer_make(test_pool());
    xml_search_t search = {
        .max_size = SIZE_MAX, .copies_xml = true, .take = keep_copy, .baton = &copies};
    LIST_ADD(test_pool(), &search.shapes, &shape);
    const xml_source_t source = {.bytes = xml, .length = strlen(xml)};
    assert_text(xml_find_records(test_pool(), &source, &search).error, NULL);
    return buffer_text(&copies);
}

static void a_copy_declares_the_namespaces_in_force(void **state)
{
    assert_text(copies_in("<a xmlns='urn:a' xmlns:x='urn:old'><b xmlns:y='urn:gone'/>"
                          "<c xmlns:x='urn:new'><x:lom xmlns:z='urn:z'><general/></x:lom></c></a>"),
                "<x:lom xmlns:x=\"urn:new\" xmlns=\"urn:a\" xmlns:z=\"urn:z\">"
                "<general></general></x:lom>");
}

static void a_copy_without_a_namespace_takes_none_from_its_next_document(void **state)
{
    assert_text(copies_in("<lom><general/></lom>"), "<lom xmlns=\"\"><general></general></lom>");
}

static void a_harvested_record_keeps_its_provenance(void **state)
{
    assert_text(copies_in("<record><header/><metadata><lom><general/></lom></metadata><about>"
                          "<provenance xmlns='urn:p'><originDescription><baseURL>u</baseURL>"
                          "</originDescription></provenance></about></record>"),
                "<lom xmlns=\"\"><general></general></lom> from <provenance xmlns=\"urn:p\">"
                "<originDescription><baseURL>u</baseURL></originDescription></provenance>");
}

static void text_stays_text(void **state)
{
    assert_text(copies_in("<lom xmlns='urn:l' a='\"&amp;#38;&lt;&#10;'>"
                          "<general><![CDATA[<&]]>&#13;]]&gt;\"<!-- no --></general></lom>"),
                "<lom xmlns=\"urn:l\" a=\"&quot;&amp;#38;&lt;&#10;\">"
                "<general>&lt;&amp;&#13;]]&gt;\"</general></lom>");
}

static void what_was_repaired_is_well_formed(void **state)
{
    assert_text(copies_in("<lom xmlns='urn:l' xsi:a='1' xsi:b='2'>"
                          "<general>a&nbsp;b\001</general></lom>"),
                "<lom xmlns=\"urn:l\" xmlns:xsi=\"urn:x-undeclared:xsi\" xsi:a=\"1\" xsi:b=\"2\">"
                "<general>a\xC2\xA0"
                "b </general></lom>");
}

static void nested_and_ambiguous_roots_are_copied_whole(void **state)
{
    assert_text(copies_in("<a xmlns='urn:a'>text<record id='1'> <general/>"
                          "<lom><general/></lom></record></a>"),
                "<record xmlns=\"urn:a\" id=\"1\"> <general></general>"
                "<lom><general></general></lom></record>\n"
                "<lom xmlns=\"urn:a\"><general></general></lom>");
}

static const struct CMUnitTest tests[] = {
    cmocka_unit_test(a_copy_declares_the_namespaces_in_force),
    cmocka_unit_test(a_copy_without_a_namespace_takes_none_from_its_next_document),
    cmocka_unit_test(a_harvested_record_keeps_its_provenance),
    cmocka_unit_test(text_stays_text),
    cmocka_unit_test(what_was_repaired_is_well_formed),
    cmocka_unit_test(nested_and_ambiguous_roots_are_copied_whole),
};
REGISTER_TESTS(tests)
