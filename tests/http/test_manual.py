"""The manual's examples work, and it leaves nothing out."""

import re
import signal
import subprocess
import sys

import pytest

from ..support import indexed
from ..support.records import RICH, SAMPLES, lom
from ..support.servers import COMMAND, MODULE, PROJECT, Daemon, Httpd, free_port, is_listening
from ..support.units import run_service
from .backend import FRONT_CONTROLLER, repository

PAGES = [PROJECT / "README.md", *sorted(PROJECT.glob("docs/*.md"))]
RECIPES = {section.partition("\n")[0]: section
           for section in (PROJECT / "docs/recipes.md").read_text().split("\n## ")[1:]}
MODULES = ("alias rewrite headers proxy proxy_http proxy_fcgi proxy_balancer slotmem_shm "
           "authz_host lbmethod_byrequests cache cache_socache socache_redis")


def blocks(text, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.M | re.S)


def run_console(text):
    """Runs each `$` line. The lines after it are its output, with `...` for any lines."""
    for block in blocks(text, "console"):
        for command, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", block, re.M):
            output = subprocess.check_output(command, shell=True, text=True, cwd=PROJECT,
                                             stderr=subprocess.STDOUT)
            pattern = "(?:.*\n)*".join(map(re.escape, shown.split("...\n")))
            assert re.fullmatch(pattern, output), command


