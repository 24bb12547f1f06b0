"""tools/check-includes, on a small tree that is sound until a test changes it."""

import subprocess
from pathlib import Path

import pytest

TOOL = Path(__file__).resolve().parents[2] / "tools" / "check-includes"

SOUND_TREE = {
    "core/mlr.h": """#define MLR_H
        #include <stdbool.h>
        /* struct in_a_comment; */
        typedef enum { MLR_ONE = 1, MLR_TWO } mlr_number_t;
        typedef struct mlr_pair { struct { int a; } inner; void (*take)(int b); } mlr_pair_t;
        typedef bool mlr_sink_t(void *baton, int length);
        extern const mlr_pair_t mlr_pairs[];
        const char *mlr_name(const mlr_pair_t *pair, void (*visit)(int));""",
    "core/mlr_site.h": '#include "mlr.h"',
    "core/util/pool.h": '#include "mlr.h"',
    "core/util/pool.c": '#include "util/pool.h"\nvoid f(void) { apr_palloc(pool, 1); }',
    "core/value/iri.h": "/* Unlike apr_pstrdup(), ... */",
    "core/value/date.h": "",
    "core/value/date.c": '#include "value/date.h"\n#include "value/iri.h"',
    "core/lom/model.h": '#include "value/iri.h"',
    "core/lom/read/fields.h": '#include "lom/model.h"',
    "core/lom/kind.c": '#include "lom/read/fields.h"',
    "core/options/tables.c": '#include "lom/model.h"\nconst mlr_pair_t mlr_pairs[] = {0};',
    "core/convert/convert.c": "const char *mlr_name(void)\n{\n    return mlr_pairs;\n}",
    "core/convert/writer.c": 'int mlr_write(void) { mlr_name(); }',
    "core/site/page.c": 'const char *text = "mlr_name()"; /* mlr_name() */',
    "mod_mlr/reply/reply.h": '#include <httpd.h>\n#include "mlr.h"\n#include "util/pool.h"',
    "mod_mlr/filter/filter.h": "",
    "mod_mlr/filter/engine.c": '#include "reply/reply.h"\nvoid f(void) { apr_palloc(pool, 1); }',
    "cli/convert/report.h": "",
    "cli/convert/main.c": '#include "mlr.h"\n#include "report.h"',
}


def check(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text + "\n")
    return subprocess.run([TOOL], cwd=folder, capture_output=True, text=True)


def test_a_sound_tree_passes(tmp_path):
    result = check(tmp_path, SOUND_TREE)
    assert (result.returncode, result.stdout, result.stderr) == (0, "", "")


def test_an_empty_folder_does_not_pass(tmp_path):
    result = check(tmp_path, {})
    assert result.returncode == 2
    assert "top of the tree" in result.stderr


@pytest.mark.parametrize("file, text, fault", [
    ("core/util/a.c", '/*\n*/\n#include "value/iri.h"', "a.c:3: core/util may not include value/"),
    ("core/mods/read/a.c", '#include "lom/model.h"', "core/mods may not include lom/model.h"),
    ("core/site/a.c", '#include "../lom/model.h"', "core/site may not include ../lom/model.h"),
    ("mod_mlr/http/a.c", '#include "value/iri.h"', "mod_mlr/http may not include value/iri.h"),
    ("cli/convert/a.c", "#include <value/iri.h>", "cli/convert may not include value/iri.h"),
    ("cli/convert/a.c", "#include <httpd.h>", "only mod_mlr may include"),
    ("core/xml/a.c", '#include "http_log.h"', "only mod_mlr may include"),
    ("core/xml/a.c", '#include "xml/gone.h"', "there is no xml/gone.h"),
    ("core/new/a.c", "", "core/new: this folder is missing"),
    ("core/loose.c", "", "core: this folder is missing"),
    ("mod_mlr/http/a.c", '#include "filter/filter.h"', "mod_mlr/http may not include filter/"),
    ("core/site/a.c", "\nvoid f(void) { mlr_name(); }", "a.c:2: core/site may not use mlr_name"),
    ("core/lom/a.h", "#define A mlr_pairs", "may not use mlr_pairs, which is in core/options"),
    ("core/convert/convert.c", "int mlr_name(void) { mlr_write(); }", "a cycle of modules"),
    ("core/mlr.h", '#include "mlr_site.h"', "this public header may not include mlr_site.h"),
    ("core/mlr_site.h", "int stray;", "core/mlr_site.h: stray starts with neither"),
    ("core/value/iri.c", '#include "value/date.h"', "a cycle of modules: core/value/"),
    ("core/mlr.h", '#include "value/iri.h"', "this public header may not include value/iri.h"),
    ("core/value/a.c", "char *a = apr_psprintf(pool, b);", "a.c:1: apr_psprintf() is not charged"),
    ("core/util/a.h", "#define A apr_pcalloc(pool, 1)", "apr_pcalloc() is not charged"),
])
def test_a_fault_is_named(tmp_path, file, text, fault):
    result = check(tmp_path, {**SOUND_TREE, file: text})
    assert result.returncode == 1
    assert fault in result.stdout


@pytest.mark.parametrize("declaration", [
    "#define stray 1",
    "enum { MLR_A, stray };",
    "struct stray { int a; };",
    "typedef struct stray mlr_a_t;",
    "typedef struct { int a; } stray;",
    "typedef void (*stray)(int a);",
    "extern int stray[], mlr_a;",
    "const char *stray(void (*mlr_a)(int));",
    "static inline int stray(int a) { if (a) { return 1; } return 0; }",
])
def test_a_public_name_needs_the_prefix(tmp_path, declaration):
    header = SOUND_TREE["core/mlr.h"] + "\n" + declaration
    result = check(tmp_path, {**SOUND_TREE, "core/mlr.h": header})
    assert result.stdout == "core/mlr.h: stray starts with neither mlr_ nor MLR_\n"
