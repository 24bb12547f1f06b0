"""mlr-convert, the command."""

import csv
import io
import json
import os
import pty
import resource
import subprocess
from html.entities import name2codepoint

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


def test_strict_fails_on_a_dropped_value_and_on_nothing_milder(run):
    status, output, errors = run("--strict", stdin=UNTIDY)
    assert (status, output) == (1, run(stdin=UNTIDY)[1])
    assert ':2: technical/size: dropped: not a positive number of bytes: "big"' in errors
    mild = lom(more="<educational><difficulty><value>easy</value></difficulty>"
                    "<typicalLearningTime>1:30:00</typicalLearningTime></educational>")
    assert run("--notes", stdin=mild)[2].count("\n") == 2
    assert run("--strict", stdin=mild)[::2] == (0, "")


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
        1, "", "a.xml:1: the document holds no LOM, MODS or Dublin Core record\n")


def test_notes(run):
    assert run("--notes", "a.xml", files={"a.xml": UNTIDY})[::2] == (
        0, 'a.xml:2: technical/size: dropped: not a positive number of bytes: "big"\n')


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


OPENED = b"<lom><general>\n<title>"
CLOSED = b"</title></general></lom>"


@pytest.mark.parametrize("end", [
    b"", b"A", b"a > b", b"caf\xC3", b"&am", b"&#", b"<", b"<str", b"<string a", b"<string a='x",
    b"<string a='x>y", b"<string/", b"</", b"</tit", b"<!-", b"<!-- a > b", b"<![CDA",
    b"<![CDATA[<b>", b"<?php a > b"])
def test_a_cut_is_named_wherever_it_falls(run, end):
    assert run(stdin=OPENED + end) == (
        1, "", "(standard input):2: the document ends inside the element title\n")


@pytest.mark.parametrize("place", [b"%s", b"<a b='%s'/>", b"<a%s/>", b"<!--%s-->",
                                   b"<![CDATA[%s]]>"])
@pytest.mark.parametrize("bad", [b"\xE9", b"\x80", b"\xC0\xAF", b"\xED\xA0\x80"])
def test_bad_utf8_is_named_wherever_it_stands(run, place, bad):
    assert run(stdin=OPENED + b"\n" + place % bad + CLOSED)[2] == (
        f"(standard input):3: not valid UTF-8 at the byte 0x{bad[0]:02X}: "
        "save it as UTF-8, or declare its encoding\n")


@pytest.mark.parametrize("shift", range(4))
def test_a_character_may_span_two_pieces(run, shift):
    title = "a" * shift + "\U0001F30A" * 20000
    status, output, _ = run(stdin=OPENED + title.encode() + CLOSED)
    assert status == 0 and title in output


def test_every_entity_of_html_4_is_resolved(run):
    named = "".join(f"x&{name};x" for name in name2codepoint)
    numbered = "".join(f"x&#{number};x" for number in name2codepoint.values())
    first, second = (run("--base", "http://example.org/a", stdin=OPENED + text.encode() + CLOSED)
                     for text in (named, numbered))
    assert first == second and "xéx" in first[1]


def test_only_namespaces_in_scope_count(run):
    tag = b"<a" + b"".join(b" xmlns:n%d='urn:x:y'" % number for number in range(256)) + b">"
    full = tag * 4 + b"%s" + b"</a>" * 4
    assert run(stdin=OPENED + full % b"A" + full % b"B" + CLOSED)[0] == 0
    assert "more namespaces are in scope than the limit of 1024" in run(
        stdin=OPENED + full % b"<b xmlns='urn:x:z'/>" + CLOSED)[2]


def test_a_long_tag_is_refused_but_not_a_long_section(run):
    tags = b"<" * 400_000
    assert run(stdin=OPENED + b"<![CDATA[" + tags + b"]]><!--" + tags + b"-->" + CLOSED)[0] == 0
    assert "a tag is longer than the limit" in run(
        stdin=OPENED + b"<a b='" + b"c" * 400_000 + b"'/>" + CLOSED)[2]


@pytest.mark.parametrize("limit", ["30", "1K", "1M"])
def test_the_size_limit_ends_an_endless_pipe(run, limit):
    piece = b"words\n" * 10_000
    as_file = run("--max-document-size", limit, "a", files={"a": OPENED + piece * 50})[2]
    with subprocess.Popen([COMMAND, "--max-document-size", limit], bufsize=0,
                          stdin=subprocess.PIPE, stderr=subprocess.PIPE) as command:
        with pytest.raises(BrokenPipeError):
            for part in [OPENED] + [piece] * 50:
                command.stdin.write(part)
        errors = command.stderr.read().decode()
    assert command.returncode == 1 and "larger than the limit" in errors
    assert errors == "(standard input)" + as_file.removeprefix("a")


