"""A harvester of a folder's OAI-PMH misses no change, and sees nothing that it may not."""

import os
import shutil
import sqlite3
from contextlib import closing

import pytest

from ..support.oai import NAMESPACES, Aggregator, Unavailable, error_of, items_of, texts
from ..support.records import ARTICLE, lom, oai_page, oai_record
from .indexed import indexed_site, repository_site  # noqa: F401
from .indexed import refresh, several

pytestmark = pytest.mark.parametrize("mpm", ["event"])

MANY = {f"{n:03}.xml": lom(f"Lesson {n}") for n in range(260)}
HOUR = 3600
NOT_HERE = "<RequireAll>\nRequire all granted\nRequire not ip 127.0.0.1\n</RequireAll>"


def index_of(folder):
    return folder.httpd.root / "index/records.db"


def age(folder):
    """Moves the whole history, and the last refresh, an hour into the past."""
    index = index_of(folder)
    refreshed = index.stat().st_mtime - HOUR
    with closing(sqlite3.connect(index)) as database, database:
        database.execute(f"UPDATE generations SET time = time - {HOUR}, "
                         f"state = state - {HOUR * 10**6}")
    os.utime(index, (refreshed, refreshed))


def put_in_place(folder, copy):
    shutil.copy2(copy, index_of(folder).with_suffix(".new"))
    index_of(folder).with_suffix(".new").replace(index_of(folder))


def change(folder, files):
    for path, content in files.items():
        if content:
            folder.httpd.put(path, content)
        else:
            (folder.httpd.docs / path).unlink()
    refresh(folder.httpd)


def assert_waits(ask):
    with pytest.raises(Unavailable, match="^.503"):
        ask()


def test_a_deletion_shows_in_each_format_that_the_record_had(repository):
    def page(metadata):
        return {"a.xml": oai_page([oai_record("oai:x:1", metadata)])}

    folder = repository({**page(lom()), "b.xml": ARTICLE})
    name = folder.items("lom")[0].identifier
    change(folder, page(b"<dc xmlns='http://purl.org/dc/elements/1.1/'><title>Plain</title></dc>"))
    assert folder.get(name).title == "Plain" and folder.get(name, "lom").title == "deleted"
    assert folder.titles(prefix="lom") == ["deleted"]
    change(folder, {"a.xml": None})
    assert [folder.get(name, prefix).title for prefix in ("oai_dc", "lom")] == 2 * ["deleted"]
    assert folder.get(name, "mods") == "cannotDisseminateFormat" and len(folder.items("mods")) == 1
    assert error_of(folder.ask("ListMetadataFormats", identifier=name)) == "noMetadataFormats"


def test_from_and_until_take_in_their_own_second_and_day(repository):
    folder = repository({"a.xml": lom("Old")})
    age(folder)
    change(folder, {"b.xml": lom("New")})
    old, new = (item.datestamp for item in folder.items())
    assert folder.titles(since=old, until=old) == ["Old"] and folder.titles(since=new) == ["New"]
    assert folder.titles(since=old[:10], until=new[:10]) == ["New", "Old"]


def test_a_record_that_moves_keeps_its_identifier_and_gets_its_new_link(repository):
    page = oai_page([oai_record("oai:x:1", lom())])
    folder = repository({"sea/a.xml": page, "sea/other.xml": lom("Other")})
    name = folder.items()[1].identifier
    age(folder)
    since = folder.date()
    change(folder, {"sea/a.xml": None, "sea/b.xml": page})
    [item] = folder.items(since=since)
    assert item.identifier == name and "/sea/b.xml" in texts(item.metadata, "dc:identifier")[0]
    change(folder, {"sea/b.xml": None, "sea/north/b.xml": page})
    assert folder.titles(set="sea", since=since) == ["Tides"]
    change(folder, {"sea/north/b.xml": None, "land/b.xml": page})
    assert folder.titles(set="sea", since=since) == ["deleted"]
    assert [item.sets for item in folder.items(since=since)] == [["land"]]


def test_only_another_host_gives_a_record_another_identifier(repository):
    folder = repository({"a.xml": lom()})
    for base, expected in [
            ("https://127.0.0.1/oer", {"127.0.0.1": "Tides"}),
            ("https://example.org", {"127.0.0.1": "deleted", "example.org": "Tides"})]:
        change(folder, {".htaccess": f"MLRBaseURL {base}"})
        assert sorted((item.identifier.split(":")[1], item.title)
                      for item in folder.items()) == sorted(expected.items())


def test_what_changes_between_two_pages_comes_at_the_end(repository):
    folder = repository(MANY)
    pages = folder.pages("ListRecords", metadataPrefix="oai_dc")
    assert len(items_of(next(pages))) == 250
    change(folder, {"001.xml": lom("Again"), "002.xml": None, "0.xml": lom("First")})
    [last] = pages
    assert [item.title for item in items_of(last)] == [
        *(f"Lesson {n}" for n in range(250, 260)), "First", "Again", "deleted"]
    assert last.find("*/resumptionToken", NAMESPACES).get("completeListSize") == "263"


