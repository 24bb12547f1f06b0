"""Work stops when the client has left, and only then."""

import select
import socket
import subprocess

import pytest

from ..support.records import NO_RECORD, lom
from ..support.servers import wait_until
from .test_tls import CONFIG as TLS, keys  # noqa: F401

FILES = 400
# Each look-up of a file waits for this program, which counts them.
SLOW_MAP = "#!/bin/sh\nwhile read key; do echo >>{0}/looked; [ -e {0}/hurry ] || sleep 0.1; " \
           "echo $key; done\n"
SLOW = """
CustomLog access.log "%X"
RewriteEngine On
RewriteMap slow "prg:{0}/map"
RewriteCond ${{slow:$0}} =never
RewriteRule \\.xml$ - [F]
"""


def request(target, version="1.1"):
    return f"GET {target} HTTP/{version}\r\nHost: 127.0.0.1\r\nAccept: text/turtle\r\n\r\n".encode()


@pytest.fixture
def slow_site(site, tmp_path, keys):  # noqa: F811
    def start(is_secure=False):
        (tmp_path / "map").write_text(SLOW_MAP.format(tmp_path))
        (tmp_path / "map").chmod(0o755)
        lines = SLOW.format(tmp_path)
        httpd = site(TLS.format(keys=keys, lines=lines) if is_secure else lines,
                     "rewrite ssl http2")
        httpd.expect("ssl:warn")
        for number in range(FILES):
            httpd.put(f"/{number}.xml", NO_RECORD)
        httpd.put("/last.xml", lom())
        return httpd
    return start


@pytest.mark.parametrize("mpm", ["event"])
def test_a_walk_stops_under_http2(slow_site, tmp_path, keys):  # noqa: F811
    httpd = slow_site(is_secure=True)
    with subprocess.Popen(["curl", "-s", "--http2", "--cacert", keys / "server.crt",
                           httpd.url("/records/").replace("http:", "https:")]) as client:
        wait_until((tmp_path / "looked").exists, "the walk")
        client.kill()
    wait_until(lambda: httpd.log("access.log"), "the request to end")
    assert len((tmp_path / "looked").read_text()) < FILES / 4


@pytest.mark.parametrize("version", ["1.0", "1.1"])
def test_a_client_that_only_stops_sending_gets_its_answers(slow_site, tmp_path, version):
    httpd = slow_site()
    count = 2 if version == "1.1" else 1
    with socket.create_connection(("127.0.0.1", httpd.port), timeout=60) as client:
        client.sendall(request("/records/", version) * count)
        client.shutdown(socket.SHUT_WR)
        select.select([client], [], [], 0.7)
        (tmp_path / "hurry").touch()
        answers = client.makefile("rb").read()
    replies = answers.split(b"HTTP/1.1 200 OK\r\n")
    assert [b"last.xml" in reply for reply in replies] == [False] + [True] * count
    assert replies[0] == b""
