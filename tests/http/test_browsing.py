"""The site as a browser meets it: links, languages, paging, errors and single records."""

import json
from urllib.parse import urljoin

import pytest
from lxml import html
from rdflib import RDFS

from ..support.packages import COURSE, UNTITLED, zipped
from ..support.records import ARTICLE, BROKEN, RICH, author, lom, oai_page, oai_record
from .indexed import indexed_site  # noqa: F401
from .indexed import lesson, refresh, several
from .rdf import BROWSER, HYDRA, TURTLE, graph_of, values

THREE = several(lom("One"), lom("Two"), lom("Three"))
HARVEST = oai_page([oai_record("oai:x:1", lom("Dunes")), oai_record("oai:x:2", None),
                    oai_record("oai:x:3", lom("Cliffs"))])
FILES = {
    "/rich.xml": RICH, "/broken.xml": BROKEN, "/three.xml": THREE, "/course.zip": COURSE,
    "/untitled.xml": UNTITLED, "/sub/article.xml": ARTICLE, "/sub/harvest.xml": HARVEST,
    "/sub/one.xml": oai_page([oai_record("oai:x:4", lom("Reeds"))]),
    "/sub/cut.xml": HARVEST[:-30],
}


def links(reply, path="//a/@href"):
    return html.fromstring(reply.body).xpath(path)


@pytest.mark.parametrize("has_index", [False, True])
def test_every_link_leads_to_a_page(site, indexed, has_index):
    httpd = indexed() if has_index else site()
    httpd.expect("cannot convert", "MLR0104")
    for path, content in FILES.items():
        httpd.put(path, content)
    if has_index:
        refresh(httpd)
    waiting, seen, failed = [httpd.url("/records/")], set(), set()
    sources = {}
    while waiting:
        url = waiting.pop()
        if url in seen:
            continue
        seen.add(url)
        reply = httpd.ask(url, BROWSER)
        assert reply.type == "text/html" and links(reply, "//h1"), (url, sources.get(url))
        if reply.status != 200:
            failed.add((url.split("?")[0].rsplit("/", 1)[1], reply.status))
        assert not links(reply, "//a[contains(@href, '.zip#')]"), url
        for link in links(reply, "//a[not(starts-with(@href, '#'))]/@href"):
            target = urljoin(url, link).partition("#")[0]
            query = target.partition("?")[2]
            is_data = (query in ("dump", "sitemap") or "_profile=" in query
                       or "_mediatype=" in query.replace("_mediatype=html", ""))
            # Facets combine without end, so only one is chosen at a time.
            is_narrower = "&" in query or "_lang=" in query
            if target.startswith(httpd.url("/records/")) and not is_data and not is_narrower:
                waiting.append(target)
                sources[target] = (url, link)
    assert failed == {("broken.xml", 500), ("cut.xml", 500)}
    assert {httpd.url("/records" + path) for path in FILES} <= {url.split("?")[0] for url in seen}
    assert (httpd.url("/records/three.xml?_record=2") in seen) >= has_index


def test_the_language(site):
    httpd = site()
    httpd.put("/a.xml", lom())
    for target in ["/records/", "/records/a.xml"]:
        tags = set()
        for query, header, language in [("", "ja", "en"), ("", "ja, de;q=0.5, fr-CA;q=0.8", "fr"),
                                        ("?_lang=es", "fr", "es"), ("?_lang=xx", "de", "de")]:
            reply = httpd.ask(target + query, BROWSER, Accept_Language=header)
            assert links(reply, "/html/@lang") == [reply.headers["Content-Language"]] == [language]
            assert "Accept-Language" in reply.headers["Vary"]
            tags.add(reply.headers["ETag"])
        assert len(tags) == 4
        plain = httpd.ask(target, TURTLE)
        assert httpd.ask(target + "?_lang=fr", TURTLE).body == plain.body
        assert "Accept-Language" not in plain.headers["Vary"]


def test_a_backend_is_not_shown_the_language(serve):
    httpd = serve("MLREngine On\nOptions +ExecCGI\nSetHandler cgi-script", "cgi")
    httpd.put("/a.cgi", b"#!/bin/sh\nprintf 'Content-Type: text/xml\\n\\n'\ncat <<END\n"
              + lom("[$QUERY_STRING]") + b"\nEND\n", 0o755)
    text = httpd.ask("/a.cgi?_lang=fr&id=1", TURTLE).text
    assert "[id=1]" in text and "_lang" not in text


