"""The recipes of docs/harvesters.md work, and lead each harvester to what it reads."""

import html
import json
import re
from urllib.parse import parse_qs, urlsplit

import pytest

from ..support.records import SAMPLES, lom, oai_page, oai_record
from ..support.servers import PROJECT
from .rdf import NQUADS, dataset_of, titles
from .test_manual import blocks, run_console

RECIPES = {section.partition("\n")[0]: section
           for section in (PROJECT / "docs/harvesters.md").read_text().split("\n## ")[1:]}
PUBLIC = "https://repository.example.org"
TITLES = {"oai:example.org:123/45": "Ebb", "oai:example.org:a&b=c+d?é#50%": "Flood"}


def application(exchange):
    """Has one page with its record, and an OAI-PMH endpoint."""
    target = urlsplit(exchange.path)
    query = {name: value for name, (value,) in parse_qs(target.query).items()}
    records = {name: oai_record(html.escape(name), lom(title)) for name, title in TITLES.items()}
    records["gone"] = oai_record("gone", None)
    if target.path == "/items/7":
        exchange.reply(b"<!DOCTYPE html><title>Tides</title>", type="text/html")
    elif target.path == "/export/7":
        exchange.reply(lom("Tides"), type="text/xml")
    elif target.path != "/oai":
        exchange.reply(b"No such page", status=404, type="text/plain")
    elif query["verb"] == "ListRecords":
        exchange.reply(oai_page([records[name] for name in TITLES]), type="text/xml")
    else:
        assert set(query) == {"verb", "metadataPrefix", "identifier"}
        found = [records[name] for name in records if name == query["identifier"]]
        page = oai_page(found).replace(b"ListRecords", b"GetRecord")
        exchange.reply(page.replace(b"noRecordsMatch", b"idDoesNotExist"), type="text/xml")


@pytest.fixture
def follow(serve, backend):
    """Starts a server with the configuration of a recipe."""
    def start(title, first=""):
        backend.answer = application
        config = first + "".join(blocks(RECIPES[title], "apache"))
        for shown, real in {
            "/usr/share/doc/libapache2-mod-mlr/examples": str(PROJECT / "conf"),
            "/srv/records": "${DOCS}", "http://127.0.0.1:8080": backend.url,
            "/var/lib/mod_mlr": "${ROOT}/state", PUBLIC: "http://127.0.0.1:${PORT}",
        }.items():
            config = config.replace(shown, real)
        httpd = serve(config, "alias authz_host headers rewrite proxy proxy_http")
        for sample in SAMPLES.rglob("*.xml"):
            httpd.put(sample.name, sample.read_bytes())
        return httpd
    return start


@pytest.mark.parametrize("title", RECIPES)
def test_a_recipe(follow, title):
    assert blocks(RECIPES[title], "console")
    run_console(RECIPES[title].replace(PUBLIC, follow(title).url()))


def test_a_crawler_that_accepts_anything_finds_json_ld_on_every_page(follow):
    httpd = follow("An OER search engine")
    sitemap = httpd.ask("/records/?sitemap=pages&name=sitemap.xml", "*/*").text
    pages = [html.unescape(url) for url in re.findall("<loc>(.*?)</loc>", sitemap)]
    assert len(pages) == len(list(SAMPLES.rglob("*.xml")))
    for page in pages:
        script = re.search(r'<script type="application/ld\+json">(.*?)</script>',
                           httpd.ask(page, "*/*").text, re.S)
        assert "schema.org" in json.dumps(json.loads(script[1])["@context"])


def test_the_links_of_a_landing_page_lead_to_its_rdf(follow):
    title = "Your application's landing pages"
    httpd = follow(title)
    links = httpd.ask("/repository/items/7").links("describedby")
    links += re.findall('href="(.*?)"', blocks(RECIPES[title], "html")[0])
    assert [titles(httpd.ask(link)) for link in links] == [["Tides"]] * 3
    assert httpd.ask("/repository/items/8").links("describedby") == []


def test_the_name_of_each_harvested_graph_gives_that_graph(follow):
    httpd = follow("Addresses for the records of an OAI-PMH endpoint")
    page = dataset_of(httpd.ask("/repository/oai?verb=ListRecords&metadataPrefix=lom", NQUADS))
    graphs = list(page.contexts())
    assert len(graphs) == len(TITLES)
    for graph in graphs:
        address = str(graph.identifier.defrag())
        (alone,) = dataset_of(httpd.ask(address, NQUADS)).contexts()
        assert alone.identifier == graph.identifier and alone.isomorphic(graph)
        assert b"<GetRecord>" in httpd.ask(address).body
    unknown = httpd.ask("/repository/lom/unknown")
    assert unknown.status == 200 and b"idDoesNotExist" in unknown.body


def test_a_record_s_address_answers_as_any_other_does(follow, backend):
    httpd = follow("Addresses for the records of an OAI-PMH endpoint", "Define PREFIX learning\n")
    browser = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"
    known = "/repository/lom/oai%3Aexample.org%3A123%2F45"
    page = httpd.ask(known, browser)
    assert (page.status, page.type) == (200, "text/html") and re.search("<h1[^>]*>Ebb", page.text)
    assert "&metadataPrefix=learning&" in backend.requests[-1].path
    assert httpd.ask(known, "*/*").type == "text/xml"
    for name, status in ("unknown", 404), ("gone", 410):
        address = f"/repository/lom/{name}"
        replies = [httpd.ask(address, browser), httpd.ask(address, NQUADS),
                   httpd.ask(address, NQUADS, "HEAD"), httpd.ask(address + "?_mediatype=jsonld")]
        assert [reply.status for reply in replies] == [status] * 4
        assert replies[0].type == "text/html"
        request = f"/repository/oai?verb=GetRecord&metadataPrefix=lom&identifier={name}"
        assert httpd.ask(request, NQUADS).status == 200, "the protocol keeps its own ways"
        assert httpd.ask(request, browser).type == "text/xml"
