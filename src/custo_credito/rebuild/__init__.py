"""`custo build`: has dbt rebuild only what follows from what changed since the last build that it saw succeed."""

import json
from collections.abc import Sequence
from typing import Any

import yaml

from custo_credito import settings
from custo_credito.rebuild import fingerprints
from custo_credito.rebuild.selection import select
from custo_credito.runner import run_dbt

STATE = ".last_build.json"


def build(for_dbt: Sequence[str]) -> int:
    """With any flag but --vars, this is plain `dbt build`."""
    chosen = _vars(for_dbt)
    if chosen is None:
        return run_dbt(["build", *for_dbt])
    state, current = settings.out_dir() / STATE, fingerprints.take(chosen)
    try:
        last = json.loads(state.read_text(encoding="utf-8"))
        selection = select(last["sources"], current) if last["outputs"] == fingerprints.outputs() else None
    except (OSError, ValueError, KeyError, TypeError):
        selection = None
    if selection == []:
        print(f"Nothing has changed, so {settings.published_dir()} is up to date.")
        return 0
    # Without this file the next build is whole, which is how a failed or killed one is caught up with.
    state.unlink(missing_ok=True)
    narrowed = ["--select", *selection] if selection else []
    status = run_dbt(["build", *for_dbt, *narrowed], {"CUSTO_REST_IS_CURRENT": "1"})
    if not status:
        if settings.uses_sample() and selection is None:  # the build itself has written the sample
            current |= fingerprints.inputs()
        state.write_text(json.dumps({"sources": current, "outputs": fingerprints.outputs()}), encoding="utf-8")
    return status


def _vars(for_dbt: Sequence[str]) -> dict[str, Any] | None:
    words = [*for_dbt[0].split("=", 1), *for_dbt[1:]] if for_dbt else ["--vars", "{}"]
    try:
        chosen = yaml.safe_load(words[1]) if len(words) == 2 and words[0] == "--vars" else None
    except yaml.YAMLError:
        return None
    return chosen if isinstance(chosen, dict) else None
