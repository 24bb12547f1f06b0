"""Oxigraph, whose parsers are strict, loads every profile in every syntax."""

import json
import re
import subprocess

import pytest

from ..http.rdf import JSONLD, SYNTAXES, TURTLE
from ..support.records import ARTICLE, RICH
from ..support.servers import COMMAND, PROJECT
from .node import run

HELP = subprocess.check_output([COMMAND, "--help"], text=True)
PROFILES = re.findall(r"[\w-]+", re.search(r"^Profiles:(.*(\n +.*)*)", HELP, re.MULTILINE)[1])
AMB_CONTEXT = PROJECT.parent / "shared/outside/amb/context.jsonld"


def needs_remote_context(reply):
    """A store would have to fetch it, and no test leaves loopback."""
    return re.search(r'"@context"\s*:\s*\[?\s*"http', reply.text)


@pytest.mark.parametrize("profile", PROFILES)
def test_every_syntax_loads_as_the_same_graph(site, profile):
    httpd = site()
    for name, record in ("marées 1.xml", RICH), ("article.xml", ARTICLE):
        httpd.put(f"/{name}", record)
    # A profile that does not fit a kind of record gives that kind's default.
    for name, words in ("mar%C3%A9es%201.xml", "tides"), ("article.xml", "thibodeau"):
        url = httpd.url(f"/records/{name}?_profile={profile}")
        types = list(SYNTAXES)
        if needs_remote_context(httpd.ask(url, JSONLD)):
            types.remove(JSONLD)
        first, *others = run("oxigraph.mjs", [{"url": url, "type": type_} for type_ in types])
        assert len(first) > 5 and words in "".join(first).lower()
        assert all(other == first for other in others)


@pytest.mark.skipif(not AMB_CONTEXT.exists(), reason=f"AMB's context is not at {AMB_CONTEXT}")
def test_amb_with_its_context_is_the_graph_of_its_turtle(site):
    httpd = site()
    httpd.put("/tides.xml", RICH)
    url = httpd.url("/records/tides.xml?_profile=amb")
    context = json.loads(AMB_CONTEXT.read_text())["@context"]
    contexts = {"https://w3id.org/kim/amb/context.jsonld": context}
    turtle, jsonld = run("oxigraph.mjs", [{"url": url, "type": TURTLE},
                                          {"url": url, "type": JSONLD, "contexts": contexts}])
    assert len(turtle) > 5 and jsonld == turtle


def test_a_catalog_and_a_dump_load(site):
    httpd = site()
    httpd.put("/tides.xml", RICH)
    httpd.put("/article.xml", ARTICLE)
    url = httpd.url("/records/")
    first, *others = run("oxigraph.mjs", [{"url": url, "type": type_} for type_ in SYNTAXES])
    assert any("tides.xml" in triple for triple in first)
    assert all(other == first for other in others)
    dump, *files = run("oxigraph.mjs", [{"url": url + target, "type": "application/n-quads"}
                                        for target in ("?dump", "tides.xml", "article.xml")])
    assert set(dump) >= set(files[0] + files[1])
