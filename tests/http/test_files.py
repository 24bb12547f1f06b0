"""The ways in which httpd finds a file."""

from ..support.records import lom
from ..support.servers import include
from .rdf import TURTLE, record_names, titles


def test_conf_files_with_its_alias(serve):
    httpd = serve(include("files.conf", RECORDS="${DOCS}/elsewhere"), "alias")
    httpd.put("/elsewhere/a.xml", lom())
    assert record_names(httpd.ask("/records/a.xml", TURTLE)) == [httpd.url("/records/a.xml#record")]


def test_directory_index(serve):
    httpd = serve("MLREngine On\nDirectoryIndex index.xml", "dir")
    httpd.put("/a/index.xml", lom())
    assert record_names(httpd.ask("/a/?x=1", TURTLE)) == [httpd.url("/a/#record")]
    assert httpd.ask("/a/?_mediatype=turtle").type == TURTLE
    assert httpd.ask("/a/").body == lom()


def test_multiviews(serve):
    httpd = serve("MLREngine On\nOptions +MultiViews", "negotiation")
    httpd.expect("no acceptable variant")
    httpd.put("/a.xml", lom())
    httpd.put("/a.html", "<p>page")
    for accept in TURTLE, "text/turtle, */*;q=0.3":
        reply = httpd.ask("/a", accept)
        assert record_names(reply) == [httpd.url("/a#record")]
        assert "Content-Location" not in reply.headers
    assert httpd.ask("/a?_mediatype=turtle", "text/html").type == TURTLE
    assert httpd.ask("/a", "application/*, text/html;q=0.5, text/turtle;q=0.1").body == lom()
    assert httpd.ask("/a", "text/html").type == "text/html"
    assert httpd.ask("/a", "image/png").status == 406


def test_rdf_files_beside_the_xml_are_served_as_they_are(serve):
    httpd = serve("MLREngine On\nOptions +MultiViews\nAddType text/turtle .ttl", "negotiation")
    httpd.put("/a.xml", lom())
    httpd.put("/a.ttl", "<urn:a> <urn:b> <urn:c> .")
    assert httpd.ask("/a", TURTLE).text == "<urn:a> <urn:b> <urn:c> ."


def test_a_query_that_chooses_the_file_is_part_of_its_name(serve):
    httpd = serve(r"""
        MLREngine On
        RewriteEngine On
        RewriteCond %{QUERY_STRING} ^id=(\w+)
        RewriteRule ^/lom$ /store/%1/lom.xml [PT]
        RewriteRule ^/pretty/(\w+)/lom$ /store/$1/lom.xml""", "rewrite")
    httpd.put("/store/seven/lom.xml", lom())
    assert record_names(httpd.ask("/lom?id=seven&_mediatype=turtle")) == [
        httpd.url("/lom?id=seven#record")]
    assert record_names(httpd.ask("/pretty/seven/lom?from=newsletter", TURTLE)) == [
        httpd.url("/pretty/seven/lom#record")]


def test_the_charset_of_the_type_is_used(serve):
    httpd = serve("MLREngine On\nAddCharset ISO-8859-1 .xml")
    httpd.put("/a.xml", lom("Marées").decode().encode("latin-1"))
    assert titles(httpd.ask("/a.xml", TURTLE)) == ["Marées"]
