# Labels that a key chooses, and the steps that `custo explain` prints, in English and then in Portuguese.
funding_curve: ["B3's curve", "a curva da B3"]
funding_user: ["your figure", "o valor informado"]
funding_selic: ["Selic", "a Selic"]
origin_quote: [the quote, a cotação]
origin_portfolio: [the portfolio, a carteira]
origin_curve: ["B3's curve", "a curva da B3"]
origin_selic: [Selic, a Selic]
origin_funding: [your funding, sua captação]
origin_icc: ["the ICC's funding for its safra", a captação do ICC para a safra]
origin_law: [the law, a lei]
origin_paper: ["Britto and Cerri's figure", o valor de Britto e Cerri]
origin_default: [not given, não informado]
origin_observed: [observed in the 3040s, observado nos 3040s]
origin_pooled: [observed in all products, observado em todos os produtos]
origin_computed: [computed, calculado]
topic_files: ["The files are read.", "Os arquivos foram lidos."]
topic_icc: ["The ICC is done.", "O ICC está pronto."]
topic_decomposition: ["Its decomposition is done.", "A decomposição está pronta."]
topic_banks: ["The banks are done.", "Os bancos estão prontos."]
topic_tpb: ["The prime rate is done.", "A TPB está pronta."]
topic_risk: ["Risk and prices are done.", "Risco e preços estão prontos."]
contents: ["contents", "conteúdo"]
contents_columns: ["Table,Rows,Note,What it holds", "Tabela,Linhas,Nota,O que contém"]
reais: ["R$", "R$"]
unit_a_year: ["% a year", "% a.a."]
about_icc:
  - "The ICC, its funding and its spread, by month and segment."
  - "O ICC, sua captação e seu spread, por mês e segmento."
about_credit_monthly:
  - "BCB's monthly figures for each segment and modality."
  - "Os números mensais do BCB por segmento e modalidade."
about_icc_revisions:
  - "What each of BCB's editions said of each month's ICC."
  - "O que cada edição do BCB disse do ICC de cada mês."
about_revised_figures:
  - "The figures that BCB's last revision moved."
  - "Os números que a última revisão do BCB alterou."
about_icc_decomposition_by_product:
  - "Our split of each product's ICC into five components."
  - "Nossa divisão do ICC de cada produto em cinco componentes."
about_icc_scenarios:
  - "The ICC and its spread in each what-if, by segment."
  - "O ICC e seu spread em cada hipótese, por segmento."
about_icc_forecast_accuracy:
  - "The projection's errors beside those of two rivals."
  - "Os erros da projeção, ante os de dois rivais."
about_new_loan_rates: ["What new loans cost, beside the ICC.", "Quanto custam as concessões, ao lado do ICC."]
about_icc_by_modality: ["The ICC of each modality.", "O ICC de cada modalidade."]
about_icc_projection: ["The ICC ahead, under each Selic scenario.", "O ICC à frente, em cada cenário de Selic."]
about_icc_decomposition: ["What the ICC pays for, by year.", "O que o ICC remunera, por ano."]
about_bank_icc: ["Each bank's ICC by product.", "O ICC de cada banco, por produto."]
about_bank_credit_cost:
  - "Where each bank's credit income goes."
  - "Para onde vai a receita de crédito de cada banco."
about_bank_rates:
  - "Each lender's new-loan rates against the market."
  - "As taxas de cada instituição e as do mercado."
