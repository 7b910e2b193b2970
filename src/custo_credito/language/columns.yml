# Columns' names in Portuguese, without their units. English ones are the names themselves.
achieved_raroc: RAROC obtido
achieved_spread: spread obtido
actual: realizado
actual_cost: custo efetivo
actual_defaults: inadimplências ocorridas
actual_unit_cost: custo unitário efetivo
adjusted_assets: ativo ajustado
adjusted_granted: concessões com ajuste sazonal
adjusted_icc: ICC ajustado
admin: custo administrativo
admin_cost: custo administrativo
administrative: custo administrativo
advice: o que fazer
advice_pt: o que fazer, em português
all_banks: todos os bancos
all_banks_icc: ICC de todos os bancos
all_granted: todas as concessões
all_in: taxa com o indexador
all_operations: todas as operações
allocated_cost: custo rateado
allocated_share: parcela rateada
amortisation: amortização
amount: valor
arrears: inadimplência
as_made: projeção da época
as_made_high: máximo da época
as_made_low: mínimo da época
balance: saldo
balance_share: parcela do saldo
balance_to_gdp: saldo sobre o PIB
banding_error: erro das faixas
bank: banco
bank_rate: taxa do banco
banks: bancos
banks_dropped: bancos excluídos
banks_with_meaningless_prices: bancos com preços sem sentido
basis: base
beats_no_change: supera a ausência de mudança
beats_regression: supera a regressão
benchmark: referência
bndes_fee: remuneração do BNDES
booked: contábil
borrower: tomador
borrower_rank: posição do tomador
borrower_size: porte
borrowers: tomadores
business_days: dias úteis
calendar_date: data
calendar_days: dias corridos
cap_share: parcela do capital
capital: capital
capital_basis: base de capital
capital_share: capital por real
carteira: carteira de provisão
cause: causa
cause_order: ordem da causa
cbs_ibs: CBS e IBS
cbs_ibs_rate: alíquota de CBS e IBS
ceiling: teto legal
certain_loss: perda certa
change: variação
cheaper_banks: bancos mais baratos
closing_balance: saldo final
code: código
compared: saldo comparado
component: componente
confidence: confiança
conglomerate_basis: tipo de conglomerado
content_hash: hash do conteúdo
contract: contrato
contracted_rate: taxa contratada
contracted_spread: spread contratado
contribution: contribuição
correlation: correlação
cosif_coverage: cobertura dos balancetes
cost: custo
credit: crédito
credit_administrative: custo administrativo do crédito
credit_income: receita de crédito
credit_jcp: JCP do crédito
credit_line: encargo
credit_result: resultado do crédito
credit_share: parcela do crédito
criterion: critério
cumulative_probability: probabilidade acumulada
cure_rate: taxa de cura
cure_rate_high: taxa de cura, máximo
cure_rate_low: taxa de cura, mínimo
cures: curas
current_months: meses de operações em dia
curve_date: data da curva
day_count: contagem de dias
dearer_banks: bancos mais caros
debt: endividamento
debt_service: comprometimento de renda
default_cost: custo da inadimplência
default_rate: taxa de inadimplência
default_share: parcela inadimplida
defaulted: inadimplentes
defaulted_loans: operações inadimplidas
defaults: inadimplências
defaults_at_95: inadimplências a 95%
defaults_at_99: inadimplências a 99%
dep_share: parcela da captação
description: descrição
detail: detalhe
detail_pt: detalhe em português
due_date: vencimento
duration_months: duration em meses
earlier: valor anterior
earlier_edition_month: último mês da edição anterior
earned: rendimento
economic_capital: capital econômico
economic_group: grupo econômico
edition_month: último mês da edição
ended_defaults: inadimplências encerradas
error: erro
estimate: estimativa
everyday_name: nome usual
exchange_variation: variação cambial
expected_defaults: inadimplências esperadas
expected_loss: perda esperada
expected_shortfall: perda média na cauda
exposure: exposição
exposure_share: parcela da exposição
fee: tarifa
fees: tarifas
figure: número
figures: números
file_name: arquivo
filed_provision: provisão informada
final_rate: taxa final
finance_iof: IOF financiado
financed: valor financiado
first_due_date: primeiro vencimento
first_instalment: primeira parcela
first_month: primeiro mês
first_origin: primeiro dado da origem
first_origin_month: primeira origem
first_year: primeiro ano
fitted_cost: custo ajustado
fixed_cost: custo fixo
flags: alertas
flat_sector_share: parcela sem volatilidade
floor: piso legal
focus_error: erro com o Focus
focus_icc: ICC com o Focus
focus_regression_error: erro da regressão com o Focus
folder: pasta
from_loans: operações na origem
from_state: situação de origem
funding: captação
funding_coverage: parcela com captação
funding_spread: spread de captação
funding_unit_cost: custo unitário de captação
gap: diferença
gap_to_icc: diferença para o ICC
gap_to_market: diferença para o mercado
gap_to_official: diferença para o oficial
grace_months: meses de carência
granted: concessões
guarantees: garantias
high: máximo
high_relative_sd: volatilidade máxima
high_unit_cost: custo unitário máximo
icc_gap: diferença do ICC
icc_spread: spread do ICC
income_tax: IR e CSLL
income_tax_rate: alíquota de IR e CSLL
index: indexador
index_code: código do indexador
index_fallback_share: parcela com índice realizado
input_name: insumo
instalment: parcela
institution: instituição
insurance: seguro
integration_error: erro de integração
interest: juros
interest_days: dias de juros
interest_on_arrears: juros sobre atrasos
iof_regime: regime de IOF
ipoc: IPOC
irb_capital: capital IRB
is_additive: aditivo
is_business_day: dia útil
is_carried: repetido
is_cell: segmento básico
is_concave: côncava
is_conglomerate: conglomerado
is_extrapolated: extrapolado
is_group: é grupo
is_headline: é o cenário principal
is_in_focus_range: dentro da faixa do Focus
is_in_range: dentro da faixa
is_in_sample: na amostra
is_interpolated: interpolado
is_latest: é a mais recente
is_part_year: ano parcial
is_present: presente
is_required: obrigatório
is_revolving: rotativo
is_seeded: é hipótese padrão
is_synthetic: sintético
item_order: ordem
joint_loss_sd: desvio com setores juntos
kept_borrowers: tomadores mantidos
kept_share: parcela mantida
labour_price_basis: base do preço do trabalho
last_month: último mês
last_year: último ano
late: em atraso até 90 dias
late_share: parcela em atraso
later_law_date: data da lei posterior
later_rate: taxa com a lei posterior
latest_bank: banco atual
law_date: data da lei aplicada
layout: leiaute
lender_group: grupo
lender_kind: tipo de instituição
lgd_high: LGD, máximo
lgd_low: LGD, mínimo
life_months: vida esperada em meses
line: linha
loan_state: situação
loans: carteira
log_error: erro em log
loss: perda
loss_sd: desvio da perda
loss_unit: unidade de perda
low: mínimo
low_relative_sd: volatilidade mínima
low_unit_cost: custo unitário mínimo
macro_segment: macrossegmento
margin_years: anos de margem
market: mercado
market_funding: captação do mercado
market_icc: ICC do mercado
market_month: mês do mercado
market_rate: taxa do mercado
mart: tabela
mean_balance: saldo médio
measure: medida
member_names: nomes dos membros
message: o que significa
message_pt: o que significa, em português
method: método
missing_sgs_codes: séries SGS ausentes
mix_effect: efeito composição
modality: modalidade no 3050
modality_key: modalidade
month_number: mês
months: meses
months_ahead: meses à frente
months_on_book: meses desde a concessão
multiple: múltiplo
name: nome
name_en: nome em inglês
name_pt: nome em português
net_effect: efeito líquido
no_change_error: erro sem variação
non_housing_debt: endividamento sem imobiliário
non_housing_debt_service: comprometimento de renda sem imobiliário
obligor: devedor
obligors: devedores
observations: observações
observed_pd: PD observada
offered_rate: taxa oferecida
ope_share: parcela operacional
open: saldo das inadimplências em aberto
open_defaults: inadimplências em aberto
opening_balance: saldo inicial
operations: operações
origin: origem
origin_detail: detalhe da origem
origin_icc: ICC na origem
origin_month: mês de origem
origins: origens
other_administrative: demais custos administrativos
other_assets_funding: captação dos demais ativos
other_results: demais resultados
overdue: em atraso acima de 90 dias
own_rate_share: parcela com taxa própria
p_value: valor-p
part: parte
pd_high: PD máxima
pd_low: PD mínima
pd_sd: desvio da PD
percentile: percentil
performing: adimplente
performing_months: meses de operações adimplentes
period: período
pis_cofins: PIS e Cofins
pis_cofins_rate: alíquota de PIS e Cofins
placeholder_share: parcela provisória
portfolio: carteira
prepayment: pré-pagamento
prepayment_high: pré-pagamento, máximo
prepayment_low: pré-pagamento, mínimo
prepayments: pré-pagamentos
previous_borrowers: tomadores anteriores
previous_month: mês anterior
price_flag: alerta do preço
price_month: mês dos preços
principal: amortização
probability: probabilidade
problem: problema
product: produto
provision: provisão
provision_cost: custo da provisão
provision_expense: despesa de provisão
provision_floor: piso de provisão
provision_less_fees: provisão menos tarifas
provision_method: metodologia de provisão
public_icc: ICC de séries públicas
published: publicado
published_icc: ICC publicado
published_spread: spread publicado
published_tpb: TPB publicada
purpose: finalidade
purpose_pt: finalidade em português
quality: qualidade
quantity: quantidade
quarter: trimestre
quarter_start: início do trimestre
quote: cotação
range_held_share: parcela de acertos da faixa
range_probability: probabilidade da faixa
ranges: faixas
rate: taxa
rate_coverage: parcela com taxa
rate_effect: efeito taxa
rated_weight: peso com taxa
rates_from_memory: alíquotas não conferidas
real_balance: saldo real
received: valor liberado
reference_date: data de referência
reference_month: mês
regression_error: erro da regressão
relative_sd: volatilidade relativa
removed_by: removido por
renegotiated_loans: operações renegociadas
reported_profit: lucro informado
repricing: reprecificação
required: exigido
required_index: percentual do indexador exigido
required_rate: taxa exigida
required_spread: spread exigido
required_spread_on_balance: spread exigido sobre o saldo
returns_to_scale: retornos de escala
revenue_allocation: rateio por receita
revenue_allocation_share: parcela no rateio por receita
reversals: reversões
revision: revisão
revision_reach: margem para revisões
risk_share: parcela do risco
risk_weight: ponderação de risco
row_count: linhas
running_cost: custo de manutenção
safra_month: safra
scale: escala
scenario: cenário
scenario_icc: ICC do cenário
scenario_spread: spread na hipótese
scope: abrangência
search_names: nomes para busca
season: sazonalidade
sector_a: setor A
sector_b: setor B
securities: títulos
segment: segmento
selic_month: mês da Selic
selic_path: trajetória da Selic
services: serviços
severity: gravidade
sgs_icc_code: código SGS do ICC
share: parcela
share_high: parcela, máximo
share_low: parcela, mínimo
share_of_balance: parcela do saldo
share_of_free_loans: parcela do crédito livre
share_of_granted: parcela das concessões
share_of_icc: parcela do ICC
share_of_loans: parcela do crédito
share_of_operations: parcela das operações
share_of_spread: parcela do spread
sheet: aba
shortfall: insuficiência
shortfall_contribution: contribuição à perda na cauda
sort_order: ordem
source: fonte
spread_change: variação do spread
spread_gap: diferença do spread
spread_over_selic: spread sobre a Selic
stage_1: estágio 1
stage_2: estágio 2
stage_3: estágio 3
standardised_capital: capital padronizado
status: situação
std_error: erro-padrão
step: etapa
step_order: ordem
stress: estresse
subject: assunto
surplus: excedente
survey_date: data da pesquisa
surviving_share: parcela ainda ativa
systematic_share: parcela sistemática
t_value: estatística t
table_1_estimate: estimativa da tabela 1
target: retorno-alvo
target_raroc: RAROC-alvo
taxes: tributos
term: termo
term_months: prazo em meses
to_state: situação de destino
top10_share: parcela dos dez maiores
trab_share: parcela do trabalho
treasury_result: resultado de tesouraria
underpriced: saldo subprecificado
undrawn: limites não usados
unexplained: não explicado
unit_cost: custo unitário
unknown_defaults: inadimplências sem desfecho conhecido
upfront_cost: custo de originação
uses_own_risk_rule: usa nossa regra de risco
value: valor
volatility: volatilidade
warning: alerta
weight: peso
weights: pesos
what_if: hipótese
window_months: meses da janela
windows: janelas
year: ano
years: anos
