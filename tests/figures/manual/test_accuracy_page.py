"""docs/accuracy.md gives what the real files give today."""

import accuracy


def test_the_tables_are_up_to_date(extended_built):
    assert accuracy.PAGE.read_text(encoding="utf-8") == accuracy.page(extended_built), "run `make accuracy`"
