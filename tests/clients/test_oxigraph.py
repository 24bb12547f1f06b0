"""Oxigraph, whose parsers are strict, loads every profile in every syntax."""

import re
import subprocess

import pytest

from ..http.rdf import JSONLD, SYNTAXES
from ..support.records import ARTICLE, RICH
from ..support.servers import COMMAND
from .node import run

HELP = subprocess.check_output([COMMAND, "--help"], text=True)
PROFILES = re.findall(r"[\w-]+", re.search(r"^Profiles:(.*(\n +.*)*)", HELP, re.MULTILINE)[1])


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
