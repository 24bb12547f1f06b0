"""mlr-harvest with endpoints as they really are: a test for each habit that the manual names."""

import re
import subprocess

import pytest

from ..support.endpoint import DAY, OAI, START, Endpoint, Entry, oai_error, run_harvester, stamp
from ..support.records import lom
from ..support.servers import PROJECT, Daemon, free_port, is_listening
from .harvested import NOTHING, Harvested

TOKEN = rb"(<resumptionToken[^>]*>)([^<]*)"
WEB_PAGE = b"<!DOCTYPE html><html><body>Back soon<br></body></html>"


def hang_up(call):
    call.send(call.body[:500], Content_Length=len(call.body))
    call.close_connection = True


def break_record(endpoint, name, age=7 * DAY):
    endpoint.entries[f"oai:wexmoor.example:{name}"] = Entry(lom("X").replace(b"X", b"<b>"),
                                                            endpoint.now - age)


def test_changes_are_asked_for_from_a_day_before_the_last_run_began(endpoint, harvested):
    def tick(_):
        endpoint.now += 3600

    endpoint.fault = tick
    harvested.sync()
    assert "from" not in endpoint.asked("ListRecords")[0], "whatever earliestDatestamp says"
    endpoint.entries["late"] = Entry(lom("Dated before it appeared"), START - DAY + 1)
    harvested.sync()
    assert endpoint.asked("ListRecords")[0]["from"] == stamp(START - DAY)


@pytest.mark.parametrize("claimed, asked", [("YYYY-MM-DD", 1), ("YYYY-MM-DDThh:mm:ssZ", 2)])
def test_an_endpoint_that_takes_only_days(endpoint, harvested, claimed, asked):
    endpoint.granularity = claimed
    endpoint.fault = lambda call: "T" in call.query.get("from", "") and call.refuse("badArgument")
    harvested.sync()
    endpoint.put(1, "Revised")
    harvested.sync()
    assert [query["from"] for query in endpoint.asked("ListRecords")][asked - 1:] == ["2024-05-19"]


def test_a_clock_that_was_far_ahead(endpoint, harvested):
    endpoint.now += 365 * DAY
    harvested.sync()
    endpoint.now = START
    endpoint.put(1, "Revised")
    harvested.sync()


@pytest.mark.parametrize("fault", [
    lambda call: call.send(b"", 408),
    lambda call: call.send(b"", 429),
    lambda call: call.send(call.body[:500]),
    hang_up,
    lambda call: call.send(WEB_PAGE),
    lambda call: call.server.has_ended.wait(),
], ids=["408", "429", "cut off", "hung up", "web page", "silence"])
def test_a_passing_fault_is_tried_again(endpoint, harvested, fault):
    endpoint.fail_on_page(2, fault)
    assert harvested.sync("--retries", "1", "--timeout",
                          "2") == "7 added, 0 changed, 0 deleted, 0 failed"
    assert len(endpoint.asked("ListRecords")) == 4


def test_the_pause_doubles_and_the_tries_end(endpoint, harvested):
    endpoint.fail_on_page(2, lambda call: call.send(b"", 502), times=9)
    said = harvested.fail("--retries", "2")
    assert re.findall(r"again in (\d+) s",
                      said) == ["1", "2"] and said.endswith("the HTTP status is 502\n")


def test_retry_after_is_obeyed_within_its_bound(endpoint, harvested):
    endpoint.fail_on_page(2, lambda call: call.send(b"", 503, Retry_After=86400))
    assert "a wait of 86400 seconds" in harvested.fail("--retries", "1")
    endpoint.fail_on_page(2, lambda call: call.send(b"", 503, Retry_After=2))
    harvested.sync("--retries", "1")
    first, second = [call.time for call in endpoint.calls if call.is_page(2)]
    assert second - first >= 2


