"""Narrow offers against each kind of document and client, with the answer that docs/http.md gives.

Other tests take one rule at a time. These check that the rules hold together.
"""

import itertools

import pytest

from ..support import indexed
from ..support.packages import COURSE, UNTITLED
from ..support.records import ARTICLE, lom, oai_page, oai_record
from .rdf import BROWSER, JSONLD, NQUADS, TURTLE, graph_of

pytestmark = pytest.mark.parametrize("mpm", ["event"])
HTML, RDFXML = "text/html", "application/rdf+xml"
TYPES = {"html": HTML, "jsonld": JSONLD, "nquads": NQUADS, "rdfxml": RDFXML, "turtle": TURTLE}
IRIS = {"mlr": "http://standards.iso.org/iso-iec/19788/", "amb": "https://w3id.org/kim/amb/",
        "vivo": "http://vivoweb.org/ontology/core", "dc": "http://purl.org/dc/elements/1.1/"}
OFFERS = [("html", "mlr vivo"), ("nquads", "mlr vivo amb"), ("jsonld html", "amb"),
          ("html rdfxml", "vivo"), ("turtle nquads rdfxml", "dc mlr")]

OF_LOM, OF_MODS = {"mlr", "amb", "dc"}, {"vivo", "dc"}
# Each file's content, the profiles that it has, and whether a browser is shown a page of it.
FILES = {
    "lom.xml": (lom(), OF_LOM, True),
    "mods.xml": (ARTICLE, OF_MODS, True),
    "untitled.xml": (UNTITLED.encode(), OF_LOM, True),
    "course.zip": (COURSE, OF_LOM, False),
    "page.xml": (oai_page([oai_record("oai:a:1", lom())], token="next"), OF_LOM, False),
}
ACCEPTS = {None: [], f"{RDFXML}, {NQUADS}": ["rdfxml", "nquads"], BROWSER: ["html"]}
SOURCE = "the source"


def start(site, formats, profiles, more=""):
    httpd = site(f'<Directory "${{DOCS}}">\nMLRFormats {formats}\nMLRProfiles {profiles}\n'
                 f"</Directory>\n{more}", "authz_host")
    for name, (content, _, _) in FILES.items():
        httpd.put(name, content)
    return httpd


def first(wanted, offered):
    return next((each for each in wanted if each in offered), None)


def right_answer(formats, profiles, name, mediatype, profile, accept):
    """The source, a status of refusal, or a type with a profile's IRI."""
    _, fitting, has_page = FILES[name]
    if mediatype == "xml":
        return SOURCE
    if mediatype and mediatype not in formats:
        return 406
    implied = ACCEPTS[accept] + (formats if profile else [])
    format = mediatype or first((each for each in implied if has_page or each != "html"), formats)
    used = first([profile, *profiles], fitting & set(profiles))
    if not format or not used:
        return SOURCE
    if used == "amb" and name == "untitled.xml":
        return 406
    return TYPES[format], IRIS[used]


def answer(reply, name):
    if reply.status != 200:
        return reply.status
    if reply.body == FILES[name][0]:
        return SOURCE
    return reply.type, *reply.links("profile")


@pytest.mark.parametrize("formats, profiles", OFFERS)
def test_a_file(site, formats, profiles):
    httpd = start(site, formats, profiles)
    wrong = []
    mediatypes = ["", "xml", "jsonld", "html"]
    for case in itertools.product(FILES, mediatypes, ["", "mlr", "amb"], ACCEPTS):
        name, mediatype, profile, accept = case
        reply = httpd.ask(f"/records/{name}?_mediatype={mediatype}&_profile={profile}", accept)
        right = right_answer(formats.split(), profiles.split(), *case)
        if answer(reply, name) != right:
            wrong.append((case, answer(reply, name), right))
    assert wrong == []


@pytest.mark.parametrize("formats, profiles", OFFERS)
def test_a_folder_lists_just_the_files_that_an_offered_profile_fits(site, formats, profiles):
    httpd = start(site, formats, profiles, indexed.INDEX)
    indexed.refresh(httpd)
    fitting = {name for name, (_, own, _) in FILES.items() if own & set(profiles.split())}
    for format in TYPES:
        reply = httpd.ask(f"/records/?_mediatype={format}")
        if format not in formats.split():
            assert reply.status == 406
            continue
        assert reply.type == TYPES[format] and (format == "html" or graph_of(reply))
        assert {name for name in FILES if name in reply.text} == fitting
        found = httpd.ask(f"/records/?q=tides&_mediatype={format}")
        assert found.type == TYPES[format] and ("lom.xml" in found.text) == ("lom.xml" in fitting)
