"""Large uploads and responses wait on the disk, and memory goes back to the system."""

import contextlib
import gzip
import os
import socket
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest

from ..support.packages import COURSE, MEMBERS, zipped
from ..support.records import lom
from ..support.servers import wait_until
from .rdf import NQUADS, TURTLE, titles
from .test_upload import post, post_form

pytestmark = pytest.mark.parametrize("mpm", ["event"])
measures_memory = pytest.mark.skipif("MLR_PRELOAD" in os.environ,
                                     reason="a sanitizer needs memory of its own")
MEGABYTE = 1024 * 1024
ONE_CHILD = "ServerLimit 1\nStartServers 1\nMaxRequestWorkers 25\nMinSpareThreads 1\n"


def with_film(megabytes):
    return zipped({**MEMBERS, "film.mp4": bytes(megabytes * MEGABYTE)}, zipfile.ZIP_STORED)


def test_an_upload_may_have_2_megabytes_of_xml(site):
    httpd = site("MLRDataset title Lessons")
    record = lom().ljust(2 * MEGABYTE)
    assert titles(post(httpd, record)) == ["Tides"]
    record += b" "
    for reply in (post(httpd, record), post(httpd, gzip.compress(record), Content_Encoding="gzip"),
                  post(httpd, zipped({"a.xml": record}), "application/zip"),
                  post_form(httpd, file=record), post_form(httpd, record=record)):
        assert reply.status == 413 and "2097152 bytes (MLRMaxDocumentSize)" in reply.text
    assert titles(httpd.ask("/records" + httpd.put("/a.xml", record), TURTLE)) == ["Tides"]
    assert titles(post(site("MLRMaxDocumentSize 3M"), record)) == ["Tides"]


@measures_memory
def test_a_large_package_takes_no_memory(site):
    httpd = site()
    package = with_film(50)
    for reply in (post(httpd, package, "application/zip"), post_form(httpd, file=package),
                  post(httpd, gzip.compress(package, 1), "application/zip",
                       Content_Encoding="gzip")):
        assert reply.status == 200 and "Mosses" in reply.text
    assert httpd.child_megabytes("VmHWM") < 40


def test_a_package_may_have_200_megabytes(site):
    httpd = site()
    stated = post(httpd, b"", "application/zip", Content_Length=str(200 * MEGABYTE + 1))
    packed = gzip.compress(COURSE) + gzip.compress(bytes(MEGABYTE)) * 200
    for reply in stated, post(httpd, packed, "application/zip", Content_Encoding="gzip"):
        assert reply.status == 413 and "200 MB" in reply.text


def test_a_boundary_is_found_wherever_it_lies(site):
    httpd = site()
    for length in range(16 * 1024 - 80, 16 * 1024 - 40):
        reply = post_form(httpd, file=lom("Ferns").ljust(length), format=b"ntriples")
        assert reply.status == 200 and "<pre" in reply.text and "@prefix" not in reply.text


@measures_memory
def test_an_idle_child_gives_back_what_uploads_took(site):
    httpd = site(ONE_CHILD)
    httpd.expect("AH00484|AH10159")
    people = "".join(f"<contribute><entity>A B{n}</entity></contribute>" for n in range(40_000))
    record = lom(more=f"<lifeCycle>{people}</lifeCycle>")
    with ThreadPoolExecutor(3) as threads:
        assert set(threads.map(lambda _: post(httpd, record).status, range(6))) == {200}
    assert httpd.child_megabytes("VmHWM") > 80
    wait_until(lambda: httpd.child_megabytes("VmRSS") < 40, "the memory", 5)


@measures_memory
def test_clients_that_stop_reading_hold_no_memory(site):
    httpd = site(ONE_CHILD)
    httpd.expect("AH00484|AH10159")
    record = (f"<lom><general><identifier>http://example.org/{'a' * 3000}</identifier>"
              + "".join(f"<keyword>{n}</keyword>" for n in range(50)) + "</general></lom>")
    httpd.put("/a.xml", f"<list>{record * 150}</list>")
    assert int(httpd.ask("/records/a.xml", NQUADS, "HEAD").headers["Content-Length"]) > 20e6
    with contextlib.ExitStack() as stack:
        for _ in range(4):
            client = stack.enter_context(socket.create_connection(("127.0.0.1", httpd.port), 60))
            client.sendall(b"GET /records/a.xml?_mediatype=nquads HTTP/1.0\r\n\r\n")
            assert client.recv(12) == b"HTTP/1.1 200"
        assert httpd.child_megabytes("VmRSS") < 40