about_tpb: ["The prime rate.", "A Taxa Preferencial Brasileira."]
about_portfolio_risk: ["Each portfolio's losses and capital.", "Perdas e capital de cada carteira."]
about_loan_pricing: ["The spread that each portfolio requires.", "O spread que cada carteira exige."]
about_loan_prices: ["What its parts require and earn.", "O que suas partes exigem e rendem."]
about_loan_quotes: ["The rate for each new loan.", "A taxa de cada novo empréstimo."]
about_quote_schedules: ["Each quote's instalments, month by month.", "As parcelas de cada cotação, mês a mês."]
about_quote_traces: ["Each quote's inputs and their origins, up to its rate.", "Os dados de cada cotação e suas origens, até a taxa."]
about_rate_card: ["The rate required by product, rating and term.", "A taxa exigida por produto, rating e prazo."]
about_estimated_scale: ["The rating scale that the history gives.", "A escala de ratings que o histórico indica."]
about_edition: ["The version, time and settings of this build.", "A versão, a hora e os parâmetros desta edição."]
about_input_coverage:
  - "Which inputs each table needs, and which are here."
  - "De quais insumos cada tabela precisa, e quais existem."
about_input_files: ["The files that were read.", "Os arquivos lidos."]
about_input_problems: ["What is wrong in the input files.", "O que há de errado nos arquivos de entrada."]
about_notices: ["Every doubt of this edition, summed up.", "Todos os alertas desta edição, em resumo."]
about_dim_notice: ["What each flag means, and what to do.", "O que cada alerta significa, e o que fazer."]
about_result_warnings: ["The figures to check before quoting.", "Os números a conferir antes de citar."]
about_bank_benchmark:
  - "What each bank's book would cost at the nation's rates."
  - "Quanto a carteira de cada banco custaria às taxas do país."
about_bank_profit:
  - "From credit's result to each bank's reported profit."
  - "Do resultado do crédito ao lucro informado por cada banco."
about_dim_bank: ["The banks.", "Os bancos."]
about_lender_group_comparison:
  - "Our components beside BCB's, by group of lenders."
  - "Nossos componentes e os do BCB, por grupo de instituições."
about_aumann_shapley_prices:
  - "What a real of each product costs each bank."
  - "Quanto um real de cada produto custa a cada banco."
about_bank_spread_decomposition:
  - "Each bank's spread, by Costa and Nakane's method."
  - "O spread de cada banco, pelo método de Costa e Nakane."
about_bank_spread_funnel:
  - "The banks left out of that spread, and why."
  - "Os bancos que ficam fora desse spread, e por quê."
about_cost_function_coefficients: ["The cost function's coefficients.", "Os coeficientes da função de custo."]
about_cost_function_fit: ["How well the cost function fits each year.", "O ajuste da função de custo em cada ano."]
about_cost_function_panel: ["The data of the cost function.", "Os dados da função de custo."]
about_cost_function_regularity:
  - "Whether the cost function behaves at each bank."
  - "Se a função de custo se comporta bem em cada banco."
about_cost_function_runs: ["The cost function of each run of years.", "A função de custo de cada sequência de anos."]
about_swap_curve: ["B3's swap curves.", "As curvas de swap da B3."]
about_swap_curve_days: ["The curve that each day uses.", "A curva usada em cada dia."]
about_icc_decomposition_comparison: ["Our components beside BCB's.", "Nossos componentes ao lado dos do BCB."]
about_icc_decomposition_detail: ["The items within each component.", "Os itens de cada componente."]
about_icc_what_if: ["The ICC if a cost changed and the margin did not.", "O ICC se um custo mudasse e a margem não."]
about_lender_costs: ["Each lender's costs, from its accounts.", "Os custos de cada instituição, segundo suas contas."]
about_dim_institution: ["The lenders.", "As instituições."]
about_dim_modality: ["The modalities.", "As modalidades."]
about_dim_month: ["The months.", "Os meses."]
about_dim_segment: ["The segments.", "Os segmentos."]
about_icc_by_safra: ["The rate and weight of each month's loans.", "A taxa e o peso de cada safra."]
about_icc_change: ["Why the ICC changed in each month.", "Por que o ICC mudou em cada mês."]
about_icc_change_by_modality: ["Each modality's part in that change.", "A parte de cada modalidade nessa mudança."]
about_icc_comparison: ["Our ICC beside BCB's.", "Nosso ICC ao lado do publicado pelo BCB."]
about_icc_backtest: ["Past projections against what happened.", "As projeções passadas e o que ocorreu."]
about_estimated_correlations:
  - "The sectors' correlations that the history gives."
  - "As correlações entre setores que o histórico indica."
