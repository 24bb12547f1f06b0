"""One folder of 100,000 records"""

import time

from ..support.servers import COMMAND, Httpd, include
from .measure import cost_of, fill, row, timed

RECORDS = 100000


def read_dump(httpd, target="/records/?dump"):
    """The seconds to the first byte and to the last."""
    start = time.perf_counter()
    connection = httpd.connect()
    connection.request("GET", target)
    reply = connection.getresponse()
    reply.read(1)
    first = time.perf_counter() - start
    while reply.read(1 << 20):
        pass
    return first, time.perf_counter() - start


def run():
    with Httpd(include("site.conf", RECORDS="${DOCS}"), "alias") as httpd:
        fill(httpd.docs, RECORDS)
        httpd.start().ask("/records/000000.xml", "text/turtle")
        before = httpd.child_megabytes("VmHWM")
        first, last = read_dump(httpd)
        growth = httpd.child_megabytes("VmHWM") - before
        command = cost_of(COMMAND, "-f", "nquads", "--base", httpd.url("/records/"), httpd.docs)
        row("dump: first byte", f"{first:.2f} s")
        row("dump: records a second", f"{RECORDS / last:.0f}", f"{command.seconds / last:.2f}")
        row("dump: the child's growth", f"{growth:.0f} MB")
        row("mlr-convert: records a second", f"{RECORDS / command.seconds:.0f}", "1.00")
        row("mlr-convert: peak memory", f"{command.megabytes:.0f} MB")
        for label, query in {"first catalog page": "_mediatype=turtle",
                             "a middle page, as HTML": "after=050000.xml",
                             "sitemap index": "sitemap"}.items():
            seconds, reply = timed(httpd.ask, f"/records/?{query}")
            assert reply.status == 200
            row(label, f"{seconds:.2f} s")
