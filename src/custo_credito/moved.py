"""Where the import paths of earlier releases now lead. Importing the package makes all of them work."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType
from typing import Any

MOVED = {
    # A module, or a package with all its modules.
    "contracts": "outputs.contracts",
    "dashboard": "outputs.dashboard",
    "disk": "storage.disk",
    "explain": "outputs.explain",
    "explain_bank": "outputs.explain_bank",
    "export": "outputs.export",
    "flags": "cli",
    "frames": "storage.frames",
    "headline": "outputs.headline",
    "kept": "storage.kept",
    "labels": "language.labels",
    "litter": "readers.litter",
    "packaged": "language.packaged",
    "postgres": "outputs.postgres",
    "publish": "storage.publish",
    "quiet": "engine.quiet",
    "quote": "outputs.quote",
    "rebuild": "engine.rebuild",
    "rendering": "engine.rendering",
    "report": "outputs.report",
    "report.words": "language.words",
    "runner": "engine.runner",
    "seeds": "engine.seeds",
    "site": "outputs.site",
    "spark": "engine.spark",
    "sql": "storage.sql",
    "translation": "language.translation",
    "warehouse": "storage.warehouse",
    "warehouse_reading": "storage.reading",
    "words": "language.words",
    # Names that left a module, after the colon.
    "cli:USUAL_DATA": "settings",
    "cli:WINDOW_YEARS": "cli.fetch",
    "dbt_plugin:HEADER_BYTES": "storage.warehouse",
    "explain_bank:BANKS": "outputs.bank_search",
    "fetch:BAD_REPLY_WEIGHT GIVE_UP_AFTER": "fetch.attempts",
    "fetch.jobs:FIRST_USER_CODE SERIES TPB_SERIES WORKBOOK WORKBOOKS": "fetch.series",
    "flags:QUOTE_FLAGS": "cli.quote",
    "quiet:MOST_ERRORS MOST_LINES NOISE": "engine.causes",
    "readers.archives:LITTER": "readers.litter",
    "readers.ifdata:FORMULA ITEMS": "readers.ifdata.titles",
    "readers.ifdata:INDIVIDUAL_ONLY": "readers.ifdata.exports",
    "readers.ifdata:PLACE": "readers.ifdata.rows",
    "readers.tables:FOOTER drop_footer": "readers.footers",
    "readers.typed:require_range require_whole": "readers.numbers",
    "readers.workbooks:BUILT_IN_PERCENT CELL_COLUMN CELL_ROW ERROR_CELL STYLED_NUMBER": "readers.workbook_process",
    "report.charts:COMPONENTS METHODS MONTHS PALETTE": "outputs.report.figures",
    "report.charts:MOST_PORTFOLIOS": "outputs.report.risk",
    "report.charts:PRODUCTS": "outputs.report.banks",
    "report.level:SEEDED_SCENARIOS projection": "outputs.report.outlook",
    "report.level:modalities": "outputs.report.modalities",
    "site:WITHHELD": "outputs.site.downloads",
    "report:CHARTS": "outputs.report.charts",
    "runner:PATCHES PHONE_STYLE SITE write_docs": "outputs.docs",
}
PREFIX = f"{__package__}."


def current_path(path: str) -> str:
    """A module's path today. Both are without the package's name."""
    parent, _, name = path.rpartition(".")
    return MOVED.get(path) or (f"{current_path(parent)}.{name}" if parent else name)


def departed_names(path: str) -> dict[str, str]:
    """The names that have left the module which is at this path today, each with where it went."""
    entries = ((*key.split(":"), home) for key, home in MOVED.items() if ":" in key)
    return {name: home for old, names, home in entries if current_path(old) == path for name in names.split()}


class _Alias(Loader):
    """Gives the module itself under its old path, so that there is one copy of its state."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(PREFIX + current_path(module.__name__.removeprefix(PREFIX)))


class _Forwarding(Loader):
    """Loads a module as usual, and has it look its departed names up where they are now."""

    def __init__(self, loader: Loader, homes: dict[str, str]) -> None:
        self.loader, self.homes = loader, homes

    def __getattr__(self, name: str) -> Any:
        return getattr(self.loader, name)

    def exec_module(self, module: ModuleType) -> None:
        def look_up(name: str) -> Any:
            if name not in self.homes:
                raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
            return getattr(import_module(PREFIX + self.homes[name]), name)

        vars(module)["__getattr__"] = look_up
        self.loader.exec_module(module)


class _Finder(MetaPathFinder):
    def find_spec(self, name: str, folders: Sequence[str] | None, target: Any = None) -> ModuleSpec | None:
        if not name.startswith(PREFIX):
            return None
        path = name.removeprefix(PREFIX)
        if current_path(path) != path:
            return ModuleSpec(name, _Alias())
        if (homes := departed_names(path)) and (spec := PathFinder.find_spec(name, folders)) and spec.loader:
            spec.loader = _Forwarding(spec.loader, homes)
            return spec
        return None


def install() -> None:
    """First among the finders, or a moved package's modules would be loaded a second time under their old names."""
    sys.meta_path.insert(0, _Finder())
