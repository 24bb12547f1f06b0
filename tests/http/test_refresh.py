"""The refresh of an index, what survives its failure, and the operator's overview."""

import http.client
import json
import os
import random
import resource
import shutil
import signal
import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

import pytest

from ..support.records import BROKEN, NO_RECORD, lom
from ..support.servers import Httpd, wait_until
from .indexed import indexed_site  # noqa: F401
from .indexed import (INDEXED, REFRESH, find, lesson, locations, members, refresh, rewrite, several,
                      total, with_index_folder)
from .rdf import TURTLE, titles


def overview(httpd, query="?folder=/records/"):
    reply = httpd.ask(f"/mlr-status{query}", "application/json")
    assert reply.status == 200 and reply.headers["Cache-Control"] == "no-store"
    return json.loads(reply.body)


def put_many(httpd, title, files=20):
    for n in range(files):
        rewrite(httpd, f"/many/{n}.xml", several(*[lom(title)] * 200))


def begin_refresh(httpd):
    connection = httpd.connect()
    connection.request("POST", REFRESH)
    reply = connection.getresponse()
    assert reply.readline() == b"Refreshing the index of /records/\n"
    return connection, reply


def test_a_refresh_counts_records_and_failed_files(indexed):
    httpd = indexed()
    httpd.expect("MLR0104.*/records/broken.xml: line 3")
    for path, content in {"/a.xml": lom("a"), "/two.xml": several(lom("one"), lom("two")),
                          "/broken.xml": BROKEN, "/feed.xml": NO_RECORD}.items():
        httpd.put(path, content)
    lines = httpd.ask(REFRESH, method="POST").text.splitlines()
    assert lines[1].startswith("broken.xml: line 3: ")
    assert lines[-1] == "3 added, 0 changed, 0 deleted, 1 failed"
    assert refresh(httpd) == (0, 0, 0, 1)
    rewrite(httpd, "/a.xml", lom("a") + b"<!-- the graph stays -->")
    rewrite(httpd, "/two.xml", several(lom("ONE")))
    rewrite(httpd, "/broken.xml", lom("mended"))
    assert refresh(httpd) == (1, 1, 1, 0)


def test_a_replaced_file_and_a_new_setting_are_changes(indexed):
    httpd = indexed("<Directory ${DOCS}>\nAllowOverride FileInfo\n</Directory>")
    httpd.put("/sub/a.xml", lom("first"))
    httpd.put("/b.xml", lom("other"))
    refresh(httpd)
    file = httpd.docs / "sub/a.xml"
    before = file.stat()
    httpd.put("/sub/a.xml", lom("later"))
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert refresh(httpd) == (0, 1, 0, 0)
    httpd.put("/sub/.htaccess", "MLRContactDetails Off")
    assert refresh(httpd, REFRESH + "sub") == (0, 1, 0, 0)
    assert find(httpd, q="later") == ["sub/a.xml"] and find(httpd, q="other") == ["b.xml"]


def test_the_host_of_a_refresh_leaves_no_trace(indexed):
    httpd = indexed()
    httpd.put("/a.xml", lom())
    assert refresh(httpd, Host="inner.example:81") == (1, 0, 0, 0)
    rewrite(httpd, "/a.xml", lom())
    assert refresh(httpd, Host="other.example") == (0, 0, 0, 0)
    stored = (httpd.root / "index/records.db").read_bytes()
    assert b".example:81" not in stored and b"other.example" not in stored
    text = httpd.ask("/records/?q=tides", TURTLE, Host="www.example.org").text
    assert "<http://www.example.org/records/a.xml#" in text and "invalid" not in text


def test_a_base_url_names_the_hits(indexed):
    httpd = indexed("MLRBaseURL https://example.org/oer")
    httpd.put("/a.xml", lom())
    refresh(httpd)
    name = "https://example.org/oer/records/a.xml"
    assert find(httpd, about=name + "#record") == ["a.xml"]
    assert locations(httpd.ask("/records/?sitemap")) == [name]


