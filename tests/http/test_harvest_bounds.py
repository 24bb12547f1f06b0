"""Nothing that an endpoint sends makes mlr-harvest read a local file, go on for ever, grow without
bound or steer the terminal."""

import gzip
import itertools
import re

import pytest

from ..support.endpoint import START, Entry, oai_error, run_harvester
from ..support.records import lom

MEGABYTE = 1024 * 1024


def test_a_redirect_is_followed_only_to_http(endpoint, harvested, tmp_path):
    local = tmp_path / "local.xml"
    local.write_bytes(endpoint.envelope(endpoint.answer({"verb": "ListRecords"})))
    endpoint.fail_on_page(1, lambda call: call.send(b"", 302, Location=local.as_uri()))
    assert '"file" not supported' in harvested.fail("--retries", "5") and not harvested.files()
    endpoint.fault = lambda call: call.send(b"", 302, Location=call.path)
    assert "redirects" in harvested.fail("--retries", "5") and len(endpoint.calls) == 11
    endpoint.fault = lambda call: "/oai" in call.path and call.send(b"", 301, Location="/new"
                                                                    + call.path[4:])
    harvested.sync()


def test_no_entity_is_expanded(endpoint, harvested, tmp_path):
    local = tmp_path / "local.txt"
    local.write_text("sesame")
    doctype = f"<!DOCTYPE OAI-PMH [<!ENTITY local SYSTEM '{local.as_uri()}'>]>\n<OAI-PMH".encode()
    endpoint.fault = lambda call: call.send(call.body.replace(b"<OAI-PMH", doctype))
    endpoint.entries["thief"] = Entry(lom("X").replace(b"X", b"&local;"), START)
    run = harvested.run()
    assert run.stdout == "7 added, 0 changed, 0 deleted, 1 failed\n"
    assert "is not expanded" in run.stderr
    assert not any("sesame" in file.read_text() for file in harvested.folder.iterdir())


@pytest.mark.parametrize("content", [b"", b"<record><header><identifier>a</identifier></header>"
                                     b"<metadata><a/></metadata></record>"])
def test_a_list_that_brings_nothing_new_ends(endpoint, harvested, content):
    tokens = (b"<resumptionToken>%d</resumptionToken>" % number for number in itertools.count())
    endpoint.ListRecords = lambda _: content + next(tokens)
    assert "1000 pages brought nothing new" in harvested.fail()


def test_a_page_is_measured_as_it_unpacks(endpoint, harvested):
    packed = gzip.compress(b" " * 129 * MEGABYTE, compresslevel=1)
    endpoint.fail_on_page(2, lambda call: call.send(packed, Content_Encoding="gzip"))
    assert "larger than the limit of 128 MB" in harvested.fail("--retries", "5")


def test_a_trickle_counts_as_silence(endpoint, harvested):
    def trickle(call):
        call.begin(Content_Length=MEGABYTE)
        while not endpoint.has_ended.wait(0.2):
            call.wfile.write(b" ")

    endpoint.fault = trickle
    assert "too slow" in harvested.fail("--timeout", "1")


def test_a_record_past_the_limit_fails_alone(endpoint, harvested):
    endpoint.entries["large"] = Entry(lom("X").replace(b"X", b">" * 9 * MEGABYTE), START)
    run = harvested.run()
    assert run.stdout == "7 added, 0 changed, 0 deleted, 1 failed\n"
    assert "large: line 2: a record is larger than the limit of 32 MB" in run.stderr


def test_a_huge_cdata_section_is_not_read_to_its_end(endpoint, harvested):
    section = b"<![CDATA[%s]]>" % (b"a" * 70 * MEGABYTE)
    endpoint.entries["large"] = Entry(lom("X").replace(b"X", section), START)
    run = harvested.run()
    assert run.stdout == "7 added, 0 changed, 0 deleted, 1 failed\n"
    assert "CDATA section is longer than the limit of 32 MB" in run.stderr


def test_the_envelope_s_namespaces_cannot_fill_the_disk(endpoint, harvested):
    endpoint.entries = {"wide": Entry(b"<a/>" * 10000, START)}
    declaration = b"<OAI-PMH xmlns:long='urn:%s'" % (b"x" * 50000)
    endpoint.fault = lambda call: call.send(call.body.replace(b"<OAI-PMH", declaration))
    run = harvested.run()
    assert run.returncode == 1 and "namespaces are far longer" in run.stderr
    assert not harvested.files()


def test_an_endless_token_is_refused(endpoint, harvested):
    endpoint.ListRecords = lambda *_: b"<resumptionToken>%s</resumptionToken>" % (b"x" * MEGABYTE)
    assert "longer than the limit of 64 KB" in harvested.fail()


def test_failures_that_cannot_be_remembered_hold_the_bookmark(endpoint, harvested):
    harvested.sync()
    endpoint.page_size = 2000
    endpoint.entries.update({f"empty:{n}": Entry(b" ", START) for n in range(1001)})
    said = harvested.fail()
    assert said.count("the record has no metadata") == 1000
    assert "asks for the same list again" in said


def test_an_endpoint_that_stops_answering_is_not_asked_for_each_record(endpoint, harvested):
    endpoint.deleted_record = "no"
    harvested.sync()
    for name in range(10, 99):
        endpoint.put(name, "Old", age=START // 2)
    endpoint.fault = lambda call: call.verb == "GetRecord" and call.send(b"", 500)
    harvested.fail()
    assert len(endpoint.asked("GetRecord")) == 10


def test_the_endpoint_s_words_stay_text(endpoint, harvested):
    words = "a\x1b[2J&#x9b;2J&#13;&#10;9 added\tb"
    endpoint.sets = endpoint.formats = {words: words}
    said = run_harvester("--list", endpoint.url).stdout
    assert len(said.splitlines()) == 4
    said += harvested.fail()
    endpoint.formats = {"oai_dc": words}
    endpoint.entries = {"a\x9b2J\n9 added\tb": Entry(b" ", START)}
    said += harvested.run().stderr
    assert harvested.state()["failed"] == "a\x9b2J\\n9 added\\tb\tthe record has no metadata"
    endpoint.fault = lambda call: call.send(endpoint.envelope(oai_error(words, words)))
    said += harvested.fail()
    assert said.count("9 added") == 8 and not re.search(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]|^9 added",
                                                        said, re.M)