def run_within(kilobytes, *arguments):
    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (kilobytes * 1024,) * 2)
    return subprocess.run([COMMAND, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE,
                          preexec_fn=limit)


@pytest.mark.skipif("MLR_PRELOAD" in os.environ, reason="a sanitizer maps terabytes")
@pytest.mark.parametrize("token", ["turtle", "rdfxml", "jsonld"])
@pytest.mark.parametrize("content", [
    b"".join(b"<keyword><string>k%d</string></keyword>" % number for number in range(20_000)),
    b"<description><string><![CDATA[" + b"long " * 400_000 + b"]]></string></description>",
], ids=["many", "long"])
def test_running_out_of_memory_is_an_error(tmp_path, token, content):
    path = tmp_path / "a.xml"
    path.write_bytes(b"<lom><general>" + content + b"</general></lom>")
    least = next(size for size in range(4096, 2**20, 2048)
                 if run_within(size, "--version").returncode == 0)
    for size in range(least + 512, least + 2**18, 768):
        result = run_within(size, "-f", token, path)
        if result.returncode == 0:
            break
        assert result.returncode == 1 and b": out of memory" in result.stderr.splitlines()[-1]
    assert result.returncode == 0 and size > least + 512


def test_the_report_has_each_kind_of_note_with_its_count_and_first_places(run):
    files = {f"in/{n}.xml": UNTIDY for n in range(6)}
    files.update({"in/6.xml": UNTIDY.replace(b"size", b"Size"), "in/c": NO_RECORD})
    lines = [line.strip() for line in run("--report", "in", files=files)[2].splitlines()]
    assert lines[:10] == [
        "Records: 7. Files: 7 converted, 0 failed, 1 without a record.", "",
        "Dropped: unusable as written", "7  technical/size: not a positive number of bytes",
        *(f'in/{n}.xml:2: "big"' for n in range(5)), "and 2 more"]


def test_a_report_in_json_stands_alone_on_standard_error(run):
    files = {"in/a.xml": UNTIDY, 'in/"b\\.xml': BROKEN}
    status, output, errors = run("--report-format", "json", "in", files=files)
    report = json.loads(errors)
    assert status == 1 and "Tides" in output
    assert report["files"] == {"converted": 1, "failed": 1, "without_record": 0}
    assert [failure["place"] for failure in report["failed_files"]] == ['in/"b\\.xml:3']
    assert report["dropped"] == [{"kind": "technical/size: not a positive number of bytes",
                                  "count": 1, "places": [{"place": "in/a.xml:2", "value": "big"}]}]
    assert run("--report-format", "json", "--notes", "in")[0] == 2


def test_the_report_goes_to_a_file_or_takes_the_place_of_the_rdf(run, tmp_path):
    status, output, errors = run("--report-file", "report.txt", stdin=UNTIDY)
    assert (status, errors) == (0, "") and "Tides" in output
    assert run("--report-file", "-", stdin=UNTIDY)[1] == (tmp_path / "report.txt").read_text()
    for path, cause in ("no/report.txt", "No such file"), ("/dev/full", "No space"):
        status, _, errors = run("--report-file", path, stdin=UNTIDY)
        assert status == 1 and cause in errors


def test_a_records_text_in_the_report_is_never_a_formula(run):
    sizes = ["=1+1", "+x", "-x", "@SUM(A1)", 'a;=1,"b"']
    files = {f"={n}.xml": UNTIDY.replace(b"big", size.encode()) for n, size in enumerate(sizes)}
    errors = run("--report-format", "csv", *files, files=files)[2]
    rows = [row for row in csv.DictReader(io.StringIO(errors)) if row["section"] == "dropped"]
    assert [row["text"] for row in rows] == ["'=1+1", "'+x", "'-x", "'@SUM(A1)", 'a;\'=1,"b"']
    assert (rows[0]["place"], rows[0]["count"]) == ("'=0.xml:2", "5")


LICENSED = ("<technical><location>https://example.org/tides</location></technical><rights>"
            "<description><string>https://creativecommons.org/licenses/by/4.0/</string>"
            "</description></rights>")


def report_of(run, files):
    return json.loads(run("--report-format", "json", "in", files=files)[2])


def test_records_with_gaps_are_listed(run):
    report = report_of(run, {"in/a.xml": lom("Whole", LICENSED), "in/b.xml": lom("Bare"),
                             "in/c.xml": lom("", LICENSED)})
    assert report["without_title"] == [{"place": "in/c.xml:1", "title": None}]
    assert report["without_license"] == [{"place": "in/b.xml:1", "title": "Bare"}]
    assert report["without_location"] == report["without_license"]


def test_an_iri_is_listed_only_if_its_records_have_different_titles(run):
    other = LICENSED.replace("tides", "moss")
    report = report_of(run, {"in/a.xml": lom("Ebb", LICENSED), "in/b.xml": lom("Moss", other),
                             "in/c.xml": lom("Ebb", LICENSED), "in/d.xml": lom("Moss", other),
                             "in/e.xml": lom("Flood", LICENSED)})
    assert report["shared_iris"] == [{"iri": "https://example.org/tides", "count": 2, "places": [
        {"place": "in/a.xml:1", "title": "Ebb"}, {"place": "in/e.xml:1", "title": "Flood"}]}]


def test_the_help_names_every_kind_of_note(run):
    [line] = [line for line in run("--help")[1].splitlines() if line.lstrip().startswith("--notes")]
    assert all(action in line for action in ("dropped", "repaired", "unmapped"))
