"""`custo`: conveniences around `dbt build`.

Each command is a module with its `HELP`, its `add_flags` and its `run`. It imports its work inside `run`, so that
--help is quick.
"""

import argparse
import io
import os
import re
import sys
from collections.abc import Sequence

from custo_credito import __version__, settings
from custo_credito.cli import (
    build,
    dashboard,
    docs,
    explain,
    export,
    fetch,
    headline,
    public,
    query,
    quote,
    report,
    sample,
    site,
)
from custo_credito.errors import CustoError
from custo_credito.language.messages import worded
from custo_credito.language.words import Words

COMMANDS = (fetch, public, build, headline, report, query, explain, quote, dashboard, export, docs, site, sample)
EPILOG = """\
Inputs come from CUSTO_DATA, else from ./data, else from a synthetic sample. They go in its folders
  {folders}
Everything is written under CUSTO_OUT (default ./warehouse). BI tools read its published/ folder.

To start with real figures:  custo public && custo report
"""


def parser() -> argparse.ArgumentParser:
    custo = argparse.ArgumentParser(
        prog="custo",
        description="The cost of credit in Brazil, from BCB's and B3's files.",
        epilog=EPILOG.format(folders=" ".join(f"{name}/" for name in settings.FOLDERS)),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    custo.add_argument("--version", action="version", version=f"custo-credito {__version__}")
    commands = custo.add_subparsers(dest="command", required=True, metavar="command")
    for module in COMMANDS:
        command = commands.add_parser(module.__name__.rpartition(".")[2], help=module.HELP)
        command.set_defaults(run=module.run)
        module.add_flags(command)
    for command in (custo, *commands.choices.values()):
        default = None if command is custo else argparse.SUPPRESS
        command.add_argument(
            "--language", "--lang", type=language_of, default=default, help="en or pt; or CUSTO_LANGUAGE"
        )
    return custo


def language_of(text: str) -> str:
    if (language := text.strip().lower().replace("_", "-").partition("-")[0]) not in ("en", "pt"):
        raise argparse.ArgumentTypeError(f"the language must be en or pt, not {text}")
    return language


def main(arguments: Sequence[str] | None = None) -> int:
    options, options_for_dbt = parser().parse_known_args(arguments)
    if options_for_dbt and options.command != "build":
        parser().error("unrecognized arguments: " + re.sub(r"://\S+", "://...", " ".join(options_for_dbt)))
    options.for_dbt = options_for_dbt
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Windows writes a redirected stream in a code page
            stream.reconfigure(errors="replace")
    try:
        options.language = options.language or (
            language_of(chosen) if (chosen := os.environ.get("CUSTO_LANGUAGE")) else None
        )
        return options.run(options, Words(options.language or "en"))
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (CustoError, OSError, argparse.ArgumentTypeError) as error:
        print(f"custo: {worded(error, options.language or 'en')}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
