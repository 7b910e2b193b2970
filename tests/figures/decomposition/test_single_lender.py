"""A lender with nothing but its own filings and public rates."""

import shutil
import zipfile

import pytest
from support import build, write


@pytest.fixture(scope="module")
def data(small_sample, tmp_path_factory):
    folder = tmp_path_factory.mktemp("lender") / "data"
    for name in ("sgs", "b3", "institutions", "scr3040/99000001"):
        shutil.copytree(small_sample / name, folder / name)
    (folder / "sgs/credito.csv").unlink()
    lines = zipfile.ZipFile(small_sample / "cosif/balancetes.zip").read("2024-12.CSV").splitlines(keepends=True)
    own = b"".join(lines[:4] + [line for line in lines if b";99000001;" in line])
    return write(
        folder, {"cosif/own.csv": own, "scr3050/own.zip": (small_sample / "scr3050/99000001.zip").read_bytes()}
    )


def test_it_gets_its_decomposition_and_the_public_banks_cost_function(data, tmp_path):
    built = build(data, tmp_path)
    rows = built.rows(
        "select count(value_pp), bool_and(is_part_year) from icc_decomposition "
        "where year = 2024 and method = 'official' and institution = '99000001' and segment = 'total'"
    )
    assert rows == [(5, True)]
    assert built.rows("select distinct basis from cost_function_coefficients") == [("public_banks",)]
    assert built.value("select count(value_pp) from bank_spread_decomposition where institution = '99000001'") == 8
    assert "too few banks: 1" in built.value("select detail from input_problems where problem = 'no_cost_function'")

    built = build(
        data, tmp_path, "cost_function_coefficients", "bank_spread_decomposition", cost_function_source="table_1"
    )
    assert built.rows("select estimate, basis from cost_function_coefficients where term = 'lambda'") == [
        (0.1326, "table_1")
    ]
    assert built.value("select count(value_pp) from bank_spread_decomposition where institution = '99000001'") == 8
