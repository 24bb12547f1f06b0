"""Questions that a store of converted records must answer in plain SPARQL, however the records
spell what is asked for."""

import subprocess

import pytest
from rdflib import Graph

from ..support.records import author, lom
from ..support.servers import COMMAND

BY_SA = "https://creativecommons.org/licenses/by-sa/4.0/"
TIDES = "https://example.org/subjects/tides"
ORCID = "0000-0009-9999-9999"
VOCABULARY = ("@prefix skos: <http://www.w3.org/2004/02/skos/core#> .\n"
              f'<{TIDES}> skos:notation "T1" ; skos:prefLabel "Tides"@en, "Gezeiten"@de .')


def mods(title, more):
    return ("<mods xmlns='http://www.loc.gov/mods/v3' xmlns:xlink='http://www.w3.org/1999/xlink'>"
            f"<titleInfo><title>{title}</title></titleInfo>{more}</mods>").encode()


def rights(text):
    return f"<rights><description><string>{text}</string></description></rights>"


def taxon(content, source="Subjects"):
    return ("<classification><purpose><value>discipline</value></purpose><taxonPath><source>"
            f"<string>{source}</string></source><taxon>{content}</taxon></taxonPath>"
            "</classification>")


def ages(text):
    return f"<educational><typicalAgeRange><string>{text}</string></typicalAgeRange></educational>"


def name(attributes="", more=""):
    return (f"<name type='personal' {attributes}><namePart>Roy, Ada</namePart>{more}"
            "<role><roleTerm type='code'>aut</roleTerm></role></name>")


RECORDS = [
    lom("Deed", rights("http://creativecommons.org/licenses/by-sa/4.0/deed.fr")),
    lom("Code", rights("Shared under CC BY-SA 4.0.")),
    lom("Words", rights("Creative Commons Attribution-ShareAlike 4.0 International")),
    mods("Link", f"<accessCondition type='use and reproduction' xlink:href='{BY_SA}legalcode'/>"),
    mods("Text", "<accessCondition>CC-BY-SA-4.0</accessCondition>"),
    lom("Other licence", rights("CC BY-NC-SA 4.0")),
    lom("No version", rights("CC BY-SA")),

    lom("By IRI", taxon(f"<id>{TIDES}</id>", source="Elsewhere")),
    lom("By notation", taxon("<id>T1</id>")),
    lom("By label", taxon("<entry><string language='de'>Gezeiten</string></entry>")),
    mods("By valueURI", f"<subject><topic valueURI='{TIDES}'>Marées</topic></subject>"),
    lom("Other source", taxon("<id>T1</id>", source="Elsewhere")),

    lom("Exact", ages("11-14")),
    lom("Wider", ages("9 - 16 years")),
    lom("Open", ages("10+")),
    lom("Too young", ages("5-8")),
    lom("Adults", ages("18-")),
    lom("School years", ages("Years 11-14")),

    lom("Card's URL", author(f"N:Roy;Ada\nFN:Ada Roy\nURL:http://orcid.org/{ORCID}")),
    lom("Card's field", author(f"N:Roy;A.\nFN:A. Roy\nX-ORCID:{ORCID}")),
    mods("Identifier", name(more=f"<nameIdentifier type='orcid'>{ORCID}</nameIdentifier>")),
    mods("Authority", name(f"valueURI='https://orcid.org/{ORCID}'")),
    mods("Namesake", name()),
]


@pytest.fixture(scope="module")
def titles_where(tmp_path_factory):
    folder = tmp_path_factory.mktemp("records")
    (folder / "subjects.ttl").write_text(VOCABULARY)
    for number, record in enumerate(RECORDS):
        (folder / f"{number}.xml").write_bytes(record)
    output = subprocess.check_output(
        [COMMAND, "-p", "schema", "--vocabulary", "Subjects", folder / "subjects.ttl", folder])
    graph = Graph().parse(data=output, format="turtle")

    def ask(pattern):
        rows = graph.query("PREFIX s: <http://schema.org/>\n"
                           f"SELECT ?title {{ ?resource s:name ?title . {pattern} }}")
        return {str(row.title) for row in rows}
    return ask


def test_all_resources_under_one_licence(titles_where):
    assert titles_where(f"?resource s:license <{BY_SA}>") == {
        "Deed", "Code", "Words", "Link", "Text"}


def test_all_resources_on_one_concept(titles_where):
    assert titles_where(f"?resource s:about <{TIDES}>") == {
        "By IRI", "By notation", "By label", "By valueURI"}


def test_all_resources_for_ages_11_to_14(titles_where):
    assert titles_where("""
        ?resource s:typicalAgeRange ?range .
        BIND (STRBEFORE(?range, "-") AS ?youngest)
        BIND (STRAFTER(?range, "-") AS ?oldest)
        FILTER (xsd:integer(?youngest) <= 11)
        FILTER (IF(?oldest = "", true, xsd:integer(?oldest) >= 14))
    """) == {"Exact", "Wider", "Open"}


def test_all_resources_by_one_orcid_across_lom_and_mods(titles_where):
    assert titles_where(f"?resource (s:author|s:creator)/s:sameAs <https://orcid.org/{ORCID}>") == {
        "Card's URL", "Card's field", "Identifier", "Authority"}
