"""A live application behind mod_proxy_http."""

import gzip
import subprocess

import pytest

from ..support.records import BROKEN, NO_RECORD, RICH, lom
from ..support.servers import wait_until
from .rdf import BROWSER, TURTLE, record_names, titles

PATH = "/repository/a"


def test_the_backend_gets_a_plain_get_and_the_log_gets_the_truth(proxy, backend):
    httpd = proxy('CustomLog access.log "%r %m %q %{Accept}i %{If-None-Match}i %>s %{mlr}n"')
    backend.serves(lom(), ETag='"1"', Last_Modified="Mon, 06 May 2024 00:00:00 GMT")
    target = f"{PATH}?b=%2f+%C3%A9&_profile=dc&&a"
    reply = httpd.ask(target, TURTLE, "HEAD", Accept_Encoding="br", If_None_Match="x",
                      If_Range="y", Range="bytes=0-1")
    seen, = backend.requests
    assert (seen.command, seen.path) == ("GET", "/a?b=%2f+%C3%A9&&a")
    assert not {"Accept-Encoding", "If-None-Match", "If-Range", "Range"} & set(seen.headers)
    assert (reply.status, reply.type) == (200, TURTLE) and "Last-Modified" not in reply.headers
    wait_until(lambda: httpd.log("access.log"), "the access log")
    assert httpd.log("access.log") == (
        f"HEAD {target} HTTP/1.1 HEAD {target[len(PATH):]} {TURTLE} x 200 turtle dc\n")


def test_the_query_is_part_of_the_name(proxy, backend):
    backend.serves(lom())
    reply = proxy().ask(f"{PATH}%20%C3%A9%23?id=a|b&_mediatype=turtle")
    assert record_names(reply) == ["https://example.org/repository/a%20%C3%A9%23?id=a%7Cb#record"]


@pytest.mark.parametrize("answer", [
    lambda e: e.reply(gzip.compress(lom("é")), Content_Encoding="gzip"),
    lambda e: e.reply_in_chunks(lom("é"), size=1),
    lambda e: e.reply_in_chunks(gzip.compress(lom("é")), size=3, Content_Encoding="gzip"),
    lambda e: e.reply(lom("é"), Content_Length=None),
    lambda e: e.reply(lom("é"), type=None),
    lambda e: e.reply(lom("é").decode().encode("latin-1"), type="text/xml; charset=ISO-8859-1"),
    lambda e: e.reply(lom("é"), status=200 if "xml" in e.headers["Accept"] else 406),
], ids=["gzip", "chunks", "gzip-chunks", "no-length", "no-type", "charset", "strict"])
def test_backends_of_every_habit(proxy, backend, answer):
    backend.answer = answer
    httpd = proxy()
    for reply in httpd.ask(PATH, TURTLE), httpd.ask(f"{PATH}?_mediatype=turtle", "image/png"):
        assert titles(reply) == ["é"]
        assert int(reply.headers["Content-Length"]) == len(reply.body)


def test_a_mislabelled_record_needs_its_type_listed(proxy, backend):
    backend.serves(lom(), type="text/html")
    assert proxy().ask(PATH, TURTLE).body == lom()
    assert titles(proxy("MLRSourceTypes +text/html").ask(PATH, TURTLE)) == ["Tides"]


@pytest.mark.parametrize("body, options", [
    (b"<urn:a> <urn:b> <urn:c> .", {"type": TURTLE}),
    (b"<rdf:RDF xmlns:rdf='urn:x'>" + lom() + b"</rdf:RDF>", {"type": "application/rdf+xml"}),
    (gzip.compress(NO_RECORD, mtime=0), {"Content_Encoding": "gzip"}),
    (b"unreadable", {"Content_Encoding": "zstd"}),
    (lom(), {"status": 404}),
    (lom(), {"status": 503, "Retry_After": "5"}),
], ids=["turtle", "rdfxml", "packed", "zstd", "404", "503"])
def test_what_is_not_ours_passes(proxy, backend, body, options):
    backend.serves(body, **options)
    reply = proxy().ask(PATH, f"{TURTLE}, application/rdf+xml;q=0.9")
    assert (reply.status, reply.body) == (options.get("status", 200), body)
    assert reply.headers["Content-Encoding"] == options.get("Content_Encoding")


def test_a_client_that_asks_for_no_rdf_notices_nothing(serve, backend):
    def answer(exchange):
        if "If-None-Match" in exchange.headers:
            return exchange.begin(304, None, ETag='"1"')
        exchange.reply(BROKEN, 206 if "Range" in exchange.headers else 200, ETag='"1"',
                       X_Seen=sorted(exchange.headers.items()), X_Line=exchange.requestline)
    backend.answer = answer
    on, off = (serve(f"ProxyPass / {backend.url}/\nMLREngine {switch}", "proxy proxy_http")
               for switch in ("On", "Off"))
    for request in ({}, {"accept": BROWSER, "Accept_Encoding": "gzip"}, {"method": "HEAD"},
                    {"Range": "bytes=0-5"}, {"If_None_Match": '"1"'},
                    {"method": "POST", "accept": TURTLE}):
        ours, theirs = (httpd.ask("/a?x=%2f", Host="example.org", **request) for httpd in (on, off))
        assert ours.headers["Vary"] == (None if "POST" in request.values()
                                        else "Accept,Accept-Profile")
        for reply in ours, theirs:
            del reply.headers["Date"], reply.headers["Vary"]
        assert (ours.status, ours.headers.items(), ours.body) == (
            theirs.status, theirs.headers.items(), theirs.body)


