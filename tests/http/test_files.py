"""The ways in which httpd finds a file."""

import pytest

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


RULES = r"""
RewriteEngine On
RewriteRule ^/?lom/(.*)$ /records/$1.xml [{0}]
RewriteRule ^/?latest$ /records/tides.xml [{0}]
RewriteRule ^/?home/$ /records/ [PT]
RewriteRule ^/?old$ /get
RewriteCond %{{QUERY_STRING}} (?:^|&)id=(\w+)
RewriteRule ^/?get$ /records/%1.xml? [{0}]
RewriteCond %{{QUERY_STRING}} (?:^|&)a=(\w+).*&b=(\w+)
RewriteRule ^/?pair$ /records/%1%2.xml [{0}]
RewriteCond %{{QUERY_STRING}} (^|&)draft(&|$)
RewriteRule ^/?tides$ /records/tides.draft.xml [{0}]
RewriteRule ^/?tides$ /records/tides.xml [{0}]
"""
NAMES = {
    "/lom/tides?lang=de": "/lom/tides",
    "/lom/tides?q=tides&r=records": "/lom/tides",
    "/latest?utm=x": "/latest",
    "/home/?utm=x": "/home/",
    "/get?id=7": "/get?id=7",
    "/get?id=7&utm=x": "/get?id=7",
    "/get?x=7&_profile=mlr&id=7&&y": "/get?id=7",
    "/old?utm=x&id=7": "/old?id=7",
    "/pair?a=ti&x&b=des&y": "/pair?a=ti&b=des",
    "/tides?x&draft": "/tides?draft",
    "/tides?x": "/tides",
    "/get?id=7" + "&x" * 17: "/get?id=7&x&x",
}


@pytest.mark.parametrize("flag, place, guard", [
    ("L", "server", ""), ("PT", "server", ""), ("L", "htaccess", ""),
    ("END", "htaccess", "RewriteRule ^records/ - [F]"),
    ("L", "htaccess", "RewriteCond %{THE_REQUEST} records/\nRewriteRule ^ /elsewhere [R]"),
    ("L", "htaccess", "RewriteCond %{ENV:REDIRECT_STATUS} ^$\nRewriteRule ^records/ /elsewhere")],
    ids=["server", "passthrough", "htaccess", "end", "request-line", "redirect-status"])
def test_only_the_arguments_that_choose_the_file_name_it(serve, flag, place, guard):
    rules = RULES.format(flag) + guard
    httpd = serve("MLREngine On\nDirectoryIndex tides.xml\n<Directory ${DOCS}>\nAllowOverride All\n"
                  "Options FollowSymLinks\n</Directory>\n" + (rules if place == "server" else ""),
                  "rewrite dir")
    httpd.put("/.htaccess", rules if place == "htaccess" else "")
    for name in "tides", "tides.draft", "7":
        httpd.put(f"/records/{name}.xml", lom())
    for target, name in NAMES.items():
        if not (guard and target.startswith("/home")):
            assert record_names(httpd.ask(target, TURTLE)) == [httpd.url(name + "#record")]


def test_a_stray_query_does_not_rename_a_negotiated_file(serve):
    httpd = serve("MLREngine On\nOptions +MultiViews\nAddHandler type-map .var\nRewriteEngine On\n"
                  "RewriteRule ^/lom$ /a [PT]", "negotiation rewrite")
    httpd.put("/a.xml", lom())
    httpd.put("/map.var", "URI: a.xml\nContent-Type: application/xml\n")
    for path in "/lom", "/map.var":
        reply = httpd.ask(path + "?x=a&_mediatype=turtle", "*/*")
        assert record_names(reply) == [httpd.url(path + "#record")]
