"""A cost function, and its prices, for each run of adjacent years."""

from concurrent.futures import ThreadPoolExecutor

import pyarrow as pa
import pyarrow.compute as pc
from threadpoolctl import threadpool_limits

from custo_credito.numerics.aumann_shapley import PRICES, price_table
from custo_credito.numerics.cost_estimation import ESTIMATES, estimate_table
from custo_credito.numerics.price_intervals import INTERVALS, interval_table

RUN = "first_year"


def estimate_runs(banks: pa.Table) -> pa.Table:
    def of_run(run: int) -> pa.Table:
        terms = estimate_table(_rows_of(banks, run))
        return terms.append_column(RUN, pa.repeat(pa.scalar(run, pa.int32()), len(terms)))

    # The matrices are small, and BLAS's threads would only spin waiting for each other on a busy machine.
    with threadpool_limits(1), ThreadPoolExecutor() as pool:
        tables = list(pool.map(of_run, sorted(banks[RUN].unique().to_pylist())))
    return pa.concat_tables([ESTIMATES.append(pa.field(RUN, pa.int32())).empty_table(), *tables])


def price_runs(coefficients: pa.Table, banks: pa.Table) -> pa.Table:
    runs = sorted(coefficients[RUN].unique().to_pylist())
    with threadpool_limits(1):
        tables = [price_table(_rows_of(coefficients, run), _rows_of(banks, run)) for run in runs]
    return pa.concat_tables([PRICES.empty_table(), *tables])


def interval_runs(estimates: pa.Table, banks: pa.Table) -> pa.Table:
    runs = sorted(estimates[RUN].unique().to_pylist())
    with threadpool_limits(1):
        tables = [interval_table(_rows_of(estimates, run), _rows_of(banks, run)) for run in runs]
    return pa.concat_tables([INTERVALS.empty_table(), *tables])


def _rows_of(table: pa.Table, run: int) -> pa.Table:
    return table.filter(pc.equal(table[RUN], run))
