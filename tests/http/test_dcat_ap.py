"""A published folder in DCAT-AP, and what the ordinary catalog shares with it."""

import os
from urllib.parse import quote

import pytest
from rdflib import Literal, Namespace, URIRef
from rdflib.namespace import DCTERMS, FOAF, RDF, XSD

from ..support.records import lom
from .rdf import BROWSER, DCAT, SYNTAXES, TURTLE, graph_of, titles, values

EU = Namespace("http://publications.europa.eu/resource/authority/")
IANA = "http://www.iana.org/assignments/media-types/"
PROFILE = "http://data.europa.eu/r5r/"
CC0 = URIRef("https://creativecommons.org/publicdomain/zero/1.0/")
ASKED = "/?_profile=dcat-ap"
KEYS = {"title": "Marées", "description": "Ebb & <flood>", "publisher": "Example College"}


@pytest.fixture
def folder(serve):
    def start(config="", keys=KEYS, modules=""):
        lines = "".join(f'MLRDataset {key} "{value}"\n' for key, value in keys.items())
        httpd = serve(f"<Directory ${{DOCS}}>\nSetHandler mlr\n{lines}{config}\n</Directory>",
                      modules)
        httpd.put("/tides.xml", lom("Tides"))
        return httpd
    return start


def test_the_mandatory_properties_in_every_syntax(folder):
    httpd = folder()
    catalog, dataset = URIRef(httpd.url("/")), URIRef(httpd.url("/#dataset"))
    for media_type in SYNTAXES:
        reply = httpd.ask(ASKED, media_type)
        assert reply.type == media_type and reply.links("profile") == [PROFILE]
        graph = graph_of(reply)
        assert list(graph.subjects(RDF.type, DCAT.Catalog)) == [catalog]
        assert list(graph.subjects(RDF.type, DCAT.Dataset)) == [dataset]
        assert graph.value(catalog, DCAT.dataset) == dataset
        for subject in catalog, dataset:
            assert graph.value(subject, DCTERMS.title) == Literal(KEYS["title"])
            assert graph.value(subject, DCTERMS.description) == Literal(KEYS["description"])
            (publisher,) = graph.objects(subject, DCTERMS.publisher)
            assert graph.value(publisher, RDF.type) == FOAF.Agent
            assert graph.value(publisher, FOAF.name) == Literal(KEYS["publisher"])
        for unfounded in DCAT.distribution, DCAT.landingPage, DCTERMS.language, DCTERMS.license:
            assert values(graph, unfounded) == []


def test_each_way_to_ask_beats_an_index_file(folder):
    httpd = folder("MLRFormats html turtle\nDirectoryIndex index.html", modules="dir")
    httpd.put("/index.html", "Welcome")
    expected = httpd.ask(ASKED, "*/*")
    assert expected.type == TURTLE and "Accept-Profile" in expected.headers["Vary"]
    for reply in (httpd.ask(ASKED, BROWSER), httpd.ask(f"/?_profile={quote(PROFILE)}"),
                  httpd.ask(f"/?_profile={quote(f'<{PROFILE}>')}"),
                  httpd.ask("/", Accept_Profile=f"<urn:other>, <{PROFILE}>;q=0.5")):
        assert reply.body == expected.body
    assert httpd.ask("/", Accept_Profile=f"<{PROFILE}>;q=0").text == "Welcome"
    assert httpd.ask(ASKED, method="HEAD").type == TURTLE
    assert httpd.ask(ASKED, If_None_Match=expected.headers["ETag"]).status == 304
    refusal = httpd.ask(ASKED + "&_mediatype=html")
    assert refusal.status == 406 and "turtle" in refusal.text
    assert "text/html" not in refusal.text
    (page,) = values(graph_of(expected), DCAT.landingPage)
    assert KEYS["title"] in httpd.ask(page).text


@pytest.mark.parametrize("given, missing", [
    ([], "title, description, publisher"), (["title", "publisher"], "description")])
def test_what_is_missing_is_named(folder, given, missing):
    reply = folder(keys={key: KEYS[key] for key in given}).ask(ASKED)
    assert reply.status == 404 and reply.text.endswith(f"MLRDataset lacks: {missing}.\n")


def test_each_distribution_answers_in_its_format(folder):
    httpd = folder(f"MLRDump On\nMLRFormats jsonld\nMLRDataset license {CC0}")
    graph = graph_of(httpd.ask(ASKED))
    for distribution in graph.objects(None, DCAT.distribution):
        url = graph.value(distribution, DCAT.accessURL)
        assert url == graph.value(distribution, DCAT.downloadURL)
        dump = httpd.ask(str(url), "*/*")
        assert titles(dump) == ["Tides"]
        assert graph.value(distribution, DCAT.mediaType) == URIRef(IANA + dump.type)
        assert graph.value(distribution, DCTERMS.license) == CC0
    assert values(graph, DCTERMS["format"]) == [
        f"{EU}file-type/RDF_{code}" for code in ("N_QUADS", "N_TRIPLES", "TURTLE")]


def test_a_prepared_dump_is_listed_once_it_exists(folder):
    httpd = folder("MLRDump /all.nq\nAddType application/n-quads .nq")
    assert values(graph_of(httpd.ask(ASKED)), DCAT.distribution) == []
    httpd.put("/all.nq", "")
    graph = graph_of(httpd.ask(ASKED))
    assert values(graph, DCAT.accessURL) == [httpd.url("/all.nq")]
    assert values(graph, DCAT.mediaType) == [IANA + "application/n-quads"]


def test_no_format_is_guessed_for_a_dump_elsewhere(folder):
    graph = graph_of(folder("MLRDump https://files.example.org/all.nq").ask(ASKED))
    assert values(graph, DCAT.accessURL) == ["https://files.example.org/all.nq"]
    assert values(graph, DCAT.mediaType) == values(graph, DCTERMS["format"]) == []


@pytest.mark.parametrize("tag, codes", [("fr-CA", {"FRA"}), ("qaa", set()), ("zz", set())])
def test_the_language_is_from_the_table_of_the_eu(folder, tag, codes):
    graph = graph_of(folder(f"MLRDataset language {tag}").ask(ASKED))
    assert set(values(graph, DCTERMS.language)) == {f"{EU}language/{code}" for code in codes}
    assert {title.language.lower() for title in graph.objects(None, DCTERMS.title)} == {tag.lower()}


def test_the_ordinary_catalog_has_the_description_and_the_time_of_each_record(folder):
    httpd = folder()
    os.utime(httpd.docs / "tides.xml", (0, 1709210096))
    graph = graph_of(httpd.ask("/", TURTLE))
    assert values(graph, DCTERMS.description) == [KEYS["description"]]
    assert list(graph.subject_objects(DCTERMS.modified)) == [
        (URIRef(httpd.url("/tides.xml")), Literal("2024-02-29T12:34:56Z", datatype=XSD.dateTime))]
