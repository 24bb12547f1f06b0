"""CGI, a handler inside httpd, and PHP-FPM behind a front controller."""

import json

import pytest

from ..support.records import lom
from ..support.servers import include, wait_until
from .backend import FRONT_CONTROLLER
from .rdf import TURTLE, record_names, titles

CGI = "MLREngine On\nOptions +ExecCGI\nAddHandler cgi-script .cgi"


def script(headers, body):
    return f"#!/bin/sh\ncat <<EOF\n{headers}\n\n{body.decode()}\nEOF\n"


def test_cgi(serve):
    httpd = serve(CGI, "cgi")
    httpd.put("/a.cgi", script("Content-Type: text/xml\nETag: \"source\"\nDigest: x\n"
                               "Content-Disposition: attachment\nVary: Cookie",
                               lom("@").replace(b"@", b"<![CDATA[$QUERY_STRING]]>")), 0o755)
    reply = httpd.ask("/a.cgi?b=%2f+&_mediatype=turtle&a", If_None_Match='"source"')
    assert titles(reply) == ["b=%2f+&a"]
    assert reply.headers["Vary"] == "Cookie,Accept,Accept-Profile"
    assert "Digest" not in reply.headers
    assert reply.headers["Content-Disposition"] == 'inline; filename="a.ttl"'
    assert httpd.ask("/a.cgi", TURTLE, "HEAD").type == TURTLE
    assert httpd.ask("/a.cgi", TURTLE, "POST", b"").type == "text/xml"


def test_a_cgi_that_stops_halfway_is_a_502(serve):
    httpd = serve(CGI, "cgi")
    httpd.expect("cannot convert /a.cgi")
    reply = httpd.ask(httpd.put("/a.cgi", script("Content-Type: text/xml", lom()[:70]), 0o755),
                      TURTLE)
    assert reply.status == 502 and "line " in reply.text


def test_head_stays_hidden_from_a_handler_that_asks_before_each_write(serve):
    """mod_jk is one."""
    httpd = serve("MLREngine On\nAddHandler lua-script .lua", "lua")
    httpd.put("/a.lua", f"""
        function handle(r)
            r.content_type = "text/xml"
            for piece in string.gmatch([[{lom().decode()}]], "[^>]*>") do
                if r.method ~= "HEAD" then r:puts(piece) r:flush() end
            end
            return apache2.OK
        end""")
    head = httpd.ask("/a.lua", TURTLE, "HEAD")
    assert (head.status, head.headers["ETag"]) == (200, httpd.ask("/a.lua", TURTLE).headers["ETag"])


@pytest.fixture
def php(serve, php_socket):
    def start(config="", modules=""):
        lines = include("php.conf", APPLICATION="${DOCS}", PHP_SOCKET=php_socket)
        httpd = serve(lines + config, f"alias rewrite proxy proxy_fcgi {modules}")
        httpd.put("/index.php", FRONT_CONTROLLER)
        return httpd
    return start


def test_our_arguments_survive_the_rewrite_and_never_reach_php(php):
    httpd = php('CustomLog access.log "%r|%m|%{Accept}i|%{Range}i|%{mlr}n"')
    reply = httpd.ask("/application/lom/7?x=1&_mediatype=turtle", "image/png", Range="bytes=0-")
    seen = json.loads(reply.headers["X-Seen"])
    assert b"/application/lom/7?x=1#record>" in reply.body
    assert (seen["QUERY_STRING"], seen["REQUEST_URI"]) == ("id=7", "/application/lom/7?x=1")
    assert "_mediatype" not in json.dumps(seen) and "HTTP_RANGE" not in seen
    wait_until(lambda: httpd.log("access.log"), "the access log")
    assert httpd.log("access.log") == (
        "GET /application/lom/7?x=1&_mediatype=turtle HTTP/1.1|GET|image/png|bytes=0-|turtle mlr\n")


def test_php_by_accept(php):
    httpd = php()
    reply = httpd.ask("/application/lom/7", TURTLE)
    assert record_names(reply) == [httpd.url("/application/lom/7#record")]
    assert httpd.ask("/application/lom/7", TURTLE, "HEAD").headers["ETag"] == reply.headers["ETag"]
    assert titles(httpd.ask("/application/lom/packed", TURTLE)) == ["packed"]
    assert httpd.ask("/application/lom/7").type == "text/html"
    assert httpd.ask("/application/lom/page", TURTLE).text == "<!DOCTYPE html><p>A page"
    assert httpd.ask("/application/lom/missing", TURTLE).status == 404


@pytest.mark.parametrize("how", ["fatal", "killed"])
def test_php_that_dies_is_a_502(php, how):
    httpd = php()
    httpd.expect("cannot convert", "proxy_fcgi:error")
    reply = httpd.ask(f"/application/lom/{how}", TURTLE)
    assert (reply.status, reply.headers["Cache-Control"]) == (502, "no-store")
    assert "line " in reply.text


@pytest.mark.parametrize("quick", ["on", "off"])
def test_a_cache_before_a_front_controller_mixes_nothing_up(php, quick):
    httpd = php(f"CacheEnable socache /\nCacheSocache shmcb\nCacheQuickHandler {quick}",
                "cache cache_socache socache_shmcb")
    for _ in range(2):
        assert httpd.ask("/application/lom/7?_mediatype=turtle").type == TURTLE
        assert httpd.ask("/application/lom/7").type == "text/html"
        assert httpd.ask("/application/lom/7?junk", TURTLE).type == TURTLE
        assert b"junk" not in httpd.ask("/application/lom/7", TURTLE).body
