"""Safra weights, the contract ICC and the TPB of one lender's month from 2025, in pandas, from the landed Parquet.

It is handed the small tables (the equivalence already matched, indices, curves, the floor), which ours must work out.
"""

from pathlib import Path

import duckdb
import numpy as np
import pandas as pd

from custo_credito.readers.scr3040.elements import BUCKETS

ACTIVE = [bucket for bucket in BUCKETS if 110 <= int(bucket[1:]) <= 290]
LISTS = ["CaracEspecial", "guarantees", "information"]
KIND = ["NatuOp", "OrigemRec", "Tp", "Mod"]
COLUMNS = [
    *("reference_month", "is_aggregate", "Cd", "PorteCli", "Indx", "PercIndx", "VarCamb", "TaxEft", "DtContr"),
    *("DtVencOp", "VlrContr", "ProvConsttd", "DiaAtraso", "EstInstFin", "CartProvMin", *KIND, *LISTS, *ACTIVE),
]
LOOKUPS = {
    "rules": """select special_codes as CaracEspecial, guarantees, information, nature_code as NatuOp,
        origin_code as OrigemRec, client_type as Tp, modality_code as Mod, modality_key, is_interest_free
        from int_scr3040__marks join int_scr3040__matched_rules using (marks)
        join modalities using (modality_key)""",
    "index_names": "select index_code, coalesce(index_name, 'none') as index_name from scr3040_indices",
    "indices": """select index_name, pricing_month as safra, ceil(term_days / 30) as term,
        avg(index_pct_aa) as index_pct_aa from int_icc__line_funding where index_name is not null group by all""",
    "eligible": "select modality_code from tpb_modalities",
    "floor": "select floor_brl from int_tpb__months",
    "carteiras": "select carteira, performing_floor from carteiras",
    "curve": """select calendar_date as DtContr, calendar_days as term, rate_pct_aa as swap
        from swap_curve_days join swap_curve using (curve_date)""",
}
Tables = dict[str, pd.DataFrame]


def connect(out: Path) -> duckdb.DuckDBPyConnection:
    warehouse = duckdb.connect(str(out / "custo_credito.duckdb"))
    warehouse.execute("set search_path = 'marts,intermediate,seeds'; set enable_progress_bar = false")
    return warehouse


def compute(out: Path) -> tuple[list[float], float, float]:
    with connect(out) as warehouse:
        small = {name: warehouse.execute(sql).df() for name, sql in LOOKUPS.items()}
    file = max(out.glob("landed/v1/scr3040/*/operations.parquet"), key=lambda path: path.stat().st_size)
    loans = pd.read_parquet(file, columns=COLUMNS, to_pandas_kwargs={"date_as_object": False})
    loans["balance"] = loans[ACTIVE].sum(axis=1).where(loans["Mod"] <= 1399, 0)
    loans = loans.drop(columns=ACTIVE)
    loans["OrigemRec"] += 99 * (loans["OrigemRec"] % 100 == 0)
    return *weights_and_icc(loans[loans["balance"] > 0], small), tpb(loans, small)


def percent_of(index_pct_aa: pd.Series, percent: pd.Series) -> pd.Series:
    return (1 + percent / 100 * ((1 + index_pct_aa / 100) ** (1 / 252) - 1)) ** 252


def weights_and_icc(loans: pd.DataFrame, small: Tables) -> tuple[list[float], float]:
    loans = loans[[*LISTS, *KIND, "Indx", "PercIndx", "VarCamb", "TaxEft", "DtContr", "DtVencOp", "balance"]]
    loans = loans.merge(small["rules"], on=LISTS + KIND)
    loans["safra"] = loans["DtContr"].to_numpy().astype("datetime64[M]")
    is_dollar = loans["VarCamb"] == 220
    names = loans["Indx"].map(small["index_names"].set_index("index_code")["index_name"])
    loans["index_name"] = names.mask(is_dollar & ~loans["Mod"].isin([502, 503]), "dollar")
    loans["term"] = np.ceil((loans["DtVencOp"] - loans["DtContr"]).dt.days / 30)
    loans = loans.merge(small["indices"], on=["index_name", "safra", "term"], how="left")
    percent = loans["PercIndx"].where(loans["PercIndx"] > 0).mask(is_dollar, 100)
    index = percent_of(loans["index_pct_aa"], percent).mask(loans["index_name"] == "none", 1)
    rate = (((1 + loans["TaxEft"] / 100) * index) ** (1 / 12) - 1).mask(loans["is_interest_free"], 0)
    loans["interest"] = (rate * loans["balance"]).where(loans["safra"].notna())
    loans["rated"] = loans["balance"].where(loans["interest"].notna())
    safras = loans.groupby(["modality_key", "safra"], dropna=False)[["balance", "rated", "interest"]].sum()
    dated = safras["balance"][safras.index.get_level_values("safra").notna()]
    modalities = safras.groupby("modality_key").sum().query("rated > 0")
    monthly = np.average(modalities["interest"] / modalities["rated"], weights=modalities["balance"])
    return (dated / dated.groupby("modality_key").transform("sum")).tolist(), 100 * ((1 + monthly) ** 12 - 1)


def tpb(loans: pd.DataFrame, small: Tables) -> float:
    loans = loans[(loans["Tp"] == 2) & ~loans["is_aggregate"]]
    floor = loans["CartProvMin"].map(small["carteiras"].set_index("carteira")["performing_floor"])
    is_at_floor = loans["EstInstFin"].isna() & (loans["ProvConsttd"] - floor * loans["balance"] <= 0.01)
    is_low_risk = (
        ~loans["CaracEspecial"].str.contains(r"(?:^|;)19(?:;|$)")
        & (loans["EstInstFin"].fillna(1) == 1)
        & (loans["DiaAtraso"].fillna(0) <= 14)
        & (((loans["ProvConsttd"] - 0.005 * loans["balance"]).round(6) <= 0) | is_at_floor)
    )
    borrowers = (
        loans.assign(low_risk=loans["balance"].where(is_low_risk, 0))
        .groupby("Cd", sort=False)
        .agg(size=("PorteCli", "max"), owed=("balance", "sum"), low_risk=("low_risk", "sum"))
    )
    is_prime = (borrowers["size"] == 4) & (borrowers["owed"] > small["floor"]["floor_brl"].iloc[0])
    is_prime &= (borrowers["low_risk"] - 0.9 * borrowers["owed"]).round(4) > 0
    new = loans[(loans["DtContr"] >= loans["reference_month"]) & loans["Mod"].isin(small["eligible"]["modality_code"])]
    new = new[(new["OrigemRec"] <= 199) & (new["VarCamb"] == 790) & new["Indx"].isin([11, 31]) & (new["NatuOp"] == 1)]
    new = new.assign(term=(new["DtVencOp"] - new["DtContr"]).dt.days)
    new = new[(new["term"] > 30) & (new["DtVencOp"] < new["DtContr"] + pd.DateOffset(months=24))]
    new = new.merge(borrowers.loc[is_prime, []], on="Cd").merge(small["curve"], on=["DtContr", "term"], how="left")
    rate = new["TaxEft"] + (100 * (percent_of(new["swap"], new["PercIndx"]) - 1)).where(new["Indx"] == 31, 0)
    low, high = rate.quantile([0.25, 0.75])
    is_kept = rate.between(low - 1.5 * (high - low), high + 1.5 * (high - low))
    return float(np.average(rate[is_kept], weights=new["VlrContr"][is_kept]))
