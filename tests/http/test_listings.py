"""Catalogs, dumps and sitemaps."""

import http.client
import re

import pytest
from lxml import etree
from rdflib import DCTERMS, FOAF, RDF, VOID, URIRef
from rdflib.compare import isomorphic

from ..support.records import ARTICLE, BROKEN, NO_RECORD, RICH, lom
from ..support.servers import include, wait_until
from .rdf import (BROWSER, DCAT, HYDRA, MLR2, NQUADS, SYNTAXES, TURTLE, dataset_of, graph_of,
                  titles, values)

CC0 = "https://creativecommons.org/publicdomain/zero/1.0/"
DATASET = f"""
MLRDataset title "Open lessons and papers"
MLRDataset license {CC0}
MLRDataset publisher "Example College"
"""


def locations(reply):
    return etree.fromstring(reply.body).xpath("//*[local-name()='loc']/text()")


def test_a_catalog_describes_its_folder_in_every_format(site):
    httpd = site(DATASET)
    for path, content in {"/a.xml": lom(), "/b.xml": ARTICLE, "/feed.xml": NO_RECORD,
                          "/notes.txt": "text", "/sub/c.xml": lom()}.items():
        httpd.put(path, content)
    url = httpd.url("/records/")
    graph = graph_of(httpd.ask(url, TURTLE))
    assert set(graph.objects(URIRef(url), RDF.type)) == {DCAT.Catalog, VOID.Dataset,
                                                         HYDRA.Collection}
    assert values(graph, HYDRA.member) == [url + "a.xml", url + "b.xml"]
    assert values(graph, DCAT.record) == values(graph, HYDRA.member)
    assert values(graph, DCAT.catalog) == [url + "sub/"]
    assert values(graph, VOID.dataDump) == [url + "?dump"]
    assert values(graph, DCTERMS.license) == [CC0]
    assert values(graph, FOAF.name) == ["Example College"]
    assert str(graph.value(URIRef(url), DCTERMS.title)) == "Open lessons and papers"
    for media_type in SYNTAXES:
        assert isomorphic(graph_of(httpd.ask(url, media_type)), graph)
    assert httpd.ask(url, "*/*").type == "text/html"


@pytest.mark.parametrize("name", ["site.conf", "harvesters.conf"])
def test_a_file_of_conf_speaks_for_no_publisher(serve, name):
    httpd = serve(include(name, RECORDS="${DOCS}"), "alias")
    httpd.put("/a.xml", lom())
    for target in "/records/", "/records/a.xml":
        predicates = set(graph_of(httpd.ask(target, TURTLE)).predicates())
        assert predicates and not predicates & {DCTERMS.license, DCTERMS.publisher}


def test_records_name_their_licence_and_catalog(site):
    httpd = site(DATASET)
    httpd.put("/sub/a.xml", lom())
    graph = graph_of(httpd.ask("/records/sub/a.xml", TURTLE))
    assert values(graph, DCTERMS.license) == [CC0]
    assert values(graph, VOID.inDataset) == [httpd.url("/records/sub/")]
    assert httpd.ask("/records/sub/a.xml").body == lom()


def test_a_host_that_no_iri_can_hold_gives_no_empty_listing(serve):
    httpd = serve("SetHandler mlr\nMLRDump On")
    httpd.put("/a.xml", lom())
    for target in ("/", "/?dump", "/?sitemap"):
        assert httpd.ask(target, Host="192.0.2.30").status == 200
        assert httpd.ask(target, Host="192.0.2.300").status == 400
    assert httpd.ask("/a.xml", TURTLE, Host="192.0.2.300").body == lom()


def test_the_handler_alone(serve):
    httpd = serve("SetHandler mlr")
    httpd.put("/sub/a.xml", lom())
    reply = httpd.ask("/sub/", BROWSER)
    assert reply.type == TURTLE and "Cache-Control" not in reply.headers
    assert httpd.ask("/sub/", If_None_Match=reply.headers["ETag"]).status == 304
    assert httpd.ask("/sub?after=a").headers["Location"] == httpd.url("/sub/?after=a")
    assert httpd.ask("/sub/?dump").status == 404
    assert httpd.ask("/sub/?_mediatype=html").status == 406
    assert httpd.ask("/sub/", method="POST", body=b"").status == 405


