"""An indexed folder as an OAI-PMH repository: the protocol, the formats and the sets."""

import re
from xml.etree import ElementTree

import pytest
from rdflib import URIRef, namespace

from ..support.endpoint import run_harvester
from ..support.oai import CONTACT, NAMESPACES, Repository, error_of, items_of, texts
from ..support.packages import zipped
from ..support.records import ARTICLE, RICH, lom, oai_page, oai_record
from ..support.servers import Httpd
from .indexed import indexed_site, repository_site  # noqa: F401
from .indexed import refresh, several
from .rdf import TURTLE, graph_of

pytestmark = pytest.mark.parametrize("mpm", ["event"])

FORM = "application/x-www-form-urlencoded"
DUBLIN_CORE = (b"<dc xmlns:d='http://purl.org/dc/elements/1.1/'><d:title>Lichens</d:title>"
               b"<d:subject>algae; fungi</d:subject></dc>")
IMSMD = (b"<lom xmlns='http://www.imsglobal.org/xsd/imsmd_v1p2'><general><title>"
         b"<langstring>Ferns</langstring></title></general></lom>")
LIST = "verb=ListRecords&metadataPrefix=oai_dc"
ERRORS = {
    "badVerb": ["junk", "verb=junk", "verb=", "verb", "verb=identify",
                "verb=Identify&verb=Identify", "metadataPrefix=oai_dc", "verb=%FF",
                "verb=Identify%00"],
    "badArgument": [
        "verb=Identify&set=a", "verb=Identify&q=tides", "verb=Identify&%FF=1", "verb=ListRecords",
        "verb=GetRecord&metadataPrefix=oai_dc", "verb=GetRecord&identifier=oai:a.example:1",
        "verb=GetRecord&resumptionToken=x", "verb=ListIdentifiers&until=junk",
        "verb=ListIdentifiers&resumptionToken=junk&until=2000-02-05",
        "verb=ListRecords&metadataPrefix=", "verb=ListRecords&metadataPrefix=a%3Cb",
        "verb=ListMetadataFormats&identifier=caf%E9", "verb=ListMetadataFormats&identifier=a%01b",
        "verb=ListMetadataFormats&identifier=%EF%BF%BF", "verb=ListMetadataFormats&identifier=%zz",
        *(f"{LIST}&{rest}" for rest in [
            "metadataPrefix=oai_dc", "resumptionToken=x", "set=a::b", "set=a:", "set=a+b",
            "from=junk", "from=2026-02-30", "from=0000-01-01", "from=2026-01-01t00:00:00z",
            "from=2026-01-01T00:00:00%2B01:00", "from=2026-01-01T00:00:00.5Z",
            "from=2002-02-05&until=2002-02-06T05:35:00Z", "from=2002-02-05&until=2002-02-04"])],
    "badResumptionToken": ["verb=ListRecords&resumptionToken=junk",
                           "verb=ListSets&resumptionToken=%22%3C%26"],
    "cannotDisseminateFormat": [
        "verb=ListRecords&metadataPrefix=amb",
        "verb=GetRecord&metadataPrefix=mods&identifier=oai:127.0.0.1:records/a.xml%3Brecord"],
    "idDoesNotExist": [
        'verb=GetRecord&identifier=invalid"id&metadataPrefix=oai_dc',
        "verb=ListMetadataFormats&identifier=oai:other.example:records/a.xml%3Brecord",
        "verb=ListMetadataFormats&identifier=oai:127.0.0.1:records/a.xml%23record"],
    "noRecordsMatch": [f"{LIST}&until=1960-01-01", f"{LIST}&from=9999-12-31",
                       "verb=ListIdentifiers&metadataPrefix=mods"],
    "noSetHierarchy": ["verb=ListSets", f"{LIST}&set=sea"],
}


def post(httpd, body):
    return httpd.ask("/records/", method="POST", body=body, Content_Type=FORM)


