# Each text in English and in Portuguese. A chart has a title under its name, and its source under <name>_note.
title: [The cost of credit in Brazil, O custo do crédito no Brasil]
intro:
  - The ICC (Indicador de Custo do Crédito) is the mean cost of all outstanding loans, old and new. Its spread is that cost less the lenders' funding cost.
  - O ICC (Indicador de Custo do Crédito) é o custo médio de todas as operações em aberto, antigas e novas. Seu spread é esse custo menos o custo de captação.
synthetic:
  - "Synthetic sample: these figures describe no real lender or market."
  - "Amostra sintética: estes números não descrevem nenhuma instituição ou mercado real."
older:
  - An earlier version published these figures. Run custo build to get every chart.
  - Estes números foram publicados por uma versão anterior. Rode custo build para obter todos os gráficos.
source: [Source, Fonte]
basis: [Basis, Base]
caution: [Caution, Atenção]
missing: [What more files would show, O que outros arquivos mostrariam]

# Sections
book: ["How is our book doing, and what changed?", "Como vai a nossa carteira, e o que mudou?"]
book_needs: ["Put your monthly 3040s in scr3040/.", "Coloque seus documentos 3040 mensais em scr3040/."]
cost: ["What does credit cost, and why did it move?", "Quanto custa o crédito, e por que mudou?"]
outlook: ["Where is it going?", "Para onde vai?"]
components: ["What does it pay for?", "O que esse custo remunera?"]
banks: ["How do banks compare?", "Como os bancos se comparam?"]
lender: ["How do our own loans compare?", "Como se compara a nossa carteira?"]
risk: ["What may we lose, and which loans pay for their risk?", "Quanto podemos perder, e quais operações pagam seu risco?"]
cost_needs: ["Put BCB's monthly credit workbook in sgs/.", "Coloque a planilha mensal de crédito do BCB em sgs/."]
outlook_needs:
  - Put Selic, and three years or more of BCB's credit series, in sgs/.
  - Coloque a Selic e pelo menos três anos das séries de crédito do BCB em sgs/.
components_needs: ["Put banks' balancetes in cosif/.", "Coloque os balancetes dos bancos em cosif/."]
banks_needs:
  - Put IF.data's reports by conglomerate in ifdata/, and lenders' rates in rates/.
  - Coloque os relatórios do IF.data por conglomerado em ifdata/ e as taxas por instituição em rates/.
lender_needs:
  - Put your filings in scr3040/ and scr3050/.
  - Coloque seus documentos 3040 e 3050 em scr3040/ e scr3050/.
risk_needs:
  - Put a loan tape in portfolios/, or a 3040 in scr3040/.
  - Coloque uma planilha de operações em portfolios/ ou um 3040 em scr3040/.

# Findings
icc_finding:
  - "In {month} the ICC ({segment}) was {icc}% a year, {method}."
  - "Em {month}, o ICC ({segment}) foi de {icc}% a.a., {method}."
icc_change: [" The change in twelve months was {change} p.p.", " A variação em doze meses foi de {change} p.p."]
moves_finding:
  - "In the {period}, rates added {rates} p.p. to our estimate of the total, and the mix of loans {mix} p.p. The largest effect came from {name}."
  - "Na nossa estimativa do total ({period}), as taxas contribuíram com {rates} p.p. e a composição da carteira com {mix} p.p. O maior efeito veio de {name}."
projection_finding:
  - "In the scenario “{scenario}” (Selic at {selic}%), the ICC ({segment}) goes from {now}% to {icc}% a year by {month}."
  - "No cenário “{scenario}” (Selic a {selic}%), o ICC ({segment}) vai de {now}% a {icc}% a.a. até {month}."
projection_range:
  - " Its {chance} range, from past errors and revisions, is {low}% to {high}%."
  - " Sua faixa de {chance}, pelos erros e revisões passados, vai de {low}% a {high}%."
decomposition_finding:
  - "Of an adjusted ICC of {icc}% in {year} ({segment}), funding took {funding} points, default {default}, administrative cost {administrative}, and taxes and FGC {taxes_and_fgc}, leaving a margin of {margin}."
  - "De um ICC ajustado de {icc}% em {year} ({segment}), a captação levou {funding} pontos, a inadimplência {default}, as despesas administrativas {administrative} e os tributos e o FGC {taxes_and_fgc}, restando margem de {margin}."
bank_rates_finding:
  - "In {month}, {bank} lent below the market's rate in {below} of its {count} lines."
  - "Em {month}, {bank} emprestou abaixo da taxa de mercado em {below} de suas {count} linhas."
bank_rates_finding_one:
  - "In {month}, {bank} published a rate for one line, which was {side} the market's."
  - "Em {month}, {bank} divulgou a taxa de uma só linha, que ficou {side} da de mercado."
below: ["below", "abaixo"]
not_below: ["at or above", "no nível ou acima"]
bank_costs_finding:
  - "In {year} its loans earned {income}% and left a margin of {margin} p.p."
  - "Em {year}, sua carteira rendeu {income}% e deixou margem de {margin} p.p."
bank_costs_peers: [" Its peers' margin was {margin} p.p.", " A margem de seus pares foi de {margin} p.p."]
cost_price_finding:
  - "Across the banks whose prices are not flagged, R$100 of free loans cost R${cost} in {year}."
  - "Nos bancos cujos preços não têm alerta, R$ 100 de crédito livre custaram R$ {cost} em {year}."
