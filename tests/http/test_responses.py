"""A converted response: its headers, validators, ranges, codings and failures."""

import gzip
import re
import subprocess

import pytest

from ..support.records import BROKEN, RICH, lom
from ..support.servers import include
from .rdf import JSONLD, NQUADS, TURTLE, titles


def test_headers_describe_the_rdf(serve):
    httpd = serve("MLREngine On\nContentDigest On")
    reply = httpd.ask(httpd.put("/a.xml", RICH), TURTLE)
    assert reply.headers["Content-Type"] == "text/turtle; charset=utf-8"
    assert int(reply.headers["Content-Length"]) == len(reply.body)
    assert reply.headers["Vary"] == "Accept,Accept-Profile"
    assert not {"Last-Modified", "Content-MD5"} & set(reply.headers)
    assert httpd.ask("/a.xml", JSONLD).headers["Content-Type"] == JSONLD


def test_every_alternate_is_what_it_says(serve):
    httpd = serve("MLREngine On\nMLRFormats turtle nquads\nMLRProfiles mlr schema")
    reply = httpd.ask(httpd.put("/a.xml", lom()), TURTLE)
    alternates = [httpd.ask(url) for url in reply.links("alternate")]
    types = [other.type for other in alternates]
    assert types == ["application/xml", NQUADS, TURTLE]
    assert len({other.body for other in [reply, *alternates]}) == len(alternates) + 1
    for other, profile in zip(alternates[1:], re.findall(
            r'rel="alternate"; type="[^"]*"; profile="([^"]*)"; formats="\1"',
            reply.headers["Link"]), strict=True):
        assert other.links("profile") == [profile]


def test_the_canonical_link_leads_to_the_default_profile(serve):
    httpd = serve("MLREngine On\nMLRProfiles vivo dcq schema")
    reply = httpd.ask(httpd.put("/a.xml", lom()), JSONLD, Accept_Profile="<https://schema.org/>")
    assert reply.links("profile") == ["http://schema.org/"]
    url, dcq = httpd.url("/a.xml?_mediatype=jsonld"), "http://purl.org/dc/qualifiers/1.0/"
    assert (f'<{url}>; rel="canonical"; type="{JSONLD}"; profile="{dcq}"; formats="{dcq}"'
            in reply.headers["Link"])
    assert httpd.ask(url).links("profile") == [dcq]


def test_a_page_has_signposts(serve):
    httpd = serve("MLREngine On\nMLRFormats turtle jsonld html")
    page = httpd.ask(httpd.put("/a.xml", lom()) + "?_mediatype=html")
    assert page.links("canonical") == [httpd.url("/a.xml?_mediatype=html")]
    assert [httpd.ask(url).type for url in page.links("describedby")] == [TURTLE, JSONLD]
    assert not httpd.ask("/a.xml", TURTLE).links("describedby")


def test_a_format_that_the_query_names_is_saved_under_its_ending(site):
    httpd = site()
    for name in "tides.xml", 'marée "1";%0d.xml', "v1.2/a.xml":
        httpd.put(f"/{name}", lom())
    for target, parameters in {
        "tides.xml?_mediatype=turtle": 'filename="tides.ttl"',
        "tides.xml?_mediatype=application/ld+json": 'filename="tides.jsonld"',
        "v1.2/?_mediatype=nquads": 'filename="v1.2.nq"',
        "mar%C3%A9e%20%221%22;%250d.xml?_mediatype=rdfxml":
            "filename=\"mar_e__1___0d.rdf\"; filename*=UTF-8''mar%C3%A9e%20_1___0d.rdf",
    }.items():
        reply = httpd.ask(f"/records/{target}")
        assert reply.headers["Content-Disposition"] == f"inline; {parameters}"
    for target in "tides.xml", "tides.xml?_mediatype=xml", "tides.xml?_mediatype=png":
        assert "Content-Disposition" not in httpd.ask(f"/records/{target}", TURTLE).headers


def test_the_etag_follows_the_output(serve):
    def etag(config, content):
        httpd = serve("MLREngine On\nMLRBaseURL http://example.org\n" + config)
        return httpd.ask(httpd.put("/a.xml", content), TURTLE).headers["ETag"]
    first = etag("", RICH)
    assert first.startswith('"') and etag("FileETag None", RICH) == first
    assert etag("", lom()) != first
    assert etag("MLRContactDetails Off", RICH) != first


def test_conditions(serve):
    httpd = serve()
    source = httpd.ask(httpd.put("/a.xml", lom())).headers
    etag = httpd.ask("/a.xml", TURTLE).headers["ETag"]
    unchanged = httpd.ask("/a.xml", TURTLE, If_None_Match=f'"x", W/{etag}')
    assert (unchanged.status, unchanged.headers["ETag"]) == (304, etag)
    assert unchanged.headers["Vary"] == "Accept,Accept-Profile"
    assert httpd.ask("/a.xml", TURTLE, If_Match=etag).status == 200
    assert httpd.ask("/a.xml", TURTLE, If_Match=source["ETag"]).status == 412
    assert httpd.ask("/a.xml", TURTLE, If_None_Match=source["ETag"]).status == 200
    assert httpd.ask("/a.xml", TURTLE, If_Modified_Since=source["Last-Modified"]).status == 200
    assert httpd.ask("/a.xml", If_None_Match=etag).status == 200
    assert httpd.ask("/a.xml", JSONLD, If_None_Match=etag).status == 200


