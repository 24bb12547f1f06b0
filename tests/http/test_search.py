"""Searches, look-ups and sitemaps of an indexed folder."""

import re
from urllib.parse import quote

import pytest
from rdflib import RDF, VOID, Literal, URIRef
from rdflib.compare import isomorphic

from ..support.records import ARTICLE, BROKEN, NO_RECORD, lom, oai_page, oai_record
from .indexed import indexed_site  # noqa: F401
from .indexed import find, lesson, locations, members, refresh, several, total
from .rdf import BROWSER, HYDRA, SYNTAXES, TURTLE, graph_of, values

ADA = "FN:Ada Quill\nN:Quill;Ada;;;\nURL:https://people.example.org/ada"
BY = "https://creativecommons.org/licenses/by/4.0/"
DETAILS = f"""
<educational><learningResourceType><source>LOMv1.0</source><value>exercise</value>
</learningResourceType></educational>
<rights><description><string>{BY}</string></description></rights>
<classification><purpose><source>LOMv1.0</source><value>educational level</value></purpose>
<taxonPath><taxon><entry><string language='en'>Grade 7</string></entry></taxon></taxonPath>
</classification>"""


@pytest.fixture
def library(indexed):
    httpd = indexed()
    for path, content in {
        "/a.xml": lesson("Rivers", "La marée suit la lune", "water", "fre", ADA, "2001"),
        "/b.xml": lesson("La Marée et la Lune", "", "astronomy", "fr-CA", ADA, "2020", DETAILS),
        "/sub/c.xml": lesson("潮汐と月の関係", "Lune noire", "water", "ja", "FN:Bo Reed", "2010"),
        "/sub/article.xml": ARTICLE,
    }.items():
        httpd.put(path, content)
    assert refresh(httpd) == (4, 0, 0, 0)
    return httpd


def in_order(httpd, query):
    page = httpd.ask(f"/records/?{query}", BROWSER).text
    return list(dict.fromkeys(re.findall(r'href="[^"?]*/(\w+)\.xml[^"]*"', page)))


def test_words(library):
    for words, found in {
        "MAREE lune": ["a.xml", "b.xml"], '"suit la lune"': ["a.xml"], '"lune suit"': [],
        "astro*": ["b.xml"], "astro": [], "quill": ["a.xml", "b.xml"], "月の": ["sub/c.xml"],
        "water": ["a.xml", "sub/c.xml"],
    }.items():
        assert find(library, q=words) == found, words
    assert "sub/article.xml" in find(library, q="")
    assert find(library, "/records/sub/", q="lune") == ["sub/c.xml"]
    assert in_order(library, "q=maree") == ["b", "a"]


def test_a_query_is_never_syntax(library):
    for words in ["lune OR ice", "lune NOT noire", "titles:lune", "'; DROP TABLE words;--", "(",
                  "NEAR(lune noire)", "<script>alert(1)</script>", "x\r\nSet-Cookie: a=b", b"\xff"]:
        assert find(library, q=words) == find(library, subject=words) == [], words
        reply = library.ask(f"/records/?q={quote(words)}&type={quote(words)}", BROWSER)
        assert reply.status == 200 and "<script>alert" not in reply.text
        assert "Set-Cookie" not in reply.headers
    assert find(library, q='^noire) "') == ["sub/c.xml"]


def test_facets_narrow_and_combine(library):
    for facet, value, found in [
        ("type", "exercise", ["b.xml"]), ("subject", "Water", ["a.xml", "sub/c.xml"]),
        ("level", "grade 7", ["b.xml"]), ("language", "fr", ["a.xml", "b.xml"]),
        ("language", "fr-CA", ["b.xml"]), ("license", BY, ["b.xml"]),
        ("agent", "https://people.example.org/ada", ["a.xml", "b.xml"]),
        ("agent", "Bo Reed", ["sub/c.xml"]), ("subject", ["water", "astronomy"], []),
    ]:
        assert find(library, q="lune", **{facet: value}) == found, (facet, value)
    assert find(library, subject="water", language="fr", type="") == ["a.xml"]