@pytest.mark.parametrize("url, source", [
    ("/own.css", "'self'"), ("https://cdn.example.org/a.css", "https://cdn.example.org")])
def test_the_operators_stylesheet(site, url, source):
    httpd = site(f"<Location /records>\nMLRStylesheet {url}\n</Location>")
    reply = httpd.ask("/records/", BROWSER)
    assert links(reply, "//link[@rel='stylesheet']/@href") == [urljoin(httpd.url("/"), url)]
    policy = reply.headers["Content-Security-Policy"]
    assert f"style-src 'unsafe-inline' {source};" in policy and "form-action 'self'" in policy


def test_pages_lead_back_and_forth(site):
    httpd = site()
    for number in range(120):
        httpd.put(f"/{number:03}.xml", lom(f"Lesson {number}"))

    def follow(url, relation):
        pages = []
        while True:
            reply = httpd.ask(url, BROWSER)
            pages.append([link[-7:-4] for link in links(reply, "//h3/a/@href")])
            onward = links(reply, f"//a[@rel='{relation}']/@href")
            if not onward:
                return pages, url
            url = onward[0]

    pages, last = follow("/records/", "next")
    names = [f"{number:03}" for number in range(120)]
    assert pages == [names[:50], names[50:100], names[100:]]
    back, first = follow(last, "prev")
    assert back == pages[::-1] and follow(first, "next")[0] == pages
    assert not values(graph_of(httpd.ask("/records/", TURTLE)), HYDRA.next)


def test_errors_are_pages_for_browsers_alone(indexed):
    httpd = indexed()
    httpd.expect("cannot convert", "cannot use the index")
    httpd.put("/broken.xml", BROKEN)
    httpd.put("/three.xml", THREE)
    for target, status, cause in [
        ("/records/broken.xml", 500, "line 3"),
        ("/records/three.xml?_record=4", 404, "no such record"),
        ("/records/?skip=x", 400, "whole number"), ("/records/?q=a", 503, "not available"),
    ]:
        page, text = httpd.ask(target, BROWSER), httpd.ask(target, TURTLE)
        assert (page.status, page.type, text.status, text.type) == (
            status, "text/html", status, "text/plain")
        assert cause in page.text and cause in text.text
        assert httpd.url("/") in links(page)
        assert page.headers["Cache-Control"] == "no-store"
    reply = httpd.ask("/convert", BROWSER, "POST", b"<a>" + b" " * 2**21, Content_Type="text/xml")
    assert (reply.status, reply.type) == (413, "text/html")


def test_the_search_box_keeps_the_query(indexed):
    httpd = indexed()
    refresh(httpd)
    assert links(httpd.ask("/records/?q=%22%3Ex", BROWSER), "//input[@name='q']/@value") == ['">x']


def test_the_operators_page(indexed):
    httpd = indexed()
    assert httpd.ask("/mlr-status?folder=/records/", BROWSER).type == "text/html"
    assert httpd.ask("/mlr-status?folder=/records/", "*/*").type == "application/json"


@pytest.mark.parametrize("content", [THREE, HARVEST, COURSE, several(ARTICLE.split(b"?>", 1)[-1],
                                     lesson("Twin"), ARTICLE.split(b"?>", 1)[-1])],
                         ids=["list", "oai", "package", "twins"])
def test_a_record_alone_keeps_its_statements(site, content):
    httpd = site()
    url = "/records" + httpd.put("/a.zip" if content == COURSE else "/a.xml", content)
    whole = httpd.ask(url + "?_mediatype=nquads").text.splitlines()
    parts = [httpd.ask(f"{url}?_mediatype=nquads&_record={n}").text.splitlines() for n in (1, 2, 3)]
    assert all(parts) and sum(parts, []) == whole
    assert httpd.ask(url + "?_record=3", BROWSER).type == "text/html"
    for number in ["4", "0", "x"]:
        assert httpd.ask(f"{url}?_record={number}", TURTLE).status == 404


