"""The `_record` of a link names one record of its file, by its identifier or by its position."""

import re

from ..support import indexed
from ..support.packages import UNTITLED
from ..support.records import lom, oai_page, oai_record
from .rdf import TURTLE


def test_a_hit_leads_to_its_own_record(serve):
    httpd = serve(indexed.CONFIG + "MLRProfiles amb schema", indexed.MODULES)
    httpd.put("/page.xml", oai_page([
        oai_record("deleted", None), oai_record("untitled", UNTITLED.encode()),
        oai_record("a", lom("Ebb")), oai_record("b", lom("Flood"))]))
    indexed.refresh(httpd)
    hits = httpd.ask("/records/?q=flood", TURTLE).text
    assert set(re.findall(r"page\.xml\?_record=([\w-]+)", hits)) == {"id-b"}
    for address in "4", "id-b":
        assert "Flood" in httpd.ask(f"/records/page.xml?_record={address}", TURTLE).text

    httpd.put("/page.xml", oai_page([oai_record("b", lom("Flood")), oai_record("a", lom("Ebb"))]))
    text = httpd.ask("/records/page.xml?_record=id-b", TURTLE).text
    assert "Flood" in text and "Ebb" not in text
    for address in "0", "3", "id-c", "id-", "b", "99999999999":
        assert httpd.ask(f"/records/page.xml?_record={address}", TURTLE).status == 404
