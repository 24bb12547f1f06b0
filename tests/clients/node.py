"""Runs the scripts of this folder."""

import json
import subprocess
from pathlib import Path


def run(script, request):
    """Each script reads a request as JSON, and prints its answer as JSON."""
    done = subprocess.run(["node", Path(__file__).parent / script], input=json.dumps(request),
                          capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)
