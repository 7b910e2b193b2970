# What the commands print, in English and then in Portuguese.
quote_rate:
  - "Rate: {rate_pct_am}% a month, {rate_pct_aa}% a year. First instalment: R$ {first_instalment_brl}."
  - "Taxa: {rate_pct_am}% a.m., {rate_pct_aa}% a.a. Primeira parcela: R$ {first_instalment_brl}."
quote_cet:
  - "IOF: R$ {iof_brl}. CET: {cet_pct_aa}% a year. The monthly rate pays for:"
  - "IOF: R$ {iof_brl}. CET: {cet_pct_aa}% a.a. A taxa mensal paga:"
quote_basis:
  - "Funding is {funding_pct_aa}% a year, from {basis}. Capital is R$ {capital_brl}, at a target of {target_raroc_pct}%."
  - "A captação é de {funding_pct_aa}% a.a., segundo {basis}. O capital é de R$ {capital_brl}, com retorno-alvo de {target_raroc_pct}%."
quote_market:
  - "The market charged {market_rate_pct_aa}% a year in {month}, with IOF and fees."
  - "O mercado cobrou {market_rate_pct_aa}% a.a. em {month}, com IOF e tarifas."
funding_curve: ["B3's curve", "a curva da B3"]
funding_user: ["your figure", "o valor informado"]
funding_selic: ["Selic", "a Selic"]
