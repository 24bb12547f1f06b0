"""Where a person's contact details are shown."""

import pytest

from ..support.records import author, lom
from .indexed import indexed_site  # noqa: F401
from .indexed import refresh

pytestmark = pytest.mark.parametrize("mpm", ["event"])
RECORD = lom(more=author("N:Roy;Ada\nFN:Ada Roy (secret@example.org)\nEMAIL:secret@example.org\n"
                         "TEL;TYPE=WORK:secret"))
PROFILES = {"mlr", "mlr-2015", "schema", "amb", "dcq", "dc"}


def showing(httpd, target, format):
    """The profiles in which the target has a contact detail."""
    bodies = {profile: httpd.ask(f"{target}&_mediatype={format}&_profile={profile}").text
              for profile in PROFILES}
    assert all("Ada Roy" in body for body in bodies.values())
    return {profile for profile, body in bodies.items() if "secret" in body}


@pytest.mark.parametrize("config, in_rdf, on_pages", [
    ("", {"mlr", "mlr-2015"}, set()),
    ("MLRIdentity mail-url", {"mlr", "mlr-2015"}, set()),
    ("MLRContactDetails On", PROFILES, PROFILES),
    ("MLRContactDetails Off", set(), set()),
])
def test_the_setting_chooses_profiles_and_pages(site, config, in_rdf, on_pages):
    httpd = site(config)
    httpd.put("/a.xml", RECORD)
    assert showing(httpd, "/records/a.xml?", "turtle") == in_rdf
    assert showing(httpd, "/records/?dump", "nquads") == in_rdf
    assert showing(httpd, "/records/a.xml?", "html") == on_pages


def test_a_catalog_and_a_search_show_none(indexed):
    httpd = indexed()
    httpd.put("/a.xml", RECORD)
    refresh(httpd)
    for query in "", "q=tides":
        page = httpd.ask(f"/records/?{query}&_mediatype=html").text
        assert "Ada Roy" in page and "secret" not in page
    assert "Ada Roy" not in httpd.ask("/records/?q=secret&_mediatype=html").text