def test_a_copy_that_lags_makes_nobody_miss_a_change(repository, tmp_path):
    folder = repository(MANY)
    age(folder)
    shutil.copy2(index_of(folder), tmp_path / "older")
    change(folder, {"001.xml": lom("Again")})
    with closing(sqlite3.connect(index_of(folder))) as database, database:
        database.execute(f"UPDATE generations SET time = time - {HOUR // 2} WHERE id = 2")
    shutil.copy2(index_of(folder), tmp_path / "newer")
    [token] = texts(folder.ask("ListRecords", metadataPrefix="oai_dc"), "resumptionToken")

    put_in_place(folder, tmp_path / "older")
    since = folder.date()
    assert_waits(lambda: folder.ask("ListRecords", resumptionToken=token))
    put_in_place(folder, tmp_path / "newer")
    assert folder.titles(since=since) == ["Again"]
    assert len(items_of(folder.ask("ListRecords", resumptionToken=token))) == 10

    # As a restored backup it starts another history, in which the list starts again.
    put_in_place(folder, tmp_path / "older")
    refresh(folder.httpd)
    assert sum(len(items_of(page))
               for page in folder.pages("ListRecords", resumptionToken=token)) == 260


def test_a_record_that_was_sent_under_other_settings_comes_again(repository):
    located = "<technical><location>moss.html</location></technical>"
    folder = repository({**MANY, "0/a.xml": lom("Moss", located)})
    age(folder)
    refresh(folder.httpd)
    expected = Aggregator(folder).harvest().records
    folder.httpd.put("0/.htaccess", "MLRResourceBase https://example.org/\nMLRProfiles vivo")
    aggregator = Aggregator(folder).harvest()
    assert aggregator.records.keys() == expected.keys()
    change(folder, {"0/.htaccess": None})
    assert aggregator.since == folder.items()[0].datestamp
    assert aggregator.harvest().records == expected


def test_a_record_that_is_withheld_makes_a_harvester_wait_for_the_refresh(repository):
    folder = repository({"a.xml": lom(), "staff/a.xml": several(lom("Answers"), lom("Marks"))})
    httpd, name = folder.httpd, folder.items(set="staff")[0].identifier
    httpd.expect("MLR0105: .* staff/a.xml")
    httpd.put("staff/.htaccess", "Require all denied")
    for verb, arguments in [("ListRecords", {"metadataPrefix": "lom"}),
                            ("ListIdentifiers", {"metadataPrefix": "oai_dc"}),
                            ("GetRecord", {"metadataPrefix": "lom", "identifier": name}),
                            ("ListMetadataFormats", {"identifier": name})]:
        reply = httpd.ask(folder.target(verb, **arguments))
        assert reply.status == 503 and reply.headers["Retry-After"] and "staff" not in reply.text
    assert error_of(folder.ask("ListSets")) == "noSetHierarchy"
    refresh(httpd)
    assert folder.titles() == ["Tides", "deleted", "deleted"]


def test_a_client_is_not_shown_what_only_it_is_refused(repository):
    folder = repository({"a.xml": lom(), "away/a.xml": lom("Away"), "away/.htaccess": NOT_HERE,
                         "sea/a.xml": lom("Sea")}, modules="authz_host")
    assert folder.titles() == ["Sea", "Tides"]
    assert texts(folder.ask("ListSets"), "setSpec") == ["sea"]
    assert folder.get("oai:127.0.0.1:records/away/a.xml;record") == "idDoesNotExist"
    assert folder.httpd.ask(folder.target("ListSets")).headers["Cache-Control"] == "private"


def test_a_list_goes_on_past_more_refused_records_than_a_page_holds(repository):
    away = {f"away/{name}": record for name, record in MANY.items()}
    folder = repository({**away, "away/.htaccess": NOT_HERE, "z.xml": lom()}, modules="authz_host")
    [page] = folder.pages("ListRecords", metadataPrefix="oai_dc")
    assert [item.title for item in items_of(page)] == ["Tides"]


def test_each_record_of_a_page_has_the_settings_of_its_own_folder(repository):
    record = lom("Moss", "<technical><location>moss.html</location></technical>")
    page = oai_page([oai_record("oai:x:1", record)])
    folder = repository({"a/1.xml": record, "a/2.xml": page, "b/1.xml": record, "c.xml": record,
                         "a/.htaccess": "MLRFormats turtle"})
    items = folder.items()
    assert [texts(item.metadata, "dc:identifier")[-1].split("/records/")[1] for item in items] == [
        "a/1.xml", "b/1.xml", "c.xml", "a/2.xml"]


def test_a_file_that_fails_keeps_its_last_good_record(repository):
    folder = repository({"a.xml": lom()})
    folder.httpd.expect("MLR0104")
    change(folder, {"a.xml": lom("Half")[:-20]})
    assert folder.titles() == ["Tides"]
