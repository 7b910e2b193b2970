"""credit_monthly, the revisions and the monthly note, against BCB's workbooks as openpyxl reads them."""

import random
import re
from datetime import date

import openpyxl
import pytest
from real_files import on_marchs_workbook
from support import build, write

from custo_credito.cli import main
from custo_credito.language.words import Words
from custo_credito.outputs.note import monthly_note
from custo_credito.storage.publish import open_published

BOOK = "{}_Tabelas_de_estatisticas_monetarias_e_de_credito.xlsx"
MONTHS = ["jan", "fev", "mar", "abr", "mai", "jun", "jul", "ago", "set", "out", "nov", "dez"]
CHANGES = {"No mês": 1, "No trimestre": 3, "Em 12 meses": 12}
# Each sheet's measure, and the subjects of some of its columns, by their titles and not by our seeds' codes.
TITLES = {
    ("7 11 16 20", "Cheque especial"): "free_pf.chqEspecial",
    ("7 11 16 20", "Aquisição de veículos"): "free_pf.aquVeiculos",
    ("7 11 16 20", "Composição de dívidas"): "free_pf.crdPesNaoConVinComposicao",
    ("6 10 15 19", "Conta garantida"): "free_pj.conGarantida",
    ("6 10 15 19", "Vendor"): "free_pj.vendor",
    ("6 10 15 19", "Total"): "free_pj",
    ("8 12 17 21", "Programas MPMe"): "earmarked_pj.crdProgramasMPMe",
    ("9 13 18 22", "Microcrédito"): "earmarked_pf.micConsumo+micMicroempreendedor",
}
MEASURES = (("balance_brl", 1e6), ("granted_brl", 1e6), ("rate_pct_aa", 1), ("arrears_pct", 1))
SUMMARIES = [
    ("2", "Concessões sazonalmente.*Total", "total", "adjusted_granted_brl", 1e9),
    ("2", "% PIB - Total", "total", "balance_to_gdp_pct", 1),
    ("2", "ICC.* - Livre", "free", "icc_pct_aa", 1),
    ("3", "Spreads - PF", "pf", "spread_pp", 1),
    ("5", "Concessões sazonalmente.*PJ", "earmarked_pj", "adjusted_granted_brl", 1e9),
    ("27", "Endividamento.* - Total", "pf", "debt_pct", 1),
    ("27", "Comprometimento.* - Total", "pf", "debt_service_pct", 1),
]


@pytest.fixture(scope="module")
def columns(reference):
    """July's cells, by subject and column of ours, and then by the label of their row."""
    book = openpyxl.load_workbook(reference / "editions/sgs" / BOOK.format(202607), read_only=True, data_only=True)
    wanted = SUMMARIES + [
        (sheet, title, subject, *measure)
        for (sheets, title), subject in TITLES.items()
        for sheet, measure in zip(sheets.split(), MEASURES, strict=True)
    ]
    found = {}
    for sheet, title, subject, name, scale in wanted:
        rows = list(book[f"Tab {sheet}"].values)
        header = next(row for row in rows if row[0] == "Período")
        place = next(n for n, cell in enumerate(header) if re.match(title, cell or "", re.DOTALL))
        cells = {str(row[0]).strip("* "): row[place] for row in rows if isinstance(row[place], int | float)}
        found[subject, name, scale] = cells
    return found


def month_of(label):
    return date(int(label[4:]), MONTHS.index(label[:3]) + 1, 1)


def test_figures_picked_at_random_are_the_workbooks_cells(extended_built, columns):
    ours = extended_built.frame("from credit_monthly").set_index(["subject", "reference_month"])
    rng = random.Random(38)
    for (subject, name, scale), cells in columns.items():
        for label in rng.sample([label for label in cells if re.fullmatch(r"\w{3}-\d{4}", label)], 3):
            assert ours[name][subject, str(month_of(label))] == pytest.approx(scale * cells[label]), (subject, label)
    assert ours["arrears_pct"][:, "2026-06-01"].count() == 61


def test_changes_are_those_that_bcb_prints_under_its_tables(extended_built, columns):
    ours, compared = extended_built.frame("from credit_monthly").set_index(["subject", "reference_month"]), 0
    for (subject, name, scale), cells in columns.items():
        last = max(month_of(label) for label in cells if re.fullmatch(r"\w{3}-\d{4}", label))
        for label in CHANGES.keys() & cells.keys():
            change = (
                f"{re.sub('_(brl|pct|pct_aa|pp)$', '', name)}_change_{CHANGES[label]}m_{'pp' if scale == 1 else 'pct'}"
            )
            assert ours[change][subject, str(last)] == pytest.approx(cells[label], abs=1e-6), (subject, change)
            compared += 1
    assert compared > 100


