"""python3 -m tests.installed MODULE COMMAND: the main job, done by an installed build."""

import subprocess
import sys
import tempfile
from pathlib import Path

from .support import indexed, packages
from .support.endpoint import Endpoint, run_harvester
from .support.oai import CONTACT
from .support.records import RICH, lom
from .support.servers import Httpd

module, command = sys.argv[1:]
harvester = Path(command).with_name("mlr-harvest")
with Httpd("<Location /on>\nMLREngine On\n</Location>", module=module) as httpd:
    url = httpd.start().url(httpd.put("/on/a.xml", RICH))
    turtle = httpd.ask(url, "text/turtle").body
    assert b'mlr2:DES0100 "Why there are two tides a day"@en' in turtle
    assert subprocess.check_output([command, "--base", url], input=RICH) == turtle
    assert httpd.ask(url).body == RICH
    untouched = httpd.ask(httpd.put("/a.xml", RICH), "text/turtle")
    assert untouched.body == RICH and "Vary" not in untouched.headers
with Httpd(indexed.CONFIG + CONTACT, indexed.MODULES, module=module) as httpd:
    httpd.put("tides.xml", RICH)
    httpd.put("moss.zip", packages.zipped({"moss.xml": lom("Mosses")}))
    assert indexed.refresh(httpd.start()) == "2 added, 0 changed, 0 deleted, 0 failed"
    hits = httpd.ask("/records/?q=maree*+lune", "text/turtle").text
    assert "/records/tides.xml" in hits and "moss.zip" not in hits
    run = run_harvester(httpd.url("/records/"), httpd.root / "mirror", command=harvester)
    assert run.stdout == "2 added, 0 changed, 0 deleted, 0 failed\n", run.stderr
    assert b'"Mosses"@en' in subprocess.check_output([command, httpd.root / "mirror"])
with Endpoint() as endpoint, tempfile.TemporaryDirectory() as folder:
    run = run_harvester(endpoint.url, folder, command=harvester)
    assert run.stdout == "7 added, 0 changed, 0 deleted, 0 failed\n", run.stderr
    assert b'"Lesson 6"@en' in subprocess.check_output([command, folder])
print(f"{module} serves Turtle and answers a search, and {harvester} harvests it and an endpoint")