def test_each_wrong_request_gets_its_error_by_get_and_by_post(repository):
    httpd = repository({"a.xml": lom()}).httpd
    for code, queries in ERRORS.items():
        for query in queries:
            for reply in httpd.ask(f"/records/?{query}"), post(httpd, query):
                answer = ElementTree.fromstring(reply.body)
                assert (reply.status, error_of(answer)) == (200, code), query
                arguments = answer.find("request", NAMESPACES).attrib
                assert bool(arguments) == (code not in ("badVerb", "badArgument")), query
                assert arguments.get("identifier", "oai:").startswith("oai:")
    for body in b"verb=ListMetadataFormats&identifier=a\0b", b"verb=ListSets&resumptionToken=\xff":
        assert error_of(ElementTree.fromstring(post(httpd, body).body)) == "badArgument"
    assert post(httpd, "verb=Identify&" + "x" * 70000).status == 413


@pytest.mark.parametrize("base, host", [
    ("https://Lessons.example.org:8443/oer", "lessons.example.org"), ("http://localhost", None),
    ("http://192.0.2.7", None), ("http://[2001:db8::7]", None)])
def test_identify_describes_the_identifiers_where_the_host_is_a_domain(repository, base, host):
    folder = repository({"a.xml": lom()}, f"MLRBaseURL {base}\nMLRDataset title 'Open lessons'")
    answer = folder.ask("Identify")
    [item] = folder.items()
    assert {child.tag.split("}")[1]: child.text for child in answer[2][:7]} == {
        "repositoryName": "Open lessons", "baseURL": f"{base}/records/",
        "protocolVersion": "2.0", "adminEmail": "help@college.example.org",
        "earliestDatestamp": item.datestamp, "deletedRecord": "persistent",
        "granularity": "YYYY-MM-DDThh:mm:ssZ"}
    assert answer.findtext(".//{*}repositoryIdentifier") == host
    assert not host or item.identifier == f"oai:{host}:records/a.xml;record"
    assert folder.get(item.identifier).title == "Tides"


def test_dublin_core_is_stored_with_the_links_of_its_didl(repository):
    didl = (b"<DIDL><Item><Descriptor><Statement>" + DUBLIN_CORE + b"</Statement></Descriptor>"
            b"<Component><Resource ref='https://example.org/a?b&amp;c'/></Component></Item></DIDL>")
    answer = repository({"a.xml": didl}).ask("ListRecords", metadataPrefix="oai_dc")
    identifiers = answer.iter("{http://purl.org/dc/elements/1.1/}identifier")
    assert next(identifiers).text == "https://example.org/a?b&c"


def test_a_folder_says_what_it_lacks(site, indexed):
    both, contact, index = site(), indexed(), site(CONTACT)
    for httpd, missing in (both, 2 * [True]), (contact, [False, True]), (index, [True, False]):
        for reply in httpd.ask("/records/?verb=Identify"), post(httpd, "verb=Identify"):
            assert reply.status == 404
            assert ["MLRIndex" in reply.text, "MLRDataset contact" in reply.text] == missing
        assert post(httpd, "a=b").status == 405
        assert "OAI-PMH" not in httpd.ask("/records/?junk").text
    reply = indexed(CONTACT).ask("/records/?verb=Identify")
    assert reply.status == 503 and reply.headers["Retry-After"]


@pytest.mark.parametrize("address", ["help", "help@localhost", "mailto:help@example.org", "@a.b"])
def test_the_contact_is_an_email_address(address, mpm):
    with Httpd(f"MLRDataset contact {address}", mpm=mpm) as httpd:
        assert "must be an email address" in httpd.check_syntax().stderr


def test_the_folder_names_its_endpoint_and_keeps_its_other_answers(repository):
    folder = repository({"a.xml": lom(), "own/a.xml": lom(), "own/index.html": "Welcome"},
                        "MLREngine On", "dir")
    httpd, url = folder.httpd, URIRef(folder.httpd.url("/records/"))
    graph = graph_of(httpd.ask("/records/?campaign=spring", TURTLE))
    service = graph.value(url, namespace.DCAT.service)
    assert graph.value(service, namespace.DCAT.endpointURL) == url
    assert f'href="{url}?verb=Identify"' in httpd.ask("/records/").text
    assert httpd.ask("/records/?dump&from=here").text.endswith("# end of dump\n")
    assert httpd.ask("/records/own/").text == "Welcome"
    assert Repository(httpd, "/records/own/").titles() == ["Tides"]
    assert "<Identify>" in httpd.ask("/records/own/", method="POST", body="verb=Identify",
                                     Content_Type=FORM).text
    assert "POST" in httpd.ask("/records/", method="OPTIONS").headers["Allow"]


