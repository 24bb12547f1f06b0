"""Nobody sees through a catalog, a dump or a sitemap what httpd would refuse them."""

import base64
import hashlib
import subprocess

import pytest

from ..support.records import lom
from .rdf import TURTLE

LISTINGS = ["/records/?_mediatype=turtle", "/records/?_mediatype=html", "/records/?dump",
            "/records/?sitemap"]
MODULES = "auth_basic authn_core authn_file authz_user authz_host rewrite setenvif"
BASIC = "AuthType Basic\nAuthName staff\nAuthUserFile ${ROOT}/users\n"
ADA = "Basic " + base64.b64encode(b"ada:sesame").decode()


def in_folder(lines):
    return f"<Directory ${{DOCS}}>\n{lines}\n</Directory>\n"


def for_secret(lines):
    return f"<Files secret.xml>\n{lines}\n</Files>\n"


def with_records(httpd):
    digest = base64.b64encode(hashlib.sha1(b"sesame").digest()).decode()
    (httpd.root / "users").write_text(f"ada:{{SHA}}{digest}\n")
    httpd.put("/open.xml", lom("open"))
    httpd.put("/secret.xml", lom("secret"))
    return httpd


def assert_hidden(httpd):
    for listing in LISTINGS:
        text = httpd.ask(listing).text
        assert "open.xml" in text and "secret" not in text


@pytest.mark.parametrize("config, status", [
    (for_secret("Require all denied"), 403),
    (for_secret("Require ip 192.0.2.1"), 403),
    (for_secret(BASIC + "Require valid-user"), 401),
    ("<Location /records/secret.xml>\nRequire all denied\n</Location>", 403),
    (in_folder('Require expr "%{REQUEST_URI} !~ /secret/"'), 403),
    ("SetEnvIf Request_URI secret no\n"
     + in_folder("<RequireAll>\nRequire all granted\nRequire not env no\n</RequireAll>"), 403),
    ('SetEnvIf Request_URI "^/records/(open.xml)?$" open\n' + in_folder("Require env open"), 403),
    (in_folder("SetEnvIf Request_URI open|/$ open\nRequire env open"), 403),
    ("RewriteEngine On\nRewriteRule secret - [R=404]", 404),
    ("RewriteEngine On\nRewriteCond %{THE_REQUEST} secret\nRewriteRule ^ - [F]", 403),
    (in_folder("RewriteEngine On\nRewriteRule secret /login [R]"), 302),
], ids=["denied", "ip", "basic", "location", "expr", "not-env", "env", "folder-env", "rewrite",
        "request-line", "redirect"])
def test_a_refused_file_is_in_no_listing(site, config, status):
    httpd = with_records(site(config, MODULES))
    assert_hidden(httpd)
    assert "secret" not in httpd.log()
    httpd.expect("client denied")
    assert httpd.ask("/records/secret.xml").status == status


@pytest.mark.parametrize("config, headers", [
    (for_secret(BASIC + "Require valid-user"), {"Authorization": ADA}),
    (for_secret("Require ip 127.0.0.1"), {}),
    (for_secret("Require expr \"%{CONN_REMOTE_ADDR} == '127.0.0.1'\""), {}),
    ("RewriteEngine On\nRewriteCond %{HTTP_COOKIE} !key\nRewriteRule secret - [F]",
     {"Cookie": "key"}),
], ids=["basic", "ip", "connection", "cookie"])
def test_a_listing_that_depends_on_who_asks_is_private(site, config, headers):
    httpd = with_records(site(config + "\nHeader always set Cache-Control public",
                              MODULES + " headers"))
    for listing in LISTINGS:
        reply = httpd.ask(listing, **headers)
        assert "secret" in reply.text and reply.headers.get_all("Cache-Control") == ["private"]


def test_the_address_that_a_balancer_passes_on_decides(site):
    httpd = with_records(site("RemoteIPHeader X-Forwarded-For\n"
                              + for_secret("Require ip 192.0.2.1"), MODULES + " remoteip"))
    assert_hidden(httpd)
    for listing in LISTINGS:
        reply = httpd.ask(listing, X_Forwarded_For="192.0.2.1")
        assert "secret" in reply.text and reply.headers["Cache-Control"] == "private"


def test_digest_credentials_reach_the_files(site):
    httpd = with_records(site(in_folder(BASIC.replace("Basic", "Digest") + "Require valid-user"),
                              "auth_digest authn_core authn_file authz_user"))
    httpd.expect("auth_digest:notice")
    digest = hashlib.md5(b"ada:staff:sesame").hexdigest()
    (httpd.root / "users").write_text(f"ada:staff:{digest}\n")
    assert b"secret" in subprocess.check_output(
        ["curl", "-s", "--digest", "-u", "ada:sesame", httpd.url("/records/?dump")])


