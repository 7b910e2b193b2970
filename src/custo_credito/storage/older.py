"""Gives an edition that an earlier release published the columns that today's commands read."""

from duckdb import DuckDBPyConnection

OF_ANY_MART = {"flags": "null::varchar", "quality": "null::varchar"}
ADDED = {
    "portfolio_risk": {
        "source": "if(starts_with(portfolio, '3040:'), 'scr3040', 'portfolios')",
        "institution": "if(starts_with(portfolio, '3040:'), split_part(portfolio, ':', 2), null)",
        "scope": "if(starts_with(portfolio, '3040:'), split_part(portfolio, ':', 3), 'all')",
    },
    "input_problems": {"detail_pt": "detail", "sheet": "null::varchar"},
}
MARTS = """
    select table_name, list(column_name) from duckdb_columns()
    where schema_name = 'marts' and not starts_with(table_name, 'dim_')
    group by all
"""


def bring_up_to_date(published: DuckDBPyConnection) -> None:
    """Temporary views stand in for the older tables, and the files stay as they are."""
    marts = dict(published.execute(MARTS).fetchall())
    for mart, columns in marts.items() if "notices" not in marts else ():
        added = [f"{sql} as {name}" for name, sql in (OF_ANY_MART | ADDED.get(mart, {})).items() if name not in columns]
        published.execute(f"create or replace temp view {mart} as select {', '.join(['*', *added])} from marts.{mart}")
