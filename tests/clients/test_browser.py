"""Headless Chromium uses the site as a reader would, and axe-core audits every kind of page."""

import pytest

from ..http.indexed import indexed_site  # noqa: F401
from ..http.indexed import lesson, refresh, several
from ..support.records import ARTICLE, BROKEN, RICH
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
    assert walk["isFolded"] == (screen == "phone")


def test_no_kind_of_page_has_a_violation(library):
    targets = ["/records/", "/records/more/?_lang=fr", "/records/?q=moon&language=fr",
               "/records/?q=", "/records/?q=nowhere&type=x",
               "/records/?about=https://people.example.org/ada", "/records/more/rich.xml",
               "/records/more/article.xml", "/records/more/many.xml", "/records/more/broken.xml",
               "/records/?about=urn:x:unknown", "/mlr-status", "/mlr-status?folder=/records/"]
    audits = [{"url": library.url(target)} for target in targets]
    with_losses = lesson("Tides", language="no such tongue", more="<odd/>\n<odd/>").decode()
    audits.append({"url": library.url("/convert"), "record": with_losses})
    assert run("browser.mjs", {"audits": audits}) == []
