"""One small table for each reader, and the ways in which people save it."""

import csv
import io
import unicodedata
from dataclasses import dataclass, replace
from datetime import date

from support import read, workbook

from custo_credito.readers import (
    assumptions,
    b3,
    cosif,
    focus,
    histories,
    ifdata,
    institutions,
    portfolios,
    pricing,
    quotes,
    rates,
    ratings,
    sgs,
)

MONTHS = ("jan", "fev", "mar", "abr", "mai", "jun", "jul", "ago", "set", "out", "nov", "dez")


class Money(float):
    pass


class Percent(float):
    """Written as 14.65 or 14.65%."""


class Fraction(float):
    """Written as 0.02 or 2%."""


class Cnpj(str):
    """All fourteen digits."""


@dataclass
class Case:
    reader: object
    name: str
    header: list
    rows: list
    portuguese: list | None = None

    def kinds(self):
        return {type(cell) for row in self.rows for cell in row}

    def read(self, content):
        document, tables = read(self.reader, content, self.name)
        assert not document.notes
        return {table: sorted(map(content_of, rows), key=str) for table, rows in tables.items()}


def content_of(row):
    return {k: float(f"{v:.14g}") if isinstance(v, float) else v for k, v in row.items() if k not in ("line", "sheet")}


BB, CAIXA, BRADESCO = Cnpj("00000000000191"), Cnpj("00360305000104"), Cnpj("60746948000112")
DECEMBER = date(2018, 12, 1)
CASES = {
    "sgs": Case(
        sgs.READER,
        "series.csv",
        ["Data", "20539 - Saldo de crédito - R$ (milhões)", "25351 - ICC - % a.a."],
        [[date(2013, 1, 1), Money(2366000.5), Percent(19.94)], [date(2013, 2, 1), Money(2383500), Percent(-0.5)]],
    ),
    "cosif": Case(
        cosif.READER,
        "balancete.csv",
        ["#DATA_BASE", "DOCUMENTO", "CNPJ", "NOME_INSTITUICAO", "CONTA", "SALDO"],
        [
            [DECEMBER, 4010, BB, "BCO SÃO JOÃO", 10000007, Money(1320484693.63)],
            [DECEMBER, 4010, CAIXA, "CAIXA; ECONÔMICA, S.A.", 81700006, Money(-9739776.22)],
        ],
        ["Data base", "Documento", "CNPJ", "Nome instituição", "Conta", "Saldo"],
    ),
    "ifdata": Case(
        ifdata.READER,
        "resumo.csv",
        ["Instituição financeira", "Código", "Conglomerado", "TCB", "Data", "Ativo Total"],
        [
            ["BANCO SÃO JOÃO", BB, "BB", "b1", DECEMBER, Money(1369938)],
            ["CAIXA", CAIXA, None, "b1", DECEMBER, Money(1264900)],
        ],
    ),
    "b3": Case(
        b3.READER,
        "20260327.csv",
        ["Descrição da Taxa", "Dias Úteis", "Dias Corridos", "Preço/Taxa"],
        [["DI x pré", 1, 3, Percent(14.65)], ["DI x pré", 1412, 2061, Percent(14.19)]],
    ),
    "focus": Case(
        focus.READER,
        "selic.csv",
        ["Data", "Reuniao", "Mediana"],
        [[date(2026, 3, 1), "R3/2026", Percent(14.5)], [date(2026, 3, 1), "R8/2027", Percent(10.25)]],
        ["Data", "Reunião", "Mediana"],
    ),
    "institutions": Case(
        institutions.READER,
        "lenders.csv",
        ["cnpj_root", "name", "macro_segment", "year", "employees"],
        [[CAIXA, "Caixa Econômica", "b1", 2018, 84952.25], [BRADESCO, 'Banco "B"', "b2", 2017, 900.0]],
        ["Raiz do CNPJ", "Razão social", "Macrossegmento", "Ano", "Funcionários"],
    ),
    "portfolios": Case(
        portfolios.READER,
        "tape.csv",
        ["portfolio", "obligor", "exposure", "pd", "sector"],
        [
            ["Veículos", "João Ltda", Money(1500000.5), Fraction(0.02), "aço"],
            ["Veículos", "Café, Cia", Money(2500.25), Fraction(0.125), "varejo"],
        ],
        ["Carteira", "Devedor", "Exposição (R$)", "Probabilidade de default", "Setor"],
    ),
    "scale": Case(
        assumptions.READER,
        "scale.csv",
        ["rating", "pd", "lgd", "modality"],
        [["A", Fraction(0.02), Fraction(0.45), "aquVeiculos"], ["B", Fraction(0.125), Fraction(0.5), None]],
        ["Classificação", "Probabilidade de default", "Perda dado default", "Modalidade"],
    ),
    "correlations": Case(
        assumptions.READER,
        "correlations.csv",
        ["sector_a", "sector_b", "correlation"],
        [["aço", "varejo", Fraction(0.25)], ["aço", "café", Fraction(0.5)]],
        ["Setor A", "Setor B", "Correlação"],
    ),
    "selic": Case(
        assumptions.READER,
        "selic.csv",
        ["scenario", "month", "selic_pct_aa"],
        [["Focus", date(2026, 3, 1), Percent(14.75)], ["Focus", date(2026, 12, 1), Percent(12.5)]],
        ["Cenário", "Mês", "Selic"],
    ),
    "rates": Case(
        rates.READER,
        "rates.csv",
        ["InicioPeriodo", "FimPeriodo", "codigoSegmento", "codigoModalidade", "TaxaJurosAoAno", "cnpj8"],
        [[DECEMBER, DECEMBER, 1, 401101, Percent(24.38), BB], [DECEMBER, DECEMBER, 2, 502205, Percent(4.7), CAIXA]],
    ),
    "ratings": Case(
        ratings.READER,
        "ratings.csv",
        ["ipoc", "rating", "pd", "lgd"],
        [["X1", "A", Fraction(0.02), Fraction(0.45)], ["X2", "B", Fraction(0.125), Fraction(0.5)]],
    ),
    "histories": Case(
        histories.READER,
        "history.csv",
        ["date", "rating", "defaulted", "exposure", "recovered"],
        [
            [DECEMBER, "A", "sim", Money(12000.5), Money(3000.25)],
            [date(2019, 1, 1), "B", "false", Money(900), Money(0)],
        ],
        ["Data", "Classificação", "Inadimplente", "Exposição", "Recuperado"],
    ),
    "quotes": Case(
        quotes.READER,
        "quotes.csv",
        ["quote", "amount", "fee_brl", "term_months", "pd", "funding_pct_aa", "date"],
        [
            ["a", 70000, Money(50000.5), 24, Fraction(0.03), Percent(14.65), DECEMBER],
            ["b", 950, Money(900), 6, Fraction(0.1), Percent(9.5), DECEMBER],
        ],
        ["Cotação", "Valor", "Tarifa", "Prazo", "PD", "funding_pct_aa", "Data"],
    ),
    "pricing": Case(
        pricing.READER,
        "pricing.csv",
        ["portfolio", "admin_cost_brl", "target_raroc_pct", "confidence"],
        [["Veículos", Money(111765.5), Percent(7.25), Fraction(0.95)], ["Giro", Money(2000), Percent(20), None]],
        ["Carteira", "Custo administrativo", "RAROC alvo", "Nível de confiança"],
    ),
}
DATES = {
    "iso": date.isoformat,
    "day_first": lambda day: f"{day:%d/%m/%Y}",
    "month": lambda day: f"{day:%m/%Y}",
    "compact": lambda day: f"{day:%Y%m}",
    "named": lambda day: f"{MONTHS[day.month - 1]}/{day:%y}",
    "serial": lambda day: str((day - date(1899, 12, 30)).days),
    "timed": lambda day: f"{day} 00:00:00",
}
CNPJS = {
    "root": lambda c: c[:8],
    "whole": str,
    "stripped": lambda c: str(int(c[:8])),
    "punctuated_root": lambda c: f"{c[:2]}.{c[2:5]}.{c[5:8]}",
    "punctuated": lambda c: f"{c[:2]}.{c[2:5]}.{c[5:8]}/{c[8:12]}-{c[12:]}",
}
HEADERS = {
    "as_is": str,
    "upper": str.upper,
    "lower": str.lower,
    "spaced": lambda title: f" {title.replace('_', ' ')} ",
    "unaccented": lambda title: unicodedata.normalize("NFKD", title).encode("ascii", "ignore").decode(),
}
CHOICES = {
    "encoding": ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"],
    "newline": ["\n", "\r\n", "\r"],
    "delimiter": [";", ",", "\t"],
    "decimal": [",", "."],
    "dates": list(DATES),
    "cnpjs": list(CNPJS),
    "headers": list(HEADERS),
    "footer": ["", "Fonte: Banco Central do Brasil", "Gerado em 01/02/2026 pelo sistema"],
    **{
        flag: [False, True]
        for flag in ("grouped", "currency", "percent", "portuguese", "title", "empty_rows", "quoted", "reverse", "xlsx")
    },
}
"""The first of each is the clean form's."""
NEEDS = {"dates": {date}, "cnpjs": {Cnpj}, "currency": {Money}, "percent": {Percent, Fraction}}


