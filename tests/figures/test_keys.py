"""No model mixes one lender, portfolio, year or scenario with another, unless harness/pooled.yml says why."""

import pytest
from graph import FILES
from twins import POOLED, disturbances

PLANTED = [
    ("int_icc__public_safras", "range interval 11 month preceding", "rows 11 preceding"),
    ("int_pricing__costs", "book as (partition by typed.portfolio)", "book as ()"),
    ("int_icc__segment_rates", "'funding_coverage', 'rated_brl'", "'funding_coverage', 'balance_brl'"),
    ("bank_credit_cost", "(partition by parts.year, parts.component, banks", "(partition by parts.component, banks"),
    ("bank_credit_cost", "market as (partition by parts.year, ", "market as (partition by "),
]


@pytest.mark.parametrize("name", sorted(name for name, path in FILES.items() if path.suffix == ".sql"))
def test_a_twin_leaves_the_original_unchanged(models, name):
    """A model that is listed as pooling a key must really do so, or the list would hide its faults for nothing."""
    found = {key: details for key, *details in disturbances(models[name], models[name].text, pooled={})}
    if name in POOLED["time"]:
        found.pop("carried_forward", None)
    assert found.keys() == {key for key, names in POOLED.items() if name in names}, found


def test_every_pooled_model_exists():
    assert {name for names in POOLED.values() for name in names} <= FILES.keys()


@pytest.mark.parametrize(("name", "right", "wrong"), PLANTED)
def test_a_planted_error_is_caught(models, name, right, wrong):
    model = models[name]
    assert right in model.text
    text = model.text.replace(right, wrong)
    assert any(model.failures(text)) or any(disturbances(model, text))