def test_a_lasting_fault_is_not_tried_again(endpoint, harvested):
    endpoint.fault = lambda call: call.send(WEB_PAGE, 404)
    assert "the HTTP status is 404" in harvested.fail("--retries", "5") and len(endpoint.calls) == 1


@pytest.mark.parametrize("code", ["badResumptionToken", "noRecordsMatch"])
def test_an_expired_token_starts_the_list_again_a_few_times(endpoint, harvested, code):
    endpoint.fail_on_page(3, lambda call: call.refuse(code), times=7)
    assert "the list was begun 4 times" in harvested.fail()
    assert harvested.sync() == "1 added, 0 changed, 0 deleted, 0 failed"


def test_a_cycle_of_tokens_fails(endpoint, harvested):
    endpoint.fault = lambda call: call.send(call.body.replace(b'"start": 6', b'"start": 3'))
    assert "cycle" in harvested.fail() and len(endpoint.asked("ListRecords")) == 3


def test_one_token_for_all_pages_is_no_cycle(endpoint, harvested):
    names = list(endpoint.entries)

    def page(_):
        return endpoint.record(names.pop()) + (b"<resumptionToken>next</resumptionToken>"
                                               if names else b"")

    endpoint.ListRecords = page
    harvested.sync()


def test_a_padded_token_is_trimmed(endpoint, harvested):
    endpoint.fault = lambda call: call.send(re.sub(TOKEN, rb"\1\n  \2\n  ", call.body))
    harvested.sync()
    assert [query["resumptionToken"][::len(query["resumptionToken"]) - 1]
            for query in endpoint.asked("ListRecords")[1:]] == ["{}", "{}"]


def test_an_empty_page_leads_on_and_what_the_list_lacks_is_fetched(endpoint, harvested):
    endpoint.fail_on_page(2, lambda call: call.send(re.sub(rb"<record>.*record>", b"", call.body)))
    harvested.sync()
    assert [query["identifier"][-1] for query in endpoint.asked("GetRecord")] == ["3", "4", "5"]


def test_a_listed_identifier_need_not_have_the_format(endpoint, harvested):
    endpoint.deleted_record = "no"
    harvested.sync()
    endpoint.put(9, "Only in another format", age=7 * DAY)
    endpoint.GetRecord = lambda _: oai_error("cannotDisseminateFormat")
    run = harvested.run()
    assert (run.returncode, run.stdout) == (0, NOTHING + "\n")


def test_an_error_under_a_4xx_is_read(endpoint, harvested):
    endpoint.deleted_record = "no"
    endpoint.fault = lambda call: b"<error" in call.body and call.send(call.body, 404)
    harvested.sync()
    del endpoint.entries["oai:wexmoor.example:1"]
    assert harvested.sync() == "0 added, 0 changed, 1 deleted, 0 failed"
    endpoint.fail_on_page(1, lambda call: call.refuse("cannotDisseminateFormat", 422))
    assert "cannotDisseminateFormat: No" in harvested.fail()


def test_the_query_of_the_address_is_kept(endpoint, harvested):
    endpoint.url = endpoint.base_url = endpoint.url + "?page=oai&site=a%2Fb"
    harvested.sync()
    assert run_harvester(harvested.folder).returncode == 0
    assert all(call.path.startswith("/oai?page=oai&site=a%2Fb&verb=") for call in endpoint.calls)


def test_the_envelope_is_known_by_its_namespace(endpoint, harvested):
    def with_prefix(call):
        body = re.sub(rb"<(/?)(?!lom|general|title|string)(?=\w)", rb"<\1o:", call.body)
        stranger = b"<record xmlns='urn:x'><header><identifier>no</identifier></header></record>"
        call.send(body.replace(b"xmlns=", b"xmlns:o=", 1).replace(b"<o:record>", stranger
                                                                  + b"<o:record>"))

    harvested.sync()
    endpoint.fault = with_prefix
    endpoint.put(1, "Revised")
    assert harvested.sync() == "0 added, 1 changed, 0 deleted, 0 failed"
    assert f'xmlns:o="{OAI}"' in harvested.file_of(1).read_text()