def test_a_second_refresh_is_refused_and_a_client_may_leave(indexed):
    httpd = indexed()
    httpd.put("/a.xml", lom())
    refresh(httpd)
    put_many(httpd, "many", files=150)
    connection, reply = begin_refresh(httpd)
    assert httpd.ask(REFRESH, method="POST").status == 409
    assert find(httpd, q="") == ["a.xml"]
    reply.close()
    connection.close()
    wait_until(lambda: httpd.ask(REFRESH, method="POST").status == 200, "the lock")
    assert total(httpd.ask("/records/?q=many", TURTLE)) == 30_000


def test_readers_see_whole_states_while_refreshes_are_killed(indexed):
    httpd = indexed()
    httpd.expect("exit signal Kill", "children are killed")
    httpd.put("/gone.xml", lom("gone"))
    put_many(httpd, "tide")
    refresh(httpd)
    [monitor] = httpd.ask("/records/?dump", method="HEAD").links("monitor")
    (httpd.docs / "gone.xml").unlink()
    totals, is_over = set(), False

    def search():
        while not is_over:
            with suppress(OSError, http.client.HTTPException):
                totals.add(total(httpd.ask("/records/?q=tide&page=999", TURTLE)))
            time.sleep(0.05)

    with ThreadPoolExecutor(16) as pool:
        readers = [pool.submit(search) for _ in range(16)]
        try:
            for attempt in range(3):
                put_many(httpd, f"tide {attempt}")
                connection, _ = begin_refresh(httpd)
                time.sleep(random.uniform(0, 0.3))
                children = httpd.children()
                for child in children:
                    with suppress(ProcessLookupError):
                        os.kill(int(child), signal.SIGKILL)
                connection.close()
                wait_until(lambda: not set(children) & set(httpd.children()), "new children")
            refresh(httpd)
        finally:
            is_over = True
        for reader in readers:
            reader.result()
    assert totals == {4000} and total(httpd.ask("/records/?q=tide+2", TURTLE)) == 4000
    assert "gone.xml#record" in httpd.ask(monitor).text


def test_a_disk_that_takes_no_more_leaves_the_last_state(serve):
    def limit_files():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (300_000, 300_000))
    config = INDEXED + "Alias /records ${DOCS}\nSetHandler mlr"
    httpd = with_index_folder(serve(config, "alias", preexec_fn=limit_files))
    httpd.expect("MLR0101")
    httpd.put("/a.xml", lom())
    refresh(httpd)
    put_many(httpd, "many")
    with pytest.raises(http.client.IncompleteRead) as error:
        httpd.ask(REFRESH, method="POST")
    assert b"The index stays as it was" in error.value.partial
    assert find(httpd, q="") == ["a.xml"]
    shutil.rmtree(httpd.docs / "many")
    httpd.put("/b.xml", lom())
    assert refresh(httpd) == (1, 0, 0, 0)


@pytest.mark.parametrize("fault", ["damaged", "newer"])
def test_an_unusable_index_is_never_overwritten(indexed, fault):
    httpd = indexed()
    httpd.expect("MLR0101")
    httpd.put("/a.xml", lom())
    refresh(httpd)
    file = httpd.root / "index/records.db"
    if fault == "damaged":
        file.write_bytes(b"no database" * 500)
    else:
        with closing(sqlite3.connect(file)) as database:
            database.execute("PRAGMA user_version = 999")
    before = file.read_bytes()
    assert httpd.ask(REFRESH, method="POST").status == 503
    for query in "q=a", "about=urn:x:y", "sitemap", "dump&since=2999-01-01":
        assert httpd.ask(f"/records/?{query}").status == 503
    assert httpd.log().count("MLR0101") == 5 and file.read_bytes() == before
    assert titles(httpd.ask("/records/a.xml", TURTLE)) == titles(httpd.ask("/records/?dump"))
    assert members(httpd.ask("/records/", TURTLE)) == ["a.xml"]


