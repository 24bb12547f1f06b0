"""Comunica, with its default headers."""

from ..http.rdf import DCAT, MLR2
from ..support.records import lom, oai_page, oai_record
from .node import run

TITLES = f"SELECT ?value {{ ?resource <{MLR2.DES0100}> ?value }}"
RECORDS = f"SELECT ?value {{ ?catalog <{DCAT.record}> ?value }}"
FOLDERS = f"SELECT ?value {{ ?catalog <{DCAT.catalog}> ?value }}"


def select(query, *sources):
    rows = run("comunica.mjs", {"query": query, "sources": sources})
    return sorted(row["value"] for row in rows)


def test_it_queries_a_record(serve):
    httpd = serve()
    assert select(TITLES, httpd.url(httpd.put("/a.xml", lom("Marées")))) == ["Marées"]


def test_it_queries_a_document_of_several_records(serve):
    httpd = serve()
    page = oai_page([oai_record("a", lom("Ebb")), oai_record("b", lom("Flood"))])
    assert select(TITLES, httpd.url(httpd.put("/oai.xml", page))) == ["Ebb", "Flood"]


def test_it_pages_through_a_catalog(site):
    httpd = site()
    for number in range(1100):
        httpd.put(f"/{number}.xml", lom(f"Lesson {number}"))
    assert httpd.ask("/records/").links("next")
    assert len(set(select(RECORDS, httpd.url("/records/")))) == 1100


def test_it_follows_links_from_a_catalog(site):
    httpd = site()
    httpd.put("/sea/marées 1.xml", lom("Ebb"))
    httpd.put("/sea/b.xml", lom("Flood"))
    folders = select(FOLDERS, httpd.url("/records/"))
    assert select(TITLES, *select(RECORDS, *folders)) == ["Ebb", "Flood"]
