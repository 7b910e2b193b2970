# The monthly note, in English and in Portuguese. `moved` is a verb with its amount, such as "rose 0.1 p.p.".
note_topic_level: ["The cost of credit", "O custo do crédito"]
note_topic_cause: ["What moved it", "O que o moveu"]
note_topic_lending: ["New loans and arrears", "Concessões e inadimplência"]
note_topic_forecast: ["What we had forecast", "O que prevíamos"]
note_topic_outlook: ["What comes next", "O que vem a seguir"]
note_topic_revisions: ["What was revised", "O que foi revisto"]
lead_cause:
  - "By our estimate, {name} moved it most in the month, by {net} p.p."
  - "Pela nossa estimativa, o que mais o moveu no mês foi {name}, com {net} p.p."
lead_outlook:
  - "With Selic at {selic}%, we project {icc}% for {month}."
  - "Com a Selic em {selic}%, projetamos {icc}% para {month}."
lead_range:
  - "With Selic at {selic}%, we project {icc}% for {month}, with a {chance} range of {low}% to {high}%."
  - "Com a Selic em {selic}%, projetamos {icc}% para {month}, com faixa de {chance} entre {low}% e {high}%."
note_rose: ["rose {amount}", "subiu {amount}"]
note_fell: ["fell {amount}", "caiu {amount}"]
note_steady: ["was steady", "ficou estável"]
note_points: ["{amount} p.p.", "{amount} p.p."]
note_percent: ["{amount}%", "{amount}%"]
note_level: ["In {month} the ICC was {icc}% a year, {method}.", "Em {month}, o ICC foi de {icc}% a.a., {method}."]
note_it: ["It {moves}.", "Ele {moves}."]
note_over_1: ["{moved} in the month", "{moved} no mês"]
note_over_12: ["{moved} over twelve months", "{moved} em doze meses"]
note_change:
  - "Our estimate from public series {moved} in the month, with {rate} from products' rates and {mix} from their mix."
  - "Nossa estimativa com séries públicas {moved} no mês, com {rate} das taxas dos produtos e {mix} da composição da carteira."
note_reclassified:
  - "It counts {effects}, but BCB reclassified loans there, so we leave that aside."
  - "Ela inclui {effects}, mas o BCB reclassificou operações aí, e deixamos isso de lado."
note_effect: ["{net} from {name}", "{net} de {name}"]
note_mover_1:
  - "{name} moved it most, by {net} p.p.: {rate} through its rate and {mix} through its share of loans."
  - "O maior efeito veio de {name}, com {net} p.p.: {rate} pela taxa e {mix} pelo peso na carteira."
note_mover_2:
  - "Next came {name}, with {net} (rate {rate}, share {mix})."
  - "Em seguida veio {name}, com {net} (taxa {rate}, peso {mix})."
note_mover_3:
  - "Third was {name}, with {net} (rate {rate}, share {mix})."
  - "Em terceiro, {name}, com {net} (taxa {rate}, peso {mix})."
note_rate:
  - "The mean rate on new loans {moved} in the month, at {level}% a year."
  - "A taxa média das concessões {moved} no mês, a {level}% a.a."
note_arrears:
  - "The share of loans over 90 days late {moved} in the month, at {level}%."
  - "A inadimplência acima de 90 dias {moved} no mês, a {level}%."
note_granted:
  - "Lenders granted {granted}. Seasonally adjusted, that {adjusted} on the month before, and unadjusted it {raw}."
  - "Foram concedidos {granted}. Com ajuste sazonal, o volume {adjusted} ante o mês anterior, e sem o ajuste {raw}."
note_raw_granted:
  - "Lenders granted {granted}, which {raw} on the month before, without any seasonal adjustment."
  - "Foram concedidos {granted}, volume que {raw} ante o mês anterior, sem ajuste sazonal."
note_balance:
  - "The balance of {balance} {moved} over twelve months, before inflation."
  - "O saldo, de {balance}, {moved} em doze meses, sem descontar a inflação."
note_gdp: ["Credit was {share}% of GDP.", "O crédito equivalia a {share}% do PIB."]
note_forecast:
  - "From BCB's first figure for {origin}, our method gives {icc}% for this month, and the outcome was {actual}%."
  - "A partir do primeiro dado do BCB para {origin}, nosso método dá {icc}% para este mês, e o resultado foi {actual}%."
note_forecast_again:
  - "From the series to {origin}, as they now stand, our method gives {icc}% for this month, and the outcome was {actual}%."
  - "Com as séries até {origin}, como estão hoje, nosso método dá {icc}% para este mês, e o resultado foi {actual}%."
note_inside: ["That was inside our range of {low}% to {high}%.", "Ficou dentro da nossa faixa de {low}% a {high}%."]
note_outside: ["That was outside our range of {low}% to {high}%.", "Ficou fora da nossa faixa de {low}% a {high}%."]
note_at: ["{icc}% in {month}", "{icc}% em {month}"]
note_on_focus:
  - "On the market's Selic in the Focus survey of {day}, which ends at {selic}%, we project {figures}."
  - "Com a Selic da pesquisa Focus de {day}, que termina em {selic}%, projetamos {figures}."
note_on_path: ["With Selic at {selic}%, we project {figures}.", "Com a Selic em {selic}%, projetamos {figures}."]
note_range:
  - "The {chance} range for {month} is {low}% to {high}%."
  - "A faixa de {chance} para {month} vai de {low}% a {high}%."
note_held:
  - "In the backtest, such ranges held {share} of the time."
  - "No teste retroativo, faixas assim acertaram {share} das vezes."
note_held_on_path:
  - "In the backtest, such ranges held {share} of the time, when the path of Selic was right."
  - "No teste retroativo, faixas assim acertaram {share} das vezes, dada a trajetória correta da Selic."
note_no_better_no_change:
  - "Assuming no change has lately done as well as we have, at {ahead} ahead."
  - "Supor nenhuma mudança tem acertado tanto quanto nós, para {ahead} à frente."
note_no_better_regression:
  - "Over the last five years, we did no better than a simple regression on Selic at {ahead} ahead."
  - "Nos últimos cinco anos, não fomos melhores que uma regressão simples na Selic, para {ahead} à frente."
note_stale:
  - "The last full Focus survey that we have is of {day}, which is too old to use."
  - "A última pesquisa Focus completa que temos é de {day}, antiga demais para ser usada."
note_first_given: ["BCB first gave this month's ICC as {icc}%.", "O BCB divulgou primeiro o ICC deste mês como {icc}%."]
note_revised:
  - "Against the edition that ends in {edition}, BCB's largest revision of the total ICC was {change} p.p., in {month}."
  - "Ante a edição que termina em {edition}, a maior revisão do ICC total pelo BCB foi de {change} p.p., em {month}."
note_unrevised:
  - "BCB did not revise the total ICC of the edition that ends in {edition}."
  - "O BCB não reviu o ICC total da edição que termina em {edition}."
note_moved_default:
  - "Its revisions moved our default cost of {year} from {before} to {after} p.p."
  - "Suas revisões levaram nosso custo de inadimplência de {year} de {before} para {after} p.p."
note_moved_adjusted_icc:
  - "Its revisions moved our adjusted ICC of {year} from {before}% to {after}%."
  - "Suas revisões levaram nosso ICC ajustado de {year} de {before}% para {after}%."