def test_requests_that_start_no_refresh(indexed):
    httpd = indexed()
    httpd.put("/a.xml", lom())
    for headers in [{"Origin": "https://other.example"}, {"Origin": "null"},
                    {"Sec_Fetch_Site": "cross-site"}, {"Sec_Fetch_Site": "same-site"}]:
        assert httpd.ask(REFRESH, method="POST", **headers).status == 403
    assert httpd.ask("/mlr-status", method="POST").status == 400
    assert httpd.ask(REFRESH, method="PUT").status == 405
    for folder in "records", "/none/", "/records/a.xml", "/records/none/", "/../", "/mlr-status":
        assert httpd.ask(f"/mlr-status?folder={folder}", method="POST").status == 404, folder
    assert overview(httpd)["index"] is None
    assert httpd.ask("/records/?q=a").status == 503
    assert refresh(httpd, Origin=httpd.url()) == (1, 0, 0, 0)
    assert refresh(httpd, Origin="https://proxy.example", Sec_Fetch_Site="same-origin")[0] == 0


def test_where_the_directive_may_stand(serve):
    for section in "<Directory /srv/*>", "<Directory ~ /srv>", "<Files a>", "<LocationMatch /a>":
        name = section[1:].split()[0]
        with Httpd(f"{section}\nMLRIndex a.db\n</{name}>") as httpd:
            assert "MLRIndex: needs a <Directory>" in httpd.check_syntax().stderr
    httpd = with_index_folder(serve(
        "<Directory ${DOCS}>\nAllowOverride All\n</Directory>\n"
        "<Location /records>\nSetHandler mlr\nMLRIndex index/a.db\n</Location>\n"
        "<Location /mlr-status>\nSetHandler mlr-status\n</Location>"))
    httpd.put("/records/sub/a.xml", lom())
    refresh(httpd)
    assert find(httpd, "/records/sub/", q="tides") == ["sub/a.xml"]
    httpd.put("/other/.htaccess", "MLRIndex b.db")
    httpd.expect("MLRIndex not allowed here")
    assert httpd.ask("/other/").status == 500


def test_conversions_and_failures_are_counted_over_children_and_restarts(indexed):
    httpd = indexed()
    httpd.expect("MLR0003")
    httpd.put("/a.xml", lom())
    httpd.put("/broken.xml", BROKEN)
    for times in 1, 2:
        for target in ["/records/a.xml"] * 5 + ["/records/broken.xml", "/records/", "/none"]:
            httpd.ask(target, TURTLE)
        httpd.ask("/records/a.xml")
        for body in lom(), BROKEN:
            httpd.ask("/convert", TURTLE, "POST", body, Content_Type="application/xml")
        untitled = httpd.ask("/convert?_profile=amb", TURTLE, "POST", lom(""),
                             Content_Type="application/xml")
        assert untitled.status == 422
        expected = {"conversions": 6 * times, "failures": 3 * times}
        wait_until(lambda: expected.items() <= overview(httpd, "").items(), "the counts", 5)
        httpd.restart_gracefully()


def test_the_quality_report(indexed):
    httpd = indexed()
    httpd.expect("MLR0104")
    shared = "<technical><location>https://example.org/x</location></technical>"
    for path, content in {
        "/broken.xml": BROKEN, "/untitled.xml": lesson(""), "/sub/a.xml": lom("a", shared),
        "/sub/b.xml": lom('"b"', shared), "/noted.xml": lesson("n", person="FN:Bo", date="soon"),
    }.items():
        httpd.put(path, content)
    refresh(httpd)
    status = overview(httpd)
    assert status["index"]["size"] == (httpd.root / "index/records.db").stat().st_size
    assert status["index"]["url"] == httpd.url("/records/") and status["index"]["age"] >= 0
    report = status["report"]
    assert [place["path"] for place in report["failed_files"]["places"]] == ["broken.xml"]
    assert report["without_title"] == {"count": 1,
                                       "places": [{"path": "untitled.xml", "record": 1}]}
    assert (report["without_license"]["count"], report["without_location"]["count"]) == (4, 2)
    assert any("soon" in note["places"][0]["message"] for note in report["notes"])
    assert [shared["iri"] for shared in report["shared_iris"]] == ["https://example.org/x"]
    assert overview(httpd, "?folder=/records/sub/")["report"]["records"] == 2
