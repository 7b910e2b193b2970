"""`custo`: conveniences around `dbt build`."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from custo_credito import sample
from custo_credito.errors import CustoError
from custo_credito.headline import headline


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="custo", description="The cost of credit in Brazil, from BCB and B3 files.")
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("headline", help="print the latest figures")
    simulate = commands.add_parser("sample", help="write a synthetic input folder")
    simulate.add_argument("folder", type=Path)
    simulate.add_argument("--size", type=float, default=1.0, help="multiplies the number of loans (default 1)")
    simulate.add_argument("--seed", type=int, default=sample.SEED)
    options = parser.parse_args(arguments)
    try:
        if options.command == "sample":
            sample.write_sample(options.folder, options.size, options.seed)
        else:
            print(headline())
    except CustoError as error:
        print(f"custo: {error}", file=sys.stderr)
        return 1
    return 0