about_exposure_funnel: ["From a 3040's total to the exposure.", "Do total de um 3040 à exposição."]
about_loan_final_rates: ["The rate of BNDES on-lending, by size of borrower.", "A taxa dos repasses do BNDES, por porte do tomador."]
about_loan_pricing_statement:
  - "Each portfolio's income statement at its required spread."
  - "O resultado de cada carteira com o spread exigido."
about_loss_distribution: ["The chance of each loss.", "A probabilidade de cada perda."]
about_observed_default_rates: ["The default rates seen in the 3040s.", "As taxas de inadimplência observadas nos 3040."]
about_portfolio_stress: ["Loss, capital and price under stress.", "Perda, capital e preço sob estresse."]
about_provision_shortfalls: ["Provisions beside their legal floors.", "As provisões ao lado dos pisos legais."]
about_raroc_curve: ["The return on capital at each spread.", "O retorno sobre o capital para cada spread."]
about_risk_backtest: ["Each year's defaults against those expected.", "A inadimplência de cada ano e a esperada."]
about_risk_contributions:
  - "Each part's share of a portfolio's risk."
  - "A contribuição de cada parte ao risco da carteira."
about_tpb_by_indexer: ["The prime rate by indexer.", "A TPB por indexador."]
about_tpb_funnel:
  - "The loans that each of the prime rate's filters removes."
  - "As operações que cada filtro da TPB retira."
about_tpb_percentiles: ["The percentiles of prime loans' rates.", "Os percentis das taxas preferenciais."]
about_tpb_retention:
  - "How many prime borrowers stay from quarter to quarter."
  - "Quantos clientes preferenciais permanecem a cada trimestre."
explain_figure:
  - "ICC of {period}, method {method}, lender {lender}, segment {segment}: {icc}% a year (icc)"
  - "ICC de {period}, método {method}, instituição {lender}, segmento {segment}: {icc}% a.a. (icc)"
explain_published:
  - "This is BCB's own figure, passed through (int_icc__published_segments). `public` rebuilds it."
  - "Este é o número do próprio BCB (int_icc__published_segments). `public` o reconstrói."
explain_source: ["Equations are those of BCB's Nota Técnica 45.", "As equações são as da Nota Técnica 45 do BCB."]
explain_1:
  - "1. The annual rate compounds the monthly one (section 2.1, icc): (1 + {rate} / 100)^12 - 1"
  - "1. A taxa anual capitaliza a mensal (seção 2.1, icc): (1 + {rate} / 100)^12 - 1"
explain_2:
  - "2. The monthly rate sums share x rate over modalities (equations 3 and 11, int_icc__segment_rates)"
  - "2. A taxa mensal soma parcela x taxa das modalidades (equações 3 e 11, int_icc__segment_rates)"
explain_modalities: ["modality;share;% a month;balance, R$;rated", "modalidade;parcela;% a.m.;saldo, R$;com taxa"]
explain_unrated:
  - "{name} has no rate, and its R$ {balance} is left out"
  - "{name} não tem taxa, e seus R$ {balance} ficam de fora"
explain_3:
  - "3. A modality's rate sums weight x rate over safras (equations 9 and 12, int_icc__modality_rates)"
  - "3. A taxa de uma modalidade soma peso x taxa das safras (equações 9 e 12, int_icc__modality_rates)"
explain_official:
  - "Weights are the 3040's (equations 10 and 13, int_icc__official_weights). Rates are the 3050's, with charges and the expected index (equation 8, int_icc__official_rates)."
  - "Os pesos são do 3040 (equações 10 e 13, int_icc__official_weights). As taxas são do 3050, com encargos e o índice esperado (equação 8, int_icc__official_rates)."
explain_contract:
  - "Weights and rates are those of the 3040's contracts (equations 4 to 6, int_icc__contract_safras)."
  - "Pesos e taxas são os dos contratos do 3040 (equações 4 a 6, int_icc__contract_safras)."