def cell_text(cell, form):
    if isinstance(cell, date):
        return DATES[form["dates"]](cell)
    if isinstance(cell, Cnpj):
        return CNPJS[form["cnpjs"]](cell)
    if not isinstance(cell, float):
        return "" if cell is None else str(cell)
    has_sign = form["percent"] and isinstance(cell, Percent | Fraction)
    value = cell * 100 if has_sign and isinstance(cell, Fraction) else cell
    text = format(value, ("," if form["grouped"] else "") + (".4f" if isinstance(cell, Fraction) else ".2f"))
    text = text.translate(str.maketrans(".,", ",.")) if form["decimal"] == "," else text
    return "R$ " * (form["currency"] and isinstance(cell, Money)) + text + "%" * has_sign


def saved(case, **changes):
    form = {name: choices[0] for name, choices in CHOICES.items()} | changes
    if form["reverse"]:
        flipped = [row[::-1] for row in case.rows]
        case = replace(case, header=case.header[::-1], rows=flipped, portuguese=(case.portuguese or [])[::-1])
    header = [HEADERS[form["headers"]](title) for title in (form["portuguese"] and case.portuguese) or case.header]
    is_stored = (date, float, int) if form["xlsx"] else ()
    rows = [[cell if isinstance(cell, is_stored) else cell_text(cell, form) for cell in row] for row in case.rows]
    rows[1:1] = [[], [""] * len(header)] * form["empty_rows"]
    rows = [["Relatório mensal"], []] * form["title"] + [header, *rows] + [[], [form["footer"]]] * bool(form["footer"])
    if form["xlsx"]:
        shown = {
            f"{chr(65 + column)}{line}": "0.00%"
            for line, row in enumerate(rows, 1)
            for column, cell in enumerate(row)
            if form["percent"] and isinstance(cell, Percent | Fraction)
        }
        scale = {Percent: 100 if form["percent"] else 1}
        return workbook([[c / scale[type(c)] if type(c) in scale else c for c in row] for row in rows], shown)
    text = io.StringIO()
    quoting = csv.QUOTE_ALL if form["quoted"] else csv.QUOTE_MINIMAL
    csv.writer(text, delimiter=form["delimiter"], lineterminator=form["newline"], quoting=quoting).writerows(rows)
    return text.getvalue().encode(form["encoding"])