def stalling_after(backend, start, **headers):
    def answer(exchange):
        exchange.reply_in_chunks(start, size=len(start), ends=False, **headers)
        backend.may_go_on.wait()
        exchange.chunk(b"")
    return answer


@pytest.mark.parametrize("start, accept", [(RICH[:500], "*/*"), (b"<html><p>Wait", TURTLE)],
                         ids=["no-rdf", "no-xml"])
def test_nothing_is_buffered_that_will_not_be_converted(proxy, backend, start, accept):
    backend.answer = stalling_after(backend, start)
    connection = proxy().connect()
    connection.request("GET", PATH, headers={"Accept": accept})
    assert connection.getresponse().read(len(start)) == start


@pytest.mark.parametrize("mpm", ["event"])
@pytest.mark.parametrize("version", ["--http1.1", "--http2-prior-knowledge"])
def test_head_does_not_wait_for_a_body_that_passes(proxy, backend, version):
    backend.answer = stalling_after(backend, b"x" * 200000, type="video/mp4")
    httpd = proxy("Protocols h2c http/1.1", "http2")
    headers = subprocess.check_output(
        ["curl", "-sI", version, "-H", f"Accept: {TURTLE}", httpd.url(PATH)], timeout=30)
    backend.may_go_on.set()
    assert b"video/mp4" in headers


@pytest.mark.parametrize("answer, cause", [
    (lambda e: e.reply(BROKEN, Cache_Control="max-age=600"), "line 3: Opening and ending"),
    (lambda e: e.reply(lom(), Content_Length=9999, Cache_Control="max-age=600"), "cut off"),
    (lambda e: e.reply_in_chunks(RICH[:3000], ends=False), "cut off"),
    (lambda e: e.reply(RICH[:3000], Content_Length=None), "the document ends inside"),
    (lambda e: e.reply(gzip.compress(RICH)[:-4], Content_Encoding="gzip"), "cut off"),
    (lambda e: e.reply_in_chunks(lom("x" * 300000), size=9000), "larger than the limit"),
    (lambda e: e.reply(gzip.compress(lom("x" * 30000000)), Content_Encoding="gzip"),
     "larger than the limit"),
], ids=["malformed", "short", "chunks", "closed", "gzip", "large", "bomb"])
def test_a_bad_reply_is_a_502_that_no_cache_keeps(proxy, backend, answer, cause):
    httpd = proxy("MLRMaxDocumentSize 100K\nCacheEnable socache /\nCacheSocache shmcb",
                  "cache cache_socache socache_shmcb")
    httpd.expect("cannot convert", "proxy(_http)?:error")
    backend.answer = answer
    for method in "HEAD", "GET":
        reply = httpd.ask(PATH, TURTLE, method)
        assert (reply.status, reply.type) == (502, "text/plain")
        assert reply.headers.get_all("Cache-Control") == ["no-store"]
    assert cause in reply.text and httpd.log().count("[mlr:error]") == 2
    backend.serves(lom())
    assert titles(httpd.ask(PATH, TURTLE)) == ["Tides"]


def test_a_backend_that_stalls_is_a_502(proxy, backend):
    backend.answer = stalling_after(backend, RICH[:3000])
    httpd = proxy("ProxyTimeout 1")
    httpd.expect("cannot convert", "proxy(_http)?:error")
    reply = httpd.ask(PATH, TURTLE)
    assert reply.status == 502 and "cut off" in reply.text


def test_a_backend_that_is_down_keeps_httpds_own_answer(proxy, backend):
    httpd = proxy('CustomLog access.log "%m %q %{Accept}i %>s"')
    httpd.expect("proxy(_http)?:error")
    backend.stop()
    assert httpd.ask(f"{PATH}?_mediatype=turtle", "a/b", "HEAD").status == 503
    wait_until(lambda: httpd.log("access.log"), "the access log")
    assert httpd.log("access.log") == "HEAD ?_mediatype=turtle a/b 503\n"


def test_an_endless_backend_is_left(proxy, backend):
    def answer(exchange):
        exchange.reply_in_chunks(b"<lom><general>", ends=False)
        while True:
            exchange.chunk(b" " * 60000)
    backend.answer = answer
    httpd = proxy("MLRMaxDocumentSize 100K")
    httpd.expect("cannot convert")
    assert httpd.ask(PATH, TURTLE).status == 502
    assert backend.was_left.wait(30)


def test_a_client_that_leaves_harms_nobody(proxy, backend):
    backend.answer = stalling_after(backend, RICH)
    httpd = proxy()
    connection = httpd.connect()
    connection.request("GET", PATH, headers={"Accept": TURTLE})
    wait_until(lambda: backend.requests, "the request")
    connection.close()
    backend.may_go_on.set()
    assert len(titles(httpd.ask(PATH, TURTLE))) == 2
