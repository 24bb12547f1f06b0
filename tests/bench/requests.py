"""Requests a second for the typical record, and their share with the module off, and its goal"""

import re
import subprocess
from statistics import median

from ..support.records import RICH
from ..support.servers import Httpd
from .measure import row

ROUNDS = 9
FORMATS = {"Turtle": "text/turtle", "JSON-LD": "application/ld+json",
           "N-Triples": "application/n-triples", "N-Quads": "application/n-quads",
           "RDF/XML": "application/rdf+xml"}
GOALS = {"no RDF asked for": 0.97, "Turtle": 0.45, "JSON-LD": 0.45, "N-Triples": 0.40,
         "N-Quads": 0.40, "RDF/XML": 0.35, "a record's page": 0.25}
CACHE_GOAL = 1.00
PAGES = "MLREngine On\nMLRFormats turtle jsonld rdfxml ntriples nquads html"
CACHE = "CacheEnable socache /\nCacheSocache shmcb:cache(4000000)\nMLREngine On"


def rate(httpd, accept):
    report = subprocess.check_output(
        ["wrk", "-t1", "-c16", "-d1s", "-H", f"Accept: {accept}", httpd.url("/a.xml")], text=True)
    assert "Non-2xx" not in report, report
    return float(re.search(r"Requests/sec:\s*(\S+)", report)[1])


def run():
    with (Httpd("MLREngine Off") as off, Httpd("MLREngine On") as on, Httpd(PAGES) as pages,
          Httpd(CACHE, "cache cache_socache socache_shmcb") as cached):
        for httpd in off, on, pages, cached:
            httpd.start().put("/a.xml", RICH)
        triples = on.ask("/a.xml", "application/n-triples").body.count(b"\n")
        assert pages.ask("/a.xml", "text/html").body.startswith(b"<!DOCTYPE html>")
        print(f"{len(RICH)} bytes, {triples} triples; the medians of {ROUNDS} rounds")
        cases = {"no RDF asked for": (on, "*/*"),
                 **{name: (on, accept) for name, accept in FORMATS.items()},
                 "a record's page": (pages, "text/html"),
                 **{f"{name} from mod_cache": (cached, accept) for name, accept in FORMATS.items()}}
        # A machine's speed drifts, so each run is compared with the one just before it.
        rounds = [{name: (rate(off, "*/*"), rate(*case)) for name, case in cases.items()}
                  for _ in range(ROUNDS)]
    row("module off", f"{median(base for runs in rounds for base, _ in runs.values()):.0f}", "1.00")
    for name in cases:
        pairs = [runs[name] for runs in rounds]
        row(name, f"{median(own for _, own in pairs):.0f}",
            f"{median(own / base for base, own in pairs):.2f}",
            f"{GOALS.get(name, CACHE_GOAL):.2f}")
