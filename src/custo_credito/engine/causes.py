"""Why a build stopped, from dbt's errors."""

import contextlib
import re
from pathlib import Path

from custo_credito import settings
from custo_credito.language.messages import _
from custo_credito.language.words import Words

MOST_ERRORS, MOST_LINES = 3, 3
ALL_CAUSES = "refusals.txt"
NOISE = re.compile(
    r"^(Failure in .*|Python model failed:|"
    r"(Runtime|Database|Compilation) Error.*|Encountered an error:|LINE \d+:.*|\^+)$"
)
INPUT_FILE = re.compile(rf"(?:{'|'.join(settings.FOLDERS)})/[^,:\n]+", re.IGNORECASE)


def causes_in(message: str) -> list[str]:
    """One for each refused file, without dbt's framing and without the traceback of a Python model."""
    lines = [line.strip() for line in message.splitlines() if line.strip()]
    if any(line.startswith("Traceback") for line in lines):
        lines = lines[
            max(n for n, line in enumerate(lines) if re.match(r"[\w.]+(Error|Exception)\b|Traceback", line)) :
        ]
    lines = [re.sub(r"^([\w.]*(InputError|CustoError)|Invalid Input Error): ", "", line) for line in lines]
    causes: list[list[str]] = []
    for line in (line for line in lines if not NOISE.match(line)):
        if not causes or INPUT_FILE.match(line):
            causes.append([])
        causes[-1].append(line)
    return ["\n".join(cause[:MOST_LINES]) for cause in causes]


def why_it_stopped(causes: list[str], logs: Path, say: Words) -> str:
    """Shows the first few, and writes them all beside the log."""
    log = logs / "dbt.log"
    lines = [say(_("The build stopped, and the last published figures stand. The whole log is {log}.", log=log))]
    lines += causes[:MOST_ERRORS]
    if len(causes) > 1:
        with contextlib.suppress(OSError):  # a full disk may be the very cause
            (logs / ALL_CAUSES).write_text("\n".join([*causes, ""]), encoding="utf-8")
            log = logs / ALL_CAUSES
        if len({found[0] for found in map(INPUT_FILE.match, causes) if found}) == len(causes):
            lines.append(say(_("{count} files were refused, and {log} lists them all.", count=len(causes), log=log)))
        else:
            lines.append(say(_("There were {count} errors, and {log} lists them all.", count=len(causes), log=log)))
    return "\n".join(lines)
