"""A lender's month as a 3040, in the layout of its time."""

from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from custo_credito.sample import market
from custo_credito.sample.catalogue import CARTEIRAS, INDEX_CODES, PRODUCTS, RATINGS

FIRST_IPOC = market.month_number("2020-05")
RESOLUTION_4966 = market.month_number("2025-01")
DUE_BUCKETS = {110: 1, 120: 2, 130: 3, 140: 6, 150: 12, 160: 24, 165: 36, 170: 48, 175: 60, 180: 180, 190: 999}
"""The last monthly instalment that each bucket holds."""
LATE_BUCKETS = {205: 14, 210: 30, 220: 60, 230: 90, 240: 120, 245: 150, 250: 180, 255: 240, 260: 300, 270: 999}
BATCH = 100_000
SECURITIES = "".join(
    f'<Cli Cd="9700000{n}" Tp="2" PorteCli="4"><Op Contrt="T{n}" Mod="{modality}" NatuOp="01" OrigemRec="0199"'
    ' Indx="31" PercIndx="100.00" VarCamb="790" TaxEft="2.5000" DtContr="2024-12-10" VlrContr="400000.00"'
    ' DtVencOp="2029-12-10" ProvConsttd="2000.00" CaracEspecial="39"><Venc v170="400000.00"/>'
    '<ContInstFinRes4966 EstInstFin="1" CartProvMin="C5"/></Op></Cli>\n'
    for n, modality in enumerate((1801, 1803, 1804))
)


def write_3040(path: Path, book: pd.DataFrame, remessa: int = 1, part: int = 1, is_last: bool = True) -> None:
    month, institution = int(book["reference_month"].iloc[0]), book["institution"].iloc[0]
    is_new = month >= RESOLUTION_4966
    encoding = "UTF-8" if month % 2 else "ISO-8859-1"
    method = "C" if book["reports_stages"].iloc[0] else "S"
    extra = ' TpArq="F"' * is_last + f' MetodApPE="{method}" MetodDifTJE="N"' * is_new
    with path.open("w", encoding=encoding, newline="\n") as out:
        out.write(
            f'<?xml version="1.0" encoding="{encoding}"?>\n<!-- Synthetic data -->\n'
            f'<Doc3040 DtBase="{market.month_text(month)}" CNPJ="{institution}" Remessa="{remessa}" Parte="{part}"'
            f'{extra} NomeResp="Amostra sintética" TotalCli="{book["borrower"].nunique()}">\n'
        )
        out.writelines(_clients(book[~book["is_small"]], is_new))
        out.write(SECURITIES * (is_new and is_last and institution == "99000001"))
        out.writelines(_aggregates(book[book["is_small"] & (book["balance_brl"] > 0)], is_new))
        out.write("</Doc3040>\n")


def _clients(book: pd.DataFrame, is_new: bool) -> Iterator[str]:
    previous = None
    for start in range(0, len(book), BATCH):
        batch = book.iloc[start : start + BATCH]
        granted = batch["granted_on"].to_numpy().astype("datetime64[D]")
        columns = {name: batch[name].tolist() for name in batch.columns if name != "granted_on"}
        columns |= {"start": granted.astype(str).tolist(), "end": (granted + batch["term_days"].to_numpy()).astype(str)}
        for values in zip(*columns.values(), strict=True):
            loan = dict(zip(columns, values, strict=True))
            if loan["borrower"] != previous:
                yield "</Cli>\n" * (previous is not None) + _client(loan, is_new)
                previous = loan["borrower"]
            yield from _operations(loan, is_new)
    yield "</Cli>\n" * (previous is not None)


def _client_type(product: int) -> int:
    return 2 if PRODUCTS[product].segment.endswith("pj") else 1


def _client(loan: dict, is_new: bool) -> str:
    rating = "" if is_new else f' ClassCli="{RATINGS[loan["grade"]]}"'
    if _client_type(loan["product"]) == 2 and (number := int(loan["borrower"])) % 5 == 0:
        rating += f' CongEcon="G{number // 15}"'  # up to three companies to a group
    return (
        f'<Cli Cd="{loan["borrower"]}" Tp="{_client_type(loan["product"])}" Autorzc="S" PorteCli="{loan["size"]}"'
        f' IniRelactCli="2010-01-04"{rating}>\n'
    )


def _operations(loan: dict, is_new: bool) -> Iterator[str]:
    """In the month that a loan's code changes, the old code is filed once more, with an exit that names the new."""
    age, old, new = loan["reference_month"] - loan["month"], f"S{loan['contract']:09d}", f"N{loan['contract']:09d}"
    if age == loan["renamed_at"]:
        if loan["reference_month"] >= FIRST_IPOC:
            reason = f'Tp="0316" Cd="{_ipoc(loan, new)}" Qtd="{1 + loan["is_renegotiated"]}"'
        else:
            reason = f'Tp="{"0305" if loan["is_renegotiated"] else "0307"}" Cd="{new}"'
        yield _operation(loan | {"provision_brl": 0}, old, is_new, reason)
    code = 306 if loan["days_late"] else loan["early_exit"] if loan["prepaid_at"] < loan["months"] else 301
    yield _operation(loan, old if age < loan["renamed_at"] else new, is_new, f'Tp="0{code}"' * loan["is_exit"])


