"""Mixed requests, good and bad, with graceful restarts and clients that leave"""

import os
import random
import re
import socket
from concurrent.futures import ThreadPoolExecutor

from ..support.records import ARTICLE, BROKEN, NO_RECORD, RICH, lom
from ..support.servers import Httpd, include
from .measure import child_megabytes, row
from .requests import FORMATS

REQUESTS = int(os.environ.get("MLR_SOAK_REQUESTS", 1000000))
CLIENTS = 8
STAGES = 10
RESTARTING_STAGES = 4

# One child, so that its memory tells. The proxy's backend is this same server.
CONFIG = include("site.conf", RECORDS="${DOCS}") + """
StartServers 1
MinSpareThreads 1
MLREngine On
MLRMaxDocumentSize 100K
RewriteEngine On
RewriteRule ^/proxy/(.*) http://127.0.0.1:${PORT}/$1?_mediatype=xml [P]
"""
FILES = {"lom.xml": RICH, "mods.xml": ARTICLE, "bad.xml": BROKEN, "feed.xml": NO_RECORD,
         "large.xml": lom("x" * 110000), "latin.xml": b"<?xml version='1.0' encoding='latin1'?>"
         + lom("é").decode().encode("latin-1")}


def request(target, accept="*/*", body=b""):
    head = f"{'POST' if body else 'GET'} {target} HTTP/1.1\r\nHost: a\r\nAccept: {accept}\r\n"
    return f"{head}Content-Length: {len(body)}\r\n\r\n".encode() + body


class Client:
    def __init__(self, port):
        self.address = ("127.0.0.1", port)
        self.stream = None

    def ask(self, message):
        """The status line and the body. A restart may close a connection that is idle."""
        is_reused = self.stream is not None
        if not is_reused:
            with socket.create_connection(self.address) as connection:
                self.stream = connection.makefile("rwb")
        try:
            self.stream.write(message)
            self.stream.flush()
            status = self.stream.readline()
        except ConnectionError:
            status = b""
        if not status:
            assert is_reused, "no answer"
            self.stream = None
            return self.ask(message)
        head = b"".join(iter(self.stream.readline, b"\r\n"))
        return status, self.stream.read(int(re.search(rb"Content-Length: (\d+)", head)[1]))

    def leave_halfway(self, message):
        with socket.create_connection(self.address) as connection:
            connection.sendall(message)
            if message.startswith(b"GET"):
                connection.recv(1)


def mixture():
    targets = [*(f"/records/{name}" for name in FILES), "/records/", "/proxy/lom.xml",
               "/proxy/bad.xml", "/records/lom.xml?_profile=dc", "/mods.xml?_profile=internal"]
    accepts = [*FORMATS.values(), "*/*", "text/html, application/xhtml+xml"]
    return [*(request(target, accept) for target in targets for accept in accepts),
            request("/convert", body=RICH), request("/convert", body=BROKEN)]


def keep_asking(port, expected, seed):
    client, chance, messages = Client(port), random.Random(seed), list(expected)
    for number in range(REQUESTS // STAGES // CLIENTS):
        message = chance.choice(messages)
        assert client.ask(message) == expected[message], message[:100]
        if number % 100 == 0:
            client.leave_halfway(chance.choice([
                request("/records/?dump"), request("/proxy/lom.xml", "text/turtle"),
                request("/convert", body=RICH)[:-100]]))


def run():
    with Httpd(CONFIG, "alias rewrite proxy proxy_http") as httpd:
        for name, content in FILES.items():
            httpd.put(name, content)
        httpd.start().expect("cannot convert", "the dump lacks")
        expected = {message: Client(httpd.port).ask(message) for message in mixture()}
        assert {status[9:12] for status, _ in expected.values()} == {b"200", b"400", b"500", b"502"}
        with ThreadPoolExecutor(CLIENTS) as pool:
            for stage in range(STAGES):
                clients = [pool.submit(keep_asking, httpd.port, expected, stage * CLIENTS + number)
                           for number in range(CLIENTS)]
                if stage < RESTARTING_STAGES:
                    httpd.restart_gracefully()
                for client in clients:
                    client.result()
                if stage >= RESTARTING_STAGES:
                    row(f"the child after {(stage + 1) * REQUESTS // STAGES}",
                        f"{child_megabytes(httpd, 'VmRSS'):.1f} MB")
        httpd.stop()
        assert not httpd.unexpected_lines(), "\n".join(httpd.unexpected_lines()[:80])
        print("No crash, no wrong body, and nothing unexpected in the error log.")
