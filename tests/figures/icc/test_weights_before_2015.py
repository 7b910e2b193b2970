"""A sample around January 2015, when the 3050 had its fourth schema and equation 13 applies."""

import zipfile

import pytest
from lxml import etree
from support import build

from custo_credito.sample import write_sample


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    folder = tmp_path_factory.mktemp("early") / "data"
    write_sample(folder, size=0.2, periods=[("2014-11", "2015-02")])
    return folder


def test_2014_takes_its_weights_from_january_2015(data, tmp_path):
    rows = build(data, tmp_path, "icc_by_safra").rows(
        "select distinct year(reference_month), weights_basis from icc_by_safra "
        "where method = 'official' and weights_basis != 'revolving' order by 1"
    )
    assert rows == [(2014, "january_2015"), (2015, "own_month")]


def test_the_older_3050s_pass_bcbs_schema(data, reference):
    schema = etree.XMLSchema(etree.parse(reference / "specimens/scr3050/3050_Schema_TXB_V4.xsd"))
    weeks = [
        zipfile.ZipFile(path).read(name) for path in data.glob("scr3050/*") for name in zipfile.ZipFile(path).namelist()
    ]
    for week in weeks:
        schema.assertValid(etree.fromstring(week))
    assert len(weeks) > 60
