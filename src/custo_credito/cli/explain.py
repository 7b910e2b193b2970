"""`custo explain`."""

from argparse import ArgumentParser, Namespace

from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.language.words import Words

HELP = "print one ICC's way down to its input files"


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("--month", metavar="YYYY-MM", help="default: the latest")
    command.add_argument(
        "--method",
        type=str.lower,
        choices=("public", "official", "contract", "published"),
        default="",
        help="default: the first of these that there is",
    )
    command.add_argument("--lender", "--institution", default="all", metavar="CNPJ", help="default: all")
    command.add_argument("--segment", default="total")
    command.add_argument("--modality", help="whose safras to list, or all; default: the largest")
    command.add_argument("--bank", help="a bank's name, code or CNPJ, for its sheet and its ICC by product")
    command.add_argument("--product", help="with --bank, only the ICC of this product, such as payroll")


def run(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.explain import Question, explain
    from custo_credito.readers.dates import parse_date
    from custo_credito.readers.identifiers import cnpj_root

    day = parse_date(options.month or "")
    if options.month and not day:
        raise CustoError(_("--month is {month}, but must be a month, as 2025-06", month=options.month))
    lender = "all" if options.lender.lower() == "all" else cnpj_root(options.lender) or options.lender
    bank = options.bank and (cnpj_root(options.bank) or options.bank)
    choices = (options.method, lender, options.segment, options.modality, bank, options.product)
    print(explain(Question(day and day.replace(day=1), *choices), say.language))
    return 0
