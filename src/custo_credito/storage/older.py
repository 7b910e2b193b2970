"""Gives an edition that an earlier release published the columns that today's commands read."""

from duckdb import DuckDBPyConnection

PORTFOLIO_COLUMNS = """
    create temporary view portfolio_risk as
    select *, if(starts_with(portfolio, '3040:'), 'scr3040', 'portfolios') as source,
        if(source = 'scr3040', split_part(portfolio, ':', 2), null) as institution,
        if(source = 'scr3040', split_part(portfolio, ':', 3), 'all') as scope
    from marts.portfolio_risk
"""


def bring_up_to_date(published: DuckDBPyConnection) -> None:
    """Temporary views stand in for the older tables, and the files stay as they are."""
    if "scope" not in published.table("marts.portfolio_risk").columns:
        published.execute(PORTFOLIO_COLUMNS)
