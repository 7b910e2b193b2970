"""The `official` method for one lender, from its 3050 XML and the simulation's loans."""

import zipfile
from collections import defaultdict
from functools import cache

from lxml import etree

from custo_credito.sample import market
from custo_credito.sample.catalogue import PRODUCTS
from custo_credito.sample.positions import positions
from oracles.icc import expected_index, monthly

PROXIES = {
    ("free_pj", "outCrdLivres"): "desDuplicatas",
    ("free_pf", "outCrdLivres"): "crdPesNaoConVinComposicao",
    ("earmarked_pj", "outCrdDirecionados"): "finInvRecBNDES",
}


@cache
def read_lines(path):
    """By month, cell, modality and credit line: concessions, their products with the rates, and the last balance."""
    lines = defaultdict(lambda: defaultdict(float))
    with zipfile.ZipFile(path) as archive:
        for name in sorted(archive.namelist()):
            for row in etree.fromstring(archive.read(name)).iterfind(".//*[@sldCarAtiva]"):
                line, person, resources, _, day, _ = row.iterancestors()
                cell = {"crdLivre": "free"}.get(resources.tag, "earmarked") + {"pesFisica": "_pf"}.get(
                    person.tag, "_pj"
                )
                sums = lines[market.month_number(day.get("dataRef")[:7]), cell, row.tag, line.tag]
                sums["balance"] = 1000 * float(row.get("sldCarAtiva"))
                if row.get("txMedJuros"):
                    granted = float(row.get("vlrConcessoes"))
                    sums["granted"] += granted
                    sums["days"] += granted * float(row.get("przDecMedConcessoes", 0))
                    sums["iof"] += granted * float(row.get("txMedEncFiscais"))
                    sums["rest"] += granted * (float(row.get("txMedJuros")) + float(row.get("txMedEncOperacionais")))
    return lines


def monthly_interest(simulation, path, institution, month):
    """The month's balance, and its interest with and without IOF."""
    lines = read_lines(path)

    @cache
    def safra_rate(safra, cell, modality, with_iof):
        weighted = balance = 0
        for (when, *key, line), sums in lines.items():
            if (when, key) == (safra, [cell, modality]) and sums["granted"]:
                rate = (sums["rest"] + with_iof * sums["iof"]) / sums["granted"]
                days = int(sums["days"] / sums["granted"] + 0.5000001)
                is_whole = line in ("pre", "flu") or modality == "acc"
                index = 0 if is_whole else 100 * (expected_index(line, safra, days) - 1)
                weighted += sums["balance"] * (rate + index + rate * index / 100)
                balance += sums["balance"]
        return monthly(weighted / balance) if balance else None

    safras = defaultdict(lambda: defaultdict(float))
    for loan in positions(simulation, month).itertuples():
        product = PRODUCTS[loan.product]
        if loan.institution == institution and product.is_own_loan and not loan.is_small:
            safras[product.segment, product.modality][month if product.is_revolving else loan.month] += loan.balance_brl
    total, interest = 0, {True: 0, False: 0}
    for (when, cell, modality, _), sums in lines.items():
        if when == month:
            total += sums["balance"]
            for with_iof in interest if modality != "carCrdComVista" and sums["balance"] else ():
                source = PROXIES.get((cell, modality), modality)
                rated = [(w, safra_rate(k, cell, source, with_iof)) for k, w in safras[cell, modality].items()]
                rated = [(weight, rate) for weight, rate in rated if rate is not None]
                interest[with_iof] += sums["balance"] * sum(w * r for w, r in rated) / sum(w for w, _ in rated)
    return total, interest[True], interest[False]