def test_the_readme_against_the_quickstart():
    port = free_port()
    quickstart = Daemon([PROJECT / "quickstart", "serve", str(port)], lambda: is_listening(port),
                        stdout=subprocess.PIPE, text=True,
                        # A background job inherits an ignored Ctrl-C, which no shell can trap.
                        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    try:
        # What asks localhost goes with a block of configuration: see test_readme.py.
        for section in re.split(r"^#+ ", PAGES[0].read_text(), flags=re.M):
            if "http://localhost" not in section:
                run_console(section.replace("8719", str(port)))
        printed = "".join(iter(quickstart.process.stdout.readline, "Ctrl-C stops the server.\n"))
        for arguments in re.findall(r"^  curl (.*)", printed, re.M):
            assert subprocess.check_output(f"curl -sf {arguments}", shell=True)
        found = subprocess.check_output(["curl", "-sf", f"127.0.0.1:{port}/records/?q=bowline"])
        assert b"Three knots for the harbour" in found
    finally:
        quickstart.process.send_signal(signal.SIGINT)
        quickstart.process.wait(30)
    assert "curl -H" in printed and not is_listening(port)


@pytest.mark.parametrize("mpm, store", [("event", "redis")], indirect=["store"])
@pytest.mark.parametrize("title", RECIPES)
def test_a_recipe(title, serve, backend, php_socket, store):
    behind, other = serve(), serve()
    for sample in SAMPLES.rglob("*.xml"):
        behind.put(sample.name, sample.read_bytes())
    other.put("tides.xml", RICH)
    other.put("index.php", FRONT_CONTROLLER)
    backend.answer = repository({f"oai:x:{n}": ("2024-01-01", "T") for n in range(5)})
    text = RECIPES[title]
    for shown, real in {
        "/usr/share/doc/libapache2-mod-mlr/examples": PROJECT / "conf",
        "$ mlr-convert": f"$ {COMMAND}",
        "/srv/records": behind.docs, "/srv/application/public": other.docs,
        "/run/php/php8.2-fpm.sock": php_socket, "http://127.0.0.1:8080": backend.url,
        "http://10.0.0.1": behind.url(), "http://10.0.0.2": other.url(), "6379": store[1],
        "/var/lib/mod_mlr": behind.state,
    }.items():
        text = re.sub(rf"{re.escape(shown)}\b", str(real), text)
    public = "https://repository.example.org"
    config = "".join(blocks(text, "apache")).replace(public, "http://127.0.0.1:${PORT}")
    httpd = serve(config, MODULES)
    text = text.replace(public, httpd.url()).replace("http://localhost", httpd.url())
    run_console(text)
    for program in blocks(text, "python"):
        assert subprocess.check_output([sys.executable, "-c", program]) == b"5 records\n"
    if "LogLevel" in text:
        httpd.ask(httpd.put("/a.xml", lom()))
        assert "/a.xml is not converted" in httpd.log()


def test_the_first_search(serve):
    text = (PROJECT / "docs/search.md").read_text()
    config = blocks(text, "apache")[0].replace("/var/www/html/records", "${DOCS}/records")
    httpd = serve(config.replace("/var/lib/mod_mlr", "${ROOT}/state"), "authz_host")
    for sample in SAMPLES.rglob("*.xml"):
        httpd.put(f"/records/{sample.name}", sample.read_bytes())
    run_console(text.replace("http://localhost", httpd.url()))


def test_the_timer_s_command_refreshes_the_index(serve):
    httpd = serve(indexed.CONFIG + "Redirect /moved /", indexed.MODULES)
    httpd.put("a b+c/a.xml", RICH)
    done = run_service("mlr-refresh@.service", "records/a b+c", SERVER=httpd.url())
    assert done.returncode == 0
    assert done.stdout.endswith("1 added, 0 changed, 0 deleted, 0 failed\n")
    for folder, server in ("records", "/moved"), ("none", ""):
        assert run_service("mlr-refresh@.service", folder, SERVER=httpd.url(server)).returncode == 1


def test_every_other_configuration_is_valid():
    examples = [block for page in PAGES for block in blocks(page.read_text(), "apache")]
    config = "".join(block for block in examples if not re.search("Include|LoadModule", block))
    with Httpd(config, "authz_host") as httpd:
        assert httpd.check_syntax().stderr == "Syntax OK\n"


def test_every_directive_is_in_the_manual():
    names = set(re.findall(rb"\0(MLR[A-Z][a-z]\w+)(?=\0)", MODULE.read_bytes()))
    sections = re.findall(r"^## (MLR\w+)\n\nSyntax: `\1 .*\nDefault: (?s:.*?)```apache\n\1 ",
                          (PROJECT / "docs/directives.md").read_text(), re.M)
    assert len(names) > 10 and set(sections) == {name.decode() for name in names}


def test_every_option_format_and_profile_is_in_the_manual():
    source = (PROJECT / "cli/convert/arguments.c").read_text()
    options = re.findall(r'\{"([a-z-]+)", \w+_argument', source)
    summary = subprocess.check_output([COMMAND, "--help"], text=True)
    page = (PROJECT / "cli/convert/mlr-convert.1").read_text().replace("\\-", "-")
    assert options and [name for name in options if f"--{name}" not in summary] == []
    assert [name for name in options if f"--{name}" not in page] == []
    tokens = ", ".join(re.findall(r"^(?:Formats|Profiles): +(.*)", summary, re.M)).split(", ")
    tables = (PROJECT / "docs/http.md").read_text()
    assert [token for token in tokens if f"`{token}`" not in tables or token not in page] == []


def test_every_log_message_has_its_own_number_in_the_manual():
    source = "".join(path.read_text() for path in PROJECT.glob("mod_mlr/**/*.c"))
    numbers = sorted(re.findall(r"MLRLOGNO\((\d+)\)", source))
    pages = (PROJECT / "docs/http.md").read_text() + (PROJECT / "docs/search.md").read_text()
    listed = re.findall(r"^\| `MLR(\d+)`", pages, re.M)
    assert numbers == listed == sorted(set(listed))
    assert len(numbers) == len(re.findall(r"\bap_log_\w*error\(", source))


def anchors(page):
    """The anchors that GitHub makes of a page's headings."""
    prose = re.sub(r"^```.*?^```", "", page.read_text().lower(), flags=re.M | re.S)
    headings = re.findall(r"^#+ (.*)", prose, re.M)
    return [re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    text = page.read_text()
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            assert anchor in anchors(target)
    assert set(re.findall(r"\]\[(\w+)\]", text)) == set(re.findall(r"^\[(\w+)\]: ", text, re.M))


def test_every_file_that_is_named_exists():
    text = "".join(page.read_text() for page in PAGES)
    paths = re.findall(r"`((?:cli|conf|core|docs|mod_mlr|tests|tools)/[a-z0-9_./-]*)[` ]", text)
    assert paths and [path for path in paths if not (PROJECT / path).exists()] == []
