"""Runs the command of one of conf/'s services as systemd would."""

import os
import re
import shlex
import subprocess

from .servers import PROJECT


def run_service(name, instance, replacements=(), **environment):
    """`replacements` are pairs of a text in the unit and what to put in its place."""
    text = (PROJECT / "conf" / name).read_text().replace("\\\n", "")
    for old, new in [*replacements, ("%I", instance), ("%%", "%"), ("$$", "$"), ("\\\\", "\\")]:
        text = text.replace(old, str(new))
    own = dict(shlex.split(line)[0].split("=", 1)
               for line in re.findall(r"^Environment=(.*)", text, re.M))
    command = shlex.split(re.search(r"^ExecStart=(.*)", text, re.M)[1])
    return subprocess.run(command, capture_output=True, text=True,
                          env={**os.environ, **own, **environment})
