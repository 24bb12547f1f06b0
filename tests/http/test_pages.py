"""The HTML views, as headless Chromium builds them."""

import json
import os
import subprocess
from urllib.parse import quote

import pytest
from lxml import html
from rdflib import VOID, Graph, URIRef
from rdflib.compare import isomorphic

from ..support.records import ARTICLE, RICH, lom
from .rdf import BROWSER, TURTLE, graph_of

pytestmark = pytest.mark.parametrize("mpm", ["event"])

MARKUP = "</script></title><img src=x><!--\"'&"

# The pages run no script, so a page of the test's own measures them in a phone's width.
PROBE = """<iframe src="%s" style="width:320px" onload="
  const page = contentDocument.documentElement;
  document.body.textContent = JSON.stringify([page.scrollWidth <= page.clientWidth,
      getComputedStyle(contentDocument.body).backgroundColor])"></iframe>"""


@pytest.fixture
def browse(tmp_path):
    def load(url, *flags):
        command = ["chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
                   "--disable-background-networking", "--disable-component-update",
                   "--disable-sync", f"--user-data-dir={tmp_path}", "--dump-dom", *flags, url]
        command += ["--no-sandbox"] if os.geteuid() == 0 else []
        result = subprocess.run(command, capture_output=True, check=True, timeout=120)
        return html.fromstring(result.stdout.decode())
    return load


def test_a_lom_record(site, browse):
    httpd = site()
    httpd.put("/a.xml", RICH)
    page = browse(httpd.url("/records/a.xml"))
    assert page.xpath("//h1[@lang='en']/text()") == ["Why there are two tides a day"]
    assert page.xpath("//h2/text()") == ["At a glance", "Rights", "Topics", "People",
                                         "Links and identifiers", "This page as data"]
    assert page.xpath("(//main//a)[1]/@href") == ["https://lessons.example.org/tides"]
    assert page.xpath("//link[@rel='canonical']/@href") == [
        httpd.url("/records/a.xml?_mediatype=html")]
    script, = page.xpath("//script")
    whole = graph_of(httpd.ask("/records/a.xml?_profile=schema", TURTLE))
    whole.remove((whole.value(None, VOID.inDataset, URIRef(httpd.url("/records/"))), None, None))
    assert isomorphic(Graph().parse(data=script.text, format="json-ld"), whole)
    script.drop_tree()
    assert "DES0" not in page.text_content()
    assert not page.xpath("//*[@src]|//link[@rel='stylesheet']")
    types = [httpd.ask(url, BROWSER).type for url in page.xpath("//*[@class='data']/dl//@href")]
    assert types[:2] == ["application/xml", TURTLE] and "text/html" not in types


def test_a_mods_record(site, browse):
    httpd = site()
    httpd.put("/a.xml", ARTICLE.replace(b"<abstract ", b"<abstract shareable='no' "))
    page = browse(httpd.url("/records/a.xml"))
    assert page.findtext(".//h1") == "The second bulge : what pupils believe about tides"
    assert "Thibodeau, Maëlle" in page.text_content() and "four classes" not in page.text_content()
    assert "ScholarlyArticle" in page.findtext(".//script")
    assert "Dataset" not in page.findtext(".//script")
    assert TURTLE in page.xpath("//link[@rel='describedby']/@type")


def test_a_catalog_lists_titles_and_links_to_the_form(site, browse):
    httpd = site('MLRDataset description "Lessons on the sea"')
    httpd.put("/1.xml", lom("First"))
    httpd.put("/2.xml", ARTICLE)
    page = browse(httpd.url("/records/"))
    assert [title[:16] for title in page.xpath("//h3/a/text()")] == ["First", "The second bulge"]
    assert page.xpath("//h1/following-sibling::p/text()") == ["Lessons on the sea"]
    assert "DataCatalog" in page.findtext(".//script")
    assert page.xpath("//link[@rel='alternate']/@type")[0] == TURTLE
    assert httpd.url("/convert") in page.xpath("//a/@href")


def test_markup_in_records_names_and_queries_stays_text(site, browse):
    httpd = site()
    name = MARKUP.replace("/", "")
    httpd.put(f"/{name}/{name}.xml",
              lom(MARKUP, "<technical><location>javascript:go()</location></technical>"))
    folder = httpd.url(f"/records/{quote(name)}/")
    record = browse(f"{folder}{quote(name)}.xml")
    catalog = browse(f"{folder}?after={quote('!' + MARKUP)}")
    assert record.findtext(".//h1") == catalog.findtext(".//h3/a") == MARKUP
    assert MARKUP in json.dumps(json.loads(record.findtext(".//script"))).replace('\\"', '"')
    for page in record, catalog:
        assert not page.xpath("//img|//main//a[not(starts-with(@href, 'http'))]")


def test_a_phone_in_dark_mode(site, browse):
    httpd = site()
    httpd.put("/a.xml", RICH.replace(b"earth-and-sky", b"long" * 50))
    url = httpd.url(httpd.put("/probe.html", PROBE % "/records/a.xml"))
    light = json.loads(browse(url, "--blink-settings=preferredColorScheme=1").text_content())
    dark = json.loads(browse(url, "--blink-settings=preferredColorScheme=0").text_content())
    assert (light, dark) == ([True, "rgb(250, 248, 243)"], [True, "rgb(21, 25, 26)"])