explain_public:
  - "Weights are our run-off of concessions (int_icc__public_weights). Rates are BCB's new-loan rates (int_icc__public_series)."
  - "Os pesos vêm da nossa amortização das concessões (int_icc__public_weights). As taxas são as do BCB (int_icc__public_series)."
explain_safras: ["Safras of {name}", "Safras de {name}"]
explain_safra_columns: ["safra;weight;% a month;weights from", "safra;peso;% a.m.;origem dos pesos"]
weights_own_month: ["own month", "do próprio mês"]
weights_january_2015: ["January 2015", "de janeiro de 2015"]
weights_nearest_month: ["nearest month", "do mês mais próximo"]
weights_revolving: ["revolving", "rotativo"]
weights_concessions: ["concessions", "das concessões"]
explain_4: ["4. Input files", "4. Arquivos de entrada"]
explain_more: ["; --modality shows another modality's safras", "; --modality mostra as safras de outra modalidade"]
explain_others: ["and {count} more, which input_files lists", "e mais {count}, listados em input_files"]
explain_series: ["series", "séries"]
explain_filing: ["the 3040 of", "o 3040 de"]
explain_curves: ["curves, for indexed loans", "curvas, para operações indexadas"]
explain_bank:
  - "{name} ({bank}), {period}: our estimate (bank_icc), by equations 11 and 12 of Nota Técnica 45.\nA product compounds the sum of share x monthly rate. Lenders weigh by loans of that kind x months published."
  - "{name} ({bank}), {period}: estimativa nossa (bank_icc), pelas equações 11 e 12 da Nota Técnica 45.\nUm produto capitaliza a soma de parcela x taxa mensal. As instituições pesam por carteira desse tipo x meses publicados."
explain_product:
  - "{name}: {icc}% a year; the nation {market}%; {share} on own rates"
  - "{name}: {icc}% a.a.; o país, {market}%; {share} com taxas próprias"
explain_nations: [" (the nation's rate)", " (taxa do país)"]
explain_rates: ["The rates come from:", "As taxas vêm de:"]
sheet_title:
  - "{name} ({bank}), {month}. Books and rates are as published; the rest are our estimates."
  - "{name} ({bank}), {month}. Carteiras e taxas são as publicadas; o resto são estimativas nossas."
sheet_codes: ["Its history includes {codes}.", "Seu histórico inclui {codes}."]
sheet_range: ["{low} to {high}", "{low} a {high}"]
sheet_book:
  - "Its loans in Brazil are {total}. These products have an ICC, in % a year (bank_icc):"
  - "Sua carteira no país é de {total}. Estes produtos têm ICC, em % a.a. (bank_icc):"
sheet_book_columns: ["product;R$ million;ICC;range;nation;quality", "produto;R$ milhões;ICC;faixa;país;qualidade"]
sheet_no_products: ["None, since it has published no rates.", "Nenhum, pois não publicou taxas."]
sheet_rates:
  - "Its rates on new loans in {month}, in % a year (bank_rates):"
  - "Suas taxas de concessão em {month}, em % a.a. (bank_rates):"
sheet_rates_columns: ["modality;rate;its lenders;market;quality", "modalidade;taxa;suas instituições;mercado;qualidade"]
sheet_income:
  - "In {year} its mean book of {book} earned {income}% (bank_credit_cost). Quality: {quality}."
  - "Em {year}, sua carteira média de {book} rendeu {income}% (bank_credit_cost). Qualidade: {quality}."
sheet_income_columns: ["where it went;p.p.;", "para onde foi;p.p.;"]
sheet_profit:
  - "Its profit before income tax in {year} (bank_profit). Quality: {quality}."
  - "Seu lucro antes do imposto de renda em {year} (bank_profit). Qualidade: {quality}."
