"""Real clients, with their default headers."""

import subprocess

from rdflib import Graph
from rdflib.compare import isomorphic

from ..support.records import RICH
from .rdf import TURTLE, graph_of

PATH = "/mar%C3%A9es%20%231.xml"


def test_rapper_rdflib_and_curl(serve):
    httpd = serve()
    httpd.put("/marées #1.xml", RICH)
    expected = graph_of(httpd.ask(PATH, TURTLE))
    url = httpd.url(PATH)
    assert isomorphic(Graph().parse(url), expected)
    for options in [], ["-i", "turtle"], ["-g"]:
        triples = subprocess.check_output(["rapper", "-q", *options, url], text=True)
        assert isomorphic(Graph().parse(data=triples, format="nt"), expected)
    assert subprocess.check_output(["curl", "-s", url]) == RICH