def test_an_index_file_answers_those_who_ask_for_no_rdf(site):
    httpd = site("DirectoryIndex index.html", "dir")
    httpd.put("/index.html", "<p>Welcome")
    httpd.put("/sub/index.html", "<p>Inner")
    httpd.put("/sub/a.xml", lom())
    welcome = httpd.ask("/records/", BROWSER)
    assert welcome.text == "<p>Welcome" and "Accept" in welcome.headers["Vary"]
    assert httpd.ask("/records/", TURTLE, "POST", b"").text == "<p>Welcome"
    assert values(graph_of(httpd.ask("/records/", TURTLE)), DCAT.catalog)
    assert titles(httpd.ask("/records/?dump")) == ["Tides"]


def test_a_handler_as_error_document_keeps_the_status(site):
    assert site("ErrorDocument 404 /records/").ask("/missing").status == 404


def test_hydra_next_finds_each_record_once(site):
    httpd = site()
    names = [f"{n:04} é&+%#?.xml" for n in range(1100)]
    for name in names:
        httpd.put(f"/{name}", lom(name))
    found, sizes, pages = [], [], ["/records/"]
    while pages:
        reply = httpd.ask(pages[0], TURTLE)
        graph = graph_of(reply)
        members = list(graph.objects(None, HYDRA.member))
        found += sorted(str(graph.value(member, DCTERMS.title)) for member in members)
        sizes.append(len(members))
        pages = values(graph, HYDRA.next)
        assert reply.links("next") == pages
    assert found == names and sizes == [500, 500, 100]
    assert titles(httpd.ask(str(max(members)), TURTLE)) == names[-1:]


def test_the_dump_is_the_union_of_the_records(site):
    httpd = site("<Directory ${DOCS}/quiet>\nMLRContactDetails Off\n</Directory>")
    paths = {"/a.xml": RICH, "/quiet/a.xml": RICH, "/sub/deep/b é.xml": lom(), "/c.xml": ARTICLE}
    for path, content in {**paths, "/feed.xml": NO_RECORD}.items():
        httpd.put(path, content)
    dump = httpd.ask("/records/?dump")
    own = [httpd.ask(url, NQUADS).body for url in locations(httpd.ask("/records/?sitemap"))]
    assert len(own) == len(paths) and dump.body == b"".join(own) + b"# end of dump\n"
    (count,), = dataset_of(dump).query("SELECT (COUNT(DISTINCT ?g) AS ?n) {GRAPH ?g {?s ?p ?o}}")
    assert int(count) == len(paths)
    for token in "turtle", "ntriples":
        assert isomorphic(graph_of(httpd.ask(f"/records/?dump&_mediatype={token}")), graph_of(dump))
    assert httpd.ask("/records/?dump&_mediatype=jsonld").status == 406
    assert b"19788" not in httpd.ask("/records/?dump&_profile=dc").body


def test_a_broken_file_costs_only_itself(site):
    httpd = site()
    httpd.expect("the dump lacks .*bad.xml: line 3", "the dump lacks .*cut.xml: line 1")
    httpd.put("/cut.xml", lom()[:20])
    httpd.put("/bad.xml", b"<a>" + lom("Half") + lom("List") + BROKEN)
    httpd.put("/good.xml", lom())
    graph = graph_of(httpd.ask("/records/?dump"))
    assert values(graph, MLR2.DES0100) == ["Tides"]
    (_, _, comment), = graph.triples((URIRef(httpd.url("/records/bad.xml")), None, None))
    assert comment.startswith("line 3: ") and httpd.log().count("the dump lacks") == 2
    assert httpd.ask("/records/", TURTLE).status == 200


def test_a_dump_made_elsewhere(serve):
    httpd = serve("SetHandler mlr\nMLRDump /all.nq.gz")
    assert values(graph_of(httpd.ask("/")), VOID.dataDump) == [httpd.url("/all.nq.gz")]
    reply = httpd.ask("/?dump")
    assert (reply.status, reply.headers["Location"]) == (303, httpd.url("/all.nq.gz"))