def _ipoc(loan: dict, contract: str) -> str:
    modality, kind = PRODUCTS[loan["product"]].mod, _client_type(loan["product"])
    return f"{loan['institution']}{modality:04d}{kind}{loan['borrower']}{contract}"


def _operation(loan: dict, contract: str, is_new: bool, exit_attributes: str) -> str:
    product, late = PRODUCTS[loan["product"]], loan["days_late"]
    # BCB has ACCs filed in reais.
    currency = 220 if product.credit_line == "vc" and product.modality != "acc" else 790
    special = ";".join(filter(None, [product.special, "19" * (is_new and late > 90)]))
    text = (
        f' <Op Contrt="{contract}" Mod="{product.mod:04d}" NatuOp="{product.nature:02d}"'
        f' OrigemRec="{product.origin:04d}"'
        f' Indx="{INDEX_CODES[product.credit_line]}" PercIndx="{loan["index_percent"]:.2f}"'
        f' VarCamb="{currency}" CEP="70000000" TaxEft="{loan["fixed_pct_aa"]:.4f}"'
        f' DtContr="{loan["start"]}" VlrContr="{loan["amount_brl"]:.2f}" DtVencOp="{loan["end"]}"'
        f' ProvConsttd="{loan["provision_brl"]:.2f}"'
    )
    if loan["reference_month"] >= FIRST_IPOC:
        text += f' IPOC="{_ipoc(loan, contract)}"'
    if not is_new:
        text += f' ClassOp="{"HH" if loan["written_off_brl"] else RATINGS[loan["grade"]]}"'
    text += (f' DiaAtraso="{late}"' if late else "") + (f' CaracEspecial="{special}">' if special else ">")
    if exit_attributes:
        return f"{text}<Inf {exit_attributes}/></Op>\n"
    text += f"<Venc{_buckets(loan)}/>"
    if product.mod in (401, 901):
        text += f'<Gar Tp="{"0424" if product.mod == 401 else "0426"}" VlrOrig="{1.3 * loan["amount_brl"]:.2f}"/>'
    if product.information:
        text += f'<Inf Tp="{product.information}" Ident="99000099000100"/>'
    if is_new:
        stage = f' EstInstFin="{1 + (late > 30) + (late > 90)}"' * loan["reports_stages"]
        text += f'<ContInstFinRes4966{stage} CartProvMin="{CARTEIRAS.get(product.mod, "C5")}"/>'
    return text + "</Op>\n"


def _buckets(loan: dict) -> str:
    """Spreads the balance evenly over the instalments left, to the cent. A late loan has fallen due whole."""
    if loan["off_balance_brl"]:
        return f' v{40 if PRODUCTS[loan["product"]].mod >= 1900 else 150}="{loan["off_balance_brl"]:.2f}"'
    if loan["written_off_brl"]:
        return f' v310="{loan["written_off_brl"]:.2f}"'
    if loan["days_late"]:
        bucket = next(code for code, days in LATE_BUCKETS.items() if loan["days_late"] <= days)
        return f' v{bucket}="{loan["balance_brl"]:.2f}"'
    cents, left, placed, text = round(100 * loan["balance_brl"]), loan["months_left"], 0, ""
    for bucket, last in DUE_BUCKETS.items():
        due = cents * min(last, left) // left
        text += f' v{bucket}="{(due - placed) / 100:.2f}"'
        placed = due
        if last >= left:
            break
    return text


def _aggregates(book: pd.DataFrame, is_new: bool) -> Iterator[str]:
    for (number, is_late), loans in book.groupby([book["product"], book["days_late"] > 90]) if len(book) else ():
        rating = "" if is_new else ' ClassOp="A"'
        late = round(loans["balance_brl"].sum() / 2, 2) * is_late  # the other half has not fallen due
        yield (
            f'<Agreg Mod="{PRODUCTS[number].mod:04d}" NatuOp="01" OrigemRec="0100" TpCli="{_client_type(number)}"'
            f' DesempOp="{"05" if is_late else "01"}"'
            f'{rating} QtdOp="{len(loans)}" QtdCli="{len(loans)}" ProvConsttd="{loans["provision_brl"].sum():.2f}">'
            f'<Venc v110="{loans["balance_brl"].sum() - late:.2f}" v240="{late:.2f}"/></Agreg>\n'
        )
