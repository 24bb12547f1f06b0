"""The recipe that follows a folder's changes keeps a real SPARQL store equal to the dump."""

import subprocess
from datetime import timedelta

import pytest
from rdflib import BNode, ConjunctiveGraph, Literal, URIRef
from rdflib.compare import to_canonical_graph

from ..support import indexed
from ..support.records import ARTICLE, RICH, SAMPLES, lom
from ..support.servers import PROJECT
from ..support.virtuoso import Virtuoso
from .indexed import rewrite, several

DURATION = "http://www.w3.org/2001/XMLSchema#duration"


@pytest.fixture
def virtuoso(tmp_path):
    server = Virtuoso(tmp_path)
    try:
        server.allow_updates()
        yield server
    finally:
        server.daemon.stop()


def term_of(binding):
    if binding["type"] == "uri":
        return URIRef(binding["value"])
    if binding["type"] == "bnode":
        return BNode(binding["value"])
    if binding.get("datatype") == DURATION:  # Virtuoso keeps it as a number of seconds.
        return Literal(timedelta(seconds=float(binding["value"])), datatype=DURATION)
    return Literal(binding["value"], binding.get("xml:lang"), binding.get("datatype"))


def canonical_quads(dataset):
    return {(*triple, graph.identifier)
            for graph in dataset.contexts() for triple in to_canonical_graph(graph)}


def quads_in_store(virtuoso):
    """All but the graphs that Virtuoso comes with."""
    rows = virtuoso.select("SELECT * { GRAPH ?g { ?s ?p ?o } FILTER (!REGEX(STR(?g), "
                           "'openlinksw.com|www.w3.org|/DAV|/sparql')) }")
    store = ConjunctiveGraph()
    for row in rows:
        store.add(tuple(term_of(row[name]) for name in "spog"))
    return canonical_quads(store)


def quads_in_dump(httpd):
    dump = ConjunctiveGraph()
    dump.parse(data=httpd.ask("/records/?dump").text, format="nquads")
    return canonical_quads(dump)


def article(name):
    return ARTICLE.replace(b"second-bulge", name).replace(b"2025-031", name)


@pytest.mark.parametrize("mpm", ["event"])
def test_the_store_equals_a_fresh_dump(serve, virtuoso, tmp_path):
    httpd = serve(indexed.CONFIG, indexed.MODULES)

    def follow(store=virtuoso.url):
        return subprocess.run([PROJECT / "conf/follow-changes", httpd.url("/records/?dump"),
                               f"{store}/sparql-graph-crud", tmp_path / "bookmark"],
                              stdout=subprocess.PIPE, text=True)

    for name, content in {
        "tides.xml": RICH, "fractions.xml": (SAMPLES / "fractions.xml").read_bytes(),
        "kept.xml": lom('折り紙 "> . } \\ <b>'), "two.xml": several(lom("One"), lom("Two")),
        "papers/changed.xml": article(b"changed"), "papers/gone.xml": article(b"gone"),
    }.items():
        httpd.put(name, content)
    indexed.refresh(httpd)
    assert follow().stdout == "7 graphs stored, 0 deleted\n"
    assert quads_in_store(virtuoso) == quads_in_dump(httpd)

    rewrite(httpd, "tides.xml", RICH.replace(b"two tides a day", b"spring tides"))
    rewrite(httpd, "papers/changed.xml", article(b"changed").replace(b"four", b"nine"))
    rewrite(httpd, "two.xml", several(lom("One"), lom("Second")))
    httpd.put("new.xml", lom("Neap tides"))
    httpd.put("papers/new.xml", article(b"new"))
    (httpd.docs / "fractions.xml").unlink()
    (httpd.docs / "papers/gone.xml").unlink()
    assert indexed.refresh(httpd) == "2 added, 3 changed, 2 deleted, 0 failed"
    assert quads_in_store(virtuoso) != quads_in_dump(httpd)

    # A run that cannot store the changes leaves them for the next.
    assert follow(store=httpd.url("/nowhere")).returncode != 0
    assert follow().stdout == "5 graphs stored, 2 deleted\n"
    assert quads_in_store(virtuoso) == quads_in_dump(httpd)
    assert follow().stdout == "0 graphs stored, 0 deleted\n"