def test_what_follows_the_envelope_does_no_harm(endpoint, harvested):
    endpoint.fault = lambda call: call.send(call.body + b"<br><b>Notice</b>: Undefined index")
    harvested.sync()


def test_a_malformed_record_fails_alone_and_is_tried_again(endpoint, harvested):
    break_record(endpoint, 1)
    run = harvested.run()
    assert (run.returncode, run.stdout) == (1, "6 added, 0 changed, 0 deleted, 1 failed\n")
    assert "oai:wexmoor.example:1: line 2: Opening and ending tag mismatch" in run.stderr
    assert [query["identifier"][-1] for query in endpoint.asked("GetRecord")] == ["1", "2"]
    assert harvested.run().stdout == "0 added, 0 changed, 0 deleted, 1 failed\n"
    endpoint.put(1, "Mended in silence", age=7 * DAY)
    assert harvested.sync() == "1 added, 0 changed, 0 deleted, 0 failed"
    assert "failed" not in harvested.state()


def test_a_record_that_breaks_keeps_its_last_file(endpoint, harvested):
    harvested.sync()
    break_record(endpoint, 1, age=0)
    endpoint.put(2, "Revised")
    assert harvested.run().stdout == "0 added, 1 changed, 0 deleted, 1 failed\n"
    assert "Lesson 1" in harvested.titles()


def test_a_page_that_always_breaks_off_is_gone_round(endpoint, harvested):
    endpoint.fail_on_page(2, lambda call: call.send(call.body[:500]), times=9)
    harvested.sync()


def test_a_stray_byte_spoils_no_other_record(endpoint, harvested):
    endpoint.put(0, "Marée")
    endpoint.entries["oai:wexmoor.example:1"] = Entry(lom("X").replace(b"X", b"Caf\xe9"), START)
    endpoint.put(2, "Brücke")
    harvested.run()
    assert {"Marée", "Brücke"} < set(harvested.titles())


@pytest.mark.parametrize("kept", ["no", "transient"])
def test_deletions_that_are_not_kept_are_found_and_confirmed(endpoint, harvested, kept):
    endpoint.deleted_record = kept
    harvested.sync()
    del endpoint.entries["oai:wexmoor.example:1"]
    endpoint.put(9, "Dated long ago", age=99 * DAY)
    endpoint.ListIdentifiers = lambda query: b"".join(
        endpoint.header(name) for name in endpoint.entries
        if not name.endswith(":2") and "from" not in query)
    assert harvested.sync() == "1 added, 0 changed, 1 deleted, 0 failed"
    assert {query["identifier"][-1] for query in endpoint.asked("GetRecord")} == {"1", "2", "9"}


def test_nothing_is_deleted_without_the_endpoint_s_word(endpoint, harvested):
    endpoint.deleted_record = "no"
    harvested.sync()
    del endpoint.entries["oai:wexmoor.example:1"]
    endpoint.fault = lambda call: call.verb == "GetRecord" and call.send(WEB_PAGE, 404)
    assert harvested.run().stdout == "0 added, 0 changed, 0 deleted, 1 failed\n"
    harvested.file_of(1).unlink()
    assert harvested.sync() == NOTHING


def test_a_record_that_leaves_the_set_is_deleted(endpoint, harvested):
    for name in 1, 2, 3:
        endpoint.put(name, f"Sea {name}", age=7 * DAY, sets=("sea",))
    harvested.run("--set", "sea")
    endpoint.put(1, "Moved", sets=("seal",))
    endpoint.put(2, "In a subset", sets=("sea:deep",))
    assert harvested.run().stdout == "0 added, 1 changed, 1 deleted, 0 failed\n"
    assert harvested.titles() == ["In a subset", "Sea 3"]
    harvested.sync("--set", "")