def test_orders(library):
    assert in_order(library, "q=lune&sort=date") == ["b", "c", "a"]
    assert in_order(library, "q=lune&sort=title") == ["b", "a", "c"]


def test_results_are_a_collection_in_every_format(library):
    url = library.url("/records/?q=lune")
    graph = graph_of(library.ask(url, TURTLE))
    assert (URIRef(url), RDF.type, HYDRA.Collection) in graph
    assert (URIRef(url), HYDRA.totalItems, Literal(3)) in graph
    for media_type in SYNTAXES:
        assert isomorphic(graph_of(library.ask(url, media_type)), graph)
    catalog = graph_of(library.ask("/records/sub/", TURTLE))
    folder = library.url("/records/sub/")
    assert values(catalog, HYDRA.template) == [
        folder + "{?q,type,subject,level,language,license,agent,"
        "collection,age,minutes,reuse,year,match}"]
    assert values(catalog, VOID.uriLookupEndpoint) == [folder + "?about="]


def test_pages_of_fifty_records(indexed):
    httpd = indexed()
    httpd.put("/all.xml", several(*(lesson(f"Tide {n:03}", person=ADA) for n in range(120))))
    refresh(httpd)
    for query in "q=tide&sort=title", "about=https://people.example.org/ada":
        pages, url, previous = [], f"/records/?{query}", []
        while url:
            reply = httpd.ask(url, TURTLE)
            graph = graph_of(reply)
            assert total(reply) == 120 and values(graph, HYDRA.previous) == previous
            assert reply.links("next") == values(graph, HYDRA.next)
            pages.append(members(reply))
            previous, url = values(graph, HYDRA.view), "".join(reply.links("next"))
        assert [len(page) for page in pages] == [50, 50, 20]
        assert set(pages[1]) == {f"all.xml?_record={n}" for n in range(51, 101)}


def test_about_gives_what_the_records_say(indexed):
    httpd = indexed("MLRIdentity +name-uuid")
    httpd.put("/a.xml", lesson("One", person="FN:Bo Reed\nN:Reed;Bo;;;"))
    httpd.put("/b.xml", lesson("Two", person="FN:Bo Reed\nN:Reed;Bo;;;"))
    httpd.put("/c.xml", lesson("Three"))
    refresh(httpd)
    record = graph_of(httpd.ask("/records/a.xml", TURTLE))
    [person] = {s for s in record.subjects(None, Literal("Reed"))}
    assert person.startswith("urn:uuid:")
    reply = httpd.ask(f"/records/?about={quote(person)}", TURTLE)
    assert members(reply) == ["a.xml", "b.xml"]
    said = set(graph_of(reply).predicate_objects(person))
    assert said == set(record.predicate_objects(person))
    assert httpd.ask(f"/records/?about={quote(person)}", BROWSER).type == "text/html"
    [resource] = record.subjects(None, Literal("One", lang="en"))
    assert find(httpd, about=resource) == ["a.xml"]
    for unknown in "urn:x:nobody", "", "%3Cb%3E":
        assert httpd.ask(f"/records/?about={unknown}", TURTLE).status == 404
    assert "end before this page" in httpd.ask(f"/records/?about={person}&page=2", TURTLE).text


def test_about_reads_no_file(indexed):
    httpd = indexed()
    httpd.put("/a.xml", lesson("One", person="FN:Bo Reed\nURL:https://example.org/bo"))
    refresh(httpd)
    httpd.put("/a.xml", BROKEN)
    for accept in TURTLE, BROWSER:
        text = httpd.ask("/records/?about=https://example.org/bo", accept).text
        assert "Bo Reed" in text and "may say more" not in text


def test_about_finds_an_iri_of_this_server_that_a_record_wrote(indexed):
    httpd = indexed()
    page = httpd.url("/people/ada")
    page = page.replace("127.0.0.1", "school.example.org")
    httpd.put("/a.xml", lesson("One", person=f"FN:Ada Quill\nN:Quill;Ada;;;\nURL:{page}"))
    refresh(httpd)
    for argument in "about", "agent":
        reply = httpd.ask(f"/records/?{argument}={page}", TURTLE, Host=page.split("/")[2])
        assert members(reply) == ["a.xml"]


