"""Runs dbt for a person: a line for each topic as it is done, and a refusal's file, place and cause."""

import json
import subprocess
import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from custo_credito import settings
from custo_credito.engine.causes import ALL_CAUSES, causes_in, why_it_stopped
from custo_credito.engine.runner import DBT, dbt_environment
from custo_credito.language.messages import _
from custo_credito.language.words import Words

TOPICS = {
    "raw": "files",
    "icc": "icc",
    "decomposition": "decomposition",
    "banks": "banks",
    "tpb": "tpb",
    "pricing": "risk",
}
"""The folders of models whose progress is told."""


@dataclass
class Outcome:
    status: int = 0
    errors: list[str] = field(default_factory=list)
    unbuilt: list[str] | None = field(default_factory=list)
    """The models that failed or were skipped, or None if more than that may be wrong."""


def run_quietly(arguments: Sequence[str], environment: dict[str, str], say: Words) -> Outcome:
    outcome, done, has_ended, stray = Outcome(), Counter[str](), False, []
    models = settings.project_dir() / "models"
    totals = Counter(_topic(path.relative_to(models).as_posix()) for path in models.glob("**/*.[sp][qy]*"))
    environment = dbt_environment() | environment | {"PYTHONIOENCODING": "utf-8", "PYTHONUNBUFFERED": "1"}
    environment["CUSTO_LANGUAGE"] = say.language
    command = [*DBT, *arguments, "--log-format", "json", "--log-format-file", "text", "--no-use-colors"]
    print(say(_("Building from {folder}.", folder=settings.data_dir())), flush=True)
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
        for line in process.stdout or ():
            try:
                event = json.loads(line)
                name, node = event["info"]["name"], event["data"].get("node_info", {})
            except (ValueError, KeyError, TypeError):
                stray.append(line.decode(errors="replace").strip())
                continue
            has_ended |= name == "EndOfRunSummary"
            if name in ("RunResultError", "RunResultFailure", "MainEncounteredError"):
                outcome.errors += causes_in(event["info"]["msg"])
            elif name in ("LogModelResult", "SkippingDetails", "LogSeedResult") and node:
                if node["node_status"] == "success" and (topic := _topic(node["node_path"])) in TOPICS:
                    done[topic] += name == "LogModelResult"
                    if done[topic] == totals[topic]:
                        print(f"  {say(f'topic_{TOPICS[topic]}')}", flush=True)
                elif (
                    node["node_status"] != "success" and node["resource_type"] != "test" and outcome.unbuilt is not None
                ):
                    outcome.unbuilt.append(node["node_name"])
            elif name == "LogTestResult" and event["data"]["status"] not in ("pass", "warn"):
                outcome.unbuilt = None
    outcome.status = process.returncode
    for topic in (topic for topic in TOPICS if not outcome.status and 0 < done[topic] < totals[topic]):
        print(f"  {say(f'topic_{TOPICS[topic]}')}")
    outcome.unbuilt = outcome.unbuilt if has_ended and outcome.unbuilt else None
    logs = Path(environment["DBT_LOG_PATH"])
    (logs / ALL_CAUSES).unlink(missing_ok=True)
    if outcome.status:
        causes = list(dict.fromkeys(outcome.errors)) or ["\n".join(list(filter(None, stray))[-2:])]
        print(why_it_stopped(causes, logs, say), file=sys.stderr)
    return outcome


def _topic(path: str) -> str:
    first, second, *_ = *path.replace("\\", "/").split("/"), ""
    return second if first in ("intermediate", "marts") else first
