# The site's own text, in English and in Portuguese. It is for readers, and so names no command.
skip: ["Skip to the content", "Ir para o conteúdo"]
pages: ["Pages", "Páginas"]
other_language: ["Português", "English"]
page_home: ["Home", "Início"]
page_note: ["Monthly note", "Nota do mês"]
page_components: ["Components", "Componentes"]
page_products: ["Products", "Produtos"]
page_banks: ["Banks", "Bancos"]
page_scenarios: ["Scenarios", "Cenários"]
page_downloads: ["Downloads", "Dados"]
page_method: ["Method", "Método"]
page_report: ["Full report", "Relatório"]
page_audit: ["Audit", "Auditoria"]
about_page_note: ["What changed, and why.", "O que mudou, e por quê."]
about_page_components: ["Where the interest goes.", "Para onde vão os juros."]
about_page_products: ["Cards, payroll loans, cars and others.", "Cartão, consignado, veículos e outros."]
about_page_banks: ["What each one charges and earns.", "Quanto cada um cobra e ganha."]
about_page_scenarios: ["The next two years, and what-ifs.", "Os próximos dois anos, e hipóteses."]
about_page_downloads: ["Every table, with its columns described.", "Todas as tabelas, com suas colunas descritas."]
about_page_method: ["What is BCB's, and what is ours.", "O que é do BCB, e o que é nosso."]
about_page_audit: ["Each formula and its tests.", "Cada fórmula e seus testes, em inglês."]
history: ["How it got here", "Como chegou até aqui"]
by_product: ["What does each kind of loan cost?", "Quanto custa cada tipo de crédito?"]
one_product: ["How has one product fared?", "Como evoluiu cada produto?"]
what_ifs: ["What if costs were different?", "E se os custos fossem outros?"]
not_in_edition: ["This edition does not have the data for this page.", "Esta edição não tem os dados desta página."]
intro_note:
  - "The ICC is the mean cost of all outstanding loans. Its level is BCB's, and the causes and forecasts are our estimates."
  - "O ICC é o custo médio de todas as operações em aberto. Seu nível é do BCB, e as causas e previsões são estimativas nossas."
intro_components:
  - "The interest that borrowers pay goes to funding, default, administration, taxes and lenders' margin. The split is our estimate, after BCB's method."
  - "Os juros que os tomadores pagam vão para captação, inadimplência, administração, tributos e a margem das instituições. A divisão é estimativa nossa, a partir do método do BCB."
intro_products:
  - "Balances, arrears and rates on new loans are BCB's. Each product's ICC and its split are our estimates."
  - "Saldos, inadimplência e taxas das concessões são do BCB. O ICC de cada produto e sua divisão são estimativas nossas."
intro_banks:
  - "No bank's own ICC is public. We estimate it from the rates and the accounts that BCB publishes. A dearer bank may lend to riskier borrowers."
  - "O ICC de cada banco não é público. Nós o estimamos com as taxas e os balanços que o BCB publica. Um banco mais caro pode emprestar a clientes de maior risco."
intro_scenarios:
  - "These projections and what-ifs are ours. BCB publishes nothing like them."
  - "Estas projeções e hipóteses são nossas. O BCB não publica nada semelhante."
intro_downloads:
  - "Each table keeps its address from one edition to the next. A CSV is in UTF-8, with commas and decimal points. Parquet is a compact format for programs. Each chart also offers its own data."
  - "Cada tabela mantém seu endereço de uma edição para a outra. O CSV é em UTF-8, com vírgulas e ponto decimal. Parquet é um formato compacto para programas. Cada gráfico também oferece seus próprios dados, prontos para o Excel em português. As descrições longas das colunas estão em inglês."
units:
  - "A column that ends in _brl is in reais, _pct_aa in percent a year, _pct_am in percent a month, and _pp in percentage points. A table holds all its segments and methods, which overlap, so choose one of each before you add rows up."
  - "Uma coluna terminada em _brl está em reais, _pct_aa em % ao ano, _pct_am em % ao mês e _pp em pontos percentuais. Uma tabela traz todos os seus segmentos e métodos, que se sobrepõem; escolha um de cada antes de somar linhas."
main_tables: ["The main tables", "As tabelas principais"]
other_tables: ["The other tables", "As demais tabelas"]
rows_count: ["{shown} rows", "{shown} linhas"]
rows_count_one: ["1 row", "1 linha"]
its_columns: ["The columns of {mart}", "As colunas de {mart}"]
csv_is_recent:
  - "Because of its size, this CSV starts in {first}. The Parquet file has the whole history."
  - "Pelo tamanho, este CSV começa em {first}. O arquivo Parquet tem todo o histórico."
method_icc: ["What the ICC is", "O que é o ICC"]
method_icc_text:
  - "The Indicador de Custo do Crédito is the mean yearly cost of all the loans that are outstanding in Brazil's financial system, old and new. BCB publishes it each month, by the method of its Nota Técnica 45. It moves slowly, since most loans keep the rate at which they were granted. The rate on new loans is another figure, and moves first."
  - "O Indicador de Custo do Crédito é o custo médio anual de todas as operações em aberto no sistema financeiro, antigas e novas. O BCB o publica todo mês, pelo método de sua Nota Técnica 45. Ele muda devagar, pois a maioria das operações mantém a taxa da contratação. A taxa das concessões é outro número, e muda antes."
