"""./quickstart bench [PART]...: prints the figures of docs/performance.md."""

import os
import sys

from . import command, folder, growth, harvest, index, limits, package, provider, requests, soak

PARTS = {"requests": requests, "command": command, "folder": folder, "growth": growth,
         "harvest": harvest, "index": index, "limits": limits, "package": package,
         "provider": provider, "soak": soak}

os.umask(0o022)
names = sys.argv[1:] or ["requests", "command"]
if names[-1].isdigit() and names[-2:-1] in (["index"], ["provider"]):
    index.RECORDS = int(names.pop())
if not set(names) <= set(PARTS):
    sys.exit(f"The parts are: {', '.join(PARTS)}")
for name in names:
    print(f"\n{PARTS[name].__doc__}\n", flush=True)
    PARTS[name].run()
