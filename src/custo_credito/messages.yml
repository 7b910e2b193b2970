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
warn_other: ["|", "Há algo a conferir.|Veja o detalhe em input_problems."]
warn_stray: ["|", "O arquivo está fora das pastas de entrada e não foi lido.|Mova-o para a pasta certa."]
warn_empty: ["|Save it again.", "O arquivo está vazio.|Salve-o de novo."]
warn_partly: ["|Check the file.", "Parte do arquivo não foi lida.|Confira colunas, abas e se ele está completo."]
warn_missing:
  - "|Add what is missing, or run `custo public`."
  - "Falta um período, uma série ou um item.|Acrescente-o, ou rode `custo public`."
warn_conflicting: ["|Check that the right one was used.", "Duas fontes divergem.|Confira se a usada é a correta."]
warn_unknown: ["|Check the name or code.", "Um nome ou código não foi reconhecido.|Confira-o."]
warn_unknown_lender_kind:
  - "|"
  - "A instituição é tributada como banco.|Se não for um, informe seu tipo em institutions/."
warn_impossible: ["|Correct the filing.", "Há uma data ou taxa impossível.|Corrija o documento."]
warn_history: ["|Add the series from March 2011.", "As séries começam tarde.|Inclua-as desde março de 2011."]
warn_series: ["|Add the missing months.", "Uma série tem lacunas.|Inclua os meses que faltam."]
warn_gap: ["|Add those months.", "Faltam meses de 3040.|Inclua-os."]
warn_open: ["|Add the month's last week.", "O mês ainda não fechou.|Inclua sua última semana."]
warn_low:
  - "|Add earlier months, series or curves."
  - "Boa parte do saldo está sem taxa.|Inclua meses anteriores, séries ou curvas."
warn_index:
  - "|Add B3's curves to use the expected index."
  - "Usou-se o índice realizado.|Inclua as curvas da B3 para usar o esperado."
warn_incomplete:
  - "|Run `custo public --refresh`."
  - "Faltam instituições numa resposta do IF.data.|Rode `custo public --refresh`."
warn_unreconciled: ["|Download it again.", "O IF.data diverge do balancete e não foi usado.|Baixe-o de novo."]
warn_unbalanced: ["|Download it again.", "Um balancete não fecha e não foi usado.|Baixe-o de novo."]
warn_unused: ["|Check that this is intended.", "Algo que você informou não foi usado.|Confira se é intencional."]
warn_unmatched: ["|Check their identifiers.", "Há linhas sem operação no último 3040.|Confira seus identificadores."]
warn_unpriced: ["|Correct the row.", "Uma cotação ficou sem taxa.|Veja seus alertas em loan_quotes."]
warn_unrated:
  - "|Give them a pd in assumptions/ or ratings/."
  - "Há operações sem rating nem provisão.|Dê-lhes uma PD em assumptions/ ou ratings/."
warn_placeholder: ["|", "Algumas PDs são provisórias.|Coloque sua escala em assumptions/."]
warn_rating: ["|Add it to your scale.", "Sua escala não tem um rating.|Acrescente-o."]
warn_national: ["|", "Usou-se o custo administrativo médio do país.|Informe o seu em pricing/."]
warn_independent:
  - "|"
  - "Os setores são tomados como independentes, o que reduz o capital.|Informe correlações em assumptions/."
warn_no_systematic_risk:
  - "|Give a volatility in assumptions/."
  - "Sem volatilidade, o capital fica baixo demais.|Informe-a em assumptions/."
warn_sector: ["|Give it one in assumptions/.", "Um setor não tem volatilidade.|Informe-a em assumptions/."]
warn_no:
  - "|input_coverage says which files it needs."
  - "Um resultado não pôde ser calculado.|input_coverage diz de quais arquivos ele precisa."
warn_doubtful: ["|Do not quote it.", "O VaR de uma carteira é duvidoso.|Não o cite."]
warn_balances: ["|Check both filings.", "Os saldos do 3040 e do 3050 divergem.|Confira os dois."]
warn_repeated: ["|Correct the filing.", "Uma operação foi informada duas vezes.|Corrija o documento."]
warn_vanished: ["|Check the filing's exits.", "Operações sumiram sem saída.|Confira o documento."]
warn_portfolio: ["|Check that none is a copy.", "Uma carteira soma vários arquivos.|Confira se nenhum é cópia."]
warn_sent: ["|Check their codes.", "Há operações sem modalidade, postas em Outros.|Confira seus códigos."]
warn_remainder:
  - "|Add the new modality's series."
  - "Um saldo sem modalidade foi para Outros.|Inclua as séries da nova modalidade."
asking_for_workbook: ["Asking for BCB's latest workbook.", "Buscando a planilha mais recente do BCB."]
files_to_ask_for:
  - "{count} files to ask for, roughly {size} MB. You can stop at any time and go on later."
  - "Há {count} arquivos a pedir, cerca de {size} MB. Você pode parar quando quiser e continuar depois."
fetching: ["Fetching", "Baixando"]
files_downloaded: ["downloaded", "baixados"]
files_revised: ["revised", "revisados"]
files_already_here: ["already here", "já estavam aqui"]
files_not_available: ["not available", "indisponíveis"]
files_failed: ["failed", "falharam"]
nothing_to_fetch: ["nothing to fetch", "nada a baixar"]
national_figures_ready:
  - "The national figures are ready. The rest is for costs and banks; Ctrl+C loses nothing."
  - "Os números nacionais estão prontos. O resto serve a custos e bancos; Ctrl+C não perde nada."
