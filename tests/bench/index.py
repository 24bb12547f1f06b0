"""The index of one folder of varied records"""

import os
import statistics
from urllib.parse import quote

from ..support import indexed
from ..support.servers import Httpd
from . import varied
from .folder import read_dump
from .measure import httpd_cpu_seconds, row, timed

RECORDS = 100000
MOST_TO_DUMP = 100000
MILLION = 1000000
REPEATS = 9
# One child, so that its memory tells.
CONFIG = indexed.CONFIG + "StartServers 1\nMinSpareThreads 1\n"


def put(httpd, number, edition=0):
    (httpd.docs / f"{number:07}.xml").write_text(varied.record(number, edition))


def measure(httpd, label, goal, action, repeats=1):
    """Prints the median time and httpd's mean CPU time. Returns the last result and that time."""
    before = httpd_cpu_seconds(httpd)
    times, results = zip(*(timed(action) for _ in range(repeats)))
    cpu = (httpd_cpu_seconds(httpd) - before) / repeats
    seconds = statistics.median(times)
    row(label, f"{seconds:.3f} s", f"{cpu:.3f} s", goal, f"{os.getloadavg()[0]:.1f}")
    return results[-1], seconds


def measure_refresh(httpd, label, goal, added=0, changed=0):
    counts, seconds = measure(httpd, label, goal, lambda: indexed.refresh(httpd))
    assert counts == f"{added} added, {changed} changed, 0 deleted, 0 failed", counts
    return seconds


def measure_query(httpd, label, goal, target, accept="text/html"):
    reply, _ = measure(httpd, label, goal, lambda: httpd.ask(target, accept), REPEATS)
    assert reply.status == 200, reply.text
    return reply.text


def measure_queries(httpd):
    for_some = "0.030 s" if RECORDS < MILLION else "0.100 s"
    for label, goal, word in [("a word in ten records", "", varied.IN_TEN),
                              ("a word in 1% of the records", for_some, varied.IN_A_HUNDREDTH),
                              ("a word in all of them", "0.200 s", varied.IN_ALL)]:
        assert ".xml" in measure_query(httpd, label, goal, f"/records/?q={word}")
    assert ".xml" in measure_query(httpd, "some of three common words", "0.300 s",
                                   f"/records/?q={'+'.join(varied.COMMON)}&match=some")
    assert f"q={varied.IN_TEN}" in measure_query(httpd, "no such word, with a suggestion",
                                                 "0.050 s", f"/records/?q={varied.MISTYPED}")
    assert ".xml" in measure_query(httpd, "an age, a time and a licence", "0.100 s",
                                   "/records/?age=11&minutes=60&reuse=adapt")
    about = f"/records/?about={quote(varied.subject_iri(7), safe='')}"
    measure_query(httpd, "about a subject", "0.020 s", about, "text/turtle")
    measure_query(httpd, "about a resource", "0.020 s",
                  "/records/?about=https://lessons.example.org/7", "text/turtle")
    part = "/records/?sitemap"
    listing = httpd.ask(part).text
    if "<sitemapindex" in listing:
        part = listing.split("<loc>")[1].split("</loc>")[0].replace("&amp;", "&")
    reply, _ = measure(httpd, "a sitemap part", "", lambda: httpd.ask(part))
    assert reply.text.count("<loc>") == min(RECORDS, 50000)


def measure_changes(httpd):
    monitor, = httpd.ask("/records/?dump", method="HEAD").links("monitor")
    for number in range(10):
        put(httpd, number * (RECORDS // 10), edition=1)
    measure_refresh(httpd, "a refresh with ten changes", "", changed=10)
    text = measure_query(httpd, "since, with ten changes", "0.050 s", monitor, None)
    assert text.count("inDataset") == 10


def measure_dumps(httpd, first_refresh, idle_refresh):
    _, files = measure(httpd, "a dump of the files", "",
                       lambda: read_dump(httpd, "/records/?dump=files"))
    (first_byte, _), stored = measure(httpd, "a dump from the index", "", lambda: read_dump(httpd))
    row("the first refresh, in dumps", f"{first_refresh / files:.2f}", "", "3.00")
    row("one with no change, in dumps", f"{idle_refresh / files:.2f}", "", "0.20")
    row("a dump from the index, in dumps", f"{stored / files:.2f}", "", "1.00")
    row("its first byte, in idle refreshes", f"{first_byte / idle_refresh:.2f}", "", "1.00")


def run():
    with Httpd(CONFIG, indexed.MODULES) as httpd:
        httpd.patience = 3600
        for number in range(RECORDS):
            put(httpd, number)
        httpd.start().ask("/records/0000000.xml", "text/turtle")
        row(f"{RECORDS} records", "time", "httpd's CPU", "at most", "load")
        before = httpd.child_megabytes("VmHWM")
        first = measure_refresh(httpd, "the first refresh", "3 dumps", added=RECORDS)
        row("the child's growth", f"{httpd.child_megabytes('VmHWM') - before:.0f} MB", "", "64 MB")
        row("the index", f"{(httpd.state / 'records.db').stat().st_size / 2**20:.0f} MB")
        measure_queries(httpd)
        idle = measure_refresh(httpd, "a refresh with no change", "0.2 dumps")
        if RECORDS <= MOST_TO_DUMP:
            measure_dumps(httpd, first, idle)
            row("the child's growth, in all", f"{httpd.child_megabytes('VmHWM') - before:.0f} MB")
        measure_changes(httpd)
