"""mlr-convert --jobs: any number of them gives what one gives."""

import io
import subprocess
import zipfile

import pytest

from ..support.records import ARTICLE, BROKEN, NO_RECORD, RICH, lom, oai_page, oai_record
from ..support.servers import COMMAND

UNTIDY = lom(more="\n<technical><size>big</size></technical>")


def wordy(count):
    """In N-Quads each keyword repeats the long IRI."""
    keywords = "".join(f"<keyword>{n}</keyword>" for n in range(count))
    return (f"<lom><general><identifier>http://example.org/{'a' * 16000}</identifier>"
            f"{keywords}</general></lom>").encode()


def package(record):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as members:
        members.writestr("imsmanifest.xml", b"<manifest>" + record + b"</manifest>")
    return archive.getvalue()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """More files than wait at once. Later ones need new prefixes, and some fit no draft."""
    page = oai_page([oai_record("oai:a", UNTIDY), oai_record("oai:b", None),
                     *(oai_record(f"oai:{n}", RICH[RICH.index(b"<lom"):]) for n in range(8))])
    usual = [lom("A"), UNTIDY, BROKEN, NO_RECORD, b"", b"\x89PNG"]
    unusual = {
        50: RICH,
        90: ARTICLE,
        120: page,
        130: package(UNTIDY),
        140: UNTIDY + b" " * 140_000,  # too large a file
        150: wordy(50),  # too much output to keep, in N-Triples and N-Quads
        160: b"<list>" + UNTIDY + BROKEN,
    }
    root = tmp_path_factory.mktemp("jobs")
    for number in range(200):
        (root / f"{number:03}.xml").write_bytes(unusual.get(number, usual[number % len(usual)]))
    return root


def run(*arguments, **options):
    """Both streams go into one pipe, so that their order is compared too."""
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, **options}
    return subprocess.run([COMMAND, *arguments], input=UNTIDY, timeout=120, **options)


@pytest.mark.parametrize("options", [
    "-f turtle --notes", "-f jsonld --notes", "-f rdfxml --notes", "-f ntriples",
    "-f nquads -p schema --report", "--report-format json --report-file -", "-f html",
    "-f jsonld -p amb"])
def test_several_jobs_give_the_bytes_of_one(folder, options):
    arguments = [*options.split(), folder, folder / "absent.xml", "-", folder / "001.xml"]
    one = run("--jobs", "1", *arguments)
    assert one.returncode == 1
    assert b"/198.xml" in one.stdout and b"absent.xml" in one.stdout
    for jobs in ["--jobs", "2"], ["-j", "7"], []:
        several = run(*jobs, *arguments)
        assert (several.returncode, several.stdout) == (1, one.stdout)


def test_a_full_disk_stops_several_jobs_where_it_stops_one(folder):
    with open("/dev/full", "wb") as full:
        one, several = (run("-j", jobs, "-f", "nquads", "--notes", folder, stdout=full,
                            stderr=subprocess.PIPE) for jobs in "14")
    assert one.stderr.endswith(b"cannot write the output: No space left on device\n")
    assert (several.returncode, several.stderr) == (1, one.stderr)


@pytest.mark.parametrize("number", ["0", "65", "-1", "2x", "", "99999999999999999999"])
def test_a_wrong_number_is_refused(number):
    result = run("--jobs", number)
    assert result.returncode == 2
    assert b"--jobs: must be a number from 1 to 64" in result.stdout


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_the_only_document_keeps_the_records_that_are_within_the_budget(tmp_path, jobs):
    (tmp_path / "a.xml").write_bytes(b"<list>" + lom("First") + wordy(1000) + b"</list>")
    result = run("-j", jobs, "-f", "nquads", tmp_path)
    assert result.returncode == 1 and b"more output than the limit" in result.stdout
    assert b'"First"' in result.stdout
