"""./quickstart bench [PART]...: prints the figures of docs/performance.md."""

import os
import sys

from . import command, folder, growth, limits, package, requests, soak

PARTS = {"requests": requests, "command": command, "folder": folder, "growth": growth,
         "limits": limits, "package": package, "soak": soak}

os.umask(0o022)
names = sys.argv[1:] or ["requests", "command"]
if not set(names) <= set(PARTS):
    sys.exit(f"The parts are: {', '.join(PARTS)}")
for name in names:
    print(f"\n{PARTS[name].__doc__}\n", flush=True)
    PARTS[name].run()
