"""Stock mod_cache and mod_proxy_balancer, on disk and on real stores."""

import pytest

from ..support.records import RICH, lom
from ..support.servers import include, wait_until
from .rdf import JSONLD, TURTLE

VARIANTS = [
    {},
    {"accept": TURTLE},
    {"accept": JSONLD},
    {"accept": TURTLE, "Accept_Profile": "<http://schema.org/>"},
    {"accept": TURTLE, "Accept_Profile": "<http://purl.org/dc/elements/1.1/>"},
]


def essence(reply):
    return reply.status, reply.headers["Content-Type"], reply.headers["ETag"], reply.body


def is_hit(reply, expected):
    """mod_cache finishes storing after it has answered, so the next request may be too early."""
    assert essence(reply) == essence(expected)
    return reply.headers["X-Cache"].startswith("HIT")


def assert_kept_apart(httpd, path):
    first = [httpd.ask(path, **variant) for variant in VARIANTS]
    assert len({reply.body for reply in first}) == len(VARIANTS)
    for variant, reply in zip(VARIANTS, first):
        wait_until(lambda: is_hit(httpd.ask(path, **variant), reply), "a hit")


@pytest.fixture(params=["on", "off"])
def disk_cache(request):
    return (f"CacheEnable disk /\nCacheRoot ${{ROOT}}/cache\nCacheHeader On\n"
            f"CacheQuickHandler {request.param}\n")


def with_cache_folder(httpd):
    (httpd.root / "cache").mkdir()
    (httpd.root / "cache").chmod(0o777)
    httpd.expect("AH00708")  # an entry that is still being stored
    return httpd


def test_variants_of_a_file_on_disk(serve, disk_cache):
    httpd = with_cache_folder(serve(
        disk_cache + "MLREngine On\nHeader set Cache-Control max-age=99",
        "cache cache_disk headers"))
    assert_kept_apart(httpd, httpd.put("/a.xml", RICH))


def test_variants_of_a_backend_revalidate(proxy, backend, disk_cache):
    httpd = with_cache_folder(proxy(disk_cache, "cache cache_disk"))
    backend.serves(RICH, Cache_Control="max-age=600", ETag='"1"', Vary="Accept-Language")
    assert_kept_apart(httpd, "/repository/a")
    asked = len(backend.requests)
    fresh = httpd.ask("/repository/a", TURTLE, Cache_Control="max-age=0")
    assert fresh.headers["X-Cache"].startswith("REVALIDATE") and fresh.type == TURTLE
    assert len(backend.requests) == asked + 1
    backend.serves(lom("Changed"), Cache_Control="max-age=600", ETag='"2"')
    assert b"Changed" in httpd.ask("/repository/a", TURTLE, Cache_Control="max-age=0").body


def test_a_rewrite_that_drops_the_query_does_not_confuse_the_cache(serve, disk_cache):
    httpd = with_cache_folder(serve(
        disk_cache + "MLREngine On\nHeader set Cache-Control max-age=99\nRewriteEngine On\n"
        "RewriteRule ^/lom$ /a.xml?id=1 [PT]", "cache cache_disk headers rewrite"))
    httpd.put("/a.xml", lom())
    for _ in range(2):
        assert httpd.ask("/lom").body == lom()
        assert httpd.ask("/lom?_mediatype=turtle").type == TURTLE


def test_two_servers_behind_a_balancer_and_a_shared_cache(serve, store):
    kind, port = store
    first, second = (serve("MLREngine On\nMLRBaseURL https://example.org\nFileETag Size\n"
                           "Header set Cache-Control max-age=600", "headers") for _ in range(2))
    for name in range(8):
        first.put(f"/{name}.xml", RICH)
        second.put(f"/{name}.xml", RICH)
    front = serve(include("cache-balancer.conf", FIRST=first.url(), SECOND=second.url(),
                          STORE=f"{kind}:127.0.0.1:{port}"),
                  "proxy proxy_http proxy_balancer slotmem_shm lbmethod_byrequests cache "
                  f"cache_socache socache_{kind}")
    for variant in VARIANTS:
        assert essence(first.ask("/0.xml", **variant)) == essence(second.ask("/0.xml", **variant))
    assert_kept_apart(front, "/0.xml")

    front.expect("proxy(_http)?:error")
    first.stop()
    for name in range(1, 8):
        path = f"/{name}.xml"
        assert essence(front.ask(path, TURTLE)) == essence(second.ask(path, TURTLE))
