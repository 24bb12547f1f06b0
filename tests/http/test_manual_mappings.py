"""The manual shows the command's real output, and gives each of MLR's terms its label."""

import re

import pytest

from ..support.servers import COMMAND, PROJECT
from .test_manual import run_console

DRAFT_ROW = r"MLR_(?:TERM|RENUMBERED)\(\w+, "


@pytest.mark.parametrize("page", ["mapping", "mlr-2015", "amb", "profiles", "mods", "input",
                                  "dublin-core", "packages", "limits"])
def test_the_examples_of_a_page(page, tmp_path):
    text = (PROJECT / f"docs/{page}.md").read_text().replace("/tmp/", f"{tmp_path}/")
    text = text.replace("$ mlr-convert", f"$ {COMMAND}")
    # The manual leaves out the empty line with which Turtle ends.
    text, count = re.subn(r"^\$ (.*)", r"$ (\1) 2>&1 | sed '${/^$/d}'", text, flags=re.M)
    assert count > 0
    run_console(text)


def test_every_term_of_mlr_stands_with_its_label():
    table = (PROJECT / "core/rdf/terms/mlr.inc").read_text()
    terms = re.findall(DRAFT_ROW + r'"(mlr\d)", "(\w+)",\s+"([^"]+)"', table)
    values = re.findall(DRAFT_ROW + r'NULL, MLR_VALUE\("(\d):\d+::([^"]+)"\),\s+"([^"]+)"', table)
    labels = {(f"{prefix}:{name}", label) for prefix, name, label in terms}
    labels |= {(f"{part}/{name}", label) for part, name, label in values}
    page = (PROJECT / "docs/mapping.md").read_text()
    shown = re.findall(r"`(mlr\d:\w+|\d/VA[^`]+)`(?:\s\*([^*]+)\*)?", page)
    assert terms and values and set(shown) == labels
