import contextlib
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from ..support.endpoint import Endpoint
from ..support.servers import Daemon, Httpd, free_port, include, is_listening, public_folder
from .backend import Backend
from .harvested import Harvested

STORES = {
    "redis": ["redis-server", "--bind", "127.0.0.1", "--save", "", "--port"],
    "memcache": ["memcached", "-l", "127.0.0.1", "-u", "nobody", "-p"],
}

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
            assert not server.unexpected_lines(), "\n".join(server.unexpected_lines()[:200])


@pytest.fixture
def backend():
    server = Backend()
    yield server
    server.stop()


@pytest.fixture
def endpoint():
    with Endpoint() as server:
        yield server


@pytest.fixture
def harvested(endpoint, tmp_path):
    return Harvested(endpoint, tmp_path / "wexmoor")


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


@pytest.fixture(scope="session")
def php_socket():
    folder = public_folder()
    socket = folder / "php.sock"
    (folder / "fpm.conf").write_text(
        f"[global]\nerror_log = {folder}/log\n[www]\nuser = www-data\nlisten = {socket}\n"
        "listen.mode = 0666\npm = static\npm.max_children = 2\n")
    program = sorted(Path("/usr/sbin").glob("php-fpm*"))[-1]
    daemon = Daemon([program, "-n", "-F", "-y", folder / "fpm.conf"], socket.exists)
    yield socket
    daemon.stop()
    shutil.rmtree(folder)


@pytest.fixture(params=STORES)
def store(request, tmp_path):
    port = free_port()
    daemon = Daemon([*STORES[request.param], str(port)], lambda: is_listening(port),
                    cwd=tmp_path, stdout=subprocess.DEVNULL)
    yield request.param, port
    daemon.stop()
