"""Who may use the status handler."""

import subprocess

import pytest

from .test_access import ADA, BASIC, MODULES, with_records

FAR = {"X_Client": "192.0.2.7"}
PROXIED = {"X_Forwarded_For": "192.0.2.7"}
ONLY_FAR = "Require ip 192.0.2.7"


@pytest.mark.parametrize("mpm", ["event"])
@pytest.mark.parametrize("rule, headers, get, post", [
    ("", {}, 200, 400),
    ("", FAR, 403, 403),
    ("Require all granted", FAR, 403, 403),
    ("Require all granted", PROXIED, 403, 403),
    ("Require local", {}, 200, 400),
    ("Require local", PROXIED, 403, 403),
    ("Require ip 127.0.0.1", PROXIED, 403, 403),
    ("Require expr req('X-Forwarded-For') == '192.0.2.7'", PROXIED, 200, 400),
    (BASIC + "Require valid-user", {**PROXIED, "Authorization": ADA}, 200, 400),
    (ONLY_FAR, FAR, 200, 400),
    (f"<Limit GET>\n{ONLY_FAR}\n</Limit>", FAR, 200, 403),
    (BASIC + "Require valid-user", {**FAR, "Authorization": ADA}, 200, 400),
])
def test_an_open_handler_answers_only_this_machine(serve, rule, headers, get, post):
    httpd = with_records(serve(
        f"RemoteIPHeader X-Client\n<Location /status>\nSetHandler mlr-status\n{rule}\n</Location>",
        MODULES + " remoteip"))
    assert httpd.ask("/status", **headers).status == get
    assert httpd.ask("/status", method="POST", **headers).status == post


@pytest.mark.parametrize("mpm", ["event"])
def test_http_1_0_shows_a_proxy(serve):
    httpd = serve("<Location /status>\nSetHandler mlr-status\nRequire local\n</Location>", MODULES)
    for version, status in ("--http1.1", b" 200 "), ("--http1.0", b" 403 "):
        answer = subprocess.check_output(["curl", "-si", version, httpd.url("/status")])
        assert status in answer.splitlines()[0]
