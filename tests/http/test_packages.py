"""ZIP files and manifests, by every route."""

import io
import itertools
import json
import re
import struct
import subprocess
import zipfile
import zlib

import pytest
from rdflib import DCTERMS, RDF, Graph, Namespace, URIRef

from ..support.packages import COURSE, MEMBERS, UNTITLED, location, manifest, zipped
from ..support.records import lom, oai_page, oai_record
from ..support.servers import COMMAND
from .rdf import TURTLE

SCHEMA = Namespace("http://schema.org/")
BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"
COURSE_PARTS = {"Mosses": ["Quiz", "notes.html"], "Quiz": [], "notes.html": []}


def text(title):
    return re.sub(r"<\?.*?\?>", "", lom(title).decode())


def mods(title):
    return f"<mods><titleInfo><title>{title}</title></titleInfo></mods>"


def convert(content, *options, profile="schema"):
    return subprocess.run([COMMAND, "-p", profile, "--notes", *options, "-"], input=content,
                          capture_output=True)


def parts(turtle):
    """Each resource's name, and those of its parts."""
    graph = Graph().parse(data=turtle, format="turtle")
    assert set(graph.subject_objects(SCHEMA.hasPart)) == {
        (whole, part) for part, whole in graph.subject_objects(SCHEMA.isPartOf)}
    return {str(graph.value(resource, SCHEMA.name)):
            sorted(str(graph.value(part, SCHEMA.name))
                   for part in graph.objects(resource, SCHEMA.hasPart))
            for resource in graph.subjects(None, SCHEMA.LearningResource)}


def patched(offset, layout, value):
    """A package of one record, with one field of its directory entry changed."""
    package = bytearray(zipped({"a.xml": lom()}))
    struct.pack_into(layout, package, package.rindex(b"PK\1\2") + offset, value)
    return bytes(package)


CASES = {
    "course": (COURSE, COURSE_PARTS),
    "in a folder": (zipped({f"c/{name}": data for name, data in MEMBERS.items()}), COURSE_PARTS),
    "loose": (manifest(UNTITLED, UNTITLED).encode(), {"Moss course": ["Quiz"], "Quiz": []}),
    "only a title": (zipped({"imsmanifest.xml": manifest()}), {"Moss course": []}),
    "only parts": (zipped({"imsmanifest.xml": manifest(first=UNTITLED)}),
                   {"Moss course": ["Quiz"], "Quiz": []}),
    "twice": (zipped({"imsmanifest.xml": manifest(text("A"), location("a%20b.xml")),
                      "a b.xml": lom("A")}), {"A": []}),
    "a resource's file": (zipped({"imsmanifest.xml": manifest(text("A")).replace(
        "notes.html", "b.xml"), "b.xml": lom("B"), "c.xml": lom("C")}), {"A": ["B"], "B": []}),
    "records": (zipped({"a.xml": lom("A"), "b/b.XML": lom("B"), "cut.xml": lom("C")[:-9],
                        "__MACOSX/d.xml": lom("D"), "e.zip": COURSE}, zipfile.ZIP_STORED),
                {"A": [], "B": []}),
}


@pytest.mark.parametrize("case", CASES)
def test_titles_and_parts(case):
    content, expected = CASES[case]
    assert parts(convert(content).stdout) == expected


def test_mlr_2015_and_amb_name_the_parts_too():
    base = "http://example.org/c"
    whole, *pieces = (f"{base}#resource{suffix}" for suffix in ("", "-2", "-3"))
    graph = Graph().parse(data=convert(COURSE, "--base", base, profile="mlr-2015").stdout)
    assert set(graph.objects(URIRef(whole), DCTERMS.hasPart)) == set(map(URIRef, pieces))
    assert set(graph.subjects(DCTERMS.isPartOf, URIRef(whole))) == set(map(URIRef, pieces))

    first, *rest = json.loads(convert(COURSE, "--base", base, "-f", "jsonld", profile="amb").stdout)
    assert first["hasPart"] == [{"id": piece} for piece in pieces]
    assert [piece["isPartOf"] for piece in rest] == [[{"id": whole}]] * 2


