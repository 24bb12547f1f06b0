"""Indexes that earlier releases stored. Each fixture was made from tides.xml and sub/gone.xml, and
refreshed after the second was removed."""

import os
import shutil
import sqlite3
import time
from contextlib import closing
from pathlib import Path

from ..support.oai import CONTACT, Aggregator, Repository
from ..support.records import BROKEN, lom
from .follower import Follower
from .indexed import indexed_site  # noqa: F401
from .indexed import find, refresh
from .rdf import titles

GONE = "/records/sub/gone.xml#record"
TIDES = "/records/tides.xml#record"


def install(httpd, version, change=""):
    """Returns the bookmarks of the two refreshes, with their times alone."""
    file = shutil.copy(Path(__file__).with_name(f"index-version-{version}.db"),
                       httpd.root / "index/records.db")
    os.chmod(file, 0o666)
    with closing(sqlite3.connect(file)) as database:
        database.executescript(change)
        times = database.execute("SELECT time FROM generations ORDER BY id").fetchall()
    return [time.strftime("/records/?dump&since=%Y-%m-%dT%H:%M:%SZ", time.gmtime(*row))
            for row in times]


def follower_at(httpd, bookmark, *names, base=None):
    follower = Follower(httpd)
    follower.bookmark = bookmark
    follower.graphs = {(base or httpd.url()) + name: {"old"} for name in names}
    return follower


def test_version_1_keeps_its_history(indexed):
    httpd = indexed()
    httpd.put("/tides.xml", lom())
    first, second = install(httpd, 1)
    for target in "/records/?q=tides", first:
        reply = httpd.ask(target)
        assert reply.status == 503 and "needs one refresh" in reply.text
    whole = httpd.ask("/records/?dump")
    assert titles(whole) and not whole.links("monitor")

    assert refresh(httpd) == (0, 1, 0, 0)
    assert find(httpd, q="tides") == ["tides.xml"]
    assert follower_at(httpd, first, TIDES, GONE).follow().graphs == Follower(httpd).follow().graphs
    assert "gone.xml" not in httpd.ask(second).text
    (httpd.docs / "sub").mkdir()
    assert "gone.xml" in httpd.ask(first.replace("/records/", "/records/sub/")).text


def test_version_2_opens(indexed):
    httpd = indexed()
    httpd.put("/tides.xml", lom("Not yet read"))
    first, _ = install(httpd, 2)
    assert find(httpd, q="marees", subject="moon", language="fr") == ["tides.xml"]
    assert titles(httpd.ask("/records/?dump")) == ["La marée"]
    assert list(follower_at(httpd, first, TIDES, GONE).follow().graphs) == [httpd.url(TIDES)]
    assert refresh(httpd) == (0, 1, 0, 0)
    assert follower_at(httpd, first, TIDES, GONE).follow().graphs == Follower(httpd).follow().graphs


def test_a_file_that_fails_during_the_upgrade_is_not_deleted(indexed):
    httpd = indexed()
    httpd.expect("MLR0104")
    httpd.put("/tides.xml", BROKEN)
    follower = follower_at(httpd, install(httpd, 1)[1], TIDES)
    assert refresh(httpd) == (0, 1, 0, 1)
    assert list(follower.follow().graphs) == [httpd.url(TIDES)] and find(httpd, q="") == []
    (httpd.docs / "tides.xml").unlink()
    assert refresh(httpd) == (0, 0, 1, 0)
    assert follower.follow().graphs == {}


def test_oai_pmh_lists_an_upgraded_record_once_it_has_been_read(indexed):
    httpd = indexed(CONTACT)
    httpd.expect("MLR0104")
    httpd.put("/tides.xml", BROKEN)
    install(httpd, 1)
    refresh(httpd)
    aggregator = Aggregator(Repository(httpd)).harvest()
    assert Repository(httpd).titles() == ["deleted"] and not aggregator.records
    httpd.put("/tides.xml", lom())
    refresh(httpd)
    assert list(aggregator.harvest().records) == ["oai:127.0.0.1:records/tides.xml;record"]


def test_names_that_version_1_stored_with_their_base_stay(indexed):
    base = "https://example.org/oer"
    httpd = indexed(f"MLRBaseURL {base}")
    httpd.put("/tides.xml", lom())
    first, _ = install(httpd, 1, f"UPDATE history SET graph = '{base}' || graph;"
                                 f"UPDATE graphs SET name = '{base}' || name")
    assert refresh(httpd) == (0, 1, 0, 0)
    follower = follower_at(httpd, first, TIDES, GONE, base=base).follow()
    assert follower.graphs == Follower(httpd).follow().graphs
    assert list(follower.graphs) == [base + TIDES]