method_ours: ["What is BCB's, and what is ours", "O que é do BCB, e o que é nosso"]
method_ours_text:
  - "BCB gives the ICC of each segment, and each product's balance, lending, rate and arrears. All else here is our estimate, which BCB has not reviewed. To tell what moved the ICC, we rebuild it from those public series, estimating how fast each month's loans are repaid."
  - "O BCB informa o ICC de cada segmento, e o saldo, as concessões, a taxa e a inadimplência de cada produto. Todo o resto aqui é estimativa nossa, que o BCB não revisou. Para dizer o que moveu o ICC, nós o reconstruímos com essas séries públicas, estimando a velocidade com que os empréstimos de cada mês são pagos."
method_accuracy:
  - "Over {count} months, that estimate of the total is on average {error} p.p. from BCB's. We chose its shapes by comparing the two, so this figure flatters it."
  - "Em {count} meses, essa estimativa do total fica em média a {error} p.p. do número do BCB. Escolhemos suas formas comparando os dois, e por isso essa medida é otimista."
method_accuracy_one:
  - "In the one month that we can compare, that estimate of the total is {error} p.p. from BCB's."
  - "No único mês comparável, essa estimativa do total fica a {error} p.p. do número do BCB."
method_components: ["The five components", "Os cinco componentes"]
method_components_text:
  - "We follow BCB's Estudo Especial 51. The components add up to the adjusted ICC, which is a year's interest over the mean balance, without compounding. Funding is what lenders pay for money. Default comes from loans over 90 days late, administration from lenders' accounts, and taxes from the law. The margin is what is left. It is not profit, as it includes interest on late loans that lenders never accrue."
  - "Seguimos o Estudo Especial 51 do BCB. Os componentes somam o ICC ajustado, que são os juros do ano sobre o saldo médio, sem capitalização. A captação é o que as instituições pagam pelo dinheiro. A inadimplência vem dos atrasos acima de 90 dias; a administração, dos balancetes; e os tributos, da lei. A margem é o que resta. Ela não é lucro, pois inclui juros de operações em atraso que as instituições não chegam a apropriar."
method_products: ["Products", "Produtos"]
method_products_text:
  - "We share each segment's components among its products. The finer the split, the less sure administrative cost is. BCB gives no rate for the loans that it classes as Outros, so they take a similar product's, and are marked."
  - "Rateamos os componentes de cada segmento entre seus produtos. Quanto mais fina a divisão, mais incertas as despesas administrativas. O BCB não informa taxa para as operações que classifica como Outros; elas recebem a de um produto parecido, e são marcadas."
method_projection: ["Projections and what-ifs", "Projeções e hipóteses"]
method_projection_text:
  - "A projection replaces old loans by new ones, whose rates follow Selic as they did in the past. Its range comes from our past errors and BCB's revisions. A what-if changes one cost, and gives the ICC that would leave the margin as it is. It takes lenders to pass the whole change on, and is no forecast."
  - "A projeção troca os empréstimos antigos por novos, cujas taxas seguem a Selic como no passado. Sua faixa vem dos nossos erros passados e das revisões do BCB. Uma hipótese muda um custo e dá o ICC que manteria a margem. Ela supõe repasse integral, e não é previsão."
method_banks: ["Banks", "Bancos"]
method_banks_text:
  - "A bank is a whole conglomerate. We weigh the rates that it published by the nation's ages of loans, and read its costs from IF.data and its balancetes. Where two banks' ranges meet, they cannot be ranked."
  - "Um banco é todo o seu conglomerado. Ponderamos as taxas que ele divulgou pela idade dos empréstimos no país, e lemos seus custos no IF.data e nos balancetes. Quando as faixas de dois bancos se tocam, não se pode ordená-los."
method_revisions: ["Revisions", "Revisões"]
method_revisions_text:
  - "BCB revises its series, and our figures move with them. Each edition of this site replaces the last, so give its date when you quote it. The monthly note says what was revised."
  - "O BCB revisa suas séries, e nossos números mudam com elas. Cada edição deste site substitui a anterior; ao citar, informe sua data. A nota do mês diz o que foi revisto."
method_quality: ["The quality of a figure", "A qualidade de um número"]
method_quality_text:
  - "A good figure has no known doubt that should change how you use it. One that calls for caution can be quoted with its warning, which stands beside it. An unreliable one should not be quoted."
  - "Um número de qualidade boa não tem dúvida conhecida que deva mudar seu uso. O que exige cautela pode ser citado com seu alerta, que aparece ao lado. O que não é confiável não deve ser citado."
method_notices: ["Every notice on this edition's figures", "Todos os avisos sobre os números desta edição"]
method_terms: ["Sources and terms of use", "Fontes e termos de uso"]
method_terms_text:
  - "The series, balancetes, IF.data, lenders' rates and the Focus survey are from the Banco Central do Brasil. Its open data portal offers its data under the Open Database License (ODbL), which asks for credit, and that a database made from them be shared on the same terms. Any swap curve is B3's, whose terms allow personal use and require its consent to redistribute."
  - "As séries, os balancetes, o IF.data, as taxas por instituição e a pesquisa Focus são do Banco Central do Brasil. Seu portal de dados abertos os oferece sob a Open Database License (ODbL), que pede o crédito e que uma base derivada seja compartilhada nos mesmos termos. As curvas de swap, se houver, são da B3, cujos termos permitem o uso pessoal e exigem seu consentimento para redistribuir."
method_cite: ["How to cite", "Como citar"]
method_cite_text:
  - "Each chart has its own citation and address, under its data. For the whole site:"
  - "Cada gráfico tem sua citação e seu endereço, junto de seus dados. Para o site todo:"
method_audit:
  - "Every formula, legal rate and test is on the page"
  - "Cada fórmula, alíquota e teste está, em inglês, na página"
