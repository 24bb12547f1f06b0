"""mlr-convert on a package with and without media: milliseconds, and megabytes at the peak"""

import io
import os
import tempfile
import zipfile
from pathlib import Path

from ..support.packages import MEMBERS
from ..support.servers import COMMAND
from .measure import cost_of, row

ZEROS = bytes(1000 * 1000)


class SparseFile(io.FileIO):
    """Leaves a hole for the media, so that they take no room on the disk."""

    def write(self, data):
        if data is ZEROS:
            self.seek(len(data), os.SEEK_CUR)
            return len(data)
        return super().write(data)


def write_package(path, megabytes):
    with SparseFile(path, "w") as file, zipfile.ZipFile(file, "w") as package:
        for name, content in MEMBERS.items():
            package.writestr(name, content, zipfile.ZIP_DEFLATED)
        with package.open("film.mp4", "w") as film:
            for _ in range(megabytes):
                film.write(ZEROS)


def run():
    with tempfile.TemporaryDirectory() as folder:
        for label, megabytes in ("no media", 0), ("1 GB of media", 1000):
            path = Path(folder, f"{megabytes}.zip")
            write_package(path, megabytes)
            cost = min(cost_of(COMMAND, path) for _ in range(20))
            row(label, f"{cost.seconds * 1000:.1f}", f"{cost.megabytes:.1f}")
