"""Harvesting what changed: `since` and the monitor link."""

from rdflib import DCTERMS, RDF, URIRef
from rdflib.compare import to_isomorphic

from ..support.records import ARTICLE, lom, oai_page, oai_record
from .indexed import indexed_site  # noqa: F401
from .indexed import lesson, refresh, rewrite, several
from .rdf import dataset_of, titles

TOMBSTONE = URIRef("https://www.w3.org/ns/activitystreams#Tombstone")


def graphs_of(reply):
    return {graph.identifier: graph for graph in dataset_of(reply).contexts()}


def live(graphs):
    return {name: to_isomorphic(graph) for name, graph in graphs.items()
            if (name, RDF.type, TOMBSTONE) not in graph}


def test_following_the_monitor_link_keeps_a_store_equal_to_a_dump(indexed):
    httpd = indexed()
    for path, content in {"/a.xml": lom("a"), "/b.xml": lom("b"), "/sub/m.xml": ARTICLE,
                          "/two.xml": several(lom("one"), lom("two"))}.items():
        httpd.put(path, content)
    refresh(httpd)
    reply = httpd.ask("/records/?dump")
    store = graphs_of(reply)
    for change, graph_count in [
        (lambda: None, 0),
        (lambda: rewrite(httpd, "/a.xml", lom("A")), 1),
        (lambda: rewrite(httpd, "/two.xml", several(lom("one"), lom("2"), lom("3"))), 2),
        (lambda: (httpd.docs / "sub/m.xml").rename(httpd.docs / "m.xml"), None),
        (lambda: (httpd.docs / "b.xml").unlink(), 1),
        (lambda: httpd.put("/b.xml", lom("b")), 1),
        (lambda: httpd.put("/oai.xml", oai_page([oai_record("oai:x:1", lom("o"))])), 1),
        (lambda: rewrite(httpd, "/oai.xml", oai_page([oai_record("oai:x:1", None)])), 1),
    ]:
        change()
        refresh(httpd)
        reply = httpd.ask(*reply.links("monitor"))
        assert graph_count in (None, len(graphs_of(reply)))
        store.update(graphs_of(reply))
        assert live(store) == live(graphs_of(httpd.ask("/records/?dump")))


def test_a_deletion_is_a_tombstone_under_the_graphs_own_name(indexed):
    httpd = indexed()
    httpd.put("/a.xml", lom("a"))
    httpd.put("/sub/b.xml", lom("b"))
    refresh(httpd)
    whole = httpd.ask("/records/sub/?dump")
    [name] = graphs_of(whole)
    (httpd.docs / "sub/b.xml").unlink()
    rewrite(httpd, "/a.xml", lom("A"))
    assert refresh(httpd) == (0, 1, 1, 0)
    [graph] = graphs_of(httpd.ask(*whole.links("monitor"))).values()
    assert graph.identifier == name and graph.value(name, RDF.type) == TOMBSTONE
    assert graph.value(name, DCTERMS.modified).toPython().tzinfo


def test_the_monitor_link_keeps_the_format_and_the_profile(indexed):
    httpd = indexed()
    httpd.put("/a.xml", lesson("a"))
    refresh(httpd)
    [monitor] = httpd.ask("/records/?dump&_mediatype=ntriples&_profile=schema").links("monitor")
    rewrite(httpd, "/a.xml", lesson("A"))
    refresh(httpd)
    reply = httpd.ask(monitor)
    assert reply.type == "application/n-triples" and '<http://schema.org/name> "A"' in reply.text


def test_times(indexed):
    httpd = indexed("MLRDump On")
    httpd.put("/a.xml", lom())
    refresh(httpd)
    for status, times in {
        410: ["2001-01-31T00:00:00Z", "2001-01-31", "0001-01-01"],
        200: ["2999-01-31T00:00:00Z", "2999-01-31T10:00:00.25+02:00", "2999-01-31"],
        400: ["", "yesterday", "2999-02-30", "2999-01-31T25:00:00Z", "2999-01-31T00:00:00", "2999"],
    }.items():
        for time in times:
            assert httpd.ask(f"/records/?dump&since={time}").status == status, time
    assert titles(httpd.ask("/records/?dump&since=2999-01-31")) == []
