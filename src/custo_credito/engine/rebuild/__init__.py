"""`custo build`: has dbt rebuild only what follows from what changed since the last build that it saw succeed."""

from collections.abc import Sequence
from contextlib import nullcontext
from typing import Any

import yaml

from custo_credito import sample, settings
from custo_credito.engine.quiet import Outcome, run_quietly
from custo_credito.engine.rebuild import fingerprints
from custo_credito.engine.rebuild.selection import select
from custo_credito.engine.runner import run_dbt
from custo_credito.language.messages import _, chosen_language
from custo_credito.language.words import Words
from custo_credito.storage import kept
from custo_credito.storage.publish import OUTDATED

STATE = ".last_build.json"


def build(for_dbt: Sequence[str], say: Words | None = None) -> int:
    """With any flag but --vars, this is plain `dbt build`. With `say`, dbt's own output goes only to its log."""

    def run(arguments: list[str], environment: dict[str, str]) -> Outcome:
        return run_quietly(arguments, environment, say) if say else Outcome(run_dbt(arguments, environment), [], None)

    chosen = _vars(for_dbt)
    if chosen is None:
        return run(["build", *for_dbt], {}).status
    state, current = settings.out_dir() / STATE, fingerprints.take(chosen)
    last = kept.load(state)
    selection = select(last["sources"], current) if last.get("outputs") == fingerprints.outputs() else None
    if selection is not None:
        touched = [key for key, value in fingerprints.copies().items() if last["copies"][key] != value]
        selection = [*selection, *touched, *last["unbuilt"]]
    if selection == [] and not (settings.published_dir() / OUTDATED).exists():
        current_copy = _("Nothing has changed, so {folder} is up to date.", folder=settings.published_dir())
        print(current_copy.inside(say.language if say else chosen_language()))
        return 0
    # Without this file the next build is whole, which is how a killed one is caught up with.
    state.unlink(missing_ok=True)
    narrowed = [] if selection is None else ["--select", *selection, "edition"]
    with sample.written_ahead(settings.data_dir()) if settings.uses_sample() else nullcontext():
        outcome = run(["build", *for_dbt, *narrowed], {"CUSTO_REST_IS_CURRENT": "1"})
    if not outcome.status or outcome.unbuilt:
        if settings.uses_sample() and selection is None:  # the build itself has written the sample
            current |= fingerprints.inputs()
        written = {"outputs": fingerprints.outputs(), "copies": fingerprints.copies()}
        kept.save(state, written | {"sources": current, "unbuilt": outcome.unbuilt or []})
    return outcome.status


def _vars(for_dbt: Sequence[str]) -> dict[str, Any] | None:
    words = [*for_dbt[0].split("=", 1), *for_dbt[1:]] if for_dbt else ["--vars", "{}"]
    try:
        chosen = yaml.safe_load(words[1]) if len(words) == 2 and words[0] == "--vars" else None
    except yaml.YAMLError:
        return None
    return chosen if isinstance(chosen, dict) else None
