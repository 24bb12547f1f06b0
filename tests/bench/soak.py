"""Mixed requests, good and bad, with refreshes, harvests, restarts and clients that leave"""

import os
import random
import re
import socket
from concurrent.futures import ThreadPoolExecutor, wait
from itertools import count

from ..support import indexed
from ..support.endpoint import run_harvester
from ..support.oai import CONTACT
from ..support.packages import COURSE
from ..support.records import ARTICLE, BROKEN, NO_RECORD, RICH, lom
from ..support.servers import Httpd
from .measure import row
from .requests import FORMATS

REQUESTS = int(os.environ.get("MLR_SOAK_REQUESTS", 1000000))
CLIENTS = 8
STAGES = 10
RESTARTING_STAGES = 4

# One child, so that its memory tells. The proxy's backend is this same server.
CONFIG = indexed.CONFIG + CONTACT + """
StartServers 1
MinSpareThreads 1
MLREngine On
MLRMaxDocumentSize 100K
RewriteEngine On
RewriteRule ^/proxy/(.*) http://127.0.0.1:${PORT}/$1?_mediatype=xml [P]
"""
FILES = {"lom.xml": RICH, "mods.xml": ARTICLE, "bad.xml": BROKEN, "feed.xml": NO_RECORD,
         "large.xml": lom("x" * 110000), "latin.xml": b"<?xml version='1.0' encoding='latin1'?>"
         + lom("é").decode().encode("latin-1"), "course.zip": COURSE, "cut.zip": COURSE[:-30]}
QUERIES = ["q=tides", "q=moss*&sort=title", "q=%22two+tides&language=en", "q=" + "a+" * 40,
           "about=https://lessons.example.org/tides", "about=urn:unknown"]
OAI_PMH = ["verb=Identify", "verb=ListSets", "verb=ListMetadataFormats", "verb=Nonsense",
           "verb=ListRecords&metadataPrefix=mods", "verb=ListRecords&resumptionToken=junk",
           "verb=ListIdentifiers&metadataPrefix=mods", "verb=ListRecords&metadataPrefix=%FF",
           "verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:a:records/lom.xml%3Brecord",
           "verb=GetRecord&metadataPrefix=lom&identifier=oai:a:records/latin.xml%3Brecord"]


def request(target, accept="*/*", body=b""):
    head = f"{'POST' if body else 'GET'} {target} HTTP/1.1\r\nHost: a\r\nAccept: {accept}\r\n"
    if body.startswith(b"verb="):
        head += "Content-Type: application/x-www-form-urlencoded\r\n"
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
        body = self.stream.read(int(re.search(rb"Content-Length: (\d+)", head)[1]))
        return status, re.sub(rb"<responseDate>[^<]*", b"", body)

    def leave_halfway(self, message):
        with socket.create_connection(self.address) as connection:
            connection.sendall(message)
            if message.startswith(b"GET"):
                connection.recv(1)


def mixture():
    targets = [*(f"/records/{name}" for name in FILES), "/records/", "/proxy/lom.xml",
               "/proxy/bad.xml", "/records/lom.xml?_profile=dc", "/mods.xml?_profile=internal",
               "/records/course.zip?_record=2", *(f"/records/?{query}" for query in QUERIES)]
    accepts = [*FORMATS.values(), "*/*", "text/html, application/xhtml+xml"]
    return [*(request(target, accept) for target in targets for accept in accepts),
            *(request(f"/records/?{query}") for query in OAI_PMH),
            *(request("/records/", body=query.encode()) for query in OAI_PMH),
            request("/convert", body=RICH), request("/convert", body=BROKEN),
            request("/convert", body=COURSE)]


def keep_asking(port, expected, seed):
    client, chance, messages = Client(port), random.Random(seed), list(expected)
    for number in range(REQUESTS // STAGES // CLIENTS):
        message = chance.choice(messages)
        assert client.ask(message) == expected[message], message[:100]
        if number % 100 == 0:
            client.leave_halfway(chance.choice([
                request("/records/?dump"), request("/proxy/lom.xml", "text/turtle"),
                request("/records/?q=tides"), request("/records/?sitemap=pages"),
                request("/records/?verb=ListRecords&metadataPrefix=oai_dc"),
                request("/records/", body=b"verb=Identify")[:-5],
                request("/convert", body=RICH)[:-100]]))


def change_and_refresh(httpd, monitor, edition):
    """The record that changes is in a subfolder, and no answer of the mixture shows it."""
    httpd.put("changing/a.xml", lom(f"Edition {edition}"))
    assert indexed.refresh(httpd).startswith("0 added, 1 changed, 0 deleted")
    changes = httpd.ask(monitor)
    assert f'"Edition {edition}"' in changes.text and "Tides" not in changes.text
    assert httpd.ask(indexed.REFRESH).status == 200
    mirror = httpd.root / "mirror"
    harvest = run_harvester(httpd.url("/records/"), mirror)
    assert harvest.returncode == 0, harvest.stderr
    assert f">Edition {edition}<" in next(mirror.glob("*-changing-a-*.xml")).read_text()
    return changes.links("monitor")[0]


def run():
    with Httpd(CONFIG, f"{indexed.MODULES} rewrite proxy proxy_http") as httpd:
        for name, content in FILES.items():
            httpd.put(name, content)
        httpd.put("changing/a.xml", lom("Edition 0"))
        httpd.start().expect("cannot convert", "the dump lacks", "the refresh cannot read")
        indexed.refresh(httpd)
        monitor, editions = httpd.ask("/records/?dump").links("monitor")[0], count(1)
        expected = {message: Client(httpd.port).ask(message) for message in mixture()}
        statuses = {int(status[9:12]) for status, _ in expected.values()}
        assert statuses == {200, 400, 404, 500, 502}, statuses
        with ThreadPoolExecutor(CLIENTS) as pool:
            for stage in range(STAGES):
                clients = [pool.submit(keep_asking, httpd.port, expected, stage * CLIENTS + number)
                           for number in range(CLIENTS)]
                if stage < RESTARTING_STAGES:
                    httpd.restart_gracefully()
                while True:
                    monitor = change_and_refresh(httpd, monitor, next(editions))
                    if not wait(clients, timeout=0.5).not_done:
                        break
                for client in clients:
                    client.result()
                if stage >= RESTARTING_STAGES:
                    row(f"the child after {(stage + 1) * REQUESTS // STAGES}",
                        f"{httpd.child_megabytes('VmRSS'):.1f} MB")
        httpd.stop()
        assert not httpd.unexpected_lines(), "\n".join(httpd.unexpected_lines()[:400])
        print("No crash, no wrong body, and nothing unexpected in the error log.")
