"""mlr-convert beside a bare SAX2 parse: microseconds a file, and the ratio"""

import tempfile
from pathlib import Path

from ..support.servers import BUILD, COMMAND
from .measure import cost_of, fill, row

FILES = 10000
JOBS_GOAL = 1.7


def best_seconds(*command):
    return min(cost_of(*command).seconds for _ in range(3))


def run():
    with tempfile.TemporaryDirectory() as folder:
        fill(Path(folder), FILES)
        bare = best_seconds(BUILD / "tests/bench/bare-parse", folder)
        row("bare parse", f"{bare / FILES * 1e6:.0f}", "1.0")
        for token in "turtle", "jsonld", "ntriples", "nquads", "rdfxml":
            seconds = best_seconds(COMMAND, "--jobs", "1", "-f", token, folder)
            row(token, f"{seconds / FILES * 1e6:.0f}", f"{seconds / bare:.1f}")
        one, two = (best_seconds(COMMAND, "--jobs", jobs, folder) for jobs in "12")
        row("turtle with two jobs", f"{two / FILES * 1e6:.0f}", f"{two / bare:.1f}")
        print(f"Two jobs have {one / two:.2f} times the rate of one; the goal is {JOBS_GOAL}.")
