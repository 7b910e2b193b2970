"""Keeps the gettext catalogue and the manual's list of notices in step with the code. `make messages` runs it."""

import ast
import io
import re
from pathlib import Path

from babel.messages import Catalog, pofile
from babel.messages.extract import extract_from_dir

from custo_credito.engine.seeds import seed_rows
from custo_credito.language.messages import CATALOGUE

ROOT = Path(__file__).resolve().parents[2]
MANUAL, LIST_STARTS = (
    ROOT / "docs/notices.md",
    "<!-- `make messages` writes the rest of this page from the catalogue. -->",
)
METHODS = [("**.sql", "jinja2.ext:babel_extract")]
OPTIONS = {"**.sql": {"extensions": "jinja2.ext.do", "silent": "false"}}
SECTIONS = {"error": "Errors", "warning": "Warnings", "note": "Notes"}


def extracted():
    """Each message of the Python and the SQL, once. One with a plural is a pair.

    Babel's own reader of Python misses a message that is a value of another.
    """
    found = []
    for path in sorted(ROOT.glob("src/**/*.py")):
        calls = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda call: call.lineno):
            if (name := getattr(call.func, "id", "")) in ("_", "ngettext"):
                texts = tuple(map(ast.literal_eval, call.args[:2]))
                found.append(texts[0] if name == "_" else texts)
    for folder in ("models", "macros/formulas"):
        found += [entry[2] for entry in extract_from_dir(ROOT / folder, METHODS, OPTIONS)]
    return list(dict.fromkeys(found))


def translated():
    return {entry.id: entry.string for entry in pofile.read_po(io.BytesIO(CATALOGUE.read_bytes())) if entry.id}


def notices_page():
    lines = [MANUAL.read_text(encoding="utf-8").partition(LIST_STARTS)[0] + LIST_STARTS]
    notices = sorted(seed_rows("notice_catalogue"), key=lambda row: row["code"])
    for severity, title in SECTIONS.items():
        lines += ["", f"### {title}", "", "| Code | What it means | What to do |", "| --- | --- | --- |"]
        lines += [f"| `{n['code']}` | {n['message']} | {n['advice']} |" for n in notices if n["severity"] == severity]
    return "\n".join(lines) + "\n"


def gettext_file():
    """A new message gets an empty translation, and one that is gone is dropped."""
    known, catalogue, entries = translated(), Catalog(), io.BytesIO()
    for text in extracted():
        catalogue.add(text, known.get(text))
    pofile.write_po(entries, catalogue, width=120, omit_header=True, no_location=True)
    header = CATALOGUE.read_text(encoding="utf-8").partition("\n\n")[0]
    return header + "\n\n" + re.sub(r"(?m)^#,.*\n", "", entries.getvalue().decode()).rstrip() + "\n"


if __name__ == "__main__":
    MANUAL.write_text(notices_page(), encoding="utf-8")
    CATALOGUE.write_text(gettext_file(), encoding="utf-8")
