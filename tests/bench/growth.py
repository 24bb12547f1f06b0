"""From 10,000 to 100,000 in one document: the worst growth of any format and profile"""

import itertools
import tempfile

from ..support.servers import COMMAND
from .measure import cost_of, row

FORMATS = "turtle jsonld rdfxml ntriples nquads html".split()
LOM = "mlr dcq dc schema".split()
MODS = "vivo internal schema cerif kdsf dc".split()

# What stands before, what is repeated with a number for each #, and what stands after.
SHAPES = {
    "keywords": (LOM, "<lom><general>", "<keyword><string language='en'>k#</string></keyword>",
                 "</general></lom>"),
    "contributions": (LOM, "<lom><lifeCycle>", "<contribute><role>author</role><entity>BEGIN:VCARD"
                      "\nN:Roy#;Ada\nEMAIL:a#@example.org</entity></contribute>",
                      "</lifeCycle></lom>"),
    "vCard lines": (LOM, "<lom><lifeCycle><contribute><entity>BEGIN:VCARD\nN:Roy\n",
                    "EMAIL:a#@example.org\n", "</entity></contribute></lifeCycle></lom>"),
    "LOM records": (LOM, "<list>", "<lom><general><title>T#</title></general></lom>", "</list>"),
    "MODS topics": (MODS, "<mods>", "<subject><topic>t#</topic></subject>", "</mods>"),
    "MODS names": (MODS, "<mods>", "<name><namePart>Roy#</namePart></name>", "</mods>"),
    "MODS records": (MODS, "<list>", "<mods><recordInfo><recordIdentifier>#</recordIdentifier>"
                     "</recordInfo></mods>", "</list>"),
}


def document(shape, count):
    _, start, item, end = SHAPES[shape]
    return (start + "".join(item.replace("#", str(n)) for n in range(count)) + end).encode()


def growth(small, large, token, profile):
    """Of the best runs. Noise only adds time, so a high ratio is measured again."""
    runs = []
    for _ in range(5):
        runs.append([cost_of(COMMAND, "-f", token, "-p", profile, f.name) for f in (small, large)])
        before, after = (min(costs) for costs in zip(*runs))
        if after.cpu_seconds < 12 * before.cpu_seconds:
            break
    return after.cpu_seconds / before.cpu_seconds, after.megabytes / before.megabytes


def run():
    row("", "time", "memory")
    for shape, (profiles, *_) in SHAPES.items():
        with tempfile.NamedTemporaryFile() as small, tempfile.NamedTemporaryFile() as large:
            for file, count in (small, 10000), (large, 100000):
                file.write(document(shape, count))
                file.flush()
            ratios = [growth(small, large, *pair) for pair in itertools.product(FORMATS, profiles)]
        row(shape, *(f"{max(column):.1f}" for column in zip(*ratios)))
