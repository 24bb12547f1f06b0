"""Content negotiation by profile."""

import json
import subprocess

import pytest
from pyld import jsonld
from rdflib import RDFS, Graph, Literal, URIRef
from rdflib.compare import isomorphic

from ..support.records import ARTICLE, RICH, lom
from ..support.servers import COMMAND
from .rdf import JSONLD, NQUADS, TURTLE, graph_of

IRIS = {
    "mlr": "http://standards.iso.org/iso-iec/19788/",
    "schema": "http://schema.org/",
    "dcq": "http://purl.org/dc/qualifiers/1.0/",
    "dc": "http://purl.org/dc/elements/1.1/",
    "vivo": "http://vivoweb.org/ontology/core",
    "internal": "http://erlangen-crm.org/efrbroo/",
    "cerif": "http://www.eurocris.org/ontologies/cerif/1.3",
    "kdsf": "http://kerndatensatz-forschung.de/owl/Basis",
    "mlr-2015": "urn:iso:std:iso-iec:19788",
}
FITTING = {"/lom.xml": "mlr schema dcq dc mlr-2015",
           "/mods.xml": "vivo schema dc internal cerif kdsf"}


@pytest.fixture
def httpd(serve):
    server = serve()
    server.put("/lom.xml", RICH)
    server.put("/mods.xml", ARTICLE)
    return server


def test_each_profile_by_header_token_and_iri(httpd):
    for path, tokens in FITTING.items():
        etags = set()
        for token in tokens.split():
            reply = httpd.ask(path, TURTLE, Accept_Profile=f"<urn:x>, <{IRIS[token]}>;q=0.5")
            assert reply.links("profile") == [IRIS[token]]
            assert IRIS[token.removesuffix("-2015")] in reply.text
            for value in token, f"%3C{IRIS[token]}%3E":
                named = httpd.ask(f"{path}?_profile={value}", Accept_Profile=f"<{IRIS['dc']}>")
                assert named.body == reply.body
            etags.add(reply.headers["ETag"])
        assert len(etags) == len(tokens.split())


def test_what_is_unknown_or_does_not_fit_gets_the_default(httpd):
    for header in "<urn:x>", "<<;;q=", f"<{IRIS['cerif']}>":
        reply = httpd.ask("/lom.xml", TURTLE, Accept_Profile=header)
        assert reply.links("profile") == [IRIS["mlr"]]
    assert httpd.ask("/mods.xml?_profile=dcq").links("profile") == [IRIS["vivo"]]
    assert httpd.ask("/lom.xml", Accept_Profile=f"<{IRIS['dc']}>").body == RICH


def test_mlrprofiles_sets_the_offer_and_the_default(serve):
    httpd = serve("MLREngine On\nMLRProfiles dcq mlr")
    reply = httpd.ask(httpd.put("/lom.xml", RICH) + "?_profile=schema")
    assert reply.links("profile") == [IRIS["dcq"]]
    assert "_profile=schema" not in reply.headers["Link"]
    assert httpd.ask(httpd.put("/mods.xml", ARTICLE), TURTLE).body == ARTICLE


def test_a_document_of_both_kinds_names_both_profiles(httpd):
    httpd.put("/both.xml", b"<a>" + lom() + b"<mods><abstract>A</abstract></mods></a>")
    assert httpd.ask("/both.xml", TURTLE).links("profile") == [IRIS["mlr"], IRIS["vivo"]]


def test_json_ld_expands_with_pyld_to_the_graph_of_the_turtle(httpd):
    httpd.put("/odd.xml", lom('"\\</script>\u2028', "<technical><location>xsd:1</location>"
                              "<size>12345678901234567</size></technical>"))
    for path, tokens in {**FITTING, "/odd.xml": "mlr schema"}.items():
        for token in tokens.split():
            document = json.loads(httpd.ask(f"{path}?_profile={token}", JSONLD).body)
            triples = jsonld.to_rdf(document, {"format": NQUADS})
            assert isomorphic(Graph().parse(data=triples, format="turtle"),
                              graph_of(httpd.ask(f"{path}?_profile={token}", TURTLE)))


def test_schema_json_is_plain_and_nested(httpd):
    document = json.loads(httpd.ask("/lom.xml?_profile=schema", JSONLD).body)
    assert document["@context"]["@vocab"] == "http://schema.org/"
    assert document["@type"] == "LearningResource"
    assert document["creator"][0]["name"] == "Maëlle Thibodeau"
    assert document["license"] == "https://creativecommons.org/licenses/by/4.0/"
    assert document["isAccessibleForFree"] is True


