"""What each directive does, how it is inherited, and what a bad argument says."""

import pytest

from ..support.records import author, lom
from ..support.servers import Httpd
from .rdf import JSONLD, MLR2, NQUADS, TURTLE, graph_of, record_names, values

ADA = lom(more=author("N:Roy;Ada\nFN:Ada Roy\nEMAIL:ada@example.org", role="Verfasser"))
HTACCESS = "<Directory ${DOCS}>\nAllowOverride FileInfo\n</Directory>\n"


def test_nothing_changes_until_the_engine_is_on(serve):
    httpd = serve("<Location /on>\nMLREngine On\n</Location>\n"
                  "<Location /on/off>\nMLREngine Off\n</Location>")
    for path in "/a.xml", "/on/off/a.xml":
        reply = httpd.ask(httpd.put(path, ADA) + "?_mediatype=turtle", TURTLE)
        assert reply.body == ADA and "Vary" not in reply.headers
    assert httpd.ask(httpd.put("/on/a.xml", ADA), TURTLE).type == TURTLE


def test_inner_sections_inherit_what_they_do_not_set(serve):
    httpd = serve(HTACCESS + "MLRMapTerm role Verfasser author\nMLRIdentity None\n"
                  "<VirtualHost *>\nMLRBaseURL https://example.org/prefix/\n</VirtualHost>\n"
                  "<Location /sub>\nMLRFormats nquads jsonld\n</Location>")
    httpd.put("/sub/.htaccess", "MLREngine On\nMLRIdentity +mail-url\nMLRMapTerm role x editor")
    reply = httpd.ask(httpd.put("/sub/a.xml", ADA), f"{TURTLE}, {JSONLD};q=0.5, {NQUADS}")
    assert reply.type == NQUADS and b"<mailto:ada@example.org>" in reply.body
    assert record_names(reply) == ["https://example.org/prefix/sub/a.xml#record"]
    assert values(graph_of(reply), MLR2.DES0200) == ["Ada Roy"]


def test_random_names_have_no_etag(serve):
    httpd = serve("MLREngine On\nMLRIdentity random-uuid")
    first = httpd.ask(httpd.put("/a.xml", ADA), TURTLE)
    assert "ETag" not in first.headers and httpd.ask("/a.xml", TURTLE).body != first.body


def test_bare_source_types_replace_the_set(serve):
    httpd = serve("MLREngine On\nMLRSourceTypes text/plain")
    assert httpd.ask(httpd.put("/a.txt", ADA), TURTLE).type == TURTLE
    assert httpd.ask(httpd.put("/a.xml", ADA), TURTLE).body == ADA


def test_the_size_limit_is_exact(serve):
    httpd = serve(f"MLREngine On\nMLRMaxDocumentSize {len(ADA)}")
    httpd.expect("larger than the limit")
    assert httpd.ask(httpd.put("/a.xml", ADA), TURTLE).status == 200
    assert httpd.ask(httpd.put("/b.xml", ADA + b"\n"), TURTLE).status == 500


@pytest.mark.parametrize("line, hint", [
    ("MLREngine maybe", "On or Off"),
    ("MLRSourceTypes xml", "application/xml"),
    ("MLRBaseURL example.org", "https://example.org/repository"),
    ("MLRRecordURL https://example.org/", "{id}"),
    ("MLRFormats turtle n3", "turtle, jsonld, rdfxml, ntriples, nquads, html"),
    ("MLRProfiles marc", "mlr, vivo, schema, dcq, dc, internal, cerif, kdsf"),
    ("MLRProfiles", "one or more profiles"),
    ("MLRIdentity +guess", "mail-name-uuid, mail-uuid"),
    ("MLRIdentity org-uuid +name-uuid", "either all"),
    ("MLRContactDetails some", "On or Off"),
    ("MLRMapTerm colour rouge red", "role, status"),
    ("MLRMapTerm role Verfasser writer", "author, publisher"),
    ("MLRVocabulary DDC", "a source, and a SKOS file"),
    ("MLRVocabulary DDC ddc/{id}", "absolute IRI"),
    ("MLRVocabulary DDC /nowhere/ddc.ttl", "/nowhere/ddc.ttl: No such file"),
    ("MLRResourceBase /courses/", "https://example.org/courses/"),
    ("MLRMaxDocumentSize 1G", "K or M"),
    ("MLRDump sometimes", "Off, On"),
    ("MLRDataset owner me", "title, publisher, description, language, license"),
    ("MLRDataset language German", "a language tag, such as de"),
    ("MLRDataset license CC0", "absolute IRI"),
    ("MLRFormURL convert", "/convert"),
])
def test_a_bad_argument_stops_the_syntax_check(line, hint):
    with Httpd(line) as httpd:
        check = httpd.check_syntax()
    assert check.returncode == 1 and line.split()[0] in check.stderr and hint in check.stderr
