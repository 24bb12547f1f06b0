"""mlr-harvest with a sound endpoint: its options, its files and its state."""

import gzip
import os
import pty
import re
import resource
import shutil
import subprocess
import threading

import pytest
from lxml import etree

from ..support.endpoint import (DAY, HARVESTER, LOM, OAI, START, Entry, oai_error, run_harvester,
                                stamp)
from ..support.records import lom
from ..support.servers import MODULE, PROJECT
from .harvested import NOTHING

NAMES = {"o": OAI, "p": OAI + "provenance", "l": LOM}
MODS = "http://www.loc.gov/mods/v3"
QDC = "http://dspace.org/qualifieddc/"


def test_a_folder_follows_its_endpoint(endpoint, harvested):
    assert harvested.sync() == "7 added, 0 changed, 0 deleted, 0 failed"
    assert len({call.client_address for call in endpoint.calls}) == 1, "the connection is kept"
    assert endpoint.calls[0].headers["User-Agent"].startswith("mlr-harvest/")
    endpoint.put(1, "Revised")
    endpoint.put(2, None)
    endpoint.put(9, "New")
    endpoint.put(10, None)
    run = run_harvester(harvested.folder)
    assert (run.returncode, run.stdout,
            run.stderr) == (0, "1 added, 1 changed, 1 deleted, 0 failed\n", "")
    assert harvested.sync() == NOTHING
    assert all("from" in call.query or call.verb == "Identify" or "resumptionToken" in call.query
               for call in endpoint.calls)


def test_an_unchanged_record_keeps_its_file(endpoint, harvested):
    harvested.sync()
    file = harvested.file_of(1)
    file.write_text(re.sub(r'harvestDate="\d+', 'harvestDate="2001', file.read_text()))
    before = [(file.stat().st_ino, file.stat().st_mtime_ns) for file in harvested.files()]
    assert harvested.sync("--full") == NOTHING
    assert [(file.stat().st_ino, file.stat().st_mtime_ns) for file in harvested.files()] == before
    endpoint.put(1, "Changed in silence", age=7 * DAY)
    assert harvested.sync("--full") == "0 added, 1 changed, 0 deleted, 0 failed"


def test_a_file_holds_the_header_the_metadata_and_the_provenance(endpoint, harvested):
    upstream = (f"<about><provenance xmlns='{NAMES['p']}'><originDescription altered='true'>"
                "<baseURL>https://first.example/oai</baseURL></originDescription></provenance>"
                "</about><about><rights xmlns='urn:rights'>Free &amp; open</rights></about>")
    endpoint.put(1, "Tides & <moons>", sets=("sea", "sky:night"), about=upstream.encode())
    harvested.sync()
    root = etree.parse(harvested.file_of(1)).getroot()

    def texts(path):
        return root.xpath(f"{path}/text()", namespaces=NAMES)

    assert root.tag == f"{{{OAI}}}record"
    assert texts("o:header/*") == ["oai:wexmoor.example:1", stamp(START), "sea", "sky:night"]
    assert texts("o:metadata/l:lom//l:string") == ["Tides & <moons>"]
    origin = "o:about/p:provenance/p:originDescription"
    assert texts(f"{origin}/*[not(*)]") == [endpoint.url, "oai:wexmoor.example:1", stamp(START),
                                            LOM]
    assert texts(f"{origin}/p:originDescription/p:baseURL") == ["https://first.example/oai"]
    assert texts("o:about/*[local-name() = 'rights']") == ["Free & open"]


def test_bytes_are_repaired_and_decoded(endpoint, harvested):
    endpoint.entries = {"a": Entry(lom("X").replace(b"X", b"Mar\xe9e\x0b&eacute;"), START)}
    endpoint.fault = lambda call: call.send(gzip.compress(call.body.partition(b"\n")[2]),
                                            Content_Encoding="gzip",
                                            Content_Type="text/xml; charset=ISO-8859-1")
    assert harvested.run().returncode == 0 and harvested.titles() == ["Marée é"]
    assert "gzip" in endpoint.calls[0].headers["Accept-Encoding"]