def test_bad_queries(library):
    for query in ["q=" + "a" * 1025, "q=" + "a+" * 33, "page=0", "page=x", "page=-1", "sort=size",
                  "page=99999999999999999999", "type=a&" * 33]:
        assert library.ask(f"/records/?{query}", TURTLE).status == 400, query
    for query in "q=" + "a" * 1024, "q=" + "zz+" * 32, "page=2000000000":
        assert members(library.ask(f"/records/?{query}", TURTLE)) == []


def test_without_an_index_the_arguments_name_the_directive(site):
    httpd = site()
    httpd.put("/a.xml", lom())
    for query in ["q=a", "type=a", "subject=a", "level=a", "language=a", "license=a", "agent=a",
                  "sort=title", "page=2", "about=urn:x:y", "dump&since=2026-01-31T00:00:00Z"]:
        reply = httpd.ask(f"/records/?{query}")
        assert reply.status == 404 and "MLRIndex" in reply.text, query
    assert values(graph_of(httpd.ask("/records/", TURTLE)), HYDRA.search) == []
    assert httpd.ask("/records/?dump").links("monitor") == []


def test_a_search_wins_over_an_index_file(indexed):
    httpd = indexed("DirectoryIndex index.html", "dir")
    httpd.put("/index.html", "welcome")
    httpd.put("/a.xml", lom())
    refresh(httpd)
    assert httpd.ask("/records/", BROWSER).text == "welcome"
    assert "a.xml" in httpd.ask("/records/?q=tides", BROWSER).text


def test_a_sitemap_checks_each_file_and_reads_none(library):
    before = locations(library.ask("/records/?sitemap"))
    assert before == [library.url(f"/records/{name}.xml")
                      for name in ("a", "b", "sub/article", "sub/c")]
    library.put("/b.xml", NO_RECORD)
    (library.docs / "a.xml").unlink()
    assert locations(library.ask("/records/?sitemap")) == before[1:]
    assert locations(library.ask("/records/sub/?sitemap&after=article.xml")) == before[3:]
    refresh(library)
    assert locations(library.ask("/records/?sitemap")) == before[2:]


def test_the_sitemap_of_pages_is_the_same_with_and_without_an_index(indexed):
    httpd = indexed()
    httpd.expect("MLR0104")
    for path, content in {
        "/a b.xml": lom(), "/broken.xml": BROKEN, "/feed.xml": NO_RECORD,
        "/oai.xml": oai_page([oai_record("oai:x:1", None), oai_record("oai:x:2", lom())]),
        "/sub/two.xml": several(lom("one"), lom("two")),
    }.items():
        httpd.put(path, content)
    expected = [httpd.url(f"/records/{page}_mediatype=html") for page in (
        "a%20b.xml?", "oai.xml?_record=id-oai%3Ax%3A2&",
        "sub/two.xml?_record=1&", "sub/two.xml?_record=2&")]
    for _ in "walked", "indexed":
        assert locations(httpd.ask("/records/?sitemap=pages")) == expected
        assert locations(httpd.ask("/records/sub/?sitemap=pages")) == expected[2:]
        refresh(httpd)


def test_a_part_of_a_sitemap_may_start_inside_a_file(indexed):
    httpd = indexed()
    for name in "a", "b":
        httpd.put(f"/{name}.xml", several(*[lom()] * 25_001))
    for _ in "walked", "indexed":
        parts = [locations(httpd.ask(part))
                 for part in locations(httpd.ask("/records/?sitemap=pages"))]
        assert len(parts[0]) == 50_000
        assert parts[1:] == [[httpd.url(f"/records/b.xml?_record={n}&_mediatype=html")
                              for n in (25_000, 25_001)]]
        refresh(httpd)
    assert total(httpd.ask("/records/?q=tides", TURTLE)) == 50_002
