"""mlr-harvest beside mlr-convert --jobs 1 on the same records: CPU seconds, and megabytes"""

import os
import tempfile
from pathlib import Path

from ..support.endpoint import DAY, HARVESTER, START, Endpoint, Entry
from ..support.records import RICH
from ..support.servers import COMMAND
from .measure import cost_of, row

RECORDS = 100000
PAGE = 100
CPU_GOAL = 2
MEGABYTES_GOAL = 64


def run():
    os.environ["no_proxy"] = "127.0.0.1"
    record = RICH[RICH.index(b"<lom"):]
    with Endpoint(0, PAGE) as endpoint, tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "records")
        endpoint.entries = {
            f"oai:wexmoor.example:{n}": Entry(record.replace(b"tides", b"tides%d" % n),
                                              START - 7 * DAY) for n in range(RECORDS)}

        def harvest(label, *options):
            endpoint.calls.clear()
            cost = cost_of(HARVESTER, *options, endpoint.url, folder)
            row(label, f"{cost.cpu_seconds:.2f}", f"{cost.megabytes:.0f}", len(endpoint.calls),
                len({call.client_address for call in endpoint.calls}))
            return cost

        row(f"{RECORDS} records", "CPU", "MB", "requests", "connections")
        first = harvest("first run")
        conversion = cost_of(COMMAND, "--jobs", "1", folder)
        harvest("no change")
        harvest("no change, --full", "--full")
        endpoint.deleted_record = "no"
        harvest("no change, no deletions kept")
    row("mlr-convert", f"{conversion.cpu_seconds:.2f}", f"{conversion.megabytes:.0f}")
    print(f"The first run takes {first.cpu_seconds / conversion.cpu_seconds:.2f} times the CPU of "
          f"the conversion; the goals are {CPU_GOAL} times, and {MEGABYTES_GOAL} MB.")