own_finding:
  - "In {month} the ICC of {lender} was {icc}% a year, {method}."
  - "Em {month}, o ICC de {lender} foi de {icc}% a.a., {method}."
own_system: [" The system's was {icc}%.", " O do sistema foi de {icc}%."]
tpb_finding: ["In {month} prime borrowers paid {tpb}% a year.", "Em {month}, os melhores tomadores pagaram {tpb}% a.a."]
losses_finding:
  - "On an exposure of {exposure_brl}, the expected loss is {expected_loss_brl}. Capital at {confidence}% is {economic_capital_brl}."
  - "Sobre uma exposição de {exposure_brl}, a perda esperada é de {expected_loss_brl}. O capital a {confidence}% é de {economic_capital_brl}."
losses_basel:
  - " At Basel's 99.9%, ours is {economic_capital_brl} and its formula gives {irb_capital_brl}."
  - " Aos 99,9% de Basileia, o nosso é de {economic_capital_brl}, e a fórmula dá {irb_capital_brl}."
prices_finding:
  - "The book needs a spread of {spread}% a year, on capital of {capital} at {confidence}%."
  - "A carteira exige spread de {spread}% a.a., sobre capital de {capital} a {confidence}%."
prices_achieved:
  - "The book earns {achieved}% a year on its capital, against a target of {target}%. "
  - "A carteira rende {achieved}% a.a. sobre seu capital, ante um alvo de {target}%. "
prices_regulatory:
  - "The book needs a spread of {spread}% a year, on {basis} of {capital}."
  - "A carteira exige spread de {spread}% a.a., sobre {basis} de {capital}."
prices_standardised:
  - " The standardised weights ask for {capital}."
  - " Os pesos padronizados exigem {capital}."
prices_short:
  - " Of the {compared}% of its balance that can be compared, {share}% earns less than it needs."
  - " Dos {compared}% do saldo que se podem comparar, {share}% rendem menos do que exigem."