def test_any_identifier_gets_a_safe_name_of_its_own(endpoint, harvested):
    odd = ["a/b", "a_b", "A/B", "a%2Fb", "../../up", ".htaccess", "x.php", "-rf", "日本", "中国",
           "a\nb", "é ?&=#<", "y" * 3000, "z" + "y" * 3000]
    endpoint.entries = {name: Entry(lom(f"Odd {n}"), START) for n, name in enumerate(odd)}
    harvested.sync()
    assert all(re.fullmatch(r"[a-z0-9][a-z0-9-]{1,90}\.xml", file.name)
               for file in harvested.files())
    assert list(harvested.folder.parent.iterdir()) == [harvested.folder]
    endpoint.entries = {"a/b": endpoint.entries["a/b"]}
    assert harvested.sync("--full") == "0 added, 0 changed, 13 deleted, 0 failed"


@pytest.mark.parametrize("offered, chosen", [
    ({"oai_dc": OAI + "oai_dc/", "q": QDC, "m": MODS, "l": LOM, "lom": "urn:other"}, "l"),
    ({"oai_dc": OAI + "oai_dc/", "m": MODS, "q": QDC}, "m"),
    ({"oai_dc": OAI + "oai_dc/", "q": QDC}, "q"),
    ({"marc": "urn:marc", "oai_dc": "wrong"}, "oai_dc"),
])
def test_the_richest_format_is_taken(endpoint, harvested, offered, chosen):
    endpoint.formats = offered
    harvested.sync()
    assert endpoint.asked("ListRecords")[0]["metadataPrefix"] == chosen


def test_a_wrong_prefix_gets_those_on_offer_and_leaves_nothing(harvested):
    assert 'prefix "lom"; the endpoint offers oai_dc, learning' in harvested.fail("--prefix", "lom")
    assert not harvested.folder.exists()


def test_another_prefix_takes_the_whole_list_again(endpoint, harvested):
    harvested.sync()
    assert harvested.sync("--prefix", "oai_dc") == "0 added, 7 changed, 0 deleted, 0 failed"
    harvested.sync()
    assert endpoint.asked("ListRecords")[0]["metadataPrefix"] == "oai_dc"


def test_a_mistyped_set_deletes_nothing_and_is_not_remembered(harvested):
    harvested.sync()
    run = harvested.run("--set", "typo")
    assert run.returncode == 1 and "--deletions 7" in run.stderr
    assert harvested.sync() == NOTHING


def test_the_list_of_formats_and_sets(endpoint):
    assert run_harvester("--list", endpoint.url).stdout.endswith("Sets:\n  (none)\n")
    endpoint.sets = {"sea": "The sea"}
    assert [line.split() for line in run_harvester("--list", endpoint.url).stdout.splitlines()] == [
        ["Formats:"], ["oai_dc", OAI + "oai_dc/"], ["learning", LOM, "(default)"],
        ["Sets:"], ["sea", "The", "sea"]]


def test_the_address_of_a_whole_request_serves_too(endpoint, harvested):
    endpoint.put(1, "In the set", sets=("a:b",))
    endpoint.url += "?verb=ListRecords&metadataPrefix=oai_dc&set=a%3Ab#top"
    assert harvested.run().stdout == "1 added, 0 changed, 0 deleted, 0 failed\n"
    assert endpoint.calls[-1].path == "/oai?verb=ListRecords&metadataPrefix=oai_dc&set=a%3Ab"


@pytest.mark.parametrize("arguments", [
    [], ["http://127.0.0.1/oai"], ["file:///tmp/a.xml", "f"], ["127.0.0.1/oai", "f"], ["--list"],
    ["--retries", "-1", "f"], ["--timeout", "0", "f"], ["--deletions", "all", "f"],
    ["--what", "f"]])
def test_wrong_usage(arguments, tmp_path):
    run = run_harvester(*arguments, cwd=tmp_path)
    assert run.returncode == 2 and "--help" in run.stderr and not list(tmp_path.iterdir())