def test_a_dump_waits_for_its_client_and_never_ends_well_if_cut(site):
    httpd = site('Timeout 1\nCustomLog access.log "%X"')
    for number in range(2000):
        httpd.put(f"/{number}.xml", RICH)
    connection = httpd.connect()
    connection.request("GET", "/records/?dump")
    reply = connection.getresponse()
    wait_until(lambda: httpd.log("access.log"), "the server to give up")
    with pytest.raises((http.client.IncompleteRead, ConnectionError)):
        reply.read()


@pytest.mark.parametrize("mpm", ["event"])
def test_a_sitemap_becomes_an_index_above_50000(site):
    httpd = site()
    httpd.put("/a/first.xml", lom())
    for number in range(50000):
        httpd.put(f"/b/{number}.xml", lom())
    assert len(locations(httpd.ask("/records/b/?sitemap"))) == 50000
    index = httpd.ask("/records/?sitemap")
    assert etree.fromstring(index.body).tag == (
        "{http://www.sitemaps.org/schemas/sitemap/0.9}sitemapindex")
    parts = [locations(httpd.ask(url)) for url in locations(index)]
    assert [len(part) for part in parts] == [50000, 1] and len({*parts[0], *parts[1]}) == 50001


def pages_from(httpd, target):
    """The members' names and the next link of each page."""
    pages = []
    while target:
        reply = httpd.ask(target, TURTLE)
        target = next(iter(reply.links("next")), "").removeprefix(httpd.url())
        assert "secret" not in reply.text + str(reply.headers) and len(pages) < 10
        members = values(graph_of(reply), HYDRA.member)
        onward = re.split("&_|&check", target)[0]
        pages.append(([member.rsplit("/", 1)[1] for member in members], onward))
    return pages


def test_a_page_examines_2000_entries_and_names_no_hidden_one(site):
    httpd = site("<Files *secret*>\nRequire all denied\n</Files>")
    for number in range(2100):
        httpd.put(f"/a-secret-{number}.xml", "")
        httpd.put(f"/c-secret-{number}.xml", "")
    httpd.put("/b.xml", lom())
    httpd.put("/d.xml", lom())
    assert pages_from(httpd, "/records/") == [
        ([], "/records/?skip=2000"), (["b.xml"], "/records/?after=b.xml"),
        ([], "/records/?after=b.xml&skip=2000"), (["d.xml"], "")]
    for guess in "a-secret-1", "a-secret-9&skip=50":
        reply = httpd.ask(f"/records/?after={guess}", TURTLE)
        assert reply.links("next")[0].startswith(httpd.url("/records/?after=b.xml"))
    for count in "-1", "x", "9" * 30:
        assert httpd.ask(f"/records/?skip={count}").status == 400


@pytest.mark.parametrize("deleted", [20, 200])
def test_paging_skips_no_record_when_refused_files_are_deleted(site, deleted):
    httpd = site("<Files *secret*>\nRequire all denied\n</Files>")
    for number in range(2010):
        httpd.put(f"/a-secret-{number:04}.xml", "")
    names = [httpd.put(f"/b{number}.xml", lom())[1:] for number in range(10, 40)]
    onward = httpd.ask("/records/", TURTLE).links("next")[0]
    for number in range(deleted):
        (httpd.docs / f"a-secret-{number:04}.xml").unlink()
    assert [name for page, _ in pages_from(httpd, onward) for name in page] == names


def test_a_page_examines_32_megabytes(site):
    httpd = site()
    for name in "abcdefghi":
        httpd.put(f"/{name}.xml", lom() + b" " * 4 * 1024 * 1024)
    assert pages_from(httpd, "/records/") == [
        ([f"{name}.xml" for name in "abcdefgh"], "/records/?after=h.xml"), (["i.xml"], "")]


def test_a_file_of_several_records_is_not_titled_after_the_first(site):
    httpd = site()
    httpd.put("/one.xml", lom("Reeds"))
    httpd.put("/two.xml", b"<records>" + lom("Moss") + lom("Ferns") + b"</records>")
    graph = graph_of(httpd.ask("/records/", TURTLE))
    found = {str(entry): str(title) for entry, title in graph.subject_objects(DCTERMS.title)}
    assert found[httpd.url("/records/one.xml")] == "Reeds"
    assert found[httpd.url("/records/two.xml")] == "two.xml"