def test_non_revolving_lending_is_that_of_its_two_parts(extended_built):
    query = "select granted_brl / 1e9 from new_loan_rates where reference_month = '2026-06-01' and segment like '%non%'"
    assert sorted(row[0] for row in extended_built.rows(query)) == pytest.approx([67.781, 262.243, 330.024])


def test_small_business_programmes_cost_their_own_rate(extended_built):
    query = "from icc_by_modality where modality = 'crdProgramasMPMe' order by reference_month"
    rows = extended_built.frame(query)
    assert len(rows) == 8 and rows["balance_brl"].iloc[-1] == 132_983e6
    assert rows["icc_pct_aa"].iloc[0] == pytest.approx(17.1) and rows["icc_pct_aa"].between(17, 18.2).all()
    assert not extended_built.rows(
        "from input_problems where problem in ('remainder_to_outros', 'history_starts', 'conflicting_series')"
    )


@pytest.mark.parametrize("names", ["abc", "cba"])
def test_the_latest_edition_wins_under_any_names(reference, tmp_path, names):
    books = [reference / "public/sgs" / BOOK.format(202603), *sorted(reference.glob("editions/sgs/*.xlsx"))]
    files = {f"sgs/{name}.xlsx": book.read_bytes() for name, book in zip(names, books, strict=True)}
    built = build(write(tmp_path / "data", files), tmp_path / "out", "icc_revisions", "int_series__observations")
    assert built.rows("select distinct file_name from int_series__observations where sgs_code = 27705") == [
        (f"sgs/{names[2]}.xlsx",)
    ]
    assert built.rows(
        "select month(edition_month), is_latest from icc_revisions "
        "where segment = 'total' and reference_month = '2026-01-01' order by 1"
    ) == [(2, False), (4, False), (6, True)]


def test_a_revised_figure_was_what_a_build_without_the_edition_gives(extended_built):
    """May's workbook, which is the one before July's, left March's arrears as they were."""
    query = "select year, value_pp from icc_decomposition where segment = 'total' and component = 'default'"
    then = dict(on_marchs_workbook(extended_built, "icc_decomposition", query + " and method = 'published'"))
    told = dict(
        extended_built.rows(
            "select year, earlier_pp from revised_figures "
            "where figure = 'default' and segment = 'total' and method = 'published'"
        )
    )
    assert 2025 in told and told == pytest.approx({year: then[year] for year in told}, abs=0.005)
    detail = extended_built.value("select detail from input_problems where detail like '%our default cost%'")
    assert "of 2025 (published) from 4.32 to 4.51" in detail


NOTES = {
    (2026, 6): [
        "ICC was 24.3% a year, as published by BCB. It rose 0.1 p.p. in the month and rose 1.1 p.p. over twelve",
        "Revolving card credit (households) moved it most, by +0.03 p.p.",
        "Seasonally adjusted, that rose 0.4% on the month before, and unadjusted it rose 6.5%.",
        "late was steady in the month, at 4.7%",
        "With Selic at 14.4%, we project",
        "no better than a simple regression on Selic at 1 month ahead",
        "is of 2026-03-30, which is too old to use",
        "default cost of 2025 from 4.32 to 4.51",
    ],
    (2026, 5): [
        "It fell 0.1 p.p. in the month",
        "but BCB reclassified loans there",
        "Overdraft (households) moved it most",
        "From BCB's first figure for April 2026",
    ],
    (2020, 4): ["It fell 0.3 p.p. in the month and fell 1.4", "that fell 17.5%", "inside our range"],
}


def test_each_months_note_says_what_happened_in_it(extended_built, monkeypatch, capsys):
    monkeypatch.setenv("CUSTO_OUT", str(extended_built.out))
    with open_published() as edition:
        for month, sentences in NOTES.items():
            note = monthly_note(edition, Words("en"), date(*month, 1))
            text = " ".join(paragraph.text for paragraph in note)
            assert [sentence for sentence in sentences if sentence not in text] == []
            assert ("outlook" in [paragraph.topic for paragraph in note]) == (month == (2026, 6))
    assert main(["headline", "--language", "pt"]) == 0
    assert "Em junho de 2026, o ICC foi de 24,3% a.a." in capsys.readouterr().out
    assert main(["headline", "--month", "2011-06"]) == 1 and "no national ICC of 2011-06" in capsys.readouterr().err