sheet_profit_columns: ["where it came from;R$ million;", "de onde veio;R$ milhões;"]
sheet_spread:
  - "Its spread on new free loans in December {year} was {spread} p.p. (bank_spread_decomposition). Quality: {quality}."
  - "Seu spread nas concessões livres em dezembro de {year} foi de {spread} p.p. (bank_spread_decomposition). Qualidade: {quality}."
sheet_spread_columns: ["what it pays for;by Aumann-Shapley;by revenue;", "o que remunera;por Aumann-Shapley;pela receita;"]
sheet_price:
  - "R$100 of free loans cost it R${cost} a year, with funding net of all fees (aumann_shapley_prices)."
  - "R$ 100 de crédito livre lhe custam R$ {cost} por ano, com a captação líquida dos serviços (aumann_shapley_prices)."
sheet_no_spread: ["Its spread is not decomposed: {cause}.", "Seu spread não é decomposto: {cause}."]
sheet_notices: ["Its notices:", "Seus alertas:"]
left_out_not_a_bank:
  - "under this code, it is not among the commercial and multiple banks of the cost function"
  - "com este código, não está entre os bancos comerciais e múltiplos da função custo"
left_out_incomplete: ["an output, a cost or a price is missing", "falta um produto, um custo ou um preço"]
left_out_not_positive:
  - "a cost or a price is not positive, as when fees exceed the funding expense"
  - "um custo ou um preço não é positivo, como quando os serviços superam a despesa de captação"
left_out_meaningless_price: ["it has almost no deposits", "quase não tem depósitos"]
left_out_no_free_loans: ["it has no free loans", "não tem crédito livre"]
left_out_no_prices: ["there is no cost function", "não há função custo"]
left_out_no_funding_rate: ["December's Selic is missing", "falta a Selic de dezembro"]
left_out_no_loan_rate: &no_rate ["it published no fixed rate in December", "não publicou taxa prefixada em dezembro"]
left_out_dispersed: *no_rate
left_out_selected: *no_rate
left_out_no_spread_inputs: ["its provisions or the banks' deposits are missing", "faltam suas provisões ou os depósitos dos bancos"]
left_out_negative:
  - "the spread is not positive, or its administrative or default cost is negative"
  - "o spread não é positivo, ou o custo administrativo ou de inadimplência é negativo"
profit_credit_result: ["Credit", "Crédito"]
profit_treasury_result: ["Treasury", "Tesouraria"]
profit_services: ["Services", "Serviços"]
profit_other_administrative: ["Administration, except credit's", "Administração, fora a do crédito"]
profit_reversals: ["Reversed expenses", "Despesas revertidas"]
profit_other_results: ["Other results", "Demais resultados"]
profit_exchange_variation: ["Exchange variation", "Variação cambial"]
profit_unexplained: ["Unexplained", "Não explicado"]
profit_reported_profit: ["Reported profit", "Lucro informado"]
reserves_demand: ["Reserves on demand deposits", "Compulsório à vista"]
reserves_time: ["Reserves on time deposits", "Compulsório a prazo"]
fgc: ["FGC", "FGC"]
indirect_taxes: ["Indirect taxes", "Tributos indiretos"]
direct_taxes: ["Income tax", "Imposto de renda"]
residual: ["Residual", "Resíduo"]
about_portfolio_history: ["Each lender's book, month by month.", "A carteira de cada instituição, mês a mês."]
about_portfolio_bridge:
  - "Why exposure, expected loss and capital changed each month."
  - "Por que a exposição, a perda esperada e o capital mudaram a cada mês."
about_largest_borrowers: ["The ten largest borrowers, by rank.", "Os dez maiores tomadores, por posição."]
about_roll_rates: ["Where loans are a month later.", "Onde estão as operações um mês depois."]
about_vintage_defaults: ["Each safra's defaults, by age.", "A inadimplência de cada safra, por idade."]
about_observed_behaviour:
  - "Each modality's observed pd, cures, lgd and prepayment."
  - "PD, curas, LGD e pré-pagamento observados em cada modalidade."
