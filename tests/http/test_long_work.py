"""Long work takes a quarter of the workers at most."""

import contextlib
import gzip
import os
import signal
import socket

import pytest

from ..support.records import lom
from ..support.servers import wait_until
from .rdf import BROWSER
from .test_upload import post
from .visitor import page_of, texts

DUMP = "/records/?dump"


def workers(mpm, count):
    """Under a threaded MPM they are spread over two children."""
    if mpm == "prefork":
        return f"MaxRequestWorkers {count}\nStartServers {count}\n"
    return (f"ServerLimit 4\nStartServers 2\nThreadsPerChild {count // 2}\n"
            f"MaxRequestWorkers {count}\nMinSpareThreads {count}\n")


@pytest.fixture
def small_site(site, mpm):
    def start(count):
        httpd = site(workers(mpm, count) + "SendBufferSize 8192")
        httpd.expect("AH00(161|484|486|287|286)|AH10159")  # few workers are idle
        for number in range(10):
            httpd.put(f"/{number}.xml", lom("word " * 20_000))
        return httpd
    return start


@contextlib.contextmanager
def stalled_dump(httpd):
    with socket.socket() as client:
        client.settimeout(60)
        client.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
        client.connect(("127.0.0.1", httpd.port))
        client.sendall(f"GET {DUMP} HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n".encode())
        assert client.recv(12) == b"HTTP/1.1 200"
        yield


def test_a_further_one_is_told_to_wait_until_a_client_leaves(small_site):
    httpd = small_site(8)
    with stalled_dump(httpd):
        with stalled_dump(httpd):
            for target in DUMP, "/records/?sitemap":
                reply = httpd.ask(target)
                assert (reply.status, reply.headers["Retry-After"]) == (503, "10")
            assert httpd.ask("/records/1.xml?_mediatype=turtle").status == 200
            assert httpd.ask("/records/").status == 200
        wait_until(lambda: httpd.ask(DUMP).status == 200, "a free slot")


@pytest.mark.parametrize("mpm", ["prefork"])
def test_the_smallest_server_does_one(small_site):
    httpd = small_site(3)
    with stalled_dump(httpd):
        assert httpd.ask(DUMP).status == 503


@pytest.mark.parametrize("mpm", ["prefork"])
def test_an_upload_whose_size_is_not_known_waits_too(small_site):
    httpd = small_site(4)
    with stalled_dump(httpd):
        assert post(httpd, lom()).status == 200
        packed = post(httpd, gzip.compress(lom()), Content_Encoding="gzip", accept=BROWSER)
        assert texts(page_of(packed, 503), "//h1") == ["This is not available just now"]


def test_a_killed_child_holds_nothing(small_site):
    httpd = small_site(4)
    httpd.expect("AH0005[12]")
    with stalled_dump(httpd):
        killed = set(httpd.children())
        for child in killed:
            os.kill(int(child), signal.SIGKILL)
        wait_until(lambda: killed.isdisjoint(httpd.children()), "their end")
        wait_until(lambda: httpd.ask(DUMP).status == 200, "a free slot")


@pytest.mark.parametrize("mpm", ["prefork"])
def test_work_from_before_a_graceful_restart_still_counts(small_site):
    httpd = small_site(4)
    with stalled_dump(httpd):
        httpd.restart_gracefully()
        assert httpd.ask(DUMP).status == 503