def test_a_folder_whose_address_is_too_long_for_an_iri_is_refused(repository):
    deep = "/".join(["^" * 100] * 20)
    httpd = repository({"a.xml": lom()}, "MLRBaseURL https://example.org/" + "a" * 7000).httpd
    httpd.put(f"/{deep}/a.xml", lom())
    for query in "", "verb=Identify", "dump", "sitemap", "q=tides":
        assert httpd.ask(f"/records/{deep.replace('^', '%5E')}/?{query}").status == 414


def test_every_kind_has_oai_dc_and_some_their_own_xml(repository):
    repaired = (b"\n<?xml version='1.0' encoding='ISO-8859-1'?>"
                + lom("@").replace(b"@", b"Caf\xe9 th&eacute;\x01"))
    folder = repository({
        "lom.xml": RICH, "mods.xml": ARTICLE, "dc.xml": DUBLIN_CORE, "ims.xml": IMSMD,
        "bare.xml": re.sub(b" xmlns='[^']*'", b"", lom("Bare")), "repaired.xml": repaired,
        "course.zip": zipped({"a.xml": lom("Packed")})}, "MLRProfiles mlr vivo")

    def files(prefix):
        return [re.search(r"records/(\w+)", item.identifier)[1] for item in folder.items(prefix)]

    assert files("oai_dc") == ["bare", "course", "dc", "ims", "lom", "mods", "repaired"]
    assert [files(prefix) for prefix in ("lom", "imsmd", "mods")] == [
        ["course", "lom", "repaired"], ["ims"], ["mods"]]
    assert texts(folder.ask("ListMetadataFormats"), "metadataPrefix") == [
        "oai_dc", "lom", "imsmd", "mods"]
    assert folder.items("lom")[2].metadata.findtext(".//{*}string").strip() == "Café thé"
    [mods] = folder.items("mods")
    assert ElementTree.tostring(mods.metadata) == ElementTree.tostring(
        ElementTree.fromstring(ARTICLE))
    assert texts(folder.ask("ListMetadataFormats", identifier=mods.identifier),
                 "metadataPrefix") == ["oai_dc", "mods"]
    assert texts(folder.items()[2].metadata, "dc:subject") == ["algae", "fungi"]


def test_oai_dc_has_one_value_to_an_element_and_leads_to_the_page(repository):
    cards = "".join(f"<entity>BEGIN:VCARD\nFN:{name}\nEMAIL:mail@example.org\nEND:VCARD</entity>"
                    for name in ("Ada Roy", "Nerea Olmos"))
    record = lom("Tides", f"<lifeCycle><contribute><role><value>author</value></role>{cards}"
                 "</contribute></lifeCycle><metaMetadata><language>en</language></metaMetadata>")
    record = record.replace(b"</title>", "<string language='fr'>Marées</string></title>".encode())
    folder = repository({"a é#;+.xml": record, "list.xml": several(lom("One"), lom("Two")),
                         "page.xml": oai_page([oai_record("oai:x:1", lom("Paged"))]),
                         "z.zip": zipped({"a.xml": lom("Packed")})})
    first, *others = folder.items()
    language = "{http://www.w3.org/XML/1998/namespace}lang"
    assert [(value.tag.split("}")[1], value.text, value.get(language))
            for value in first.metadata][:-1] == [
        ("title", "Tides", "en"), ("title", "Marées", "fr"), ("creator", "Ada Roy", None),
        ("creator", "Nerea Olmos", None)]
    for item in first, *others:
        assert re.fullmatch(r"oai:127.0.0.1:[\w.!~*'();/?:@=$,%-]+", item.identifier, re.ASCII)
        assert folder.get(item.identifier).title == item.title
        page = folder.httpd.ask(texts(item.metadata, "dc:identifier")[-1],
                                "text/html,application/xhtml+xml")
        assert re.search(r"<h1[^>]*>(\w+)", page.text)[1] == item.title
    assert len(others) == 4