def test_the_form_does_not_tell_which_folders_a_closed_one_has(site):
    httpd = site("<Directory ${DOCS}/closed>\nRequire all denied\n</Directory>")
    httpd.put("/closed/real/a.xml", lom())
    real, fake = (httpd.ask(f"/convert?from=/records/closed/{name}/").text.replace(name, "")
                  for name in ("real", "fake"))
    assert real == fake
    assert f'href="{httpd.url("/records/")}"' in httpd.ask("/convert?from=/records/").text


def test_htaccess_dot_files_and_links(site):
    httpd = with_records(site(in_folder("AllowOverride All\nOptions FollowSymLinks")))
    (httpd.docs / "secret.xml").rename(httpd.root / "secret.xml")
    httpd.put("/secret-folder/.htaccess", "Require all denied")
    httpd.put("/secret-folder/a.xml", lom("secret"))
    httpd.put("/sub/.htaccess", for_secret("Require all denied"))
    httpd.put("/sub/secret.xml", lom("secret"))
    httpd.put("/.secret.xml", lom("secret"))
    httpd.put("/.secret/a.xml", lom("secret"))
    httpd.put("/secret-unreadable.xml", lom("secret"), 0o000)
    (httpd.docs / "secret-link.xml").symlink_to(httpd.root / "secret.xml")
    (httpd.docs / "secret-outside").symlink_to(httpd.root)
    (httpd.docs / "secret-loop").symlink_to(httpd.docs)
    assert_hidden(httpd)


@pytest.mark.parametrize("config", [
    "AddHandler cgi-script .cgi", "<Files *.cgi>\nSetHandler cgi-script\n</Files>"])
def test_a_script_is_run_by_its_own_url_and_by_no_listing(site, config):
    httpd = with_records(site(f"Options +ExecCGI\n{config}", "cgi"))
    httpd.put("/secret.xml", "gone")
    (httpd.root / "runs").touch()
    (httpd.root / "runs").chmod(0o666)
    httpd.put("/secret.cgi", f"#!/bin/sh\necho >>{httpd.root}/runs\n"
              f"printf 'Content-Type: text/plain\\n\\nran'\n# {lom().decode()}", 0o755)
    assert_hidden(httpd)
    assert httpd.log("runs") == ""
    assert httpd.ask("/records/secret.cgi", TURTLE).text == "ran"


def test_a_handler_set_further_out_still_takes_its_scripts(serve):
    httpd = serve("Options +ExecCGI\n<Files *.cgi>\nSetHandler cgi-script\n</Files>\n"
                  "<Location />\nSetHandler mlr\n</Location>", "cgi")
    httpd.put("/a.cgi", "#!/bin/sh\nprintf 'Content-Type: text/plain\\n\\nran'", 0o755)
    assert httpd.ask("/a.cgi").text == "ran"


@pytest.mark.parametrize("config", [
    "SetOutputFilter SUBSTITUTE", "AddOutputFilter INCLUDES .xml",
    "AddOutputFilterByType SUBSTITUTE application/xml", "Action application/xml /gate"])
def test_a_file_that_passes_a_filter_or_a_script_is_not_read_from_disk(site, config):
    harmless = ("AddOutputFilterByType SUBSTITUTE text/css\n"
                "AddOutputFilterByType DEFLATE application/xml\n")
    assert_hidden(with_records(site(harmless + for_secret(config),
                                    "filter substitute include actions deflate")))


@pytest.mark.parametrize("config, mode", [
    ("", 0o000), ("", 0o311), (in_folder("AllowOverride All"), 0o444),
    ("<Directory ${DOCS}/secret>\nRequire all denied\n</Directory>", 0o755),
    ("RewriteEngine On\nRewriteRule secret/$ - [F]", 0o755)],
    ids=["closed", "unreadable", "unsearchable", "denied", "rewrite"])
def test_a_folder_that_answers_403_is_not_named(site, config, mode):
    httpd = site(config, "rewrite")
    httpd.expect("client denied", "Permission denied")
    httpd.put("/open.xml", lom("open"))
    httpd.put("/secret/a.xml", lom())
    (httpd.docs / "secret").chmod(mode)
    try:
        assert httpd.ask("/records/secret/").status == 403
        assert_hidden(httpd)
    finally:
        (httpd.docs / "secret").chmod(0o755)