def test_no_secret_is_printed_or_left_where_a_server_could_read_it(endpoint, harvested):
    plain = endpoint.url
    endpoint.base_url += "?page=oai"
    endpoint.url = plain.replace("//", "//ada:hunter2@") + "?page=oai&key=sesame"
    harvested.sync()
    assert endpoint.calls[-1].headers["Authorization"] == "Basic YWRhOmh1bnRlcjI="
    endpoint.Identify = lambda _: oai_error("badArgument", "key=sesame has expired")
    assert "hunter2" not in harvested.run().stderr + run_harvester(harvested.folder).stderr
    assert endpoint.calls[-1].path == "/oai?page=oai&key=sesame&verb=Identify"
    assert harvested.state()["endpoint"] == plain + "?page=oai"
    assert harvested.state()["error"].endswith("key=****** has expired")
    for file in harvested.folder.iterdir():
        assert "hunter2" not in file.read_text()
        assert file.stat().st_mode & 0o777 == (0o600 if "sesame" in file.read_text() else 0o644)


@pytest.mark.parametrize("mpm", ["event"])
@pytest.mark.parametrize("line", ["SetHandler mlr", "MLREngine On"])
def test_the_state_is_not_served_even_if_httpd_can_read_it(serve, line):
    httpd = serve(f"<Location />\n{line}\n</Location>")
    for name, status in (".mlr-harvest", 404), (".mlr-harvest.address", 404), (".other", 200):
        assert httpd.ask(httpd.put(f"/wexmoor/{name}", "sesame")).status == status


def test_netrc_and_a_proxy(endpoint, harvested, tmp_path):
    (tmp_path / ".netrc").write_text("machine 127.0.0.1 login ada password hunter2\n")
    proxy = {"http_proxy": endpoint.url.removesuffix("/oai"), "no_proxy": "", "NO_PROXY": ""}
    harvested.sync(environment={"HOME": str(tmp_path), **proxy})
    assert endpoint.calls[0].path == endpoint.url + "?verb=Identify"
    assert endpoint.calls[0].headers["Authorization"] == "Basic YWRhOmh1bnRlcjI="


def test_files_that_it_did_not_write_stay(endpoint, harvested, tmp_path):
    harvested.sync()
    taken, linked = harvested.file_of(1), harvested.file_of(2)
    foreign = {"mine.xml": harvested.file_of(3).read_bytes(), taken.name: lom("Mine"),
               "copy-" + harvested.file_of(3).name: harvested.file_of(3).read_bytes(),
               "alike-0123456789abcdef.xml": lom("Alike"), "../outside.xml": linked.read_bytes(),
               harvested.file_of(4).name: harvested.file_of(4).read_bytes().replace(b"/oai<",
                                                                                    b"/other<")}
    for name, content in foreign.items():
        (harvested.folder / name).write_bytes(content)
    linked.unlink()
    linked.symlink_to("../outside.xml")
    endpoint.put(2, "Revised")
    del endpoint.entries["oai:wexmoor.example:3"], endpoint.entries["oai:wexmoor.example:4"]
    run = harvested.run("--full")
    assert run.stdout == "0 added, 0 changed, 1 deleted, 2 failed\n"
    assert f"{taken.name} is in the way" in run.stderr and linked.is_symlink()
    assert {name: (harvested.folder / name).read_bytes() for name in foreign} == foreign


def test_a_file_that_was_removed_comes_back(harvested):
    harvested.sync()
    harvested.file_of(3).unlink()
    assert harvested.sync() == "1 added, 0 changed, 0 deleted, 0 failed"


def test_another_endpoint_s_folder_is_refused(endpoint, harvested):
    harvested.sync()
    state = harvested.state()
    endpoint.url += "2"
    assert "this folder is harvested from" in harvested.fail()
    assert not endpoint.calls and harvested.state() == state


def test_a_second_run_is_refused_and_a_killed_one_is_done_again(endpoint, harvested):
    has_stalled = threading.Event()
    endpoint.fail_on_page(2, lambda _: has_stalled.set() or endpoint.has_ended.wait())
    with subprocess.Popen([HARVESTER, endpoint.url, harvested.folder]) as first:
        try:
            assert has_stalled.wait(30)
            second = harvested.run()
        finally:
            first.kill()
    assert second.returncode == 1 and "another run" in second.stderr
    (harvested.folder / ".mlr-harvest.new").write_text("<half")
    assert run_harvester(harvested.folder).stdout == "4 added, 0 changed, 0 deleted, 0 failed\n"
    assert [file.name for file in harvested.folder.glob(".*")] == [".mlr-harvest"]


