"""Choosing the representation of a file."""

import pytest
from rdflib.compare import isomorphic

from ..support.records import ARTICLE, NO_RECORD, RICH, lom, oai_page, oai_record
from .rdf import BROWSER, JSONLD, SYNTAXES, TURTLE, graph_of, record_names, titles

JAVA = "text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2"


def test_every_format_holds_the_same_graph(serve):
    httpd = serve()
    for path in httpd.put("/lom.xml", RICH), httpd.put("/mods.xml", ARTICLE):
        turtle = graph_of(httpd.ask(path, TURTLE))
        assert len(turtle) > 50
        for media_type in SYNTAXES:
            reply = httpd.ask(path, media_type)
            assert reply.type == media_type
            assert isomorphic(graph_of(reply), turtle)
            assert httpd.ask(path, media_type).body == reply.body


def test_those_who_name_no_rdf_get_the_source(serve):
    httpd = serve()
    httpd.put("/a.xml", RICH)
    for accept in (None, "*/*", "text/*", BROWSER, JAVA, "image/png", "text/turtle;q=0",
                   "application/xml, text/turtle;q=0.9", ",;q=" * 2000):
        reply = httpd.ask("/a.xml", accept)
        assert (reply.status, reply.type, reply.body) == (200, "application/xml", RICH)
        assert reply.headers["Vary"] == "Accept,Accept-Profile"


def test_aliases_and_parameters(serve):
    httpd = serve()
    httpd.put("/a.xml", lom())
    assert httpd.ask("/a.xml", "application/x-turtle").type == TURTLE
    assert httpd.ask("/a.xml", "text/x-nquads").type == "application/n-quads"
    assert httpd.ask("/a.xml", f'{JSONLD};profile="a b", *; q=.2').type == JSONLD
    assert httpd.ask("/a.xml", "application/xml, text/turtle").type == TURTLE


def test_html_is_for_browsers_and_never_unasked_for_oai_pmh(serve):
    httpd = serve("MLREngine On\nMLRFormats turtle html")
    httpd.put("/a.xml", lom())
    httpd.put("/oai.xml", oai_page([oai_record("a", lom())]))
    assert httpd.ask("/a.xml", BROWSER).type == "text/html"
    assert httpd.ask("/a.xml", JAVA).type == "application/xml"
    assert httpd.ask("/a.xml", "text/html").type == "text/html"
    assert httpd.ask("/oai.xml", "text/html").type == "application/xml"
    assert httpd.ask("/oai.xml", BROWSER).type == "application/xml"
    assert httpd.ask("/oai.xml?_mediatype=html").type == "text/html"


def test_the_query_beats_the_headers(serve):
    httpd = serve()
    httpd.put("/a.xml", lom())
    for value in "jsonld", "application/ld+json", "application%2Fld%2Bjson":
        assert httpd.ask(f"/a.xml?_mediatype={value}", TURTLE).type == JSONLD
    assert httpd.ask("/a.xml?_mediatype=xml", TURTLE).body == lom()
    assert httpd.ask("/a.xml?_profile=dc", "application/xml").type == TURTLE


def test_a_type_that_is_not_offered_gets_a_list(serve):
    httpd = serve("MLREngine On\nMLRFormats nquads turtle")
    reply = httpd.ask(httpd.put("/a.xml", lom()) + "?_mediatype=<b>jsonld")
    assert (reply.status, reply.type) == (406, "text/plain")
    assert reply.text.splitlines()[1:] == ["application/n-quads (nquads)", "text/turtle (turtle)"]


@pytest.mark.parametrize("name, content", [
    ("feed.xml", NO_RECORD),
    ("empty.xml", b""),
    ("text.xml", b"no XML at all"),
    ("page.xml", b"<html>" + lom() + b"</html>"),
    ("early-error.xml", b"<a><b></a>" + lom()),
    ("large.xml", b"<a>" + b"<b/>" * 100000 + lom() + b"</a>"),
    ("record.txt", lom()),
], ids=lambda value: value if isinstance(value, str) else "")
def test_what_holds_no_record_passes_with_its_conditions(serve, name, content):
    httpd = serve("MLREngine On\nMLRMaxDocumentSize 100K")
    path = httpd.put(f"/{name}", content)
    reply = httpd.ask(path, TURTLE)
    assert (reply.status, reply.body) == (200, content)
    assert httpd.ask(path, TURTLE, If_None_Match=reply.headers["ETag"]).status == 304
    assert httpd.ask(path, TURTLE, If_Match='"other"').status == 412
    if content:
        assert httpd.ask(path, TURTLE, Range="bytes=0-4").body == content[:5]


def test_only_examined_types_vary(serve):
    httpd = serve()
    assert "Vary" not in httpd.ask(httpd.put("/a.txt", "text"), TURTLE).headers
    etag = httpd.ask(httpd.put("/a.xml", lom())).headers["ETag"]
    unchanged = httpd.ask("/a.xml", If_None_Match=etag)
    assert (unchanged.status, unchanged.headers["Vary"]) == (304, "Accept,Accept-Profile")


def test_a_file_with_no_type_is_examined(serve):
    httpd = serve()
    assert titles(httpd.ask(httpd.put("/record", lom()), TURTLE)) == ["Tides"]


def test_error_documents_and_includes_stay_as_they_are(serve):
    httpd = serve("MLREngine On\nErrorDocument 404 /a.xml\nOptions +Includes\n"
                  "AddOutputFilter INCLUDES .html", "include")
    httpd.put("/a.xml", lom())
    missing = httpd.ask("/missing.xml", TURTLE)
    assert (missing.status, missing.body) == (404, lom())
    assert httpd.ask(httpd.put("/a.html", '<!--#include virtual="a.xml" -->'), TURTLE).body == lom()


def test_addresses_become_valid_iris(serve):
    httpd = serve("MLREngine On\nAllowEncodedSlashes NoDecode")
    httpd.put("/é a%2Fb#c.xml", lom())
    expected = [httpd.url("/%C3%A9%20a%2Fb%23c.xml#record")]
    for target in "/%C3%A9%20a%2Fb%23c.xml", "//x/../%c3%a9%20%61%2Fb%23c.xml?ignored=<1>":
        assert record_names(httpd.ask(target, TURTLE)) == expected


def test_the_debug_log_says_why_it_is_xml(serve):
    httpd = serve("LogLevel warn mlr:debug\n<Location /on>\nMLREngine On\n</Location>")
    for path, content, accept, reason in [
        ("/off.xml", lom(), TURTLE, "MLREngine is not On here"),
        ("/on/a.xml", lom(), "*/*", "Accept names no type of MLRFormats"),
        ("/on/b.xml", lom(), "text/turtle;q=0.5, */*", "Accept prefers the response's own type"),
        ("/on/c.txt", lom(), TURTLE, "its type is not among MLRSourceTypes (text/plain)"),
        ("/on/d.xml", NO_RECORD, TURTLE, "it holds no record"),
    ]:
        httpd.ask(httpd.put(path, content), accept)
        lines = [line for line in httpd.log().splitlines() if path in line]
        assert len(lines) == 1 and reason in lines[0]