def test_head_gives_the_headers_of_get(serve):
    httpd = serve()
    got = httpd.ask(httpd.put("/a.xml", RICH), TURTLE)
    connection = httpd.connect()
    for method in "HEAD", "GET":
        connection.request(method, "/a.xml", headers={"Accept": TURTLE})
        reply = connection.getresponse()
        assert reply.read() == (got.body if method == "GET" else b"")
        for name in "Content-Type", "Content-Length", "ETag", "Link":
            assert reply.headers[name] == got.headers[name]


def test_ranges_apply_to_the_rdf(serve):
    httpd = serve()
    whole = httpd.ask(httpd.put("/a.xml", RICH), TURTLE)
    part = httpd.ask("/a.xml", TURTLE, Range="bytes=10-29", If_Range=whole.headers["ETag"])
    assert (part.status, part.body) == (206, whole.body[10:30])
    stale = httpd.ask("/a.xml", TURTLE, Range="bytes=10-29",
                      If_Range=httpd.ask("/a.xml").headers["ETag"])
    assert (stale.status, stale.body) == (200, whole.body)


@pytest.mark.parametrize("module, name, coding", [
    ("deflate", "DEFLATE", "gzip"), ("brotli", "BROTLI_COMPRESS", "br")])
def test_the_result_is_compressed_and_revalidates(serve, module, name, coding):
    httpd = serve(f"MLREngine On\nAddOutputFilterByType {name} text/turtle", f"filter {module}")
    plain = httpd.ask(httpd.put("/a.xml", RICH), TURTLE)
    packed = httpd.ask("/a.xml", TURTLE, Accept_Encoding=coding)
    etag = packed.headers["ETag"]
    assert packed.headers["Content-Encoding"] == coding and etag.endswith(f'-{coding}"')
    assert coding == "br" or gzip.decompress(packed.body) == plain.body
    again = httpd.ask("/a.xml", TURTLE, Accept_Encoding=coding, If_None_Match=etag)
    assert (again.status, again.headers["ETag"]) == (304, etag)


@pytest.mark.parametrize("mpm", ["event"])
def test_http2(serve):
    httpd = serve("MLREngine On\nProtocols h2c http/1.1", "http2")
    expected = httpd.ask(httpd.put("/a.xml", RICH), TURTLE).body
    assert subprocess.check_output(
        ["curl", "-s", "--http2-prior-knowledge", "-H", f"Accept: {TURTLE}", "-w",
         "%{http_version}", httpd.url("/a.xml")]) == expected + b"2"


@pytest.mark.parametrize("content, cause", [
    (BROKEN, "line 3: Opening and ending tag mismatch"),
    (lom("x" * 20000), "line 1: the document is larger than the limit of 10240 bytes"),
    (b"<lom><general>" + b"<a>" * 300, "line 1: elements are nested deeper than the limit of 256"),
    (b"<!DOCTYPE lom [<!ENTITY e SYSTEM 'outside.txt'>]>\n<lom><general>&e;</general></lom>",
     "line 2: the entity &e; is not expanded"),
], ids=["malformed", "large", "deep", "entity"])
def test_a_bad_file_is_a_500_and_stays_reachable(serve, content, cause):
    httpd = serve("MLREngine On\nMLRMaxDocumentSize 10K\nExpiresActive On\n"
                  "ExpiresDefault A600\nHeader always set Cache-Control public", "expires headers")
    httpd.expect("cannot convert /bad.xml")
    reply = httpd.ask(httpd.put("/bad.xml", content), TURTLE)
    assert (reply.status, reply.type) == (500, "text/plain") and cause in reply.text
    assert reply.headers.get_all("Cache-Control") == ["no-store"]
    assert not {"ETag", "Last-Modified"} & set(reply.headers)
    assert httpd.log().count("[mlr:error]") == 1 and cause in httpd.log()
    assert httpd.ask("/bad.xml").body == content


def test_a_bad_value_costs_itself_and_is_logged_at_info(serve):
    httpd = serve("MLREngine On\nLogLevel warn mlr:info")
    httpd.put("/a.xml", lom(more="\n<technical><size>big\n[forged]</size></technical>"))
    assert titles(httpd.ask("/a.xml", TURTLE)) == ["Tides"]
    assert "/a.xml:2: technical/size: dropped" in httpd.log()
    assert "\n[forged]" not in httpd.log()


def test_cors_exposes_link_and_etag(serve):
    httpd = serve("MLREngine On\n" + include("cors.conf"), "headers")
    reply = httpd.ask(httpd.put("/a.xml", lom()), TURTLE, Origin="https://example.org")
    assert reply.headers["Access-Control-Allow-Origin"] == "*"
    assert reply.headers["Access-Control-Expose-Headers"] == "Link, ETag"
    preflight = httpd.ask("/a.xml", method="OPTIONS")
    assert preflight.status == 200
    assert "Accept-Profile" in preflight.headers["Access-Control-Allow-Headers"]
