"""Debian's OAI-PMH harvesters take a folder, and then its changes."""

import json
import re
import subprocess

import pytest

from ..http.indexed import indexed_site, repository_site  # noqa: F401
from ..http.indexed import refresh
from ..support.records import ARTICLE, RICH, lom

LESSONS = {f"Lesson {n}" for n in range(300)}


@pytest.fixture
def folder(repository):
    lessons = {f"{title}.xml": lom(title) for title in LESSONS}
    return repository({**lessons, "sea/marées.xml": RICH, "library/article.xml": ARTICLE})


def change(folder):
    """Returns the time from which to ask."""
    folder.httpd.put("Lesson 1.xml", lom("Again"))
    (folder.httpd.docs / "Lesson 2.xml").unlink()
    refresh(folder.httpd)
    return folder.items()[-1].datestamp


def test_oai_pmh(folder):
    def harvest(*options):
        output = subprocess.check_output(["oai_pmh", *options, folder.httpd.url("/records/")])
        return output.decode(errors="replace").split("\f")[:-1]

    records = harvest("--metadataPrefix", "oai_dc")
    assert len(records) == 302
    assert set(re.findall(r">(Lesson \d+)</dc:title>", "".join(records))) == LESSONS
    [tides] = harvest("--metadataPrefix", "lom", "--set", "sea")
    assert "setSpec: sea\n" in tides and "Why there are two tides a day" in tides
    changed, deleted = harvest("--metadataPrefix", "lom", "--from", change(folder))
    assert ">Again<" in changed and "status: deleted" in deleted


def test_catmandu(folder):
    def harvest(*options):
        command = ["catmandu", "convert", "OAI", "--url", folder.httpd.url("/records/"), *options]
        return json.loads(subprocess.check_output([*command, "to", "JSON"]))

    records = harvest()
    assert len(records) == 302 and LESSONS < {record["title"][0] for record in records}
    assert [found["setSpec"] for found in harvest("--listSets", "1")] == ["library", "sea"]
    [article] = harvest("--metadataPrefix", "mods", "--handler", "raw")
    assert article["_setSpec"] == ["library"] and "titleInfo>" in article["_metadata"]
    [again] = harvest("--getRecord", "1", "--identifier", article["_id"])
    assert again["_id"] == article["_id"] and again["title"]
    changed, deleted = harvest("--from", change(folder))
    assert changed["title"] == ["Again"] and deleted["_status"] == "deleted"
