"""An endpoint, and the folder that mlr-harvest keeps in step with it."""

import re

from ..support.endpoint import run_harvester

NOTHING = "0 added, 0 changed, 0 deleted, 0 failed"


def title_in(xml):
    return re.search(r"<string[^>]*>([^<]*)", xml.decode())[1]


class Harvested:
    def __init__(self, endpoint, folder):
        self.endpoint = endpoint
        self.folder = folder

    def run(self, *options, **more):
        """Unless the options say otherwise, no request is tried again."""
        self.endpoint.calls.clear()
        return run_harvester("--retries", "0", *options, self.endpoint.url, self.folder, **more)

    def sync(self, *options, **more):
        """Harvests, checks that the folder is in step, and returns the counts."""
        run = self.run(*options, **more)
        assert run.returncode == 0, run.stderr
        entries = self.endpoint.entries.values()
        assert self.titles() == sorted(title_in(entry.metadata) for entry in entries
                                       if entry.metadata)
        return run.stdout.strip()

    def fail(self, *options, **more):
        """Checks that a run fails, deletes nothing and moves no bookmark. Returns what it said."""
        files, bookmark = set(self.files()), self.state().get("bookmark")
        self.endpoint.now += 60
        run = self.run(*options, **more)
        assert run.returncode == 1 and self.endpoint.url in run.stderr, run
        assert files <= set(self.files()) and self.state().get("bookmark") == bookmark
        return run.stderr

    def files(self):
        return sorted(self.folder.glob("*.xml"))

    def file_of(self, name):
        (file,) = self.folder.glob(f"wexmoor-example-{name}-*.xml")
        return file

    def titles(self):
        return sorted(title_in(file.read_bytes()) for file in self.files())

    def state(self):
        file = self.folder / ".mlr-harvest"
        lines = file.read_text().splitlines() if file.exists() else []
        return dict(line.partition("\t")[::2] for line in lines)
