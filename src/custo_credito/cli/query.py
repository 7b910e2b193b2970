"""`custo query`."""

import sys
from argparse import ArgumentParser, Namespace

from custo_credito.language.words import Words

HELP = "print the result of a SQL query on the published marts"


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("sql", help='one query in quotes, as "select * from notices"')


def run(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.query import answer

    table, remarks = answer(options.sql)
    for remark in remarks:
        print(say(remark), file=sys.stderr, flush=True)
    print(table)
    return 0
