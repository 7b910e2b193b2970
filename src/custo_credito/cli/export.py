"""`custo export`."""

from argparse import ArgumentParser, Namespace
from functools import partial

from custo_credito.cli import output
from custo_credito.errors import CustoError
from custo_credito.language.messages import _, ngettext
from custo_credito.language.words import Words
from custo_credito.storage import disk

HELP = "write the marts to Excel, CSV or PostgreSQL"
FILE = "marts.xlsx"


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("marts", nargs="*", help="default: every mart with from 1 to 100,000 rows")
    output.add_flag(command, FILE, "an .xlsx or a .csv; ")
    command.add_argument("--keys", action="store_true", help="keep columns' names and keys, not labels")
    command.add_argument("--to", metavar="URL", help="load every mart into postgresql://user@host/database")
    command.add_argument("--schema", default="custo_credito", help="with --to (default custo_credito)")
    command.add_argument(
        "--contracts",
        action="store_true",
        help="write each 3040 contract's price to CSV, Excel or Parquet; it names borrowers",
    )
    command.add_argument("--largest", action="store_true", help="write who each month's ten largest borrowers are")
    command.add_argument("--rate-card", action="store_true", help="write the rate card as a sheet for branches")


def run(options: Namespace, say: Words) -> int:
    if options.contracts and options.largest:
        raise CustoError(_("--contracts and --largest each write a file, so give one at a time"))
    if options.rate_card:
        return _rate_card(options, say)
    names_borrowers = options.contracts or options.largest
    return (_to_postgres if options.to else _contracts if names_borrowers else _marts)(options, say)


def _to_postgres(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.postgres import load

    if options.marts or options.output or options.contracts or options.largest:
        raise CustoError(_("--to loads a whole edition, and takes no marts, --output or --contracts"))
    count = load(options.to, options.schema)
    loaded = ngettext(
        "Loaded {count} table into the schema {schema}.",
        "Loaded {count} tables into the schema {schema}.",
        count,
        schema=options.schema,
    )
    print(say(loaded))
    return 0


def _rate_card(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.rate_card import write_rate_card

    if options.marts or options.to or options.contracts or options.largest or options.keys:
        raise CustoError(_("--rate-card writes a file of its own, and takes only --output and --language"))
    path = output.path_of(options.output, "rate_card.xlsx")
    return output.write(path, partial(write_rate_card, language=options.language), say)


def _contracts(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.contracts import export_contracts, export_largest

    export, name = (export_largest, "largest.csv") if options.largest else (export_contracts, "contracts.csv")
    path = output.path_of(options.output, name)
    if disk.is_synced(path):
        output.warn_of_syncing(path.resolve().parent, "--output", say)
    status = output.write(path, partial(export, language=options.language, keys=options.keys), say)
    if path.suffix.lower() == ".csv" and not (options.language or options.keys):
        print(say(_("This CSV is for programs. For Excel, add --language pt or en, or name an .xlsx.")))
    return status


def _marts(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.export import export

    path = output.path_of(options.output, FILE)
    if left_out := export(path, options.marts, options.language, options.keys):
        print(say(_("Left out for their size, unless named: {marts}", marts=", ".join(left_out))))
    print(say(_("Wrote {path}", path=path)))
    return 0
