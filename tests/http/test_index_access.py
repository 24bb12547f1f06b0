"""No answer from an index betrays a record that a stranger may not fetch."""

import subprocess

import pytest

from .indexed import indexed_site  # noqa: F401
from .indexed import REFRESH, find, lesson, refresh, rewrite, total
from .rdf import BROWSER, TURTLE, titles
from .test_access import ADA, BASIC, MODULES, for_secret, in_folder, with_records
from .test_tls import CONFIG as TLS
from .test_tls import keys  # noqa: F401

SECRET = lesson("secret", keyword="secret", person="FN:Cy Secret\nURL:https://example.org/cy")
OVERRIDABLE = in_folder("AllowOverride All")


def answers(httpd, monitor, **headers):
    targets = [monitor, "/records/?sitemap", "/records/?sitemap=pages", REFRESH,
               "/records/?q=&_mediatype=html", "/records/?q=&_mediatype=turtle"]
    return [httpd.ask(target, **headers).text.lower() for target in targets]


@pytest.mark.parametrize("config, headers", [
    (for_secret("Require all denied"), {}),
    (for_secret(BASIC + "Require valid-user"), {"Authorization": ADA}),
    (for_secret("Require ip 127.0.0.1"), {}),
    (for_secret("Require local"), {}),
    (for_secret("Require expr \"%{CONN_REMOTE_ADDR} == '127.0.0.1'\""), {}),
    (for_secret("Require expr \"%{HTTP_HOST} == 'inner'\""), {"Host": "inner"}),
    ("SetEnvIf Remote_Addr ^127 inside\n" + for_secret("Require env inside"), {}),
    ("RewriteEngine On\nRewriteCond %{HTTP_COOKIE} !key\nRewriteRule secret - [F]",
     {"Cookie": "key"}),
    (OVERRIDABLE, {}),
], ids=["denied", "login", "ip", "local", "connection", "host", "env", "cookie", "htaccess"])
def test_the_index_holds_only_what_a_stranger_may_fetch(indexed, config, headers):
    httpd = indexed(config, MODULES)
    refresh(httpd, **headers)
    [monitor] = httpd.ask("/records/?dump").links("monitor")
    with_records(httpd).put("/secret.xml", SECRET)
    if config == OVERRIDABLE:
        httpd.put("/.htaccess", for_secret("Require local"))
    assert refresh(httpd, **headers) == (1, 0, 0, 0)
    for text in answers(httpd, monitor, **headers):
        assert "open.xml" in text and "secret" not in text
    assert total(httpd.ask("/records/?q=secret", TURTLE, **headers)) == 0
    assert httpd.ask("/records/?about=https://example.org/cy", **headers).status == 404
    assert b"secret" not in (httpd.root / "index/records.db").read_bytes().lower()


def test_a_record_that_was_locked_or_removed_since_is_not_shown(indexed):
    httpd = with_records(indexed(OVERRIDABLE, MODULES))
    refresh(httpd)
    [monitor] = httpd.ask("/records/?dump").links("monitor")
    rewrite(httpd, "/secret.xml", SECRET)
    httpd.put("/gone.xml", lesson("gone"))
    refresh(httpd)
    about = "/records/?about=https://example.org/cy"
    assert "Cache-Control" not in httpd.ask(about).headers
    (httpd.docs / "gone.xml").unlink()
    login = BASIC.replace("${ROOT}", str(httpd.root)) + "Require valid-user"
    httpd.put("/.htaccess", for_secret(login))
    assert find(httpd, q="") == ["open.xml"] and httpd.ask(about).status == 404
    assert not titles(httpd.ask(monitor))
    assert "secret.xml" not in httpd.ask("/records/?q=", BROWSER).text
    reply = httpd.ask(about, TURTLE, Authorization=ADA)
    assert "Cy Secret" in reply.text and reply.headers["Cache-Control"] == "private"
    assert refresh(httpd) == (0, 0, 2, 0)
    assert total(httpd.ask("/records/?q=", TURTLE)) == 1


def test_facets_and_sitemaps_hide_what_only_this_client_is_refused(indexed):
    rule = "<RequireAll>\nRequire all granted\nRequire not ip 127.0.0.1\n</RequireAll>"
    httpd = with_records(indexed(for_secret(rule), MODULES))
    httpd.put("/secret.xml", SECRET)
    assert refresh(httpd) == (2, 0, 0, 0)
    for query in "", "?q=", "?language=en", "?sitemap", "?sitemap=pages", "?dump":
        reply = httpd.ask(f"/records/{query}", BROWSER)
        assert "secret" not in reply.text.lower() and reply.headers["Cache-Control"] == "private"
    assert total(httpd.ask("/records/?q=secret", TURTLE)) == 0
    assert not titles(httpd.ask(*reply.links("monitor")))


@pytest.mark.parametrize("rule", [
    "SSLVerifyClient require", "Require ssl-verify-client",
    "Require expr \"%{SSL_CLIENT_S_DN_CN} == 'ada'\"", 'SSLRequire %{SSL_CLIENT_S_DN_CN} eq "ada"',
])
@pytest.mark.parametrize("protocol", ["--http1.1", "--http2"])
def test_a_certificate_of_the_refresher_opens_nothing(indexed, keys, rule, protocol):  # noqa: F811
    lines = "SSLVerifyClient optional\n" + for_secret(rule)
    httpd = with_records(indexed(TLS.format(keys=keys, lines=lines), "ssl http2"))
    httpd.expect("ssl:warn")
    command = ["curl", "-sS", protocol, "--cacert", keys / "server.crt", "-X", "POST",
               httpd.url(REFRESH).replace("http:", "https:")]
    certificate = ["--cert", keys / "ada.crt", "--key", keys / "ada.key"]
    assert subprocess.check_output(command + certificate).endswith(
        b"\n1 added, 0 changed, 0 deleted, 0 failed\n")
    assert subprocess.check_output(command).endswith(b"\n0 added, 0 changed, 0 deleted, 0 failed\n")