def test_terms(site):
    httpd = site()
    for query in ["terms", "terms&_profile=mlr-2015"]:
        assert "Titre" in values(graph_of(httpd.ask(f"/records/?{query}", TURTLE)), RDFS.label)
    assert httpd.ask("/records/?terms", BROWSER).type == TURTLE
    assert httpd.ask("/records/?terms&_profile=vivo").status == 404


def test_terms_win_over_an_index_file_unless_they_may_be_its_own_argument(site):
    httpd = site("DirectoryIndex index.html", "dir")
    httpd.put("/index.html", "Welcome")
    assert httpd.ask("/records/?terms").type == TURTLE
    assert httpd.ask("/records/?terms=moss").text == "Welcome"


def test_a_zip_file_of_records_is_not_taken_for_the_first_of_them(site):
    httpd = site()
    httpd.put("/two.zip", zipped({"a.xml": lom("Ferns"), "b.xml": lom("Mosses")}))
    assert links(httpd.ask("/records/", BROWSER), "//h3//text()") == ["two.zip"]
    page = httpd.ask("/records/two.zip?_mediatype=html")
    assert links(page, "//h1/text()") == ["Records in two.zip"]


def test_a_list_from_a_repository_is_not_named_after_its_script(serve):
    httpd = serve("MLREngine On\nMLRFormats html")
    httpd.put("/request.xml", HARVEST)
    page = httpd.ask("/request.xml?verb=ListRecords&_mediatype=html")
    assert links(page, "//h1/text()") == ["Records"]


def test_an_entry_does_not_count_people_that_it_has_not_kept(site):
    httpd = site()
    httpd.put("/a.xml", lom("Tides", "".join(author(f"FN:Ada Roy{'e' * n}") for n in range(30))))
    assert links(httpd.ask("/records/", BROWSER), "//p[@class='people']/small/text()") == [
        "and others"]


@pytest.mark.parametrize("profile", ["mlr", "amb"])
def test_a_page_embeds_schema_org_or_else_amb(site, profile):
    httpd = site()
    httpd.put("/a.xml", lom("</script>Moss"))
    page = httpd.ask(f"/records/a.xml?_profile={profile}", BROWSER)
    embedded = json.loads(*links(page, "//script/text()"))
    assert "</script>Moss" in str(embedded["name"])
    amb = json.loads(httpd.ask("/records/a.xml?_profile=amb&_mediatype=jsonld").text)
    assert (embedded == amb) == (profile == "amb")


def test_a_page_says_how_to_cite_its_resource(site):
    httpd = site()
    httpd.put("/a.xml", "<mods xmlns='http://www.loc.gov/mods/v3'><titleInfo><title>Silt</title>"
              "</titleInfo><identifier type='doi'>10.1234/silt</identifier></mods>")
    headers = httpd.ask("/records/a.xml", BROWSER).headers.get_all("Link")
    assert '<https://doi.org/10.1234/silt>; rel="cite-as"' in ", ".join(headers)


def test_a_harvest_goes_on_past_another_metadata_format(site):
    httpd = site()
    httpd.put("/a.xml", oai_page([oai_record("oai:x:1", b"<other/>")], "more"))
    reply = httpd.ask("/records/a.xml", TURTLE)
    assert "xml" in reply.type and "resumptionToken=more" in reply.headers["Link"]


def test_a_folder_of_subfolders_shows_their_newest_records(indexed):
    httpd = indexed()
    for year in 2011, 2023, 1999:
        httpd.put(f"/{year}/a.xml", "<mods xmlns='http://www.loc.gov/mods/v3'><titleInfo><title>"
                  f"Of {year}</title></titleInfo><originInfo><dateIssued>{year}</dateIssued>"
                  "</originInfo></mods>")
    refresh(httpd)
    newest = "//section[h2 = 'Newest records']//h3//text()"
    assert links(httpd.ask("/records/", BROWSER), newest) == ["Of 2023", "Of 2011", "Of 1999"]
    (httpd.docs / "2011/a.xml").unlink()
    assert links(httpd.ask("/records/", BROWSER), newest) == ["Of 2023", "Of 1999"]
    assert not links(httpd.ask("/records/2023/", BROWSER), newest)
