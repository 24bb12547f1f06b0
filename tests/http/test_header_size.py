"""A record's headers leave room for a site's own in the 4 KB that proxies allow."""

import urllib.request

import pytest

from ..support.nginx import nginx_before
from ..support.records import RICH, lom, oai_page, oai_record
from .rdf import TURTLE

pytestmark = pytest.mark.parametrize("mpm", ["event"])
COOKIE = "session=" + "x" * 1024


def test_a_page_with_a_large_cookie_passes_nginx(site):
    httpd = site(f"Header set Set-Cookie {COOKIE}", "headers")
    httpd.put("/a.xml", RICH)
    with nginx_before(httpd.url()) as front:
        with urllib.request.urlopen(f"{front}/records/a.xml?_mediatype=html") as reply:
            assert reply.headers["Set-Cookie"] == COOKIE
            assert b"Why there are two tides" in reply.read()


@pytest.mark.parametrize("format", ["turtle", "html"])
def test_the_profile_the_canonical_address_and_the_xml_come_first(site, format):
    httpd = site()
    path = "/records" + httpd.put(f"/{'a' * 150}.xml", RICH)
    reply = httpd.ask(f"{path}?_mediatype={format}")
    assert len(reply.headers["Link"]) <= 1024
    assert reply.links("profile") and reply.links("canonical")
    assert reply.links("alternate")[0] == httpd.url(path)


def test_a_long_next_link_crowds_nothing_out(serve):
    httpd = serve()
    page = oai_page([oai_record("oai:a:1", lom())], token="t" * 1500)
    reply = httpd.ask(httpd.put("/a.xml", page), TURTLE)
    assert reply.links("next") and reply.links("canonical") and reply.links("alternate")
