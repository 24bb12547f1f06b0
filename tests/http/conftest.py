import contextlib
import os

import pytest

from ..support.servers import Httpd, include
from .backend import Backend

os.umask(0o022)
os.environ["no_proxy"] = "127.0.0.1"


@pytest.fixture(params=os.environ.get("MLR_MPMS", "event prefork").split())
def mpm(request):
    return request.param


@pytest.fixture
def serve(mpm):
    """Starts a server. The test fails on any line in its error log that it did not expect."""
    servers = []
    with contextlib.ExitStack() as stack:
        def start(config="MLREngine On", modules="", **options):
            servers.append(stack.enter_context(Httpd(config, modules, mpm)))
            return servers[-1].start(**options)
        yield start
        for server in servers:
            server.stop()
            assert server.unexpected_lines() == []


@pytest.fixture
def backend():
    server = Backend()
    yield server
    server.stop()


@pytest.fixture
def proxy(serve, backend):
    """Starts conf/proxy.conf in front of the backend, which is then at /repository/."""
    def start(config="", modules=""):
        lines = include("proxy.conf", BACKEND=backend.url, PUBLIC="https://example.org")
        return serve(lines + config, f"proxy proxy_http {modules}")
    return start


@pytest.fixture
def site(serve):
    """Starts conf/site.conf, with the documents at /records/."""
    def start(config="", modules=""):
        return serve(include("site.conf", RECORDS="${DOCS}") + config, f"alias {modules}")
    return start
