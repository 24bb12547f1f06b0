"""A folder of harvested Dublin Core records as a site."""

import pytest
from rdflib import PROV

from .indexed import find, indexed_site, refresh  # noqa: F401
from .rdf import TURTLE, graph_of

ENDPOINT = "https://wexmoor.example/oai?a=1&amp;b=2"


def harvested(number, elements):
    identifier = f"<identifier>oai:wexmoor.example:{number}</identifier>"
    datestamp = "<datestamp>2024-05-06</datestamp>"
    return f"""<record xmlns="http://www.openarchives.org/OAI/2.0/"
        xmlns:dc="http://purl.org/dc/elements/1.1/">
      <header>{identifier}{datestamp}</header>
      <metadata><dc>{elements}</dc></metadata>
      <about><provenance xmlns="http://www.openarchives.org/OAI/2.0/provenance">
        <originDescription><baseURL>{ENDPOINT}</baseURL>{identifier}{datestamp}</originDescription>
      </provenance></about></record>""".encode()


@pytest.fixture
def portal(indexed):
    httpd = indexed()
    httpd.put("/1.xml", harvested(
        1, "<dc:title>Moss</dc:title><dc:creator>Olmos, Nerea; Quill, Anna</dc:creator>"
           "<dc:subject>Bogs; Peat</dc:subject><dc:source>Fen Papers</dc:source>"))
    httpd.put("/2.xml", harvested(
        2, "<dc:title>Tides</dc:title><dc:language>French</dc:language>"))
    assert refresh(httpd) == (2, 0, 0, 0)
    return httpd


def test_a_page_says_where_its_record_came_from(portal):
    page = portal.ask("/records/1.xml", "text/html").text
    article = page[page.index("<article"):page.index('<details class="statements"')]
    for text in "Moss", "Quill, Anna", "Fen Papers", "Harvested from", ENDPOINT, "example:1":
        assert text in article


def test_the_search_finds_the_values_of_a_list(portal):
    assert find(portal, subject="Peat") == ["1.xml"]
    assert find(portal, q="quill") == ["1.xml"]
    assert find(portal, language="fr") == ["2.xml"]


def test_the_index_gives_the_graphs_of_the_files(portal):
    for profile in "mlr", "schema", "dc":
        of_index, of_files = (portal.ask(f"/records/?{dump}&_profile={profile}", TURTLE)
                              for dump in ("dump", "dump=files"))
        assert len(set(graph_of(of_index).subjects(PROV.wasDerivedFrom))) == 2
        assert graph_of(of_index).isomorphic(graph_of(of_files))
