"""mlr-convert, the command."""

import os
import pty
import subprocess

import pytest
from rdflib import ConjunctiveGraph

from ..support.records import ARTICLE, BROKEN, NO_RECORD, RICH, author, lom, oai_page, oai_record
from ..support.servers import COMMAND
from .rdf import MLR2, values

PARSERS = {"turtle": "turtle", "jsonld": "json-ld", "rdfxml": "xml", "ntriples": "nt",
           "nquads": "nquads"}
UNTIDY = lom(more="\n<technical><size>big</size></technical>")


@pytest.fixture
def run(tmp_path):
    def command(*arguments, files=(), stdin=b""):
        for name, content in dict(files).items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(content)
        result = subprocess.run([COMMAND, *arguments], input=stdin, capture_output=True,
                                cwd=tmp_path)
        return result.returncode, result.stdout.decode(), result.stderr.decode()
    return command


def test_it_writes_the_bytes_that_the_module_serves(serve, run):
    httpd = serve("MLREngine On\nMLRFormats html " + " ".join(PARSERS))
    url = httpd.url(httpd.put("/a.xml", RICH))
    for token in PARSERS:
        for profile in "mlr", "schema":
            served = httpd.ask(f"{url}?_mediatype={token}&_profile={profile}").text
            assert run("-f", token, "-p", profile, "--base", url, stdin=RICH) == (0, served, "")


@pytest.mark.parametrize("token", PARSERS)
def test_several_inputs_are_one_document_and_a_bad_one_stops_nothing(run, token):
    files = {"in/a.xml": lom("A"), "in/bad.xml": b"<a>" + lom("Half") + lom("List") + BROKEN,
             "in/feed.xml": NO_RECORD, "in/logo.png": b"\x89PNG", "in/sub/b é.xml": lom("B"),
             "c.xml": ARTICLE}
    status, output, errors = run("-f", token, "--base", "http://example.org/", "in", "c.xml", "-",
                                 files=files, stdin=lom("C"))
    graph = ConjunctiveGraph()
    graph.parse(data=output, format=PARSERS[token])
    assert values(graph, MLR2.DES0100) == ["A", "B", "C"] and "second bulge" in output
    assert "http://example.org/in/sub/b%20%C3%A9.xml#record" in output
    assert status == 1 and errors.startswith("in/bad.xml:3: ") and errors.count("\n") == 1


def test_a_named_file_must_exist_and_hold_a_record(run):
    assert run("missing.xml") == (1, "", "missing.xml: No such file or directory\n")
    assert run("a.xml", files={"a.xml": NO_RECORD}) == (
        1, "", "a.xml:1: holds no LOM or MODS record\n")


def test_notes(run):
    assert run("--notes", "a.xml", files={"a.xml": UNTIDY})[::2] == (
        0, 'a.xml:2: technical/size: dropped: not a positive number of bytes: "big"\n')


def test_the_report_counts_each_kind_with_one_example(run):
    files = {"in/a.xml": UNTIDY, "in/b.xml": UNTIDY.replace(b"size", b"Size"), "in/c": NO_RECORD}
    assert [line.strip() for line in run("--report", "in", files=files)[2].splitlines()] == [
        "Records: 2. Files: 2 converted, 0 failed, 1 without a record.", "",
        "Dropped: unusable as written", "2  technical/size: not a positive number of bytes",
        'in/a.xml:2: "big"']


@pytest.mark.parametrize("arguments, present, absent", [
    (["--identity", "mail-url"], "<mailto:ada@example.org>", "cn="),
    (["--contact-details", "Off"], "Ada", "ada@"),
    (["--map-term", "role", "Verfasser", "author"], "mlr2:DES0200", "mlr2:DES0600"),
    (["--record-url", "http://example.org/{id}"], "<http://example.org/a#record>", "uuid:x"),
    (["--dataset", "license urn:x:licence"], "dct:license <urn:x:licence>", "void:"),
])
def test_mapping_options(run, arguments, present, absent):
    record = lom(more=author("FN:Ada\nEMAIL:ada@example.org", role="Verfasser"))
    status, output, _ = run(*arguments, stdin=oai_page([oai_record("a", record)]))
    assert status == 0 and present in output and absent not in output


def test_the_command_line(run):
    assert run("--version")[1].startswith("mlr-convert (mod_mlr) ")
    assert "--report" in run("--help")[1]
    assert "larger than the limit" in run("--max-document-size", "1K", stdin=RICH)[2]
    status, _, errors = run("-f", "n3")
    assert status == 2 and "turtle, jsonld" in errors


def test_a_full_disk_is_an_error():
    with open("/dev/full", "wb") as full:
        result = subprocess.run([COMMAND], input=RICH, stdout=full, stderr=subprocess.PIPE)
    assert result.returncode == 1 and b"cannot write the output" in result.stderr


def test_a_terminal_gets_a_progress_line():
    screen, terminal = pty.openpty()
    subprocess.run([COMMAND], input=RICH, stdout=subprocess.DEVNULL, stderr=terminal, check=True)
    assert b"records: 1" in os.read(screen, 1000)
    os.close(screen)
    os.close(terminal)
