"""The operator's page in a browser."""

import fcntl
import json
import shutil
import threading
from pathlib import Path

import pytest

from ..support.records import BROKEN, lom
from .indexed import indexed_site  # noqa: F401
from .indexed import REFRESH, refresh, several
from .rdf import BROWSER
from .visitor import link, page_of, texts, visit

pytestmark = pytest.mark.parametrize("mpm", ["event"])

SIZE = "\n<technical><size>big</size></technical>\n"


def follow(httpd, page, words, status=200):
    return visit(httpd, "/mlr-status" + link(page, words), status)


def press_refresh(httpd, status=200):
    return page_of(httpd.ask(REFRESH, BROWSER, method="POST", body=b""), status)


def test_all_losses_come_first_and_the_rest_of_a_finding_is_a_link(indexed):
    httpd = indexed()
    unmapped = "<educational><difficulty><value>easy</value></difficulty></educational>"
    httpd.put("/many.xml", several(*[lom(f"T{n}", SIZE + unmapped) for n in range(130)]))
    httpd.put("/odd.xml", lom(more="".join(f"<odd{n}>x</odd{n}>" for n in range(120))))
    refresh(httpd)
    page = visit(httpd, REFRESH)
    losses, = page.xpath("//section[h2='Dropped']")
    assert len(losses.xpath("*[@class='finding']")) == 121
    last = page.xpath("//section[.//*[@class='finding']]")[-1]
    assert last.findtext("h2") == "No place in the profile" and not last.xpath("details[@open]")
    first = visit(httpd, "/mlr-status" + losses.xpath(".//a[.='and 120 more']/@href")[0])
    second = follow(httpd, first, "Next page")
    assert [len(each.xpath("//*[@class='places']/li")) for each in (first, second)] == [100, 30]


def test_the_records_with_most_to_mend_lead_to_their_lines(indexed):
    httpd = indexed()
    httpd.expect("broken.xml")
    httpd.put("/a.xml", several(lom("Sound", "\n"), lom("Worst", SIZE * 2), lom("Bad", SIZE)))
    httpd.put("/broken.xml", BROKEN)
    refresh(httpd)
    page = visit(httpd, REFRESH)
    ranked, = page.xpath("//section[h2='Records with most to mend']")
    assert texts(ranked, ".//li/span") == ["Worst", "Bad", "Sound"]
    worst = visit(httpd, "/mlr-status" + ranked.xpath(".//@href")[0])
    assert texts(worst, "//*[@class='place']") == [f"Line {n} {SIZE.strip()}" for n in (3, 5)]
    assert texts(follow(httpd, page, "broken.xml"), "//mark") == ["<title>Tides</general>"]
    assert "<title>Tides" not in visit(httpd, "/records/broken.xml", 500).text_content()
    httpd.expect("cannot convert")
    visit(httpd, REFRESH + "&file=../httpd.conf", 404)


def test_the_button_gives_the_page_again_even_on_a_double_click(indexed):
    httpd = indexed()
    httpd.put("/a.xml", lom())
    assert texts(press_refresh(httpd), "//*[@role='status']//dd") == ["1", "0", "0", "0"]
    with open(httpd.root / "index/records.db.lock") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        first_click_ends = threading.Timer(0.5, fcntl.flock, [lock, fcntl.LOCK_UN])
        first_click_ends.start()
        assert "The index is up to date." in press_refresh(httpd).text_content()
        first_click_ends.join()


def test_a_mistyped_folder_and_a_damaged_index_say_what_to_do(indexed):
    httpd = indexed()
    httpd.expect("cannot use the index")
    page = visit(httpd, "/mlr-status?folder=/recrods/", 404)
    assert "not been built yet" in follow(httpd, page, "/records/").text_content()
    refresh(httpd)
    (httpd.root / "index/records.db").write_bytes(b"rubbish" * 1000)
    for page in visit(httpd, REFRESH, 503), press_refresh(httpd, 503):
        alert, = texts(page, "//*[@role='alert']")
        assert "restore a backup" in alert and "records.db" in alert


def test_a_harvested_folder_shows_its_endpoint_its_last_run_and_its_failures(indexed):
    httpd = indexed()
    shutil.copytree(Path(__file__).parent / "harvest-version-1", httpd.docs / "wexmoor")
    harvest, = json.loads(httpd.ask(REFRESH).text)["harvests"]
    assert harvest["folder"] == "/records/wexmoor/"
    section, = visit(httpd, REFRESH).xpath("//section[h2='Harvest into /records/wexmoor/']")
    assert texts(section, ".//dd") == [
        "https://wexmoor.example/oai", "29 December 2026, 23:06 UTC",
        "1 recordoai:wexmoor.example:odd \\one the record has no metadata"]
