"""OAI-PMH from one folder of varied LOM records, by httpd's CPU time"""

import re
from statistics import mean

from ..support import indexed
from ..support.oai import CONTACT, Repository
from ..support.servers import Httpd
from . import index, varied
from .folder import read_dump
from .measure import httpd_cpu_seconds, row

ROUNDS = 3
REPEATS = 20
TOKEN = re.compile(rb">([^<>]+)</resumptionToken>")


def cpu_seconds(httpd, action, repeats=1):
    before = httpd_cpu_seconds(httpd)
    for _ in range(repeats):
        result = action()
    return (httpd_cpu_seconds(httpd) - before) / repeats, result


def read_list(httpd, verb, prefix):
    """Returns the address of each page."""
    folder = Repository(httpd)
    targets, headers = [folder.target(verb, metadataPrefix=prefix)], 0
    while True:
        body = httpd.ask(targets[-1]).body
        headers += body.count(b"<header>")
        token = TOKEN.search(body[-4096:])
        if not token:
            assert headers == index.RECORDS, headers
            return targets
        targets.append(folder.target(verb, resumptionToken=token[1].decode()))


def measure_pages(httpd, targets):
    first, second, last = (cpu_seconds(httpd, lambda: httpd.ask(targets[n]), REPEATS)[0]
                           for n in (0, 1, -1))
    row("  the first page, which counts", f"{first:.3f} s")
    row("  the second page", f"{second:.3f} s")
    row("  the last, in first pages", f"{last:.3f} s", f"{last / first:.2f}", "2.00")


def measure_lists(httpd):
    """A shared machine changes its speed, so the dump and the lists take turns."""
    goals = {"oai_dc": "1.00", "lom": "0.50"}
    dumps, lists = [], {prefix: [] for prefix in goals}
    for _ in range(ROUNDS):
        dumps.append(cpu_seconds(httpd, lambda: read_dump(httpd))[0])
        for prefix, results in lists.items():
            results.append(cpu_seconds(httpd, lambda: read_list(httpd, "ListRecords", prefix)))
    dump = mean(dumps)
    row("a dump from the index", f"{dump:.2f} s")
    for prefix, results in lists.items():
        seconds = mean(seconds for seconds, _ in results)
        row(f"ListRecords in {prefix}, in dumps", f"{seconds:.2f} s", f"{seconds / dump:.2f}",
            goals[prefix])
        measure_pages(httpd, results[0][1])


def run():
    with Httpd(index.CONFIG + CONTACT, indexed.MODULES) as httpd:
        httpd.patience = 3600
        for number in range(index.RECORDS):
            # Every fourth of the varied records is MODS, which a list in lom would leave out.
            httpd.put(f"{number:07}.xml", varied.record(4 * number))
        indexed.refresh(httpd.start())
        row(f"{index.RECORDS} records", "CPU", "ratio", "at most")
        measure_lists(httpd)

        # A new child has not had the refresh's memory.
        for prefix in "oai_dc", "lom":
            httpd.restart()
            httpd.ask("/records/0000000.xml", "text/turtle")
            before = httpd.child_megabytes("VmHWM")
            httpd.ask(Repository(httpd).target("ListRecords", metadataPrefix=prefix))
            growth = httpd.child_megabytes("VmHWM") - before
            row(f"a page of {prefix} adds to a child", f"{growth:.1f} MB", "", "16 MB")
