"""How SKOS files are read: their syntaxes, their faults, and what reading them must not touch."""

import json
import subprocess

import pytest
from rdflib import Graph, Literal, URIRef

from ..support.records import lom
from ..support.servers import COMMAND, Httpd

SKOS = "http://www.w3.org/2004/02/skos/core#"
TIDES = "https://example.org/subjects/tides"
VOCABULARY = (f"@prefix skos: <{SKOS}> .\n"
              f'<{TIDES}> a skos:Concept ; skos:notation "T1" ; skos:prefLabel "Marées"@fr .\n')
RDF_XML = (f"<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:s='{SKOS}'>\n"
           f"<s:Concept rdf:about='{TIDES}'><s:notation>T1</s:notation>\n"
           "<s:prefLabel xml:lang='fr'>Marées</s:prefLabel></s:Concept></rdf:RDF>")
N_TRIPLES = Graph().parse(data=VOCABULARY, format="turtle").serialize(format="nt").strip()
RECORD = lom(more="<classification><purpose><value>discipline</value></purpose><taxonPath>"
             "<source><string>School subjects</string></source><taxon><id>T1</id></taxon>"
             "</taxonPath></classification>")


def convert(folder, name, content):
    (folder / name).write_text(content)
    result = subprocess.run(
        [COMMAND, "-p", "schema", "-f", "ntriples", "--vocabulary", "School subjects", name],
        input=RECORD, capture_output=True, cwd=folder)
    return result.returncode, result.stdout.decode(), result.stderr.decode()


@pytest.mark.parametrize("name, content, message", [
    ("v.ttl", VOCABULARY + "<a> <b> .\n", "v.ttl:3: "),
    ("v.rdf", RDF_XML.replace("</s:Concept>", ""), "v.rdf:3: "),
    ("v.nt", N_TRIPLES + "\n<https://example.org/cut> <https://exa", "v.nt:4: "),
    ("v.json", '{\n"a": oops}', "v.json:2: "),
    ("v.json", '{"@context": {}}', "JSON-LD"),
    ("v.ttl", VOCABULARY.replace(TIDES, "#tides"), "relative IRI"),
    ("v.ttl", "<urn:x:a> <urn:x:b> <urn:x:c> .", "v.ttl: it holds no SKOS concept"),
    ("v.ttl", "", "v.ttl: it is empty"),
])
def test_a_faulty_file_stops_the_command(tmp_path, name, content, message):
    status, output, errors = convert(tmp_path, name, content)
    assert (status, output) == (2, "") and message in errors


def test_a_faulty_file_stops_the_syntax_check():
    with Httpd("MLRVocabulary subjects ${ROOT}/v.ttl") as httpd:
        (httpd.root / "v.ttl").write_text(VOCABULARY + "<a> <b> .\n")
        check = httpd.check_syntax()
    assert check.returncode == 1 and "v.ttl:3: " in check.stderr


def test_it_is_not_for_htaccess(serve):
    httpd = serve("<Directory ${DOCS}>\nAllowOverride All\n</Directory>")
    httpd.expect("MLRVocabulary not allowed here")
    httpd.put("/.htaccess", "MLRVocabulary DDC https://example.org/ddc/{id}")
    assert httpd.ask(httpd.put("/a.xml", RECORD)).status == 500


@pytest.mark.parametrize("name, content", [
    ("v.ttl", VOCABULARY),
    ("v.skos", "\ufeff" + VOCABULARY),
    ("v.nt", N_TRIPLES),
    ("v.nq", N_TRIPLES.replace(" .", " <urn:x:graph> .")),
    ("v.xml", RDF_XML),
    ("v.rdf", "<!DOCTYPE r [<!ENTITY code 'T1'>]>" + RDF_XML.replace("T1", "&code;")),
    ("v.json", json.dumps({TIDES: {
        SKOS + "notation": [{"type": "literal", "value": "T1"}],
        SKOS + "prefLabel": [{"type": "literal", "value": "Marées", "lang": "fr"}]}})),
    ("v.html", f"<html xmlns='http://www.w3.org/1999/xhtml'><body about='{TIDES}'>"
               f"<p property='{SKOS}notation'>T1</p>"
               f"<p property='{SKOS}prefLabel' xml:lang='fr'>Marées</p></body></html>"),
])
def test_each_syntax_gives_the_concept(tmp_path, name, content):
    status, output, errors = convert(tmp_path, name, content)
    assert (status, errors) == (0, "")
    names = Graph().parse(data=output, format="nt").objects(URIRef(TIDES))
    assert Literal("Marées", lang="fr") in set(names)


@pytest.mark.parametrize("declaration, other_file, right_status", [
    ("[<!ENTITY more SYSTEM '{}'>]", "private", 0),
    ("[<!ENTITY % other SYSTEM '{}'> %other;]", "<!ENTITY more 'private'>", 2),
    ("SYSTEM '{}'", "<!ENTITY more 'private'>", 2),
])
def test_no_other_file_is_read(tmp_path, declaration, other_file, right_status):
    (tmp_path / "other").write_text(other_file)
    doctype = "<!DOCTYPE r " + declaration.format((tmp_path / "other").as_uri()) + ">"
    status, output, errors = convert(tmp_path, "v.rdf", doctype + RDF_XML.replace("ées", "&more;"))
    assert "private" not in output + errors
    assert status == right_status and (TIDES in output) == (status == 0)


def test_sections_add_up_and_a_restart_reads_the_file_again(mpm):
    config = ('MLREngine On\nMLRVocabulary "school-subjects" ${ROOT}/v.rdf\n<Location /sub>\n'
              'MLRVocabulary "School Subjects" https://example.org/other/{id}\n</Location>')
    with Httpd(config, mpm=mpm) as httpd:
        def converted(path, record):
            return httpd.ask(httpd.put(path, record) + "?_profile=schema&_mediatype=ntriples").text

        (httpd.root / "v.rdf").write_text(RDF_XML)
        httpd.start()
        assert TIDES in converted("/sub/a.xml", RECORD)
        assert "/other/T2" in converted("/sub/b.xml", RECORD.replace(b"T1", b"T2"))
        assert "/other/T2" not in converted("/b.xml", RECORD.replace(b"T1", b"T2"))
        (httpd.root / "v.rdf").write_text(RDF_XML.replace("tides", "ebb"))
        httpd.restart()
        assert "/subjects/ebb" in converted("/a.xml", RECORD)
        assert TIDES not in converted("/a.xml", RECORD)
        assert not httpd.unexpected_lines()
