"""A million obligors in ten sectors, beside a NumPy Panjer recursion and the `aggregate` package."""

import tempfile
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
from compiled import build_models, sql_of
from measure import measure, report

from custo_credito.numerics.creditrisk import Sector, distribution, window
from custo_credito.numerics.loss_tables import probability_table

OBLIGORS = 1_000_000


def write_tape(data: Path, obligors: int = OBLIGORS) -> None:
    rng = np.random.default_rng(1)
    probability = rng.uniform(0.002, 0.08, obligors).round(4)
    tape = {"portfolio": "retail", "obligor": np.arange(obligors), "exposure": rng.lognormal(9, 1.2, obligors).round(2)}
    tape |= {"pd": probability, "pd_sd": probability / 2, "sector": rng.integers(0, 10, obligors)}
    (data / "portfolios").mkdir(parents=True, exist_ok=True)
    pd.DataFrame(tape).to_csv(data / "portfolios/retail.csv", index=False)


def sectors_of(out: Path) -> list[Sector]:
    with duckdb.connect(str(out / "custo_credito.duckdb"), read_only=True) as warehouse:
        bands = warehouse.execute(
            "from intermediate.int_risk__bands qualify grid_id = max(grid_id) over () order by band"
        ).df()
    return [
        Sector(rows["band"].to_numpy(), rows["expected_defaults"].to_numpy(), rows["relative_variance"].iloc[0])
        for _, rows in bands.groupby("sector")
    ]


def quantile(first: int, probabilities: np.ndarray) -> int:
    return first + int(np.searchsorted(np.cumsum(probabilities), 0.999))


def band_and_distribute(out: Path) -> int:
    with duckdb.connect(str(out / "custo_credito.duckdb"), read_only=True) as warehouse:
        points = probability_table(warehouse.sql(sql_of(out, "int_risk__bands")).to_arrow_table())
    whole = points.to_pandas().query("grid_id == grid_id.max()")
    return whole["units"].iloc[quantile(0, whole["probability"].to_numpy())]


def panjer(sectors: list[Sector]) -> int:
    """Each sector by the negative binomial recursion, a dot product a step; then their convolution."""
    size, total = window(sectors)[1], np.ones(1)
    for sector in sectors:
        mean = sector.defaults.sum()
        severity, shape = np.bincount(sector.bands, sector.defaults) / mean, 1 / sector.relative_variance
        a = mean / (shape + mean)
        weighted, values = (shape - 1) * a * np.arange(len(severity)) * severity, np.zeros(size)
        values[0] = (1 - a) ** shape
        for n in range(1, size):
            earlier = values[max(0, n - len(severity) + 1) : n][::-1]
            values[n] = a * (severity[1 : len(earlier) + 1] @ earlier) + weighted[1 : len(earlier) + 1] @ earlier / n
        total = np.fft.irfft(np.fft.rfft(total, 2 * size) * np.fft.rfft(values, 2 * size))[:size]
    return quantile(0, total)


def transform(sectors: list[Sector]) -> int:
    result = distribution(sectors)
    return quantile(result.first, result.probabilities)


def with_aggregate(sectors: list[Sector]) -> int:
    from aggregate import Aggregate, Portfolio

    lines = [
        Aggregate(
            f"s{n}", exp_en=s.defaults.sum(), sev_name="dhistogram", sev_xs=s.bands,
            sev_ps=s.defaults / s.defaults.sum(), freq_name="gamma", freq_a=np.sqrt(s.relative_variance),
        )
        for n, s in enumerate(sectors)
    ]  # fmt: skip
    book = Portfolio("retail", lines)
    # Unless told not to, it replaces a line of 100 claims or more by a shifted lognormal.
    book.update(log2=int(np.ceil(np.log2(window(sectors)[1]))), bs=1, padding=0, add_exa=False, approx_freq_ge=np.inf)
    return quantile(0, book.density_df["p_total"].to_numpy())


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        data, out = Path(folder, "data"), Path(folder, "out")
        write_tape(data)
        seconds = build_models(data, out, "+int_risk__bands")
        sectors = sectors_of(out)
        first, last = window(sectors)
        preparation = sum(time for name, time in seconds.items() if "risk" in name or "portfolios" in name)
        print(f"Grid of {last - first:,} points. Reading the tape and all SQL up to the bands: {preparation:.1f} s")
        ours, baseline = measure(band_and_distribute, out, repeats=3), measure(panjer, sectors, repeats=3)
        assert ours.result == baseline.result
        report(f"Banding and distribution, {OBLIGORS:,} obligors", ours, "NumPy Panjer, given the bands", baseline)
        ours, baseline = measure(transform, sectors, repeats=3), measure(with_aggregate, sectors, repeats=3)
        assert abs(ours.result - baseline.result) <= 1
        report("Distribution from bands", ours, "aggregate", baseline)
