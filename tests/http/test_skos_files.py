"""How SKOS files are read: their syntaxes, their faults, and what reading them must not touch."""

import subprocess

import pytest
from rdflib import Graph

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
