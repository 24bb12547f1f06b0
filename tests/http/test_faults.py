"""A fault is never a deletion, and a dump says what it comes from."""

import http.client
import shutil

import pytest
from lxml import html

from ..support.packages import zipped
from ..support.records import BROKEN, NO_RECORD, lom
from .follower import Follower
from .indexed import indexed_site  # noqa: F401
from .indexed import REFRESH, refresh
from .rdf import BROWSER, titles
from .test_access import ADA, BASIC, MODULES, for_secret, in_folder, with_records
from .test_refresh import overview

OVERRIDABLE = in_folder("AllowOverride All")
PACKAGE = zipped({"a.xml": lom("Knots")})


def with_five(httpd):
    for path in "a", "b", "c", "sub/d":
        httpd.put(f"/{path}.xml", lom(path))
    httpd.put("/sub/e.zip", PACKAGE)
    refresh(httpd)
    return httpd


def broken_off(httpd, target):
    with pytest.raises(http.client.IncompleteRead) as error:
        httpd.ask(target, method="POST")
    return error.value.partial.decode()


@pytest.mark.parametrize("mpm", ["event"])
@pytest.mark.parametrize("failed, fault", [
    ("sub/", lambda httpd: (httpd.docs / "sub").chmod(0o700)),
    ("sub/", lambda httpd: (httpd.docs / "sub").chmod(0o711)),
    ("sub/", lambda httpd: httpd.put("/sub/.htaccess", "Requier all granted")),
    ("sub/", lambda httpd: httpd.put("/sub/.htaccess", "", mode=0o600)),
    ("sub/d.xml", lambda httpd: (httpd.docs / "sub/d.xml").chmod(0o600)),
    ("sub/d.xml", lambda httpd: httpd.put("/sub/d.xml", BROKEN)),
    ("sub/d.xml", lambda httpd: httpd.put("/sub/d.xml", b"")),
    ("sub/d.xml", lambda httpd: httpd.put("/sub/d.xml", bytes(300))),
    ("sub/e.zip", lambda httpd: httpd.put("/sub/e.zip", PACKAGE[:60])),
])
def test_a_fault_is_no_deletion(indexed, failed, fault):
    httpd = with_five(indexed(OVERRIDABLE + "AddType application/zip .zip\n"))
    httpd.expect("MLR0104", "Requier", "Permission denied")
    follower = Follower(httpd).follow()
    fault(httpd)
    for _ in "at first", "and again":
        lines = httpd.ask(REFRESH, method="POST").text.splitlines()
        assert lines[1].startswith(f"{failed}: ")
        assert lines[2] == "0 added, 0 changed, 0 deleted, 1 failed"
    assert f"cannot read /records/{failed}: " in httpd.log()
    assert overview(httpd)["report"]["failed_files"]["places"][0]["path"] == failed
    assert len(follower.follow().graphs) == 5


def test_deleting_everything_needs_leave(indexed):
    httpd = with_five(indexed("AddType application/zip .zip"))
    httpd.expect("MLR0101.*would delete 5")
    shutil.rmtree(httpd.docs)
    httpd.put("/feed.xml", NO_RECORD)
    assert "&deletions=5" in broken_off(httpd, REFRESH)
    assert "stays as it was" in broken_off(httpd, REFRESH + "&deletions=4")
    assert httpd.ask(REFRESH + "&deletions=all", method="POST").status == 400

    page = html.fromstring(httpd.ask(REFRESH, BROWSER, "POST").text)
    [action] = page.xpath("//form[contains(button, 'delete 5 records')]/@action")
    httpd.ask("/mlr-status" + action, BROWSER, "POST")
    assert overview(httpd)["report"]["records"] == 0
    assert overview(httpd)["report"]["without_record"]["places"] == [{"path": "feed.xml"}]


def test_only_a_dump_from_the_index_has_a_bookmark(indexed):
    httpd = with_records(indexed(in_folder(BASIC + "<If \"-n req('Authorization')\">\n"
                                           "Require valid-user\n</If>")
                                 + for_secret("Require valid-user"), MODULES))
    assert not httpd.ask("/records/?dump").links("monitor")
    refresh(httpd)
    httpd.put("/late.xml", lom("Late"))
    stored = httpd.ask("/records/?dump")
    assert stored.text.startswith(f"# Link: {stored.headers['Link']}\n")
    assert "Late" not in stored.text
    for reply in httpd.ask("/records/?dump=files"), httpd.ask("/records/?dump", Authorization=ADA):
        assert "Late" in reply.text and not reply.links("monitor")
        assert reply.text.endswith("\n# end of dump\n")
    for query in "dump&subject=x", "dump&q=", "dump=files&since=2999-01-01", \
            "dump&since=2999-01-01&state=x":
        assert httpd.ask(f"/records/?{query}").status == 400


def test_a_dump_names_a_file_that_fails_and_sends_its_last_good_state(indexed):
    httpd = indexed()
    httpd.expect("MLR0104")
    httpd.put("/a\n.xml", lom("Good"))
    refresh(httpd)
    httpd.put("/a\n.xml", BROKEN)
    refresh(httpd)
    reply = httpd.ask("/records/?dump")
    assert titles(reply) == ["Good"] and "\n# a%0A.xml fails" in reply.text
