"""Archives, litter, wrong folders and limits, in the layer that all readers share."""

import gzip
import itertools
import json
from dataclasses import replace

import pyarrow.parquet as pq
import pytest
from forms import CASES, saved
from stand_in import PAGE, PAGE_WITH_PROLOG
from support import client, doc3040, doc3050, operation, write, zipped

from custo_credito.errors import InputError
from custo_credito.landing import store
from custo_credito.landing.folder import land_files
from custo_credito.readers import scr3040, scr3050
from custo_credito.readers.text import slug

FILES = {name: (case.reader, case.name, saved(case)) for name, case in CASES.items()} | {
    "scr3040": (scr3040.READER, "a.xml", doc3040(client(operation())).encode()),
    "scr3050": (scr3050.READER, "a.xml", doc3050().encode()),
}
LITTER = dict.fromkeys(["Thumbs.db", "~$book.xlsx", ".DS_Store", "__MACOSX/._a.xml", "sub/desktop.ini"], b"\x00junk")


@pytest.fixture
def land(tmp_path, monkeypatch):
    monkeypatch.setenv("CUSTO_OUT", str(tmp_path / "out"))

    def run(reader, files):
        write(tmp_path / "data", files)
        return land_files(reader, [tmp_path / "data" / name for name in files], tmp_path / "data").to_pylist()

    return run


def landed_rows(reader):
    files = sorted(store.source_dir(reader.source).glob(f"*/{next(iter(reader.tables))}.parquet"))
    return [row for file in files for row in pq.read_table(file).drop_columns("document_id").to_pylist()]


@pytest.mark.parametrize("folder", FILES)
def test_nested_archives_odd_names_and_litter(land, folder):
    reader, name, content = FILES[folder]
    land(reader, {name: content})
    clean = landed_rows(reader)
    inner = zipped({f"Relatórios de Março/{name.upper()}.GZ": gzip.compress(content)} | LITTER)
    (document,) = land(reader, {"Cópia (2) de DADOS.ZIP": zipped({"interno.Zip": inner})} | LITTER)
    assert document["file_name"] == f"Cópia (2) de DADOS.ZIP!interno.Zip!Relatórios de Março/{name.upper()}.GZ"
    assert landed_rows(reader) == clean != []


ONE_A_FOLDER = list({reader.source: name for name, (reader, _, _) in FILES.items()}.values())


@pytest.mark.parametrize(("home", "folder"), list(itertools.permutations(ONE_A_FOLDER, 2)))
def test_a_file_in_the_wrong_folder_is_named_as_such(land, home, folder):
    with pytest.raises(
        InputError, match=f"x/20260327.dat: it is in the wrong folder; move it to {FILES[home][0].source}/"
    ):
        land(FILES[folder][0], {"x/20260327.dat": FILES[home][2]})


@pytest.mark.parametrize("folder", FILES)
@pytest.mark.parametrize("page", [PAGE, PAGE_WITH_PROLOG, b"<!-- x -->\n<HTML>", PAGE.decode().encode("utf-16")])
def test_every_reader_names_an_error_page(land, folder, page):
    with pytest.raises(InputError, match="it is a web page"):
        land(FILES[folder][0], {FILES[folder][1]: page})


@pytest.mark.parametrize("folder", CASES)
def test_every_table_reader_names_a_missing_column(land, folder):
    case = CASES[folder]
    lost = {"sgs": "Data", "cosif": "SALDO", "ifdata": "Código", "portfolios": "exposure"}.get(folder, case.header[0])
    header = [title if title != lost else "x" for title in case.header]
    for form in ({}, {"xlsx": True}):
        with pytest.raises(
            InputError, match=f"(has no|with a) column (year or )?{slug(lost)[:6]}|which loans it is for"
        ):
            land(case.reader, {case.name: saved(replace(case, header=header), **form)})


@pytest.mark.parametrize("pack", [gzip.compress, lambda data: zipped({"a.xml": data})])
def test_a_cut_archive_is_refused_and_what_was_landed_stays(land, pack):
    reader, name, content = FILES["scr3040"]
    land(reader, {name: content})
    before = landed_rows(reader)
    with pytest.raises(InputError, match=r"cut.*truncated or damaged"):
        land(reader, {"cut": pack(content)[:-30]})
    assert landed_rows(reader) == before


def test_landed_files_carry_their_version_and_damaged_ones_are_landed_again(land):
    reader, name, content = FILES["scr3040"]
    (document,) = land(reader, {name: content})
    before, folder = landed_rows(reader), store.source_dir("scr3040") / document["document_id"].partition("-")[0]
    assert json.loads((folder / store.INDEX).read_text())["format_version"] == 1
    (folder / "operations.parquet").write_bytes(b"")
    land(reader, {name: content})
    assert landed_rows(reader) == before
