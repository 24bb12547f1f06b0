"""Many clients at once, across a graceful restart. MLR_LOAD_SECONDS sets for how long."""

import http.client
import itertools
import os
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from ..support.records import ARTICLE, BROKEN, RICH
from .rdf import SYNTAXES

SECONDS = float(os.environ.get("MLR_LOAD_SECONDS", 10))


def ask_until(httpd, expected, deadline):
    count = 0
    connection = httpd.connect()
    for (path, accept), body in itertools.cycle(expected.items()):
        if time.monotonic() > deadline:
            return count
        is_reused = connection.sock is not None
        try:
            connection.request("GET", path, headers={"Accept": accept})
            reply = connection.getresponse()
        except (http.client.RemoteDisconnected, ConnectionError):
            assert is_reused, "a restart may close only idle connections"
            connection.close()
            continue
        assert reply.read() == body
        count += 1


@pytest.mark.parametrize("mpm, share", [("event", 1), ("worker", 0.3), ("prefork", 0.3)])
def test_sixteen_connections_get_no_wrong_body(site, share):
    httpd = site()
    httpd.expect("cannot convert /bad.xml", "AH00161|AH00286|AH00484|AH00287")  # all workers busy
    paths = [httpd.put("/lom.xml", RICH), httpd.put("/mods.xml", ARTICLE),
             httpd.put("/bad.xml", BROKEN), "/records/"]
    expected = {(path, accept): httpd.ask(path, accept).body
                for path in paths for accept in [*SYNTAXES, "*/*"]}
    with ThreadPoolExecutor(16) as pool:
        deadline = time.monotonic() + SECONDS * share
        counts = [pool.submit(ask_until, httpd, expected, deadline) for _ in range(16)]
        time.sleep(SECONDS * share / 2)
        httpd.restart_gracefully()
        assert sum(count.result() for count in counts) > len(expected)
