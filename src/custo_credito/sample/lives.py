"""What befalls a loan between its grant and its end, beyond the prepayment or the default that ends it."""

import numpy as np
import pandas as pd

from custo_credito.sample.catalogue import NEVER

SPELLS_PER_DEFAULT = 2
"""How much likelier a borrower is to fall behind for a while than to stop paying for good."""
CATCHES_UP, LONGEST_SPELL = 0.4, 8
EARLY_EXITS = {302: 0.7, 311: 0.2, 303: 0.1}
"""Of the loans that leave early, those that are settled, ported to another lender, and sold."""
RENAMINGS_A_MONTH, RENEGOTIATED = 0.001, 0.15
RECOVERED_WITH_COLLATERAL, RECOVERED_WITHOUT = 0.55, 0.18


def with_lives(loans: pd.DataFrame, hazard: np.ndarray, has_collateral: np.ndarray, seed: int) -> pd.DataFrame:
    """Ages are in months. A spell of arrears is over before the loan ends, by a payment or by a renegotiation."""
    rng, count = np.random.default_rng([seed, 4]), len(loans)
    ends_at = loans[["months", "prepaid_at", "defaults_at"]].min(axis=1).to_numpy()
    late_at = rng.geometric(np.clip(SPELLS_PER_DEFAULT * hazard, 1e-9, 1))
    late_for = np.minimum(rng.geometric(CATCHES_UP, count), LONGEST_SPELL)
    has_spell = late_at + late_for < ends_at
    is_renegotiated = has_spell & (rng.random(count) < RENEGOTIATED)
    renamed_at = np.where(is_renegotiated, late_at + late_for, rng.geometric(RENAMINGS_A_MONTH, count))
    usual = np.where(has_collateral, RECOVERED_WITH_COLLATERAL, RECOVERED_WITHOUT)
    return loans.assign(
        late_at=np.where(has_spell, late_at, NEVER),
        late_for=late_for,
        is_renegotiated=is_renegotiated,
        renamed_at=np.where(renamed_at < ends_at, renamed_at, NEVER),
        early_exit=rng.choice(list(EARLY_EXITS), count, p=list(EARLY_EXITS.values())),
        recovered_share=usual * rng.uniform(0.5, 1.5, count),
        recovered_after=rng.integers(1, 4, count),
    )
