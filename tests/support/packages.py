"""ZIP files and manifests for the tests, the benchmark and the fuzzer's seeds."""

import io
import sys
import zipfile
from pathlib import Path

from .records import lom

UNTITLED = "<lom><general><keyword><string>moss</string></keyword></general></lom>"


def zipped(members, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as package:
        for name, content in members.items():
            package.writestr(name, content)
    return file.getvalue()


def manifest(own="", first="", second=""):
    """A course of two resources. Each argument goes into one of its `metadata` elements."""
    return f"""<manifest xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_v1p3">
<metadata>{own}</metadata>
<organizations default="o"><organization identifier="x"><title>Other</title></organization>
<organization identifier="o"><title>Moss course</title>
<item identifierref="a"><title>Quiz</title></item></organization></organizations>
<resources><resource identifier="a" href="quiz.html"><metadata>{first}</metadata></resource>
<resource identifier="b" href="notes.html"><metadata>{second}</metadata></resource></resources>
</manifest>"""


def location(name):
    return f"<adlcp:location>{name}</adlcp:location>"


MEMBERS = {"imsmanifest.xml": manifest(location("meta/moss.xml"), UNTITLED, UNTITLED),
           "meta/moss.xml": lom("Mosses")}
COURSE = zipped(MEMBERS)

if __name__ == "__main__":
    seeds = {"deflated": COURSE, "stored": zipped(MEMBERS, zipfile.ZIP_STORED),
             "records": zipped({"a.xml": lom(), "b/c.xml": lom("Ferns")}),
             "manifest": MEMBERS["imsmanifest.xml"].encode()}
    for seed, data in seeds.items():
        Path(sys.argv[1], seed).write_bytes(data)