def test_a_url_is_a_string_even_if_it_names_a_node(httpd):
    httpd.put("/urls.xml", b"""<lom><technical>
        <location>https://example.org/a</location><location>https://example.org/b</location>
        </technical><classification><taxonPath><taxon>
        <id>https://example.org/b</id><entry>B</entry>
        </taxon></taxonPath></classification></lom>""")
    document = json.loads(httpd.ask("/urls.xml?_profile=schema", JSONLD).body)
    resource = document.get("@graph", [document])[0]
    assert resource["url"] == [resource["@id"], "https://example.org/b"]
    triples = jsonld.to_rdf(document, {"format": NQUADS})
    assert isomorphic(Graph().parse(data=triples, format="turtle"),
                      graph_of(httpd.ask("/urls.xml?_profile=schema", TURTLE)))


ORCID = "https://orcid.org/0000-0002-1825-0097"
LESSON = """<lom><technical><location>https://example.org/{}</location></technical>
    <lifeCycle><contribute><role>author</role>
    <entity>BEGIN:VCARD\nN:Roy;Ada\n{}\nEND:VCARD</entity></contribute></lifeCycle>
    <educational><typicalAgeRange>{}</typicalAgeRange><typicalAgeRange>30-40</typicalAgeRange>
    </educational><rights><description>{}</description></rights>
    <classification><taxonPath><taxon><id>urn:example:{}</id></taxon></taxonPath></classification>
    </lom>"""
LESSONS = [
    ("a", f"URL:{ORCID}", "de 10 à 14 ans", "CC BY 4.0", "tides"),
    ("b", "X-ORCID:0000-0002-1825-0097", "11+",
     "http://creativecommons.org/licenses/by/4.0/deed.fr", "tides"),
    ("c", "", "6-8", "CC BY-SA 4.0", "moss"),
    ("d", "", "Years 7-14", "All rights reserved", "moss"),
]


@pytest.mark.parametrize("token, pattern", [
    ("mlr", """?r mlr5:DES1500 ?audience . ?audience mlr5:DES2600 ?least .
        OPTIONAL { ?audience mlr5:DES2500 ?most }
        FILTER (?least <= 11 && (!BOUND(?most) || ?most >= 14))"""),
    ("mlr", "?r dct:license <https://creativecommons.org/licenses/by/4.0/>"),
    ("schema", "?r sdo:license <https://creativecommons.org/licenses/by/4.0/>"),
    ("schema", "?r sdo:about <urn:example:tides>"),
    ("schema", f"?r sdo:creator/sdo:sameAs <{ORCID}>"),
])
def test_sparql_needs_no_regular_expression(httpd, token, pattern):
    lessons = "".join(LESSON.format(*lesson) for lesson in LESSONS)
    httpd.put("/lessons.xml", f"<lessons>{lessons}</lessons>".encode())
    graph = graph_of(httpd.ask(f"/lessons.xml?_profile={token}", TURTLE))
    rows = graph.query(f"SELECT ?r WHERE {{ {pattern} }}", initNs={
        "mlr5": "http://standards.iso.org/iso-iec/19788/-5/ed-1/en/",
        "dct": "http://purl.org/dc/terms/", "sdo": "http://schema.org/"})
    assert {str(row.r) for row in rows} == {"https://example.org/a", "https://example.org/b"}


@pytest.mark.parametrize("token, label", [("mlr", "Email"), ("mlr-2015", "Geolocation")])
def test_the_command_labels_each_term_of_an_edition(httpd, token, label):
    run = subprocess.run([COMMAND, "--terms", "-p", token], capture_output=True, check=True)
    terms = Graph().parse(data=run.stdout, format="turtle")
    assert (URIRef(IRIS["mlr"] + "-9/ed-1/en/DES0900"), RDFS.label, Literal(label, "en")) in terms
    graph = graph_of(httpd.ask(f"/lom.xml?_profile={token}", TURTLE))
    used = {term for triple in graph for term in triple if str(term).startswith(IRIS["mlr"])}
    assert len(used) > 10
    for term in used:
        assert sorted(text.language for text in terms.objects(term, RDFS.label)) == ["en", "fr"]


@pytest.mark.parametrize("words", [["-p", "dc"], ["-f", "html"], ["lom.xml"]])
def test_the_command_refuses_what_does_not_go_with_terms(words):
    run = subprocess.run([COMMAND, "--terms", *words], capture_output=True, text=True)
    assert run.returncode == 2 and "--terms: " in run.stderr and not run.stdout