@pytest.mark.parametrize("room, cause", [(700, "cannot write wexmoor-"), (300, "cannot write")])
def test_a_full_disk_loses_nothing(endpoint, harvested, room, cause):
    harvested.sync()
    titles = harvested.titles()
    endpoint.put(1, "Revised")
    said = harvested.fail(preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE,
                                                                (room, room)))
    assert cause in said and "File too large" in said and harvested.titles() == titles
    assert harvested.sync() == "0 added, 1 changed, 0 deleted, 0 failed"


def test_a_folder_of_version_1_goes_on(endpoint, harvested):
    """The fixture stands for what users have stored, so it must never be written anew."""
    shutil.copytree(PROJECT / "tests/http/harvest-version-1", harvested.folder)
    for file in harvested.folder.iterdir():
        file.write_text(file.read_text().replace("https://wexmoor.example/oai", endpoint.url))
    endpoint.entries = {}
    for name, title in (1, "Kept"), ("odd\t\\one", "Mended"):
        endpoint.put(name, title, age=7 * DAY, sets=("sea",))
    endpoint.now += 3 * DAY
    assert run_harvester(harvested.folder).stdout == "1 added, 0 changed, 1 deleted, 0 failed\n"
    assert endpoint.asked("ListRecords") == [{"verb": "ListRecords", "metadataPrefix": "learning",
                                              "set": "sea", "from": stamp(START - DAY)}]
    assert harvested.sync("--full") == NOTHING
    assert harvested.file_of(1).name == "wexmoor-example-1-658adb44376aa41a.xml"


@pytest.mark.parametrize("old, new, cause", [
    ("mlr-harvest\t1", "mlr-harvest\t2", "a later release"), ("end\n", "", "is damaged"),
    ("bookmark\t", "bookmark\tx", "is damaged"), ("endpoint\thttp", "endpoint\tfile",
                                                  "no URL of http")])
def test_a_state_that_cannot_be_read_is_left_alone(endpoint, harvested, old, new, cause):
    harvested.sync()
    file = harvested.folder / ".mlr-harvest"
    text = file.read_text().replace(old, new)
    file.write_text(text)
    run = harvested.run()
    assert run.returncode == 1 and cause in run.stderr and file.read_text() == text
    file.unlink()
    assert "give the endpoint's address" in run_harvester(harvested.folder).stderr
    assert harvested.sync() == NOTHING


def test_the_state_tells_how_the_last_run_went(endpoint, harvested):
    harvested.sync()
    good = harvested.state()
    endpoint.fault = lambda call: call.send(b"", 403)
    harvested.fail()
    assert harvested.state()["error"] == "the HTTP status is 403"
    assert harvested.state()["last-good-run"] == good["last-good-run"]
    endpoint.mend()
    harvested.sync()
    assert "error" not in harvested.state() and harvested.state()["records"] == "7"


def test_a_terminal_shows_the_progress(endpoint, harvested):
    ours, theirs = pty.openpty()
    subprocess.run([HARVESTER, endpoint.url, harvested.folder], stderr=theirs, check=True)
    os.close(theirs)
    with open(ours, "rb", buffering=0) as terminal:
        assert b"ListRecords: 3 of 7" in terminal.read(4096)


def test_the_module_does_not_link_libcurl():
    assert "libcurl" not in subprocess.check_output(["readelf", "--dynamic", MODULE], text=True)


def test_every_option_is_in_the_summary_and_the_manual_page():
    folder = PROJECT / "cli/harvest"
    options = re.findall(r'\{"([a-z-]+)", \w+_argument', (folder / "arguments.c").read_text())
    page = (folder / "mlr-harvest.1").read_text().replace("\\-", "-")
    summary = run_harvester("--help").stdout
    assert options and [name for name in options if f"--{name}" not in page
                        or f"--{name}" not in summary] == []
