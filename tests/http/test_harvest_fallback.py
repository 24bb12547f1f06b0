"""Without --prefix, a record that the richest format lacks is harvested as oai_dc."""

import pytest
from lxml import etree

from ..support.endpoint import DAY, LOM, OAI
from .harvested import NOTHING

DC = OAI + "oai_dc/"


def format_of(harvested, name):
    return etree.parse(harvested.file_of(name)).findtext(".//{*}metadataNamespace")


def put_without_lom(endpoint, name, title="Plain", **more):
    endpoint.put(name, title, lacks="learning", **more)


@pytest.fixture(params=["persistent", "no"])
def mixed(endpoint, request):
    """Two of its seven records have no LOM."""
    endpoint.deleted_record = request.param
    for name in 2, 5:
        put_without_lom(endpoint, name, age=7 * DAY)
    return endpoint


def test_the_first_run_takes_every_record_in_the_best_format_that_it_has(mixed, harvested):
    run = harvested.run()
    assert (run.returncode, run.stdout) == (0, "7 added, 0 changed, 0 deleted, 0 failed\n")
    assert run.stderr == (
        "mlr-harvest: learning: records that lack this format, and came as oai_dc: 2\n")
    assert [format_of(harvested, n) for n in range(7)] == [LOM, LOM, DC, LOM, LOM, DC, LOM]
    assert harvested.sync() == NOTHING and not mixed.asked("GetRecord")
    assert harvested.sync("--full") == NOTHING


def test_such_records_are_added_changed_and_deleted(mixed, harvested):
    harvested.sync()
    put_without_lom(mixed, 2, "Revised")
    put_without_lom(mixed, 9, "New")
    put_without_lom(mixed, 5, None)
    if mixed.deleted_record == "no":
        del mixed.entries["oai:wexmoor.example:5"]
    assert harvested.sync() == "1 added, 1 changed, 1 deleted, 0 failed"
    assert harvested.sync() == NOTHING


def test_a_record_follows_when_it_gains_or_loses_the_format(mixed, harvested):
    harvested.sync()
    mixed.put(2, "Described at last")
    put_without_lom(mixed, 3)
    assert harvested.sync() == "0 added, 2 changed, 0 deleted, 0 failed"
    assert (format_of(harvested, 2), format_of(harvested, 3)) == (LOM, DC)


def test_a_record_that_is_deleted_only_in_the_richest_format_stays(mixed, harvested):
    def deleted_in_lom(call):
        if "learning" in call.path:
            call.body = call.body.replace(
                header, header.replace(b"<header>", b"<header status='deleted'>"))
    harvested.sync()
    mixed.page_size = 100
    mixed.put(3, "Only in Dublin Core now")
    header = mixed.header("oai:wexmoor.example:3")
    mixed.fault = deleted_in_lom
    assert harvested.sync() == "0 added, 1 changed, 0 deleted, 0 failed"
    assert format_of(harvested, 3) == DC and harvested.sync() == NOTHING


def test_a_record_that_is_listed_in_a_format_that_it_lacks_comes_too(endpoint, harvested):
    last = list(endpoint.entries)[-1]

    def lack(call):
        if call.verb == "ListRecords":
            call.body = call.body.replace(endpoint.record(last), b"")
        elif call.query == {"verb": "GetRecord", "identifier": last, "metadataPrefix": "learning"}:
            call.refuse("cannotDisseminateFormat")
    endpoint.fault = lack
    assert harvested.sync() == "7 added, 0 changed, 0 deleted, 0 failed"
    assert format_of(harvested, 6) == DC


def test_a_list_that_hides_its_size_is_read(mixed, harvested):
    mixed.fault = lambda call: call.send(call.body.replace(b"completeListSize", b"cursor"))
    assert harvested.sync() == "7 added, 0 changed, 0 deleted, 0 failed"


def test_one_page_tells_that_no_record_lacks_the_format(endpoint, harvested):
    assert harvested.run().stderr == ""
    assert len(endpoint.asked("ListIdentifiers")) == 1


def test_a_prefix_takes_only_its_own_records(mixed, harvested):
    harvested.sync()
    assert harvested.run("--prefix", "learning").stdout.startswith("0 added, 0 changed, 2 deleted")
    assert harvested.run().stdout == NOTHING + "\n"


def test_an_endpoint_whose_oai_dc_is_broken_is_harvested_without_it(endpoint, harvested):
    endpoint.fault = lambda call: "oai_dc" in call.path and call.refuse("cannotDisseminateFormat")
    run = harvested.run()
    assert run.returncode == 0 and "a record that lacks the format learning is left" in run.stderr
    assert harvested.sync() == NOTHING
