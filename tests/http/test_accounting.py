"""Each value of a record is emitted or noted, in every profile.

A value is the text of an element without children. It counts as emitted if changing it changes the
graph, and as noted if a loss is reported for its element or for one around it. The records are
those of the examples and of the quickstart.
"""

import re
import subprocess
from collections import defaultdict
from xml.sax.saxutils import escape, quoteattr

import pytest
from lxml import etree

from ..support.records import SAMPLES
from ..support.servers import COMMAND, PROJECT

# These only qualify the value beside them, or say the same in other words.
QUALIFIER = re.compile(r"(?<!taxonpath)/source(/|$)|/catalog$|/label$|/role/roleterm$"
                       r"|/location/type$"
                       r"|/(?!general|educational|metametadata|mods)\w+/language$")
HELP = subprocess.run([COMMAND, "--help"], capture_output=True, text=True).stdout
PROFILES = re.search(r"Profiles: (.*)", HELP)[1].split(", ")


def name_of(element):
    return etree.QName(element).localname.lower()


def is_dublin_core(element):
    return element.getroottree().getroot().tag == "{http://purl.org/dc/terms/}dc"


def documents():
    for file in sorted(SAMPLES.rglob("*.xml")):
        yield file.read_bytes()
    for file in sorted((PROJECT / "tests/examples").rglob("*.txt")):
        for text in re.findall(r"^--- input\n(.*?)^--- ", file.read_text(), re.M | re.S):
            yield text.encode()


def records():
    parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)
    for document in documents():
        try:
            root = etree.fromstring(document, parser)
        except etree.XMLSyntaxError:
            continue
        found = [e for e in root.iter(etree.Element) if name_of(e) in ("lom", "mods")]
        if is_dublin_core(root):
            found = [root]
        if len(found) == 1 and len(found[0]) and not list(root.iter(etree.Entity)):
            yield found[0]


def spell(element, changed=None):
    """Start tag number n ends on line n + 1, so that a note's line names its element."""
    def text(value):
        return escape(value or "", {"\n": "&#10;", "\r": "&#13;"})
    tag = etree.QName(element).localname
    attributes = "".join(f" {re.sub('{.*XML.*}', 'xml:', re.sub('{.*xlink}', 'xlink:', key))}="
                         f"{quoteattr(value)}" for key, value in element.items()
                         if not re.match("{(?!.*(xlink|XML/1998))", key))
    if is_dublin_core(element):
        attributes += f" xmlns={quoteattr(etree.QName(element).namespace)}"
    content = "zq9zq" if element is changed else text(element.text)
    children = "".join(spell(child, changed) + text(child.tail) for child in element)
    return f"<{tag}{attributes}\n>{content}{children}</{tag}>"


def values_of(record):
    for element in record.iter():
        path = "/".join(name_of(step) for step in [*reversed([*element.iterancestors()]), element])
        is_qualifier = QUALIFIER.search(path) and not is_dublin_core(element)
        if len(element) == 0 and (element.text or "").strip() and not is_qualifier:
            yield element, path


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    folder = tmp_path_factory.mktemp("accounting")
    found = []
    for number, record in enumerate(records()):
        (folder / f"{number}-0.xml").write_text(spell(record))
        lines = {element: line for line, element in enumerate(record.iter(), 2)}
        for element, path in values_of(record):
            (folder / f"{number}-{lines[element]}.xml").write_text(spell(record, element))
            around = {lines[step] for step in [element, *element.iterancestors()] if step in lines}
            found.append((f"{number}-0", f"{number}-{lines[element]}", around, path, element.text))
    return folder, found


@pytest.mark.parametrize("profile", PROFILES)
def test_each_value_is_emitted_or_noted(cases, profile):
    folder, values = cases
    run = subprocess.run([COMMAND, "-p", profile, "-f", "nquads", "--notes", "--base",
                          "http://example.org/r/", folder], capture_output=True, text=True)
    graphs, losses = defaultdict(list), defaultdict(set)
    for quad in run.stdout.split("\n")[:-1]:
        file = re.search(r"/r/(\d+-\d+)\.xml\S* \.$", quad)[1]
        graphs[file].append(re.sub(rf"(?<=_:)r\w{{16}}|/r/{file}", "", quad))
    for file, line in re.findall(r"(\d+-\d+)\.xml:(\d+): \S+ (?:dropped|unmapped)", run.stderr):
        losses[file].add(int(line))
    assert len(values) > 500 and graphs and losses

    def only_repeats(original, changed, around, text):
        """Another element gives the same text, and this one is noted once it differs."""
        return around & losses[changed] and any(f'"{text}"' in quad for quad in graphs[original])

    assert not [(path, text) for original, changed, around, path, text in values
                if graphs[original] == graphs[changed] and not around & losses[original]
                and not only_repeats(original, changed, around, text)]


@pytest.mark.parametrize("profile", PROFILES)
def test_a_page_has_the_notes_of_the_profile_that_it_shows(profile):
    turtle, page = (subprocess.run([COMMAND, "-p", profile, "-f", token, "--notes", SAMPLES],
                                   capture_output=True).stderr for token in ("turtle", "html"))
    assert turtle and page == turtle
