"""`custo build`: has dbt rebuild only what follows from what changed since the last build that it saw succeed."""

from collections.abc import Sequence
from typing import Any

import yaml

from custo_credito import kept, settings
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
    last = kept.load(state)
    selection = select(last["sources"], current) if last.get("outputs") == fingerprints.outputs() else None
    if selection == []:
        print(f"Nothing has changed, so {settings.published_dir()} is up to date.")
        return 0
    # Without this file the next build is whole, which is how a failed or killed one is caught up with.
    state.unlink(missing_ok=True)
    narrowed = ["--select", *selection, "edition"] if selection else []
    status = run_dbt(["build", *for_dbt, *narrowed], {"CUSTO_REST_IS_CURRENT": "1"})
    if not status:
        if settings.uses_sample() and selection is None:  # the build itself has written the sample
            current |= fingerprints.inputs()
        kept.save(state, {"sources": current, "outputs": fingerprints.outputs()})
    return status


def _vars(for_dbt: Sequence[str]) -> dict[str, Any] | None:
    words = [*for_dbt[0].split("=", 1), *for_dbt[1:]] if for_dbt else ["--vars", "{}"]
    try:
        chosen = yaml.safe_load(words[1]) if len(words) == 2 and words[0] == "--vars" else None
    except yaml.YAMLError:
        return None
    return chosen if isinstance(chosen, dict) else None
