"""The applications behind httpd: one whose replies each test writes, and one in PHP."""

import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

from ..support.records import lom, oai_page, oai_record

FRONT_CONTROLLER = """<?php
$id = $_GET['id'];
header('X-Seen: ' . json_encode($_SERVER));
header('Cache-Control: max-age=600');
$record = "\n<?xml version='1.0'?><lom><general><title>$id</title></general></lom>";
if ($id == 'page') exit('<!DOCTYPE html><p>A page');
if ($id == 'missing') http_response_code(404);
if ($id == 'packed') { header('Content-Encoding: gzip'); exit(gzencode($record)); }
if ($id == 'fatal') { echo substr($record, 0, 50); exit; }
if ($id == 'killed') {
    // This is more than the socket holds, so httpd has begun to read when PHP dies.
    echo $record, str_repeat(' ', 2000000); flush(); exec('kill -9 ' . getmypid());
}
echo $record;
"""


class Exchange(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def do_GET(self):
        self.server.requests.append(self)
        self.close_connection = True
        try:
            self.server.answer(self)
        except ConnectionError:
            self.server.was_left.set()

    do_HEAD = do_POST = do_PUT = do_DELETE = do_GET

    def log_message(self, *_):
        pass

    def begin(self, status=200, type="application/xml", **headers):
        self.send_response_only(status)
        for name, value in {"Content_Type": type, "Connection": "close", **headers}.items():
            if value is not None:
                self.send_header(name.replace("_", "-"), str(value))
        self.end_headers()

    def reply(self, body, status=200, **headers):
        self.begin(status, **{"Content_Length": len(body), **headers})
        if self.command != "HEAD":
            self.wfile.write(body)

    def chunk(self, piece):
        self.wfile.write(b"%x\r\n%s\r\n" % (len(piece), piece))

    def reply_in_chunks(self, body, size=50, ends=True, **headers):
        self.begin(Transfer_Encoding="chunked", **headers)
        for start in range(0, len(body), size):
            self.chunk(body[start:start + size])
        if ends:
            self.chunk(b"")


class Backend(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Exchange)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.requests = []
        self.was_left = threading.Event()
        self.may_go_on = threading.Event()
        self.answer = None
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def serves(self, body, **options):
        self.answer = lambda exchange: exchange.reply(body, **options)

    def stop(self):
        self.may_go_on.set()
        self.shutdown()
        self.server_close()


def repository(records):
    """Serves {identifier: (datestamp, title or None)}, two to a page."""
    def answer(exchange):
        query = {name: value for name, (value,) in parse_qs(urlsplit(exchange.path).query).items()}
        since, start = query.get("from", ""), 0
        if "resumptionToken" in query:
            assert set(query) == {"verb", "resumptionToken"}
            since, start = query["resumptionToken"].split("&+/ ")
        found = [oai_record(identifier, title and lom(title), datestamp)
                 for identifier, (datestamp, title) in records.items() if datestamp >= since]
        end = int(start) + 2
        token = f"{since}&+/ {end}" if end < len(found) else None
        exchange.reply(oai_page(found[int(start):end], token), type="text/xml")
    return answer
