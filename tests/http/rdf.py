"""Replies as rdflib reads them."""

from rdflib import ConjunctiveGraph, Graph, Namespace

TURTLE = "text/turtle"
NQUADS = "application/n-quads"
JSONLD = "application/ld+json"
BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"
SYNTAXES = {TURTLE: "turtle", JSONLD: "json-ld", "application/rdf+xml": "xml",
            "application/n-triples": "nt", NQUADS: "nquads"}

MLR2 = Namespace("http://standards.iso.org/iso-iec/19788/-2/ed-1/en/")
MLR8 = Namespace("http://standards.iso.org/iso-iec/19788/-8/ed-1/en/")
HYDRA = Namespace("http://www.w3.org/ns/hydra/core#")
DCAT = Namespace("http://www.w3.org/ns/dcat#")


def dataset_of(reply):
    assert reply.status == 200, reply.body
    dataset = ConjunctiveGraph()
    dataset.parse(data=reply.text, format=SYNTAXES[reply.type])
    return dataset


def graph_of(reply):
    graph = Graph()
    graph += dataset_of(reply).triples((None, None, None))
    return graph


def values(graph, predicate):
    return sorted(str(value) for value in graph.objects(None, predicate))


def titles(reply):
    return values(graph_of(reply), MLR2.DES0100)


def record_names(reply):
    return values(graph_of(reply), MLR8.DES0300)
