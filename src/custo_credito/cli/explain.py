"""`custo explain`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from custo_credito.errors import CustoError
from custo_credito.language.messages import _
from custo_credito.language.words import Words

HELP = "print one ICC's way down to its input files, or a quote's or a contract's to its rate"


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
    traced = command.add_mutually_exclusive_group()
    traced.add_argument("--quote", metavar="NAME", help="a quote of quotes/, for its trace and its schedule")
    traced.add_argument("--contract", metavar="IPOC", help="a contract of the latest 3040, by its IPOC or its number")
    command.add_argument("-o", "--output", type=Path, help="with --quote, an .xlsx to write them to")


def run(options: Namespace, say: Words) -> int:
    if options.output and options.quote is None:
        raise CustoError(_("--output goes with --quote"))
    return (_icc if options.quote is None and options.contract is None else _trace)(options, say)


def _trace(options: Namespace, say: Words) -> int:
    from custo_credito.outputs import quote_trace
    from custo_credito.outputs.contracts import find_contracts
    from custo_credito.storage.reading import reading

    asked = (options.month, options.method, options.modality, options.bank, options.product)
    if any(asked) or (options.lender, options.segment) != ("all", "total"):
        raise CustoError(_("--quote and --contract take none of the flags that choose an ICC"))
    with reading() as session:
        if options.contract is not None:
            find_contracts(session)
            print(quote_trace.explain_contract(session, options.contract, say))
            return 0
        quote_trace.choose_quote(session, options.quote)
        if options.output:
            quote_trace.write_quote(session, options.output, options.language)
            print(say(_("Wrote {path}", path=options.output)))
        else:
            print(quote_trace.explain_quote(session, say))
    return 0


def _icc(options: Namespace, say: Words) -> int:
    from custo_credito.outputs.explain import Question, explain
    from custo_credito.readers.dates import month_of_flag
    from custo_credito.readers.identifiers import cnpj_root

    month = month_of_flag(options.month) if options.month else None
    lender = "all" if options.lender.lower() == "all" else cnpj_root(options.lender) or options.lender
    bank = options.bank and (cnpj_root(options.bank) or options.bank)
    choices = (options.method, lender, options.segment, options.modality, bank, options.product)
    print(explain(Question(month, *choices), say.language))
    return 0