@pytest.mark.parametrize("held, gone, is_guarded", [
    (4, 4, False), (5, 5, True), (101, 99, False), (199, 100, True), (200, 100, False)])
@pytest.mark.parametrize("kept", ["no", "persistent"])
def test_the_guard_against_mass_deletion(tmp_path, kept, held, gone, is_guarded):
    with Endpoint(held, page_size=100) as endpoint:
        endpoint.deleted_record = kept
        harvested = Harvested(endpoint, tmp_path)
        harvested.sync()
        for name in range(gone):
            endpoint.put(name, None)
            if kept == "no":
                del endpoint.entries[f"oai:wexmoor.example:{name}"]
        options = []
        if is_guarded:
            assert f"--deletions {gone}" in harvested.fail("--deletions", str(gone - 1))
            options = ["--deletions", str(gone)]
        assert harvested.sync(*options) == f"0 added, 0 changed, {gone} deleted, 0 failed"


def test_the_guard_holds_a_second_time(endpoint, harvested):
    harvested.sync()
    for name in range(7):
        endpoint.put(name, None)
    endpoint.put(9, "The first to be indexed again")
    assert "--deletions 7" in harvested.fail() and "--deletions 7" in harvested.fail()


def test_an_endpoint_that_was_empty_at_first(endpoint, harvested):
    entries, endpoint.entries = endpoint.entries, {}
    assert harvested.sync() == NOTHING
    endpoint.entries = entries
    harvested.sync()


@pytest.mark.parametrize("name, is_trusted, is_good", [
    ("IP:127.0.0.1", False, False), ("DNS:other.example", True, False),
    ("IP:127.0.0.1", True, True)])
def test_a_certificate_is_verified(tmp_path, name, is_trusted, is_good):
    pair = tmp_path / "crt", tmp_path / "key"
    subprocess.run(["openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt",
                    "ec_paramgen_curve:P-256",
                    "-nodes", "-subj", "/CN=Wexmoor", "-addext", f"subjectAltName={name}",
                    "-out", pair[0], "-keyout", pair[1]], check=True, capture_output=True)
    environment = {"CURL_CA_BUNDLE": str(pair[0]) if is_trusted else ""}
    with Endpoint(certificate=pair) as endpoint:
        harvested = Harvested(endpoint, tmp_path / "records")
        if is_good:
            harvested.sync(environment=environment)
        else:
            said = harvested.fail("--retries", "5", environment=environment)
            assert "certificate" in said and "again" not in said and not endpoint.calls


def test_catmandu_s_server(tmp_path):
    records = tmp_path / "records.tsv"

    def publish(changes):
        rows = {n: ("2020-01-01T00:00:00Z", f"Marée {n}") for n in range(12)} | changes
        records.write_text("".join(f"{n}\t{date}\t{title}\n" for n, (date, title) in rows.items()))

    publish({})
    port = free_port()
    server = Daemon(["perl", PROJECT / "tests/http/oai_server.pl", records, str(port)],
                    lambda: is_listening(port), cwd=tmp_path)
    try:
        harvested = Harvested(None, tmp_path / "folder")
        first = run_harvester("--retries", "0", f"http://127.0.0.1:{port}/oai", harvested.folder)
        assert (first.stdout, first.stderr) == ("12 added, 0 changed, 0 deleted, 0 failed\n", "")
        publish({1: ("2999-01-01T00:00:00Z", "Revised"), 2: ("2999-01-01T00:00:00Z", "")})
        assert run_harvester(harvested.folder).stdout == "0 added, 1 changed, 1 deleted, 0 failed\n"
        assert harvested.titles() == sorted(["Revised",
                                             *(f"Marée {n}" for n in (0, *range(3, 12)))])
        assert run_harvester("--full", harvested.folder).stdout == NOTHING + "\n"
    finally:
        server.stop()
