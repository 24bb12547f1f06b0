"""DCAT-AP's official shapes find no fault. They are not ours to ship, so without them it skips."""

import os
from pathlib import Path

import pytest

from ..http.rdf import TURTLE
from ..support.servers import PROJECT, include
from .node import run

SHAPES = Path(os.environ.get("MLR_DCAT_AP_SHAPES",
                             PROJECT.parent / "shared/outside/dcat-ap-shapes.ttl"))
MOST = """
<Directory ${DOCS}>
    MLRDataset title "Open lessons and papers"
    MLRDataset description "Metadata of the lessons and papers of Example College."
    MLRDataset publisher "Example College"
    MLRDataset publisher-url https://college.example.org/
    MLRDataset language en
    MLRDataset license https://creativecommons.org/publicdomain/zero/1.0/
    MLRDataset access-rights http://publications.europa.eu/resource/authority/access-right/PUBLIC
</Directory>
"""
LEAST = """
<Directory ${DOCS}>
    SetHandler mlr
    MLRDataset title Lessons
    MLRDataset description "Our lessons"
    MLRDataset publisher "Example College"
    MLRDump https://files.example.org/all.nq
</Directory>
"""


@pytest.mark.skipif(not SHAPES.exists(), reason=f"DCAT-AP 3.0.1's shapes are not at {SHAPES}")
def test_the_shapes_find_no_fault(serve):
    full = serve(include("harvesters.conf", RECORDS="${DOCS}") + MOST, "alias")
    documents = [full.ask("/records/?_profile=dcat-ap", TURTLE).text,
                 serve(LEAST).ask("/?_profile=dcat-ap", TURTLE).text]
    assert all("dcat:Distribution" in document for document in documents)
    # A document that lacks a mandatory property shows that the validator does its work.
    documents.append(documents[0].replace("dcat:accessURL", "dcat:other"))
    *ours, broken = run("shacl.mjs", {"shapes": SHAPES.read_text(), "documents": documents})
    assert ours == [[], []]
    assert broken and all(fault.endswith("#accessURL") for fault in broken)
