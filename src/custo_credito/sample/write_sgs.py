"""The statistics that a central bank would publish about the simulated system, under SGS's codes."""

import json
from pathlib import Path

import numpy as np
import pandas as pd

from custo_credito.engine.seeds import seed_rows
from custo_credito.sample import market
from custo_credito.sample.positions import trait

INDEX_SERIES = {
    "tr": 226,
    "tjlp": 256,
    "tlp_real": 27572,
    "ipca": 433,
    "igpm": 189,
    "savings": 195,
    "selic": 4189,
    "cdi": 4389,
}
UNITS = dict.fromkeys(("balance", "concessions"), "R$ (milhões)")
FIRST_INDEX_MONTH = market.month_number("2011-01")


def with_modalities(totals: pd.DataFrame) -> pd.DataFrame:
    """The totals as plain rows, each with its modality's key and its credit line."""
    totals = totals.reset_index()
    modality = np.char.replace(trait(totals, "modality").astype("U40"), "micMicro", "micConsumo+micMicro")
    totals["key"] = np.char.add(np.char.add(trait(totals, "segment"), "."), modality)
    return totals.assign(credit_line=trait(totals, "credit_line"))


def write_sgs(folder: Path, totals: pd.DataFrame) -> None:
    totals = with_modalities(totals)
    months = sorted(totals["reference_month"].unique())

    def statistics(keys: list[str]) -> dict[str, pd.Series]:
        sums = totals[totals["key"].isin(keys)].groupby("reference_month").sum(numeric_only=True)
        sums = sums.reindex(months, fill_value=0)
        icc, funding = (100 * ((1 + sums[name] / sums["balance"]) ** 12 - 1) for name in ("interest", "funding"))
        return {
            "balance": sums["balance"] / 1e6,
            "concessions": sums["granted"] / 1e6,
            "rate": sums["granted_rate"] / sums["granted"],
            "spread": (sums["granted_rate"] - sums["granted_funding"]) / sums["granted"],
            "arrears": 100 * sums["late_more"] / sums["balance"],
            "icc": icc,
            "icc_spread": icc - funding,
        }

    modalities = seed_rows("modalities")
    scopes = [(row, [row["modality_key"]]) for row in seed_rows("modality_series")]
    for row in seed_rows("segments"):
        members = [m for m in modalities if m["segment"] in row["cells"].split()]
        if row["non_revolving_only"] == "true":
            members = [m for m in members if m["is_free_non_revolving"] == "true"]
        scopes.append((row, [m["modality_key"] for m in members]))
    series = {
        f"{row[f'sgs_{name}_code']} - Sintético - {UNITS.get(name, '%')}": values
        for row, keys in scopes
        for name, values in statistics(keys).items()
        if row.get(f"sgs_{name}_code")
    }
    table = pd.DataFrame(series).rename(index=lambda month: "/".join(reversed(market.month_text(month).split("-"))))
    table.to_csv(
        folder / "credito.csv", sep=";", decimal=",", float_format="%.4f", na_rep="-", index_label="Data",
        encoding="latin-1", lineterminator="\n",
    )  # fmt: skip

    span = np.arange(FIRST_INDEX_MONTH, max(months) + 1)
    indices = market.published_indices(span)
    for name, code in INDEX_SERIES.items():
        records = [
            {"data": f"01/{month % 12 + 1:02d}/{market.year_of(month)}", "valor": f"{value:.4f}"}
            for month, value in zip(span, indices[name], strict=True)
        ]
        (folder / f"bcdata.sgs.{code}.json").write_text(json.dumps(records), encoding="utf-8")


def focus_survey(totals: pd.DataFrame) -> bytes:
    """A survey a month, in which the market expects Selic to go a tenth of the way to 10% at each meeting."""
    months = np.array(sorted(totals["reference_month"].unique()))
    lines = ["Indicador,Data,Reuniao,Mediana"]
    for month, selic in zip(months, market.published_indices(months)["selic"], strict=True):
        for ahead in range(1, 17):
            year, number = divmod(int(month + 1) * 8 // 12 + ahead - 1, 8)
            expected = 10 + (selic - 10) * 0.9**ahead
            meeting = f"R{number + 1}/{market.year_of(12 * year)}"
            lines.append(f"Selic,{market.month_text(month)}-28,{meeting},{round(4 * expected) / 4}")
    return "\n".join([*lines, ""]).encode()