nothing_arrived: ["Nothing arrived, so nothing was built.", "Nada chegou, e nada foi processado."]
everything_arrived: ["Everything that was asked for arrived.", "Tudo o que foi pedido chegou."]
building: ["Building from {folder}.", "Processando {folder}."]
topic_files: ["The files are read.", "Os arquivos foram lidos."]
topic_icc: ["The ICC is done.", "O ICC está pronto."]
topic_decomposition: ["Its decomposition is done.", "A decomposição está pronta."]
topic_banks: ["The banks are done.", "Os bancos estão prontos."]
topic_tpb: ["The prime rate is done.", "A TPB está pronta."]
topic_risk: ["Risk and prices are done.", "Risco e preços estão prontos."]
refused:
  - "The build stopped, and the last published figures stand. The whole log is {log}."
  - "O processamento parou, e valem os últimos números publicados. O registro completo está em {log}."
up_to_date: ["Nothing has changed, so {folder} is up to date.", "Nada mudou, e {folder} está em dia."]
synthetic_figures:
  - "SYNTHETIC SAMPLE: these figures describe no real market."
  - "AMOSTRA SINTÉTICA: estes números não descrevem nenhum mercado real."
all_warnings:
  - "The table input_problems has all {count} warnings."
  - "A tabela input_problems tem todos os {count} alertas."
doubtful_figures:
  - "The table result_warnings lists {count} figures to check before quoting."
  - "A tabela result_warnings lista {count} números a conferir antes de citar."
headline_columns: ["Method,Month,ICC % a year,Spread p.p.,Rated", "Método,Mês,ICC % a.a.,Spread p.p.,Com taxa"]
no_icc:
  - "No ICC could be computed; input_coverage says which inputs are missing."
  - "Nenhum ICC pôde ser calculado; input_coverage diz quais insumos faltam."
no_components:
  - "No year has all five of the ICC's components; they need lenders' balancetes in cosif/."
  - "Nenhum ano tem os cinco componentes do ICC; eles precisam dos balancetes em cosif/."
marts_are_in: ["The tables are in {folder}.", "As tabelas estão em {folder}."]
outdated_copy:
  - "Another program holds the .duckdb file there, so only the Parquet files are new. Close it and build again."
  - "Outro programa prende o arquivo .duckdb, e só os Parquet são novos. Feche-o e processe de novo."
at_line: ["line {line}", "linha {line}"]
more_like_it: ["({count} more like it.)", "(Há mais {count} assim.)"]
paid_for:
  - "What the ICC ({method}) paid for in {year}, in p.p., by our estimators:"
  - "O que o ICC ({method}) remunerou em {year}, em p.p., por estimadores nossos:"
synced:
  - "Caution: borrowers' data will be written in {folder}, which is synced to the cloud. Choose another folder with {how}."
  - "Atenção: dados de tomadores serão gravados em {folder}, que é sincronizada com a nuvem. Escolha outra pasta com {how}."
wrote: ["Wrote {path}", "Gravado em {path}"]
loaded: ["Loaded {count} tables into the schema {schema}.", "{count} tabelas carregadas no esquema {schema}."]
too_large:
  - "Left out for their size, unless named: {marts}"
  - "Ficam de fora pelo tamanho, salvo se nomeadas: {marts}"
left_out: ["Left out for its size; run: custo export {mart}", "De fora pelo tamanho; rode: custo export {mart}"]
contents: ["contents", "conteúdo"]
contents_columns: ["Table,Rows,Note,What it holds", "Tabela,Linhas,Nota,O que contém"]
reais: ["R$", "R$"]
unit_a_year: ["% a year", "% a.a."]
about_icc:
  - "The ICC, its funding and its spread, by month and segment."
  - "O ICC, sua captação e seu spread, por mês e segmento."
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
about_estimated_scale: ["The rating scale that the history gives.", "A escala de ratings que o histórico indica."]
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
explain_4: ["4. Input files", "4. Arquivos de entrada"]
explain_more: ["; --modality shows another modality's safras", "; --modality mostra as safras de outra modalidade"]
explain_others: ["and {count} more, which input_files lists", "e mais {count}, listados em input_files"]
explain_series: ["series", "séries"]
explain_filing: ["the 3040 of", "o 3040 de"]
explain_curves: ["curves, for indexed loans", "curvas, para operações indexadas"]
explain_bank:
  - "{name} ({bank}), {period}: our estimate (bank_icc), by equations 11 and 12 of Nota Técnica 45.\nA product compounds the sum of share x monthly rate. Lenders weigh by loans x months published."
  - "{name} ({bank}), {period}: estimativa nossa (bank_icc), pelas equações 11 e 12 da Nota Técnica 45.\nUm produto capitaliza a soma de parcela x taxa mensal. As instituições pesam por carteira x meses publicados."
explain_product:
  - "{name}: {icc}% a year; the nation {market}%; {share} on own rates"
  - "{name}: {icc}% a.a.; o país, {market}%; {share} com taxas próprias"
explain_nations: [" (the nation's rate)", " (taxa do país)"]
explain_lender:
  - "lender {lender}: {rate}% a month, R$ {loans} of loans, {months} months"
  - "instituição {lender}: {rate}% a.m., carteira de R$ {loans}, {months} meses"
explain_rates: ["The rates come from:", "As taxas vêm de:"]
