"""What the simulation's own records say of each loan's life. No filing, key or exit code is read."""

import numpy as np
import pandas as pd

from custo_credito.sample import market
from custo_credito.sample.positions import WRITE_OFF_MONTHS, all_positions, positions, trait

JOINED = {"earmarked_pf.micMicroempreendedor": "earmarked_pf.micConsumo+micMicroempreendedor"}
"""A 3040 cannot tell these two modalities apart."""


def _keyed(loans):
    """The loans that a 3040 lists one by one, and whose risk is the lender's."""
    loans = loans[trait(loans, "is_own_loan") & ~loans["is_small"]]
    loans = loans.assign(modality_key=np.char.add(np.char.add(trait(loans, "segment"), "."), trait(loans, "modality")))
    return loans.replace({"modality_key": JOINED})


def day(months):
    return pd.to_datetime([market.month_text(month) for month in months])


def states(simulation):
    books = _keyed(pd.concat(all_positions(simulation), ignore_index=True))
    by_days = pd.cut(books["days_late"], [-1, 0, 30, 60, 90, np.inf], labels=False)
    late = np.array(["current", "1-30", "31-60", "61-90", "over_90"])[by_days]
    ended = [books["is_exit"], books["written_off_brl"] > 0]
    stage = np.char.add("stage_", (1 + (books["days_late"] > 30) + (books["days_late"] > 90)).to_numpy().astype(str))
    has_stage = books["reports_stages"] & (books["reference_month"] >= market.month_number("2025-01"))
    return books.assign(
        days_late=np.select(ended, ["exit", "written_off"], late),
        stage=np.select([*ended, has_stage], ["exit", "written_off", stage], "no_stage"),
    )


def moves(simulation):
    """Each loan that was on the books a month ago, beside itself today."""
    books = states(simulation)
    earlier = books[books["balance_brl"] > 0].assign(reference_month=books["reference_month"] + 1)
    return earlier.merge(books, on=["contract", "reference_month"], suffixes=("", "_now"))


def vintages(simulation):
    books = states(simulation)
    books = books[books["month"] >= simulation.months[0]]
    first = books[books["days_late"] == "over_90"].groupby("contract").first()
    loans = books.drop_duplicates("contract").set_index("contract")
    loans = loans.assign(defaults_in=first["reference_month"], owed=first["balance_brl"])
    ages = loans.merge(pd.Series(simulation.months, name="now"), how="cross").query("now >= month")
    has_defaulted = ages["defaults_in"] <= ages["now"]
    sums = {"loans": 1, "defaulted_loans": has_defaulted, "granted_brl": ages["amount_brl"]}
    sums["defaulted_brl"] = ages["owed"].where(has_defaulted, 0)
    keys = [ages["institution"], ages["modality_key"], day(ages["month"]), ages["now"] - ages["month"]]
    return pd.DataFrame(sums).groupby(keys).sum()


def defaults(simulation):
    """Each default that began between two filings, with what it will have lost in the end."""
    begun = moves(simulation).query("days_late == '61-90' and days_late_now == 'over_90'")
    is_final = begun["reference_month"] - begun["month"] >= begun["defaults_at"]
    ends = np.where(is_final, begun["defaults_at"] + WRITE_OFF_MONTHS, begun["late_at"] + begun["late_for"])
    return begun.assign(
        lost_brl=is_final * begun["balance_brl"] * (1 - begun["recovered_share"]),
        is_final=is_final,
        ends_in=begun["month"] + ends,
    )


def balances(simulation):
    books = (positions(simulation, month) for month in simulation.months)
    books = pd.concat(book[trait(book, "is_own_loan")] for book in books)
    books["overdue_brl"] = books["balance_brl"] * (books["days_late"] > 90)
    return books.groupby([day(books["reference_month"]), "institution"])[["balance_brl", "overdue_brl"]].sum()
