"""The README's first command and its blocks of configuration work as they are pasted, and so do
the steps of docs/harvesting.md."""

import contextlib
import re
import shutil
import signal
import subprocess
from urllib.request import urlopen

import pytest

from ..support import indexed
from ..support.endpoint import HARVESTER, Endpoint
from ..support.records import SAMPLES
from ..support.servers import PROJECT, Daemon, free_port, is_listening, public_folder
from ..support.units import run_service
from .test_manual import blocks, run_console

README = (PROJECT / "README.md").read_text()
SECTIONS = {section.partition("\n")[0]: section
            for section in re.split(r"^#+ ", README, flags=re.M) if blocks(section, "apache")}
ENDPOINT = "https://repository.example.org/oai"


@pytest.mark.parametrize("mpm", ["event"])
@pytest.mark.parametrize("title", SECTIONS)
def test_a_block_of_configuration(serve, title):
    (config,) = blocks(SECTIONS[title], "apache")
    config = config.replace("/var/www/html", "${DOCS}").replace("/var/lib/mod_mlr", "${ROOT}/state")
    httpd = serve(config, "authz_host")
    shutil.copytree(SAMPLES, httpd.docs / "records")
    assert blocks(SECTIONS[title], "console")
    run_console(SECTIONS[title].replace("http://localhost", httpd.url()))


@pytest.fixture
def folder():
    path = public_folder()
    yield path
    shutil.rmtree(path)


@contextlib.contextmanager
def portal(folder, *urls):
    """Gives what the command has printed, and a function that reads a page of its site."""
    program, command, _ = blocks(README, "sh")[0].split()
    port = free_port()
    options = ["--port", str(port), "--folder", folder]
    quickstart = Daemon([program, command, *options, *urls], lambda: is_listening(port), 120,
                        cwd=PROJECT, stdout=subprocess.PIPE, text=True,
                        # A background job inherits an ignored Ctrl-C, which no shell can trap.
                        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    try:
        printed = ""
        while "Ctrl-C" not in printed:
            line = quickstart.process.stdout.readline()
            assert line, printed
            printed += line
        yield printed, lambda path: urlopen(f"http://127.0.0.1:{port}{path}").read().decode()
    finally:
        quickstart.process.send_signal(signal.SIGINT)
        quickstart.process.wait(30)


def test_one_command_makes_endpoints_a_site_and_keeps_its_folder(endpoint, folder):
    with Endpoint(0) as other:
        other.put(1, "Knots")
        other.name = 'École <b> "${PORT}"\nListen 1 \\'
        with portal(folder, endpoint.url, other.url + "?key=sesame") as (printed, read):
            assert "8 added, 0 changed, 0 deleted, 0 failed" in printed
            assert "Knots" in read("/records/?q=knots&_mediatype=html")
            front = read("/records/?_mediatype=html")
            assert "Wexmoor College" in front and "École &lt;b&gt; {PORT} Listen 1" in front
            assert "Knots" in read("/records/?verb=ListRecords&metadataPrefix=oai_dc")
            everything = read("/records/?dump") + read("/records/?_mediatype=turtle")
            assert "Lesson 6" in everything and "Knots" in everything
            assert not re.search("sesame|Example College|creativecommons", everything)
        endpoint.put(6, None)
        other.fault = lambda call: call.send(b"", 403)
        with portal(folder) as (printed, read):
            assert printed.count("0 added, 0 changed, 1 deleted, 0 failed") == 2
            assert "Lesson 6" not in read("/records/?dump") and "Knots" in read("/records/?dump")


def test_a_portal_without_records_says_so(endpoint, folder):
    endpoint.fault = lambda call: call.send(b"", 404)
    run = subprocess.run([PROJECT / "quickstart", "portal", "--folder", folder, endpoint.url],
                         capture_output=True, text=True, timeout=120)
    assert run.returncode == 1 and "status is 404" in run.stderr and "no records" in run.stderr


def test_the_examples_of_harvesting(endpoint, tmp_path):
    endpoint.sets = {"sea": "The sea"}
    text = (PROJECT / "docs/harvesting.md").read_text().replace("$ mlr-harvest", f"$ {HARVESTER}")
    run_console(text.replace(ENDPOINT, endpoint.url).replace("/srv", str(tmp_path)))
    assert (tmp_path / "records/wexmoor" / re.search(r"`(wexmoor-\S+\.xml)`", text)[1]).exists()


@pytest.mark.parametrize("mpm", ["event"])
def test_the_steps_to_a_public_site(serve, endpoint):
    text = (PROJECT / "docs/harvesting.md").read_text()
    (config,) = blocks(text, "apache")
    for shown, real in {"/usr/share/doc/libapache2-mod-mlr/examples": str(PROJECT / "conf"),
                        "/srv/records": "${DOCS}", "/var/lib/mod_mlr": "${ROOT}/state"}.items():
        config = config.replace(shown, real)
    httpd = serve(config, indexed.MODULES)
    subprocess.run([HARVESTER, endpoint.url, httpd.docs / "wexmoor"], check=True)
    (refresh,) = [block for block in blocks(text, "sh") if block.startswith("curl")]
    refresh = refresh.replace("https://catalog.example.org", httpd.url())
    assert b"7 added" in subprocess.check_output(refresh, shell=True)
    assert "Name>Lessons of the north<" in httpd.ask("/records/?verb=Identify").text
    assert "Name>Wexmoor College<" in httpd.ask("/records/?verb=ListSets").text


@pytest.mark.parametrize("mpm", ["event"])
def test_the_units_harvest_a_folder_and_then_refresh(serve, endpoint):
    httpd = serve(indexed.CONFIG, indexed.MODULES)
    subprocess.run([HARVESTER, endpoint.url, httpd.docs / "wexmoor"], check=True)
    endpoint.put(9, "New")
    harvest = run_service("mlr-harvest@.service", "records/wexmoor",
                          [("=mlr-harvest /srv/%I", f"={HARVESTER} {httpd.docs}/wexmoor")])
    assert harvest.stdout == "1 added, 0 changed, 0 deleted, 0 failed\n"
    unit = (PROJECT / "conf/mlr-harvest@.service").read_text()
    refresh = run_service(re.search(r"^OnSuccess=(.*)", unit, re.M)[1].replace("%i", ""),
                          "records/wexmoor", SERVER=httpd.url())
    assert refresh.stdout.endswith("8 added, 0 changed, 0 deleted, 0 failed\n")
