# What every view of a chart has, in English and in Portuguese: its title, its data and its citation.
credit:
  - "Public data: Banco Central do Brasil (BCB) and B3. The estimates are by custo-credito, and are not BCB's or B3's."
  - "Dados públicos: Banco Central do Brasil (BCB) e B3. As estimativas são do custo-credito, e não do BCB nem da B3."
edition_of: ["Edition of {day}", "Edição de {day}"]
loading: ["Loading the chart…", "Carregando o gráfico…"]
not_loaded: ["This view could not be loaded. Try again.", "Não foi possível carregar esta seleção. Tente de novo."]
no_such_view:
  - "The view that the address asks for is not in this edition, so this is another."
  - "A seleção que o endereço pede não está nesta edição, e esta é outra."
no_script: ["The charts need JavaScript.", "Os gráficos precisam de JavaScript."]
choose: ["Show", "Mostrar"]
search: ["Search by name", "Buscar pelo nome"]
no_match: ["No name in the menu matches.", "Nenhum nome do menu corresponde."]
link: ["Link to this view", "Link para esta seleção"]
download: ["Download as CSV", "Baixar em CSV"]
one_row: ["1 row", "1 linha"]
many_rows: ["# rows", "# linhas"]
as_table: ["The data as a table, and how to cite them", "Os dados em tabela, e como citar"]
cite: ["Cite as", "Como citar"]
csv_has: ["The columns of the CSV", "As colunas do CSV"]
gap:
  - "There is no figure from {first} to {last}, as the sources that we have lack those months."
  - "Não há número de {first} a {last}, pois faltam esses meses nas fontes que temos."
one_gap:
  - "There is no figure for {first}, as the sources that we have lack that month."
  - "Não há número de {first}, pois falta esse mês nas fontes que temos."
item_month: ["Month", "Mês"]
item_year: ["Year", "Ano"]
item_name: ["Item", "Item"]

# The columns of a chart's CSV: each one's title, and then what it holds.
csv_statistic: ["statistic: What the chart shows.", "estatística: O que o gráfico mostra."]
csv_selection:
  - "selection: The segment, product, lender or portfolio chosen."
  - "seleção: O segmento, o produto, a instituição ou a carteira escolhida."
csv_series: ["series: The line or the set of bars.", "série: A linha ou o conjunto de barras."]
csv_item:
  - "item: The point on the axis, or the name of the bar. A month is given by its first day."
  - "item: O ponto do eixo, ou o nome da barra. Um mês é dado por seu primeiro dia."
csv_value: ["value: The figure, or nothing if it is unknown.", "valor: O número, ou nada se é desconhecido."]
csv_low: ["low: The low end of its range, if it has one.", "mínimo: O limite inferior de sua faixa, se houver."]
csv_high: ["high: The high end of that range.", "máximo: O limite superior dessa faixa."]
csv_unit: ["unit: The unit of the figure and its range.", "unidade: A unidade do número e de sua faixa."]
csv_basis: ["basis: The date or the method of the whole view.", "base: A data ou o método de toda a seleção."]
csv_notices:
  - "notices: Its quality, its warnings, and what it leaves out."
  - "avisos: Sua qualidade, seus alertas e o que ficou de fora."
csv_source: ["source: Whose data and whose estimates they are.", "fonte: De quem são os dados e as estimativas."]
csv_edition:
  - "edition: The day on which the figures were computed."
  - "edição: O dia em que os números foram calculados."

# Titles, which give a view's finding.
title_largest: ["{name} has the largest figure: {value} ({unit})", "{name} tem o maior valor: {value} ({unit})"]
title_latest: ["{name}: {value} ({unit}) in {when}", "{name}: {value} ({unit}) em {when}"]
title_new_loans: ["New loans cost {rate}% a year in {month}", "Os novos empréstimos custaram {rate}% a.a. em {month}"]
title_icc: ["Outstanding loans cost {icc}% a year in {month}", "O crédito em aberto custava {icc}% a.a. em {month}"]
title_moves: ["{name} moved the ICC most, by {net} p.p.", "{name} foi o que mais moveu o ICC: {net} p.p."]
title_dearest: ["{name} is the dearest of these, at {icc}% a year", "O mais caro destes é {name}, a {icc}% a.a."]
title_safras: ["{share}% of the balance was lent in {year}", "{share}% do saldo foi concedido em {year}"]
title_projection: ["We project an ICC of {icc}% in {month}", "Projetamos um ICC de {icc}% em {month}"]
title_outcomes:
  - "For {month} we projected {ours}%, and the ICC was {actual}%"
  - "Para {month}, projetamos {ours}%, e o ICC foi de {actual}%"
title_record:
  - "At {ahead} ahead we erred by {ours} p.p., and the regression by {rival}"
  - "Para {ahead} à frente, erramos {ours} p.p., e a regressão, {rival}"
title_decomposition:
  - "{name} was the largest part in {year}: {value} of {icc} points"
  - "{name} foi a maior parcela em {year}: {value} de {icc} pontos"
title_products: ["Default weighs most in {name}: {value} points", "A inadimplência pesa mais em {name}: {value} pontos"]
title_comparison:
  - "In {year}, our largest gap to BCB's split was {gap} p.p."
  - "Em {year}, nossa maior diferença para o BCB foi de {gap} p.p."
title_what_if:
  - "“{name}” would move the ICC most, by {change} p.p."
  - "“{name}” é o que mais moveria o ICC: {change} p.p."
title_bank_icc:
  - "{product} cost {icc}% a year here, and {market}% in the nation"
  - "{product}: {icc}% a.a. neste banco, e {market}% no país"
title_bank_ranking: ["These banks charge from {low}% to {high}% a year", "Estes bancos cobram de {low}% a {high}% a.a."]
title_bank_rates:
  - "Lines below the market's rate: {below} of {count}"
  - "Linhas abaixo da taxa de mercado: {below} de {count}"
title_bank_costs:
  - "Its loans left a margin of {margin} p.p. in {year}"
  - "Sua carteira deixou margem de {margin} p.p. em {year}"
title_bank_book: ["Its loan book was {amount} in {month}", "Sua carteira era de {amount} em {month}"]
title_bank_profit:
  - "Its result before income tax was {amount} in {year}"
  - "Seu resultado antes do imposto de renda foi de {amount} em {year}"
title_prices:
  - "R$100 of free loans cost banks R${cost} in {year}"
  - "R$ 100 de crédito livre custaram R$ {cost} aos bancos em {year}"
title_losses: ["The expected loss is {amount} a year", "A perda esperada é de {amount} por ano"]
title_raroc: ["A spread of {spread}% a year earns the target", "Um spread de {spread}% a.a. rende o alvo"]
title_exposures: ["The exposure at risk is {amount}", "A exposição ao risco é de {amount}"]
title_bridge: ["{name} changed by {amount} since the last filing", "{name} variou {amount} desde o documento anterior"]
title_vintages:
  - "Of the loans of {name}, {share}% have defaulted so far"
  - "Das operações de {name}, {share}% já ficaram inadimplentes"
