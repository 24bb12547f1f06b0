"""An OAI-PMH endpoint on loopback, whose records and faults a test sets."""

import calendar
import copy
import json
import os
import ssl
import subprocess
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit
from xml.sax.saxutils import escape

from .records import lom
from .servers import BUILD

HARVESTER = BUILD / "cli/mlr-harvest"
OAI = "http://www.openarchives.org/OAI/2.0/"
LOM = "http://ltsc.ieee.org/xsd/LOM"
DAY = 24 * 60 * 60
START = calendar.timegm((2024, 5, 20, 12, 0, 0))


class Entry(NamedTuple):
    metadata: bytes | None  # None for a deleted record
    time: int
    sets: tuple = ()
    about: bytes = b""
    lacks: str = ""  # the prefix of a format in which it is not to be had


def stamp(seconds):
    return time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(seconds))


def oai_error(code, text="No"):
    return f"<error code='{code}'>{text}</error>".encode()


class Call(BaseHTTPRequestHandler):
    """One request. `body` is the sound answer, which a fault may send, change or leave out."""

    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self):
        self.query = dict(parse_qsl(urlsplit(self.path).query))
        self.verb = self.query.get("verb")
        self.time = time.monotonic()
        self.server.calls.append(copy.copy(self))  # one object serves a whole connection
        self.body = self.server.envelope(self.server.answer(self.query))
        self.is_answered = False
        self.server.fault(self)
        if not self.is_answered:
            self.send(self.body)

    def begin(self, status=200, **headers):
        self.is_answered = True
        self.send_response_only(status)
        for name, value in {"Content_Type": "text/xml", **headers}.items():
            self.send_header(name.replace("_", "-"), str(value))
        self.end_headers()

    def send(self, body, status=200, **headers):
        self.begin(status, **{"Content_Length": len(body), **headers})
        self.wfile.write(body)

    def refuse(self, code, status=200):
        self.send(self.server.envelope(oai_error(code)), status)

    def is_page(self, number):
        token = self.query.get("resumptionToken")
        start = json.loads(token)["start"] if token else 0
        return self.verb == "ListRecords" and start == (number - 1) * self.server.page_size

    def log_message(self, *_):
        pass


class Endpoint(ThreadingHTTPServer):
    """Its records are a week old, by a clock of its own. A token is JSON, so it needs encoding."""

    def __init__(self, count=7, page_size=3, certificate=None):
        super().__init__(("127.0.0.1", 0), Call)
        if certificate:
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(*certificate)
            self.socket = context.wrap_socket(self.socket, server_side=True)
        self.url = f"http{'s' if certificate else ''}://127.0.0.1:{self.server_port}/oai"
        self.base_url = self.url
        self.name = "Wexmoor College"
        self.now = START
        self.page_size = page_size
        self.entries = {f"oai:wexmoor.example:{n}": Entry(lom(f"Lesson {n}"), START - 7 * DAY)
                        for n in range(count)}
        self.formats = {"oai_dc": OAI + "oai_dc/", "learning": LOM}
        self.sets = {}
        self.deleted_record = "persistent"
        self.granularity = "YYYY-MM-DDThh:mm:ssZ"
        self.calls = []
        self.chosen = []
        self.has_ended = threading.Event()
        self.mend()
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def __exit__(self, *_):
        self.has_ended.set()
        self.shutdown()
        self.server_close()

    def handle_error(self, *_):
        """The harvester hangs up on many of the faults."""

    def mend(self):
        self.fault = lambda call: None

    def fail_on_page(self, number, fault, times=1):
        left = iter(range(times))
        self.fault = lambda call: call.is_page(number) and next(left,
                                                                None) is not None and fault(call)

    def put(self, name, title, age=0, **more):
        """With no title the record is deleted."""
        self.entries[f"oai:wexmoor.example:{name}"] = Entry(title and lom(title), self.now - age,
                                                            **more)

    def asked(self, verb):
        return [call.query for call in self.calls if call.verb == verb]

    def envelope(self, content):
        return (f"<?xml version='1.0' encoding='UTF-8'?>\n<OAI-PMH xmlns='{OAI}'><responseDate>"
                f"{stamp(self.now)}</responseDate><request/>").encode() + content + b"</OAI-PMH>"

    def header(self, identifier):
        entry = self.entries[identifier]
        sets = "".join(f"<setSpec>{name}</setSpec>" for name in entry.sets)
        return (("<header>" if entry.metadata else "<header status='deleted'>")
                + f"<identifier>{escape(identifier)}</identifier>"
                f"<datestamp>{stamp(entry.time)}</datestamp>{sets}</header>").encode()

    def record(self, identifier):
        entry = self.entries[identifier]
        metadata = b"<metadata>%s</metadata>" % entry.metadata if entry.metadata else b""
        return b"<record>%s%s%s</record>" % (self.header(identifier), metadata, entry.about)

    def answer(self, query):
        verb = query.get("verb", "")
        content = getattr(self, verb, lambda _: oai_error("badVerb"))(query)
        if content.startswith(b"<error"):
            return content
        return b"<%s>%s</%s>" % (verb.encode(), content, verb.encode())

    def Identify(self, _):
        return (f"<repositoryName>{escape(self.name)}</repositoryName>"
                f"<baseURL>{escape(self.base_url)}</baseURL>"
                f"<earliestDatestamp>{stamp(self.now)}</earliestDatestamp>"
                f"<deletedRecord>{self.deleted_record}</deletedRecord>"
                f"<granularity>{self.granularity}</granularity>").encode()

    def ListMetadataFormats(self, _):
        return "".join(f"<metadataFormat><metadataPrefix>{prefix}</metadataPrefix>"
                       f"<metadataNamespace>{name}</metadataNamespace></metadataFormat>"
                       for prefix, name in self.formats.items()).encode()

    def ListSets(self, _):
        return "".join(f"<set><setSpec>{spec}</setSpec><setName>{name}</setName></set>"
                       for spec, name in self.sets.items()).encode() or oai_error("noSetHierarchy")

    def GetRecord(self, query):
        if query["identifier"] not in self.entries:
            return oai_error("idDoesNotExist")
        if self.entries[query["identifier"]].lacks == query["metadataPrefix"]:
            return oai_error("cannotDisseminateFormat")
        return self.record(query["identifier"])

    def ListRecords(self, query, write=None):
        if "resumptionToken" in query:
            if {"metadataPrefix", "from", "set"} & set(query):
                return oai_error("badArgument")
            place = json.loads(query["resumptionToken"])
        else:
            place = {"list": len(self.chosen), "start": 0, "odd": "a+b&c=%41/é"}
            self.chosen.append([name for name, entry in self.entries.items()
                                if stamp(entry.time) >= query.get("from", "")
                                and entry.lacks != query.get("metadataPrefix")
                                and query.get("set") in (None, *entry.sets)])
        assert place["odd"] == "a+b&c=%41/é"
        names, end = self.chosen[place["list"]], place["start"] + self.page_size
        if not names:
            return oai_error("noRecordsMatch")
        token = escape(json.dumps({**place, "start": end},
                                  ensure_ascii=False)) if end < len(names) else ""
        last = f"<resumptionToken completeListSize='{len(names)}'>{token}</resumptionToken>"
        return b"".join(map(write or self.record, names[place["start"]:end])) + last.encode()

    def ListIdentifiers(self, query):
        return self.ListRecords(query, self.header)


def run_harvester(*arguments, command=HARVESTER, environment=None, **options):
    return subprocess.run([command, *arguments], capture_output=True, text=True, timeout=120,
                          env={**os.environ, "no_proxy": "127.0.0.1", **(environment or {})},
                          **options)