def test_a_mods_record_can_be_a_part_or_the_package():
    def linked(members, predicate):
        graph = Graph().parse(data=convert(zipped(members)).stdout)
        return [tuple(str(graph.value(node, SCHEMA.name)) for node in pair)
                for pair in graph.subject_objects(predicate)]

    part = {"imsmanifest.xml": manifest(text("A"), location("b.xml")), "b.xml": mods("B")}
    assert linked(part, SCHEMA.hasPart) == [("A", "B")]
    whole = {"imsmanifest.xml": manifest(mods("A"), UNTITLED)}
    assert linked(whole, SCHEMA.isPartOf) == [("Quiz", "A")]


def test_a_zipped_harvest_keeps_the_names_of_its_records():
    twice = oai_record("a", lom("A"))
    harvest = zipped({"1.xml": oai_page([twice, oai_record("gone", None)], token="next"),
                      "2.xml": oai_page([twice, oai_record("b", mods("B").encode())]),
                      "3.xml": lom("C")})
    result = convert(harvest, "--base", "http://example.org/zip",
                     "--record-url", "http://example.org/{id}")
    graph = Graph().parse(data=result.stdout)
    assert {str(name): str(node) for node, name in graph.subject_objects(SCHEMA.name)} == {
        "A": "http://example.org/a#resource", "B": "http://example.org/b#rec-1",
        "C": "http://example.org/zip#resource"}
    assert graph.value(URIRef("http://example.org/gone#record"), RDF.type).endswith("#Tombstone")
    assert result.stdout.count(b'"A"@en') == 1


def test_what_is_named_but_not_there_is_noted():
    named = manifest(location("gone.xml"), location("../out.xml"))
    notes = convert(zipped({"imsmanifest.xml": named})).stderr.decode()
    assert re.search(r'!imsmanifest.xml:2: .*missing: "gone.xml"', notes)
    assert re.search(r'!imsmanifest.xml:6: .*outside the package: "../out.xml"', notes)
    assert b'names "gone.xml"' in convert(named.encode()).stderr


def test_a_member_is_found_however_its_name_is_spelled():
    members = {"./imsmanifest.xml": manifest(location("\u00e9.xml")),
               "./e\u0301.xml": lom("Mosses")}
    # zipfile counts its offsets from the start of the file, as zip -s does.
    split = io.BytesIO(b"PK\7\10")
    with zipfile.ZipFile(split, "a") as package:
        for name, content in members.items():
            package.writestr(name, content)
    doubled = {"/imsmanifest.xml": manifest(location("m/a.xml")), "/m//./a.xml": lom("Mosses")}
    for content in zipped(members), split.getvalue(), zipped(doubled):
        result = convert(content)
        assert b'"Mosses"' in result.stdout and b"missing" not in result.stderr


def test_a_member_that_cannot_be_parsed_says_why():
    for content, cause in [("", b"ends before any"), ("moss", b"does not start as XML")]:
        members = {"imsmanifest.xml": manifest(location("a.xml")), "a.xml": content}
        assert cause in convert(zipped(members)).stderr
    assert b"not well formed" in convert(zipped({"a.xml": "<a><b></a>"})).stderr
    assert b"does not start as XML" in convert(zipped({"a.xml": b"Warning" + lom("M")})).stderr


def test_failures_name_their_cause():
    many = b"PK\1\2" + bytes(42)
    crowded = b"PK\3\4" + many * 100001 + struct.pack(
        "<4s4H2IH", b"PK\5\6", 0, 0, 34465, 34465, len(many) * 100001, 4, 0)
    for content, cause in [
        (COURSE[:-30], "cut off"),
        (patched(8, "<H", 1), "encrypted"),
        (patched(16, "<I", 1), "checksum"),
        (patched(24, "<I", 20), "not as stated"),
        (patched(24, "<I", 20000), "not as stated"),
        (crowded, "100,000"),
        (zipped({"a.txt": "moss"}), "no LOM, MODS or Dublin Core record"),
    ]:
        result = convert(content)
        assert result.returncode == 1 and cause in result.stderr.decode() and not result.stdout


def beside_course(names):
    return zipped({**MEMBERS, **dict.fromkeys(names, "")})


def with_unicode_path(number, name):
    member = zipfile.ZipInfo(f"{number}.txt")
    field = struct.pack("<BI", 1, zlib.crc32(member.filename.encode())) + name.encode()
    member.extra = struct.pack("<HH", 0x7075, len(field)) + field
    return member


def names_of(blocks):
    return ["".join(name) for name in itertools.product(blocks, repeat=12)]