by_published: [as published by BCB, segundo o BCB]
by_public: [by our estimate from public series, pela nossa estimativa com séries públicas]
by_official: [by BCB's method on the filings, pelo método do BCB sobre os documentos]
by_contract: ["by contract rates, without charges", "pelas taxas dos contratos, sem encargos"]

# Charts
icc: [ICC and its spread, ICC e seu spread]
icc_note:
  - BCB's series and our calculations (icc). Solid lines are the ICC and dotted ones its spread. Only “Published by BCB” is BCB's own figure.
  - séries do BCB e cálculos nossos (icc). Linhas cheias são o ICC e pontilhadas, o spread. Apenas “Publicado pelo BCB” é o número oficial.
moves: ["What moved the total, by modality", "O que moveu o total, por modalidade"]
moves_note:
  - our calculations (icc_change_by_modality). The mix effect is positive when a dear modality gains share.
  - cálculos nossos (icc_change_by_modality). O efeito composição é positivo quando uma modalidade cara ganha peso.
modalities: [ICC of the largest modalities, ICC das maiores modalidades]
modalities_note:
  - "our calculations (icc_by_modality), and BCB (credit_monthly). An asterisk marks a stand-in rate."
  - "cálculos nossos (icc_by_modality) e BCB (credit_monthly). O asterisco marca uma taxa emprestada de outra modalidade."
modalities_table: ["Every modality ({segment}, {month})", "Todas as modalidades ({segment}, {month})"]
modalities_left_out: ["Not in the chart, but in the table: {names}.", "Fora do gráfico, mas na tabela: {names}."]
interest_free:
  - " Card purchases that are paid in full bear no interest, and count in the ICC at a rate of zero."
  - " As compras no cartão pagas em dia não têm juros, e entram no ICC com taxa zero."
modality: ["One product over time", "Um produto ao longo do tempo"]
modality_note:
  - "BCB's rate on new loans, and our estimate of the ICC of all its loans (credit_monthly)."
  - "taxa das concessões, do BCB, e estimativa nossa do ICC de todas as operações (credit_monthly)."
our_icc: ["ICC, our estimate", "ICC, estimativa nossa"]
modality_finding: ["In {month}, {name} had a balance of {balance}.", "Em {month}, {name} tinha saldo de {balance}."]
modality_arrears:
  - " Of that, {arrears}% was over 90 days late."
  - " Desse saldo, {arrears}% tinha atraso acima de 90 dias."
net: ["Net effect", "Efeito líquido"]
components_table:
  - "Each component, with its range and its basis ({segment}, {year})"
  - "Cada componente, com sua faixa e sua base ({segment}, {year})"
range: ["Range", "Faixa"]
from_to: ["{low} to {high}", "{low} a {high}"]
cost_basis_published: ["BCB's ICC less its spread", "o ICC do BCB menos seu spread"]
cost_basis_public: ["BCB's rates and spreads on new loans", "taxas e spreads das concessões, do BCB"]
cost_basis_official: ["market rates when each loan was granted", "taxas de mercado na data de cada concessão"]
cost_basis_contract: ["market rates when each loan was granted", "taxas de mercado na data de cada concessão"]
cost_basis_arrears: ["loans over 90 days late", "atrasos acima de 90 dias"]
cost_basis_account: ["lenders' balancetes", "balancetes das instituições"]
cost_basis_parent_account:
  - "wider accounts, where the exact one is not public"
  - "contas mais amplas, onde a exata não é pública"
cost_basis_ifdata: ["IF.data", "IF.data"]
cost_basis_statutory_estimate: ["our estimate at legal rates", "estimativa nossa com alíquotas legais"]
cost_basis_statutory_rate: ["legal tax rates", "alíquotas legais"]
cost_basis_residual: ["what is left after the other four", "o que resta após os outros quatro"]
cost_basis_one_semester: ["one semester, for some lenders", "um só semestre, em algumas instituições"]
cost_basis_3050: ["the 3050", "o documento 3050"]
cost_basis_earlier_year: ["an earlier year's FGC", "o FGC de um ano anterior"]
cost_basis_non_banks_interpolated: ["non-banks' costs from nearby years", "custos das não bancárias, de anos próximos"]
cost_basis_non_banks_carried:
  - "non-banks' costs from the nearest year"
  - "custos das não bancárias, do ano mais próximo"
bank_gap:
  - "No bank has a figure from {first} to {last}: we do not have IF.data's loan books by product for those quarters."
  - "Nenhum banco tem número de {first} a {last}: não temos as carteiras por produto do IF.data desses trimestres."
bank_own_gap:
  - "It has no figure from {first} to {last}, when it had no such loans or published too few rates."
  - "Não há número de {first} a {last}, quando o banco não tinha essas operações ou divulgou poucas taxas."
safras: [When today's balance was lent, Quando o saldo atual foi concedido]
safras_note:
  - our calculations (icc_by_safra). Revolving credit counts as new.
  - cálculos nossos (icc_by_safra). O crédito rotativo conta como novo.
projection: [The ICC under Selic scenarios, O ICC em cenários para a Selic]
projection_note:
  - "our projection (icc_projection). Only the Focus path is a forecast of Selic. The band is the first path's, from past errors and revisions."
  - "projeção nossa (icc_projection). Só a trajetória do Focus é previsão da Selic. A faixa é a da primeira trajetória, pelos erros e revisões passados."
decomposition: [The ICC's five components, Os cinco componentes do ICC]
decomposition_note:
  - "our estimators, after BCB's Estudo Especial 51 (icc_decomposition). Only years with all five components; letters mark a year's warnings."
  - "estimadores nossos, a partir do Estudo Especial 51 do BCB (icc_decomposition). Só anos com os cinco componentes; as letras marcam os alertas de cada ano."
comparison: [Ours beside BCB's, Nossa decomposição e a do BCB]
comparison_note:
  - BCB and our estimators (icc_decomposition_comparison). BCB's figures before 2017 follow older tax rules.
  - BCB e estimadores nossos (icc_decomposition_comparison). Antes de 2017, o BCB usava outras regras para os tributos.
products: ["What each product pays for", "O que cada produto remunera"]
products_note:
  - "our allocation, not BCB's (icc_decomposition_by_product). A margin includes interest on late loans, which lenders do not accrue."
  - "rateio nosso, não do BCB (icc_decomposition_by_product). A margem inclui juros de operações em atraso, que as instituições não apropriam."
products_table: ["Products' components, p.p. ({segment}, {year})", "Componentes por produto, p.p. ({segment}, {year})"]
late_interest: ["Interest on late loans", "Juros sobre atrasos"]
late_interest_finding:
  - " That margin is not profit: the ICC counts {points} points ({amount}) of interest on loans over 90 days late, which lenders do not accrue."
  - " Essa margem não é lucro: o ICC conta {points} pontos ({amount}) de juros sobre operações com mais de 90 dias de atraso, que as instituições não apropriam."
record: ["The projection's past errors, beside two rivals", "Os erros passados da projeção, ante dois rivais"]
record_note:
  - "our backtest (icc_forecast_accuracy). Lower is better. The regression is on Selic and the calendar month."
  - "teste retroativo nosso (icc_forecast_accuracy). Quanto menor, melhor. A regressão usa a Selic e o mês do ano."
record_actual: ["given the real Selic", "dada a Selic efetiva"]
record_focus: ["given the Focus survey", "dada a pesquisa Focus"]
record_all: ["Whole backtest", "Todo o teste"]
record_last_five_years: ["Last five years", "Últimos cinco anos"]
no_change: ["No change", "Sem mudança"]
regression: ["Regression", "Regressão"]
mean_error: ["Mean error, p.p.", "Erro médio, p.p."]
months_ahead: ["Months ahead", "Meses à frente"]
outcomes: ["Each month's forecast beside its outcome", "A previsão de cada mês e seu resultado"]
outcomes_note:
  - "BCB, and our projection from the month before (icc_backtest)."
  - "BCB, e projeção nossa a partir do mês anterior (icc_backtest)."
one_month_ahead: ["Ours, a month ahead", "Nossa, um mês antes"]
what_if: ["What if a cost changed?", "E se um custo mudasse?"]
what_if_note:
  - our calculations, at a constant margin and volume (icc_scenarios).
  - cálculos nossos, com margem e volume constantes (icc_scenarios).
bank_rates: [Its new-loan rates against the market, Suas taxas de concessão e as do mercado]
bank_rates_note:
  - "BCB's rates by lender (bank_rates). A conglomerate's lenders weigh by their books of that kind, and a line spans their rates."
  - "taxas por instituição, do BCB (bank_rates). As instituições de um conglomerado pesam por suas carteiras desse tipo, e um traço cobre suas taxas."
bank_costs: [Where its credit income goes, Para onde vai sua receita de crédito]
bank_costs_note:
  - IF.data and our estimators (bank_credit_cost). These are accounting figures, not the bank's ICC.
  - IF.data e estimadores nossos (bank_credit_cost). São valores contábeis, não o ICC do banco.
prices: [What R$100 of free loans costs banks a year, Quanto R$ 100 de crédito livre custam aos bancos por ano]
prices_note:
  - our Aumann-Shapley shares of each bank's actual cost, funding and capital included (aumann_shapley_prices).
  - rateio nosso, por Aumann-Shapley, do custo anual de cada banco, com captação e capital (aumann_shapley_prices).
own_icc: [The lender's ICC against the system's, O ICC da instituição e o do sistema]
own_icc_note:
  - its 3040 and 3050 (icc). A gap reflects the mix of loans as well as prices.
  - seus documentos 3040 e 3050 (icc). A diferença reflete a composição da carteira, além dos preços.
tpb: [Prime rate (TPB), Taxa Preferencial Brasileira (TPB)]
tpb_note:
  - three months of loans to large, low-risk companies in all the 3040s given (tpb). From 2025 the risk rule is ours.
  - três meses de concessões a grandes empresas de baixo risco, em todos os 3040 (tpb). Desde 2025 a regra de risco é nossa.
funnel: [Why loans are not prime, Por que as concessões ficam fora da TPB]
funnel_note:
  - the 3040s (tpb_funnel). A loan counts under the first criterion that it fails.
  - documentos 3040 (tpb_funnel). Cada operação conta no primeiro critério que não cumpre.
losses: [A year's losses, Perdas em um ano]
losses_note:
  - CreditRisk+, loans already in default included (loss_distribution). The worst 0.05% of years are not drawn.
  - CreditRisk+, incluindo operações já inadimplentes (loss_distribution). Os piores 0,05% dos anos não aparecem.
concentrations: [Where the risk is concentrated, Onde o risco se concentra]
concentrations_note:
  - the ten largest contributions to the expected shortfall (risk_contributions).
  - as dez maiores contribuições à perda média nos piores anos (risk_contributions).
loan_prices: [The spread that the largest loans need, O spread que as maiores operações exigem]
loan_prices_note:
  - our allocation of losses, capital and costs (loan_prices). The contracted spread leaves out fees.
  - rateio nosso de perdas, capital e custos (loan_prices). O spread contratado não inclui tarifas.
raroc: [The return on capital at each spread, O retorno sobre o capital a cada spread]
raroc_note: [Britto and Cerri's method (raroc_curve)., método de Britto e Cerri (raroc_curve).]

# Labels
official: [Official method, Método oficial]
contract: [By contract, Por contrato]
public: [From public series, De séries públicas]
published: [Published by BCB, Publicado pelo BCB]
of_official: [our split of the official method's ICC, decomposição nossa do ICC pelo método oficial]
of_contract: [our split of the ICC by contract, decomposição nossa do ICC por contrato]
of_public: [our split of the ICC from public series, decomposição nossa do ICC de séries públicas]
of_published: [our split of BCB's ICC, decomposição nossa do ICC do BCB]
funding: [Funding, Captação]
default: [Default, Inadimplência]
administrative: [Administrative, Despesas administrativas]
taxes_and_fgc: [Taxes and FGC, Tributos e FGC]
margin: [Margin, Margem]
all_banks: [All banks, Todos os bancos]
median_bank: [The median bank, O banco mediano]
a_year: ["% a year", "% a.a."]
log_rate: ["% a year (log scale)", "% a.a. (escala log.)"]
points: [p.p., p.p.]
spread: [spread, spread]
million: [R$ million, R$ milhões]
thousand: [R$ thousand, R$ mil]
in_billions: ["R$ {amount} billion", "R$ {amount} bi"]
in_millions: ["R$ {amount} million", "R$ {amount} mi"]
in_thousands: ["R$ {amount} thousand", "R$ {amount} mil"]
probability: ["Probability, %", "Probabilidade, %"]
expected: [Expected loss, Perda esperada]
percentiles: [Percentile, Percentil]
pf: [households, PF]
pj: [companies, PJ]
rates: [Rates, Taxas]
mix: [Mix, Composição]
the_rest: [All the others, Todas as demais]
last_1: [Last month, Último mês]
last_12: [Last twelve months, Últimos doze meses]
of_balance: ["% of the balance", "% do saldo"]
of_loans: ["% of the loan book", "% da carteira"]
of_granted: ["% of the amount lent", "% do valor concedido"]
of_shortfall: [Share of the shortfall, Parcela da perda na cauda]
of_exposure: [Share of the exposure, Parcela da exposição]
held: [Selic held, Selic estável]
up: [Selic up, Selic em alta]
down: [Selic down, Selic em queda]
low: [low, mínimo]
high: [high, máximo]
ours: [Ours, Nossa]
change: ["Change, p.p.", "Variação, p.p."]
funding_down_1pp: [Funding 1 p.p. lower, Captação 1 p.p. menor]
default_down_25pct: [Default 25% lower, Inadimplência 25% menor]
no_iof: [No IOF, Sem IOF]
pis_cofins_up_1pp: [PIS and Cofins 1 p.p. higher, PIS e Cofins 1 p.p. maiores]
income_tax_up_5pp: [Income tax 5 p.p. higher, IR e CSLL 5 p.p. maiores]
market: [Market, Mercado]
system: [System, Sistema]
flu: [floating, flutuante]
vc: [foreign currency, moeda estrangeira]
tr: [plus TR, mais TR]
ipca: [plus IPCA, mais IPCA]
peers_complex: [Other large banks, Outros grandes bancos]
peers_wholesale: [Other wholesale banks, Outros bancos de atacado]
peers_retail: [Other retail lenders, Outras instituições de varejo]
peers_industry: [Other industry-owned lenders, Outras instituições ligadas à indústria]
peers_bank: [Other banks, Outros bancos]
peers_cooperative: [Other cooperatives, Outras cooperativas]
peers_non_bank: [Other non-banks, Outras instituições não bancárias]
peers_payment: [Other payment institutions, Outras instituições de pagamento]
all: [whole book, carteira total]
guarantees: [Guarantees given, Garantias prestadas]
undrawn_limits: [Undrawn limits, Limites não utilizados]
unclassified: [Unclassified, Não classificadas]
STAGE_1: [stage 1, estágio 1]
STAGE_2: [stage 2, estágio 2]
STAGE_3: [stage 3, estágio 3]
UNRATED: [unrated, sem classificação]
required: [Required spread, Spread exigido]
contracted: [Contracted spread, Spread contratado]
volatility: [volatility, volatilidade]
basis_tape: [the tape, a planilha]
basis_user: [your assumptions, suas premissas]
basis_observed: [observed defaults, inadimplência observada]
basis_placeholder: [placeholder, valor provisório]
basis_pd_sd: [the pds' deviations, desvios das PDs]
basis_arrears: [BCB's arrears, inadimplência do BCB]
basis_seed: [BCB's arrears to 2025, inadimplência do BCB até 2025]
basis_none: [none, nenhuma]
step_nature: [Not granted by the lender, Não concedida pela instituição]
step_not_company: [Not a company, Não é empresa]
step_modality: [Another modality, Outra modalidade]
step_earmarked: [Earmarked, Recursos direcionados]
step_currency: [Not in reais, Não é em reais]
step_term: [Term too short or long, Prazo curto ou longo demais]
step_size: [Not a large company, Não é grande empresa]
step_risk: [Not low-risk, Não é de baixo risco]
step_small_portfolio: [Owes too little, Dívida pequena demais]
step_lender_segment: [Lender not eligible, Instituição não elegível]
step_automaker_bank: [Automaker's bank, Banco de montadora]
step_indexer: [Another index, Outro indexador]
step_incomplete: [Incomplete data, Dados incompletos]
step_no_curve: [No swap curve, Sem curva de swap]
step_outlier: [Outlying rate, Taxa atípica]
step_selected: [In the TPB, Entra na TPB]

edition:
  - custo-credito {version}, built on {built_at} UTC. Open to see its settings.
  - custo-credito {version}, gerado em {built_at} UTC. Abra para ver os parâmetros.
from_memory:
  - "The figure uses legal rates that we could not check ({rates})."
  - "O número usa alíquotas que não pudemos conferir ({rates})."
new_loans: ["New loans beside all loans", "Novas concessões e o estoque"]
new_loan_rate: ["New loans", "Novas concessões"]
new_loans_note:
  - "BCB (new_loan_rates). BCB averages the two rates differently, so their gap never closes; what is still to reprice is our estimate."
  - "BCB (new_loan_rates). O BCB calcula as duas médias de formas diferentes, e a distância entre elas não se fecha; o que falta reprecificar é estimativa nossa."
new_loans_finding:
  - "In {month} new loans ({segment}) cost {rate}% a year."
  - "Em {month}, as novas concessões ({segment}) custaram {rate}% a.a."
new_loans_change:
  - " In the month, that moved by {rate} p.p. and BCB's ICC by {icc}."
  - " No mês, essa taxa variou {rate} p.p. e o ICC do BCB, {icc}."
new_loans_volume:
  - " Lenders granted {granted}, and {arrears}% of the balance was over 90 days late."
  - " Foram concedidos {granted}, e {arrears}% do saldo tinha atraso acima de 90 dias."
new_loans_repricing:
  - " If these rates stayed, replacing old loans would move the ICC by {points} p.p."
  - " Mantidas essas taxas, a renovação da carteira moveria o ICC em {points} p.p."
adjusted_icc: ["Adjusted ICC", "ICC ajustado"]
adjusted_is:
  - "The year's interest over the mean balance, without compounding. It is below the ICC, and is what the five components add up to."
  - "Os juros do ano sobre o saldo médio, sem capitalização. Fica abaixo do ICC, e é o que os cinco componentes somam."
default_range:
  - " Default is between {low} and {high}, as bad loans now stay longer on the books."
  - " A inadimplência fica entre {low} e {high}, pois a baixa a prejuízo passou a ocorrer mais tarde."
focus: ["Market's Selic (Focus)", "Selic do mercado (Focus)"]
selic_known: ["Selic to {month}", "Selic até {month}"]
survey_of: [", survey of {day}", ", pesquisa de {day}"]
bank_icc: ["Its ICC by product", "Seu ICC por produto"]
bank_icc_note:
  - "our estimate from its published rates and the nation's safras (bank_icc). The dotted lines are the nation's."
  - "estimativa nossa, com suas taxas publicadas e as safras do país (bank_icc). As linhas pontilhadas são as do país."
bank_ranking: ["The ICC of a product's largest banks, by size", "O ICC dos maiores bancos de um produto, por porte"]
bank_ranking_note:
  - "our estimate, with its range (bank_icc). Banks whose ranges meet cannot be ranked."
  - "estimativa nossa, com sua faixa (bank_icc). Bancos cujas faixas se tocam não podem ser ordenados."
bank_book: ["Its loans in Brazil", "Sua carteira no país"]
bank_book_note:
  - "IF.data (bank_benchmark, bank_icc). The whole book also holds cards, farm loans and others."
  - "IF.data (bank_benchmark, bank_icc). A carteira toda inclui ainda cartões, crédito rural e outros."
bank_profit: ["Where its profit comes from", "De onde vem seu lucro"]
bank_profit_note:
  - "IF.data and balancetes, by our reading (bank_profit). Profit is before income tax."
  - "IF.data e balancetes, em leitura nossa (bank_profit). O lucro é antes do imposto de renda."
bank_spread: ["What its spread on new free loans pays for", "O que remunera seu spread nas concessões livres"]
bank_spread_note:
  - "Costa and Nakane's method on its published rates (bank_spread_decomposition). The residual is not its profit."
  - "método de Costa e Nakane, com suas taxas publicadas (bank_spread_decomposition). O resíduo não é seu lucro."
whole_book: ["The whole book", "A carteira toda"]
billions: ["R$ billion", "R$ bilhões"]
by_cost: ["Costs by Aumann-Shapley", "Custos por Aumann-Shapley"]
by_revenue: ["Costs by revenue", "Custos pela receita"]
bank_icc_finding:
  - "In {month}, the largest book of {bank}, {product}, cost {icc}% a year, against {market}% in the nation."
  - "Em {month}, a maior carteira de {bank}, {product}, custava {icc}% a.a., contra {market}% no país."
product_payroll: ["Payroll loans", "Consignado"]
product_vehicles: ["Vehicles", "Veículos"]
product_personal: ["Personal loans", "Crédito pessoal"]
product_housing: ["Housing", "Habitação"]
product_working_capital: ["Working capital", "Capital de giro"]
product_receivables: ["Receivables", "Recebíveis"]
product_company_overdraft: ["Company overdrafts", "Rotativo de empresas"]
product_overdraft: ["Overdrafts", "Cheque especial"]
product_cards: ["Cards", "Cartões"]
product_foreign_trade: ["Foreign trade", "Comércio exterior"]
product_consolidation: ["Debt consolidation", "Composição de dívidas"]
product_rural: ["Rural credit", "Crédito rural"]
product_real_estate: ["Real estate", "Imobiliário"]
product_bndes: ["BNDES", "BNDES"]
product_small_business: ["Small business programmes", "Programas MPMe"]
product_microcredit: ["Microcredit", "Microcrédito"]
product_outros: ["Unclassified (Outros)", "Não classificados (Outros)"]
product_other_loans: ["Other products", "Demais produtos"]
rate_additional: ["additional reserves", "compulsório adicional"]
rate_cbs: ["CBS and IBS", "CBS e IBS"]
rate_cofins: ["Cofins", "Cofins"]
rate_csll: ["CSLL", "CSLL"]
rate_days: ["days until write-off", "dias até a baixa"]
rate_demand: ["demand reserves", "compulsório à vista"]
rate_fgc: ["FGC", "FGC"]
rate_iof: ["IOF", "IOF"]
rate_irpj: ["IRPJ", "IRPJ"]
rate_jcp: ["JCP", "JCP"]
rate_pis: ["PIS", "PIS"]
rate_time: ["time reserves", "compulsório a prazo"]
rate_tlp: ["TLP", "TLP"]
prices_basis:
  - "a target return of {target}%; a provision of {provision}% of the balance; the taxes of {kind}; administrative cost from {cost}"
  - "retorno-alvo de {target}%; provisão de {provision}% do saldo; tributos de {kind}; custo administrativo segundo {cost}"
basis_own_accounts: ["the lender's public accounts", "o balanço público da instituição"]
basis_national: ["the nation's mean", "a média nacional"]
basis_contract: ["your figures by contract", "seus dados por contrato"]
basis_provision: ["filed provisions", "provisões informadas"]
basis_mean_provision: ["the mean provision, for limits and guarantees", "provisão média, para limites e garantias"]
basis_carteira: ["the carteira's floor", "piso da carteira"]
kind_bank: ["a bank", "banco"]
kind_cooperative: ["a cooperative", "cooperativa"]
kind_finance_company: ["a finance company", "financeira"]
capital_economic: ["economic capital", "o capital econômico"]
capital_irb: ["Basel's IRB capital", "o capital IRB de Basileia"]
capital_standardised: ["standardised capital", "o capital padronizado"]
basis_days_late: ["the floor for the days late", "piso pelos dias de atraso"]
kind_non_bank: ["a non-bank", "instituição não bancária"]
kind_payment: ["a payment institution", "instituição de pagamento"]
securities: ["Credit securities", "Títulos de crédito"]
exposures: ["From the filing to the exposure", "Do 3040 à exposição"]
exposures_note: ["the lender's latest 3040 (exposure_funnel).", "último 3040 da instituição (exposure_funnel)."]
exposures_basis:
  - "we expect to lose {ours}, against provisions of {filed}"
  - "esperamos perder {ours}, contra provisões de {filed}"
step_filed: ["Filed", "Informado"]
step_written_off: ["Written off", "Baixado a prejuízo"]
step_not_own_risk: ["Others' risk", "Risco de terceiros"]
step_repeats_sold_loans: ["Repeats sold loans", "Repete créditos cedidos"]
step_other_modality: ["Other modalities", "Outras modalidades"]
step_not_converted: ["Unlikely to be drawn", "Fora do fator de conversão"]
step_exposure: ["Exposure", "Exposição"]
step_loans: ["in loans", "em operações de crédito"]
step_securities: ["in securities", "em títulos"]
step_guarantees: ["in guarantees", "em garantias prestadas"]
step_undrawn_limits: ["in undrawn limits", "em limites não usados"]
lender_title: ["The credit book of {lender}, {month}", "A carteira de crédito de {lender}, {month}"]
part_funding: ["Funding", "Captação"]
part_loss: ["Expected loss", "Perda esperada"]
part_cost: ["Costs less fees", "Custos menos tarifas"]
part_capital: ["Return on capital", "Retorno do capital"]
part_taxes: ["Taxes", "Tributos"]
part_rate: [Required rate, Taxa exigida]
basis_history: ["your history", "seu histórico"]
quotes: ["What should a new loan cost?", "Quanto deve custar um novo empréstimo?"]
quotes_needs:
  - "Put your past defaults in histories/, and new loans in quotes/."
  - "Coloque seu histórico de inadimplência em histories/ e os novos empréstimos em quotes/."
scale: ["The scale that the history gives", "A escala que o histórico indica"]
scale_note:
  - "our estimates, with 95% intervals (estimated_scale)."
  - "estimativas nossas, com intervalos de 95% (estimated_scale)."
backtest:
  - "Each year's defaults against what earlier years foretold"
  - "Inadimplências de cada ano e o que os anteriores previam"
backtest_note: ["our calculations (risk_backtest).", "cálculos nossos (risk_backtest)."]
backtest_finding:
  - "Defaults passed the 99% bound in {breaches} of {count} years."
  - "As inadimplências passaram do limite de 99% em {breaches} de {count} anos."
backtest_finding_one:
  - "One year could be tested, and the number of years past the 99% bound is {breaches}."
  - "Só um ano pôde ser testado, e o número de anos acima do limite de 99% é {breaches}."
defaults: ["Defaults", "Inadimplências"]
foretold: ["Expected", "Esperadas"]
quote: ["What the monthly rate pays for", "O que a taxa mensal paga"]
quote_note: ["our calculations (loan_quotes, quote_traces).", "cálculos nossos (loan_quotes, quote_traces)."]
quote_ceiling:
  - " The legal ceiling is {ceiling}% a month."
  - " O teto legal é de {ceiling}% a.m."
quote_later:
  - " Under the taxes of {year} it would need {rate}%."
  - " Com os tributos de {year}, exigiria {rate}%."
quote_offer:
  - "{name} needs {rate_pct_am}% a month. Offered at {offered_rate_pct_am}%, a CET of {cet}% a year, its surplus over the target is R$ {surplus_brl}."
  - "{name} exige {rate_pct_am}% a.m. Com a oferta de {offered_rate_pct_am}%, e CET de {cet}% a.a., seu excedente sobre o alvo é de R$ {surplus_brl}."
quote_index: [" Its rates are on top of {share}% of CDI.", " Suas taxas se somam a {share}% do CDI."]
quote_amount: [Amount, Valor]
quote_term: ["Term, in months", "Prazo, em meses"]
quote_pd: [PD a year, PD ao ano]
quote_instalment: [First instalment, Primeira parcela]
quote_raroc: [RAROC / target, RAROC / alvo]
quote_trace: [From the inputs to the rate, Dos dados à taxa]
quote_schedule: [Monthly schedule, Cronograma mensal]
quote_finding:
  - "{name} needs {rate}% a month, a CET of {cet}% a year."
  - "{name} exige {rate}% a.m., com CET de {cet}% a.a."
a_month: ["% a month", "% a.m."]
stresses: ["Loss and capital under stress", "Perda e capital sob estresse"]
stresses_note: ["our calculations (portfolio_stress).", "cálculos nossos (portfolio_stress)."]
stress_none: ["No stress", "Sem estresse"]
stress_pd_doubled: ["PD doubled", "PD em dobro"]
stress_lgd_plus_10: ["LGD ten points higher", "LGD dez pontos maior"]
stress_largest_5_default: ["Five largest default", "Cinco maiores inadimplem"]
capital: ["Capital", "Capital"]

# What is left out
chart_has:
  - "The chart and its download have the {shown} largest of {count} rows; {mart} has them all."
  - "O gráfico e seu arquivo têm as {shown} maiores de {count} linhas; {mart} tem todas."
menu_has:
  - "The menu has {shown} of {count}, by size; {mart} has them all."
  - "O menu tem {shown} de {count}, por porte; {mart} tem o conjunto completo."
not_compared:
  - "Loans of {amount} lack a rate or a funding cost, and are not compared."
  - "Operações de {amount} não têm taxa ou custo de captação, e não são comparadas."
other_rows: ["The other {count}, together", "As outras {count}, somadas"]
other_rows_one: ["One other", "Uma outra"]

# A lender's book
book_finding: ["This is {lender} in {month}.", "Posição de {lender} em {month}."]
book_losses: ["Expected loss, provisions and capital", "Perda esperada, provisões e capital"]
book_losses_note:
  - "each month's 3040, with only what was known then (portfolio_history)."
  - "o 3040 de cada mês, só com o que se sabia então (portfolio_history)."
capital_at: ["Capital at {confidence}", "Capital a {confidence}"]
provisions: ["Filed provisions", "Provisões informadas"]
book_return: ["What it earns against its target", "Quanto rende, ante o alvo"]
book_return_note:
  - "the contracts' own rates, less funding, losses, costs and taxes (portfolio_history)."
  - "taxas dos contratos, menos captação, perdas, custos e tributos (portfolio_history)."
achieved: ["Achieved", "Obtido"]
target: ["Target", "Alvo"]
return_unknown:
  - "Its return is withheld, for lack of rates, funding costs or capital."
  - "O retorno não é informado, por falta de taxas, custo de captação ou capital."
return_on: ["That is {basis} of {capital}.", "A base é {basis} de {capital}."]
exposure_bridge: ["Why the exposure changed", "Por que a exposição mudou"]
exposure_bridge_note:
  - "each loan since the last filing (portfolio_bridge)."
  - "cada operação desde a remessa anterior (portfolio_bridge)."
risk_bridge: ["Why expected loss and capital changed", "Por que a perda esperada e o capital mudaram"]
risk_bridge_note:
  - "our split (portfolio_bridge). Migration is a change in a loan's arrears, stage or rating."
  - "decomposição nossa (portfolio_bridge). Migração é a mudança de atraso, estágio ou rating da operação."
bridge_finding:
  - "Since {month}, exposure changed by {exposure} and expected loss by {expected_loss}."
  - "Desde {month}, a exposição variou {exposure} e a perda esperada, {expected_loss}."
capital_finding:
  - "Capital at {confidence} changed by {change}, and the largest cause was {cause} ({part})."
  - "O capital a {confidence} variou {change}, e a maior causa foi: {cause} ({part})."
cause_exits: ["Exits", "Saídas"]
cause_amortisation: ["Amortisation", "Amortização"]
cause_new_loans: ["New loans", "Novas operações"]
cause_migration: ["Migration", "Migração"]
cause_parameters: ["Parameters", "Parâmetros"]
cause_total: ["The whole change", "Variação total"]
borrowers: ["The ten largest borrowers", "Os dez maiores tomadores"]
borrowers_note:
  - "the 3040 (largest_borrowers). custo export --largest names them."
  - "documento 3040 (largest_borrowers). O comando custo export --largest os identifica."
nth_borrower: ["Borrower {n}", "Tomador {n}"]
nth_group: ["Group {n}", "Grupo {n}"]
of_capital: ["Share of the capital", "Parcela do capital"]
borrowers_finding:
  - "The ten largest borrowers owe {share} of the exposure."
  - "Os dez maiores tomadores devem {share} da exposição."
borrowers_rise:
  - " Among them, {name} grew most ({change}), and takes {share} of the capital."
  - " Entre eles, o {name} foi o que mais cresceu ({change}), e consome {share} do capital."
shortfalls: ["Where it earns less than it needs, in a year", "Onde rende menos do que exige, por ano"]
shortfalls_note:
  - "each modality and rating that falls short (loan_prices)."
  - "cada modalidade e rating que rende menos do que exige (loan_prices)."
short_by: ["Short by", "Falta"]
shortfalls_finding:
  - "It earns less than it needs in {short} of its {count} classes of loans, by {amount} a year."
  - "Rende menos do que exige em {short} de suas {count} classes de operações, faltando {amount} por ano."
shortfalls_finding_one:
  - "Its one class of loans earns less than it needs, by {amount} a year."
  - "Sua única classe de operações rende menos do que exige, faltando {amount} por ano."
arrears: ["Arrears", "Atrasos"]
arrears_note:
  - "the 3040s (portfolio_history). A late loan counts whole."
  - "documentos 3040 (portfolio_history). A operação em atraso conta por inteiro."
arrears_finding:
  - "{share}% of the exposure is over 90 days late."
  - "{share}% da exposição tem atraso acima de 90 dias."
late_to_90: ["Up to 90 days late", "Até 90 dias de atraso"]
stages: ["Loans in stages 2 and 3", "Operações nos estágios 2 e 3"]
stages_note:
  - "the 3040s that have stages (portfolio_history). The rest is in stage 1, or has none."
  - "documentos 3040 com estágios (portfolio_history). O restante está no estágio 1, ou não tem estágio."
rolls: ["Loans that fell further behind in the month", "Operações cujo atraso piorou no mês"]
rolls_note:
  - "by where they were a month before. The mart has every move by modality, with its interval (roll_rates)."
  - "pela situação no mês anterior. O mart tem cada transição por modalidade, com seu intervalo (roll_rates)."
rolls_finding:
  - "In the month, {share}% of the current loans fell late."
  - "No mês, {share}% das operações em dia entraram em atraso."
state_current: ["Current", "Em dia"]
state_1-30: ["1 to 30 days late", "1 a 30 dias de atraso"]
state_31-60: ["31 to 60 days late", "31 a 60 dias de atraso"]
state_61-90: ["61 to 90 days late", "61 a 90 dias de atraso"]
state_over_90: ["Over 90 days late", "Mais de 90 dias de atraso"]
vintages: ["Loans that have defaulted, by when they were granted", "Operações que inadimpliram, por safra"]
vintages_note:
  - "the 3040s (vintage_defaults). A quarter ends at the age that all its months have reached, and loans older than the first filing are left out."
  - "documentos 3040 (vintage_defaults). Cada trimestre vai até a idade que todos os seus meses atingiram, e operações anteriores à primeira remessa ficam de fora."
quarter: ["Q{n} {year}", "{n}º tri. {year}"]
months_on_book: ["Months since the grant", "Meses desde a concessão"]
percent_of_exposure: ["% of the exposure", "% da exposição"]
percent_of_loans: ["% of the loans", "% das operações"]
