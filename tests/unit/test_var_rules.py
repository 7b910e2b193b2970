"""Each var has a rule, which takes its values and refuses nonsense."""

import re

import jinja2
import pytest
from graph import VARS
from other_vars import CHANGED
from support import ROOT


def test_every_var_has_a_rule_and_a_changed_value():
    rules = re.findall(
        r"^ +'(\w+)': \[", (ROOT / "macros/project/check_vars.sql").read_text().partition("endmacro")[0], re.M
    )
    assert set(rules) == CHANGED.keys() == VARS.keys()
    assert not [name for name, value in CHANGED.items() if value == VARS[name]]


class Returned(Exception):
    pass


def macros():
    """check_vars.sql outside dbt, whose `return` is an exception too."""

    def give(value):
        raise Returned(value)

    def call(name):
        def run(*arguments):
            try:
                return getattr(module, f"{name}_body")(*arguments)
            except Returned as returned:
                return returned.args[0]

        return run

    text = (ROOT / "macros/project/check_vars.sql").read_text()
    calls = {name: call(name) for name in re.findall(r"{% macro (\w+)", text)}
    template = jinja2.Environment(extensions=["jinja2.ext.do"]).from_string(re.sub(r"({% macro \w+)", r"\1_body", text))
    module = template.make_module(calls | {"return": give, "modules": {"re": re}})
    return calls


@pytest.mark.parametrize("name", VARS)
def test_each_rule_takes_its_values_and_no_nonsense(name):
    calls = macros()
    kind, *bounds = calls["allowed_vars"]()[name]
    for value in (VARS[name], CHANGED[name]):
        assert calls["is_allowed"](value, kind, bounds)
    for value in ("x'; drop", -1, 1e30, None, [-1], "", {"a": 1}, "2013-02-30"):
        assert not calls["is_allowed"](value, kind, bounds), value
