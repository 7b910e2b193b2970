"""`custo site` is for the open web, and lets out only what public sources made."""

import duckdb
import pytest
from support import build, client, doc3040, doc3050, leaks, operation, write

from custo_credito import settings
from custo_credito.cli import main
from custo_credito.outputs import site
from custo_credito.storage.publish import publish

MARK = "zq7marker"
PRIVATE = {
    "scr3040": doc3040(client(operation(Contrt=MARK))),
    "scr3050": doc3050() + f"<!-- {MARK} -->",
    "cosif": f'<documento codigoDocumento="4010" cnpj="11111111" dataBase="2020-01"><!-- {MARK} --><contas>'
    '<conta codigoConta="10000007" saldo="1"/></contas></documento>',
    "institutions": f"cnpj;tcb;nome\n1;b1;{MARK}",
    "portfolios": f"obligor;exposure;pd\n{MARK};1;0",
    "pricing": f"portfolio;admin_cost_brl\n{MARK};1",
    "assumptions": f"scenario;month;selic\n{MARK};2027-01;14",
    "ratings": f"ipoc;rating\n{MARK};A",
    "histories": f"year;rating;defaulted\n2020;{MARK};0",
    "quotes": f"quote;amount;term_months;pd\n{MARK};1;1;0",
}


def test_every_folder_is_public_or_tried_here():
    assert {*site.PUBLIC_SOURCES, *PRIVATE} == set(settings.FOLDERS)


@pytest.mark.parametrize("folder", PRIVATE)
def test_an_edition_with_a_private_file_is_refused(folder, tmp_path, monkeypatch, capsys):
    """The list of files is all that the refusal reads, so only that mart is built."""
    build(write(tmp_path / "data", {f"{folder}/{MARK}.txt": PRIVATE[folder]}), out := tmp_path / "out", "input_files")
    monkeypatch.setenv("CUSTO_OUT", str(out))
    with duckdb.connect(str(settings.warehouse_path())) as warehouse:
        publish(warehouse)
    for flags in ([], ["--include-private"])[: 1 if folder in site.OWN_CHOICES else 2]:
        assert main(["site", *flags]) == 1
        said = capsys.readouterr().err
        assert f"({folder}/)" in said and "move them out of the input folder" in said
        assert ("--include-private" in said) == (folder in site.OWN_CHOICES)
    assert not list(out.glob("*site*"))


def test_the_users_choices_go_out_on_purpose_and_a_stray_never(tmp_path, monkeypatch):
    """test_custo_public.py plants a stray too, and has the audit site that this leaves out for its time."""
    files = {f"{folder}/mine.csv": PRIVATE[folder].replace(MARK, "chosen") for folder in site.OWN_CHOICES}
    built = build(write(tmp_path / "data", files | {f"{MARK}/{MARK}.csv": PRIVATE["quotes"]}), tmp_path / "out")
    monkeypatch.setenv("CUSTO_OUT", str(built.out))
    monkeypatch.setattr(site, "write_docs", lambda page: page.touch())
    assert main(["site", "--include-private"]) == 0
    assert "input_files.parquet" in leaks(built.out / "site", "assumptions/mine.csv")
    assert leaks(built.out / "published", MARK) and not leaks(built.out / "site", MARK)