def test_sets_are_the_subfolders(repository):
    folder = repository({
        "top.xml": lom("Top"), "sea/north/deep/a.xml": lom("Deep"), "sea-side/a.xml": lom("Side"),
        "sea/.htaccess": "MLRDataset title 'Sea & shore'", "é: ~/a.xml": lom("Odd"),
        "empty/none.xml": "<none/>", "staff/a.xml": lom("Answers"),
        "staff/.htaccess": "Require all denied"})
    answer = folder.ask("ListSets")
    assert dict(zip(texts(answer, "setSpec"), texts(answer, "setName"))) == {
        "sea": "Sea & shore", "sea:north": "north", "sea:north:deep": "deep",
        "sea-side": "sea-side", "~C3~A9~3A~20~7E": "é: ~"}
    [deep] = folder.items(set="sea")
    assert folder.get(deep.identifier).sets == ["sea", "sea:north", "sea:north:deep"]
    assert folder.titles(set="~C3~A9~3A~20~7E") == ["Odd"]
    for none in "se", "~73ea", "sea~2Fnorth", "staff", "..", "empty":
        answer = folder.ask("ListRecords", metadataPrefix="lom", set=none)
        assert error_of(answer) == "noRecordsMatch"
    sea = Repository(folder.httpd, "/records/sea/")
    assert [(item.identifier, item.sets) for item in sea.items()] == [
        (deep.identifier, ["north", "north:deep"])]
    assert sea.get(folder.items(set="sea-side")[0].identifier) == "idDoesNotExist"


def test_long_lists_come_in_pages(repository):
    folder = repository({f"all/{n}/a.xml": lom(f"Lesson {n}") for n in range(260)})
    for verb, element, arguments, sizes in [
            ("ListIdentifiers", "identifier", {"metadataPrefix": "lom"}, ["260", "260"]),
            ("ListSets", "setSpec", {}, [None, "261"])]:
        pages = list(folder.pages(verb, **arguments))
        tokens = [page.find("*/resumptionToken", NAMESPACES) for page in pages]
        assert [token.get("completeListSize") for token in tokens] == sizes
        assert [token.get("cursor") for token in tokens] == ["0", "250"]
        names = [name for page in pages for name in texts(page, element)]
        assert len(set(names)) == len(names) == int(sizes[1])
        token = tokens[0].text
        for refused in (folder.ask("ListRecords", resumptionToken=token),
                        folder.ask(verb, resumptionToken=token.replace(".fa.", ".fb.")),
                        Repository(folder.httpd, "/records/all/").ask(verb, resumptionToken=token)):
            assert error_of(refused) == "badResumptionToken"
    assert texts(folder.ask("ListRecords", metadataPrefix="lom", set="all:7"),
                 "resumptionToken") == []


def test_large_records_make_short_pages_and_long_names_short_tokens(repository):
    records = [oai_record(f"oai:x:{'é' * 1500}{n}", lom(str(n), f"<more>{'x' * 1600000}</more>"))
               for n in range(3)]
    folder = repository({"a.xml": oai_page(records)}, "MLRRecordURL https://example.org/{id}")
    pages = list(folder.pages("ListRecords", metadataPrefix="oai_dc"))
    assert [[item.title for item in items_of(page)] for page in pages] == [["0", "1"], ["2"]]


def test_a_harvested_record_passes_its_provenance_on(repository, endpoint, tmp_path):
    folder = repository({})
    assert run_harvester(endpoint.url, folder.httpd.docs / "wexmoor").returncode == 0
    refresh(folder.httpd)
    for prefix, altered in ("lom", "false"), ("oai_dc", "true"):
        origin = folder.ask("ListRecords", metadataPrefix=prefix).find(".//{*}about/*/*")
        assert (origin.findtext("{*}baseURL"), origin.get("altered")) == (endpoint.url, altered)
    url = folder.httpd.url("/records/")
    assert run_harvester(url, tmp_path).stdout == "7 added, 0 changed, 0 deleted, 0 failed\n"
    mirrored = ElementTree.parse(next(tmp_path.glob("*.xml")))
    assert [found.text for found in mirrored.iterfind(".//{*}baseURL")] == [url, endpoint.url]
