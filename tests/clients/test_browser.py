"""Headless browsers use the site as a reader would, and axe-core audits every kind of page."""

import random
import zipfile

import pytest

from ..http.indexed import indexed_site  # noqa: F401
from ..http.indexed import lesson, refresh, several
from ..http.test_access import BASIC, MODULES, with_records
from ..support.nginx import nginx_before
from ..support.packages import COURSE, MEMBERS, zipped
from ..support.records import ARTICLE, BROKEN, RICH
from .firefox import firefox
from .node import run

ADA = "FN:Ada Quill\nURL:https://people.example.org/ada"


@pytest.fixture
def library(indexed):
    httpd = indexed()
    httpd.expect("broken.xml")
    for path, content in {
        "/a.xml": lesson("Moon and tides", "The moon pulls.", "sea", "fre", ADA, "2020"),
        "/b.xml": lesson("Phases", "The moon waxes.", "sky", "eng", "FN:Bo Reed", "2010"),
        "/more/c.xml": lesson("Rivers", "Downhill.", "water", "eng", ADA),
        "/more/many.xml": several(lesson("One"), lesson("Two")),
        "/more/rich.xml": RICH.replace(b"moon", b"satellite").replace(b"Moon", b"Satellite"),
        "/more/article.xml": ARTICLE.replace(b"moon", b"satellite").replace(b"Moon", b"Satellite"),
        "/more/broken.xml": BROKEN,
        "/more/course.zip": COURSE,
    }.items():
        httpd.put(path, content)
    refresh(httpd)
    return httpd


@pytest.mark.parametrize("screen, keyboard", [("desktop", False), ("phone", False),
                                              ("desktop", True), ("phone", True)])
def test_a_reader_finds_a_lesson_and_follows_its_author(library, screen, keyboard):
    walk, = run("browser.mjs", {"walks": [{
        "url": library.url("/records/"), "screen": screen, "keyboard": keyboard,
        "words": "moon", "facet": "French", "author": "Ada Quill"}]})
    found = ["Results for “moon”", ["Moon and tides", "Phases"]]
    narrowed = ["Results for “moon”", ["Moon and tides"]]
    record = ["Moon and tides", []]
    author = ["Ada Quill", ["Moon and tides", "Rivers"]]
    assert walk["steps"] == [found, narrowed, record, author, record, narrowed, found]
    assert walk["areFacetsBeside"] == (screen == "desktop")


def test_firefox_shows_the_facets_beside_the_hits(library, tmp_path):
    with firefox(tmp_path) as command:
        command("SetWindowRect", width=1280, height=900)
        command("Navigate", url=library.url("/records/?q=moon"))
        seen = command("ExecuteScript", args=[], script="""
            const link = document.querySelector('.facets li a');
            const box = link.getBoundingClientRect();
            return [link.contains(document.elementFromPoint(box.x + 5, box.y + box.height / 2)),
                    box.right <= document.querySelector('.entries').getBoundingClientRect().x];""")
    assert seen["value"] == [True, True]


def errand(name, url, **details):
    return run("browser.mjs", {"errands": [{"name": name, "url": url, **details}]})[0]


def test_a_teacher_finds_a_package_by_a_lesson_and_downloads_it(library):
    assert errand("fetchPackage", library.url("/records/?q=quiz"), title="Mosses") == {
        "name": "course.zip", "size": len(COURSE)}


def test_the_form_takes_an_upload_of_20_mb_and_keeps_the_pasted_text(site, tmp_path):
    film = random.Random(1).randbytes(20_000_000)
    file = tmp_path / "course.zip"
    file.write_bytes(zipped({**MEMBERS, "film.mp4": film}, zipfile.ZIP_STORED))
    assert errand("upload", site().url("/convert"), text="<lom>", file=str(file)) == {
        "title": "Mosses", "name": "course.ttl", "text": "<lom>"}


def test_the_operator_refreshes_behind_a_proxy_with_a_login(indexed):
    httpd = indexed(f"<Location /mlr-status>\n{BASIC}Require valid-user\n</Location>", MODULES)
    with_records(httpd)
    with nginx_before(httpd.url("")) as proxy:
        assert errand("refresh", proxy + "/mlr-status", folder="/records/",
                      login={"username": "ada", "password": "sesame"}) == {
            "outcome": "The index is up to date.", "records": "2"}


def test_no_kind_of_page_has_a_violation(library):
    targets = ["/records/", "/records/more/?_lang=fr", "/records/?q=moon&language=fr",
               "/records/?q=", "/records/?q=moon+rivres", "/records/?q=&facet=subject",
               "/records/more/?q=rivers", "/records/?age=x",
               "/records/?q=nowhere&type=x",
               "/records/?about=https://people.example.org/ada", "/records/more/rich.xml",
               "/records/more/article.xml", "/records/more/many.xml", "/records/more/broken.xml",
               "/records/?about=urn:x:unknown", "/mlr-status", "/mlr-status?folder=/records/",
               "/records/more/course.zip?_mediatype=html", "/records/more/course.zip?_record=2",
               "/records/nothing.xml", "/mlr-status?folder=/mistyped/",
               "/mlr-status?folder=/records/&list=to_mend",
               "/mlr-status?folder=/records/&file=more/rich.xml&record=1"]
    audits = [{"url": library.url(target)} for target in targets]
    with_losses = lesson("Tides", language="no such tongue", more="<odd/>\n<odd/>").decode()
    audits.append({"url": library.url("/convert"), "record": with_losses})
    audits.append({"url": library.url("/convert"), "record": BROKEN.decode()})
    assert run("browser.mjs", {"audits": audits}) == []