def in_code_page_437(names):
    """zipfile writes only UTF-8, so it is given letters that are then replaced."""
    package = beside_course(name.translate(str.maketrans("âä", "QR")) for name in names)
    letters = bytes.maketrans(b"QR", "âä".encode("cp437"))
    return re.sub(rb"(?:[QR][z8]){12}", lambda name: name[0].translate(letters), package)


# The two blocks of each pair have the same hash in libzip, or else different ones.
@pytest.mark.parametrize("package, alike, unlike", [
    (beside_course, ["az", "bY"], ["az", "bz"]),
    (lambda names: beside_course(itertools.starmap(with_unicode_path, enumerate(names))),
     ["az", "bY"], ["az", "bz"]),
    (in_code_page_437, ["âz", "ä8"], ["âz", "äz"]),
], ids=["name", "unicode path", "code page 437"])
def test_names_that_would_be_slow_to_list_are_refused(package, alike, unlike):
    assert b"too many names are alike" in convert(package(names_of(alike))).stderr
    assert b"Mosses" in convert(package(names_of(unlike))).stdout


def test_a_published_package_is_read_in_place(site):
    httpd = site("MLRMaxDocumentSize 16K")
    large = zipped({**MEMBERS, "film.mp4": bytes(300000)}, zipfile.ZIP_STORED)
    for name in "course.zip", "course.imscc", "course":
        httpd.put(f"/{name}", large)
        assert parts(httpd.ask(f"/records/{name}?_profile=schema", TURTLE).body) == COURSE_PARTS
        assert httpd.ask(f"/records/{name}", BROWSER).body == large
    assert "Mosses" in httpd.ask("/records/course.zip?_mediatype=html").text
    assert "Mosses" in httpd.ask("/records/", TURTLE).text
    assert "/course.zip" in httpd.ask("/records/?sitemap").text
    assert "notes.html" in httpd.ask("/records/?dump").text

    photos = zipped({"a.jpg": bytes(300000)}, zipfile.ZIP_STORED)
    httpd.put("/photos.zip", photos)
    assert httpd.ask("/records/photos.zip", TURTLE).body == photos

    httpd.put("/bomb.zip", zipped({"a.xml": lom("x" * 1000000)}))
    httpd.expect("MLR0003")
    assert "16384 bytes" in httpd.ask("/records/bomb.zip", TURTLE).text


def test_the_engine_reads_packages_only_when_told(serve):
    for config, is_read in ("", False), ("MLRSourceTypes +application/zip", True):
        httpd = serve(f"MLREngine On\nAddType application/zip .zip\n{config}")
        for path in "/course.zip", "/course":
            httpd.put(path, COURSE)
            assert (httpd.ask(path, TURTLE).body != COURSE) == is_read


def test_a_package_can_be_posted_or_chosen_in_the_form(site):
    httpd = site()
    for type in "application/zip", "application/octet-stream":
        reply = httpd.ask("/convert?_profile=schema", method="POST", body=COURSE, Content_Type=type)
        assert parts(reply.body) == COURSE_PARTS
    field = b'--b\r\nContent-Disposition: form-data; name="%s"\r\n\r\n%s\r\n'
    for file, expected in (COURSE, "notes.html"), (b"", "Ferns"):
        body = field % (b"record", lom("Ferns")) + field % (b"file", file) + b"--b--\r\n"
        reply = httpd.ask("/convert", method="POST", body=body,
                          Content_Type="multipart/form-data; boundary=b")
        assert reply.status == 200 and expected in reply.text


def test_a_backends_package_is_held_within_the_limit(proxy, backend):
    httpd = proxy("<Location /repository/>\nMLRSourceTypes +application/zip\n"
                  "MLRMaxDocumentSize 16K\n</Location>")
    backend.serves(COURSE, type="application/zip")
    assert parts(httpd.ask("/repository/a?_profile=schema", TURTLE).body) == COURSE_PARTS
    assert httpd.ask("/repository/a", BROWSER).body == COURSE

    backend.serves(zipped({**MEMBERS, "film.mp4": bytes(300000)}, zipfile.ZIP_STORED),
                   type="application/zip")
    httpd.expect("MLR0003")
    reply = httpd.ask("/repository/a", TURTLE)
    assert reply.status == 502 and "16384 bytes" in reply.text
