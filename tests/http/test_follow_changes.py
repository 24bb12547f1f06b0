"""The program follow-changes, against a store that only notes which graphs it holds."""

import gzip
import shutil
import sqlite3
import subprocess
from contextlib import closing
from urllib.parse import parse_qs, urlsplit
from urllib.request import urlopen

import pytest

from ..support.nginx import nginx_before
from ..support.records import lom
from ..support.servers import PROJECT
from .indexed import indexed_site  # noqa: F401
from .indexed import refresh, several

pytestmark = pytest.mark.parametrize("mpm", ["event"])

# As the manual has it.
SAVED_DUMP = """
<Directory ${DOCS}>
    MLRDump /records/all.nq.gz
    <If "req('X-Save-Dump') == 'yes' && -R '127.0.0.1'">
        MLRDump On
    </If>
</Directory>
"""


class Store:
    def __init__(self, backend, bookmark):
        self.url = backend.url
        self.bookmark = bookmark
        self.files = set()
        backend.answer = self.answer

    def answer(self, exchange):
        exchange.rfile.read(int(exchange.headers.get("Content-Length", 0)))
        [graph] = parse_qs(urlsplit(exchange.path).query)["graph"]
        name = graph.split("/records/")[1].split("#")[0]
        (self.files.discard if exchange.command == "DELETE" else self.files.add)(name)
        exchange.reply(b"")

    def follow(self, dump):
        return subprocess.run([PROJECT / "conf/follow-changes", dump, self.url, self.bookmark],
                              capture_output=True, text=True)


@pytest.fixture(name="graphs")
def store_of_graphs(backend, tmp_path):
    return Store(backend, tmp_path / "bookmark")


def test_a_dump_that_breaks_off_behind_nginx_is_noticed(indexed, graphs):
    httpd = indexed()
    httpd.expect("MLR0009.*cannot be unpacked")
    httpd.put("/a.xml", several(*[lom("Tides")] * 200))
    refresh(httpd)
    with closing(sqlite3.connect(httpd.root / "index/records.db")) as database:
        database.executescript("UPDATE sources SET xml = x'00' WHERE record = 200")
    with nginx_before(httpd.url()) as url:
        assert b"Tides" in urlopen(f"{url}/records/?dump").read(), "to a client it looks whole"
        run = graphs.follow(f"{url}/records/?dump")
    assert run.returncode == 1 and "broken off" in run.stderr
    assert not graphs.files and not graphs.bookmark.exists()


def test_a_restored_backup_makes_it_start_again(indexed, graphs):
    httpd = indexed()
    index = httpd.root / "index/records.db"
    httpd.put("/a.xml", lom())
    refresh(httpd)
    shutil.copy(index, httpd.root / "backup")
    httpd.put("/b.xml", lom())
    refresh(httpd)
    assert graphs.follow(httpd.url("/records/?dump")).stdout == "2 graphs stored, 0 deleted\n"
    (httpd.docs / "b.xml").unlink()
    (httpd.root / "backup").replace(index)
    assert refresh(httpd) == (0, 0, 0, 0)
    assert graphs.follow(httpd.url("/records/?dump")).stdout == "1 graphs stored, 1 deleted\n"
    assert graphs.files == {"a.xml"}


def test_a_saved_dump_starts_a_harvest(indexed, graphs):
    httpd = indexed(SAVED_DUMP)
    httpd.put("/a.xml", lom())
    refresh(httpd)
    assert httpd.ask("/records/?dump").status == 303
    httpd.put("/all.nq.gz", gzip.compress(httpd.ask("/records/?dump", X_Save_Dump="yes").body))
    (httpd.docs / "a.xml").rename(httpd.docs / "b.xml")
    refresh(httpd)
    for files in {"a.xml"}, {"b.xml"}:
        assert graphs.follow(httpd.url("/records/?dump")).returncode == 0
        assert graphs.files == files
