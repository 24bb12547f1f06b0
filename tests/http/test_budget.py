"""A record that would cost far more than its size costs only itself, by every route."""

import gzip
import hashlib
import os
import subprocess
import urllib.parse

import pytest

from ..support.records import lom
from ..support.servers import COMMAND
from .rdf import NQUADS, TURTLE, titles

# In N-Quads each keyword repeats the IRI, which makes 16 MB of these 40 KB.
WORDY = (f"<lom><general><identifier>http://example.org/{'a' * 16000}</identifier>"
         + "".join(f"<keyword>{n}</keyword>" for n in range(1000)) + "</general></lom>").encode()
LIMIT = "more output than the limit of 1 MB and 100 times"
UPLOAD = "<Location /upload>\nSetHandler mlr-convert\n</Location>\n"


def test_a_file_is_a_500_and_its_xml_stays_reachable(serve):
    httpd = serve()
    httpd.expect(f"cannot convert /a.xml.*{LIMIT}")
    reply = httpd.ask(httpd.put("/a.xml", WORDY), NQUADS)
    assert reply.status == 500 and LIMIT in reply.text
    assert httpd.ask("/a.xml").body == WORDY


@pytest.mark.skipif("MLR_PRELOAD" in os.environ, reason="a sanitizer needs memory of its own")
@pytest.mark.parametrize("mpm", ["prefork"])
@pytest.mark.parametrize("width", [200, 600, 5000])
def test_no_mix_of_sizes_takes_the_server_past_512_megabytes(serve, width):
    """Larger pieces among tiny ones leave gaps in a pool's blocks."""
    httpd = serve()
    httpd.expect("cannot convert /a.xml")
    piece = b"<a/>" * (width // 4) + b'<a b="%s"/>' % (b"x" * width)
    record = b"<lom><general>" + piece * (32_000_000 // len(piece)) + b"</general></lom>"
    reply = httpd.ask(httpd.put("/a.xml", record), TURTLE)
    assert reply.status == 500 and "more memory" in reply.text
    assert httpd.child_megabytes("VmHWM") < 512


def test_the_records_of_a_large_didl_are_not_held():
    item = b"<Item><Component><Resource><mods><titleInfo><title>a</title></titleInfo></mods>"
    didl = b"<DIDL>" + (item + b"</Resource></Component></Item>") * 20000 + b"</DIDL>"
    result = subprocess.run([COMMAND, "-p", "dc"], input=didl, capture_output=True, check=True)
    assert result.stdout.count(b"dc:title") == 20000


def test_a_backends_reply_is_a_502(proxy, backend):
    httpd = proxy()
    httpd.expect(f"cannot convert .*{LIMIT}")
    backend.serves(WORDY)
    assert httpd.ask("/repository/a", NQUADS).status == 502


def test_an_upload_is_a_413(serve):
    reply = serve(UPLOAD).ask("/upload", NQUADS, "POST", gzip.compress(WORDY),
                              Content_Type="application/xml", Content_Encoding="gzip")
    assert reply.status == 413 and LIMIT in reply.text


def test_the_form_shows_only_the_start_of_a_large_graph(serve):
    record = "<list>" + lom().decode() * 500 + "</list>"
    reply = serve(UPLOAD).ask(
        "/upload", method="POST", Content_Type="application/x-www-form-urlencoded",
        body=urllib.parse.urlencode({"record": record, "format": "nquads"}))
    assert reply.status == 200 and "only the start" in reply.text and len(reply.body) < 500_000


def test_a_long_query_cannot_multiply_the_output(proxy, backend):
    httpd = proxy()
    backend.serves(b"<list>" + b"<mods><name><namePart>Roy</namePart></name></mods>" * 500
                   + b"</list>")
    assert httpd.ask("/repository/a?q=1", TURTLE).status == 200
    reply = httpd.ask("/repository/a?q=" + "1" * 8000, TURTLE)
    assert reply.status == 414 and LIMIT in reply.text


def test_a_long_host_is_a_400(site):
    httpd = site()
    httpd.put("/a.xml", lom())
    for target in "/records/a.xml?_mediatype=html", "/records/?dump", "/records/", "/convert":
        assert httpd.ask(target, Host="a." * 120 + "example").status == 200
        reply = httpd.ask(target, Host="a." * 3000 + "example")
        assert reply.status == 400 and "Host" in reply.text


def test_a_dump_names_the_record_and_goes_on(site):
    httpd = site()
    httpd.expect("the dump lacks .*/b.xml: line 2: .*" + LIMIT)
    httpd.put("/a.xml", lom("First"))
    httpd.put("/b.xml", b"<list>" + lom("Second") + b"\n" + WORDY + lom("Third") + b"</list>")
    httpd.put("/c.xml", lom("Last"))
    reply = httpd.ask("/records/?dump")
    assert titles(reply) == ["First", "Last", "Second", "Third"]
    assert LIMIT in reply.text and "/b.xml: line 2" in httpd.log()


def test_the_command_names_the_record_and_goes_on(tmp_path):
    (tmp_path / "a.xml").write_bytes(WORDY)
    (tmp_path / "b.xml").write_bytes(lom("Last"))
    run = subprocess.run([COMMAND, "-f", "nquads", tmp_path], capture_output=True, text=True)
    assert run.returncode == 1 and "a.xml:1: " in run.stderr and LIMIT in run.stderr
    assert "Last" in run.stdout and "aaaa" not in run.stdout


def test_output_too_large_to_hold_is_still_exact(serve):
    record = (f"<lom><general><identifier>http://example.org/{'a' * 3000}</identifier>"
              + "".join(f"<keyword>{n}</keyword>" for n in range(50)) + "</general></lom>")
    httpd = serve()
    httpd.put("/a.xml", f"<list>{record * 30}</list>")
    reply = httpd.ask("/a.xml", NQUADS)
    wanted = subprocess.run([COMMAND, "-f", "nquads", "--base", httpd.url("/a.xml"),
                             httpd.docs / "a.xml"], capture_output=True).stdout
    assert len(wanted) > 4 << 20
    assert hashlib.sha1(reply.body).digest() == hashlib.sha1(wanted).digest()
    head = httpd.ask("/a.xml", NQUADS, "HEAD")
    assert head.headers["Content-Length"] == reply.headers["Content-Length"] == str(len(wanted))
    assert httpd.ask("/a.xml", NQUADS, If_None_Match=reply.headers["ETag"]).status == 304
    assert httpd.ask("/a.xml", NQUADS, Range="bytes=2000000-2000099").body == wanted[2000000:][:100]
