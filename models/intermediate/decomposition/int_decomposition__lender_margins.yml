models:
  - name: int_decomposition__lender_margins
    description: |
      One row per year and lender with all three margins.

      Ours. Lenders are taken to spend on credit, treasury and services in proportion to their gross
      margins (Estudo Especial 51, section VIII), over five years. Assets bear the funding expense evenly;
      a loss earns no share.
    data_tests:
      - unique_key:
          name: int_decomposition__lender_margins_key
          arguments:
            columns: [year, institution]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: credit_margin_brl
        description: Five years' margin on credit, in reais; zero if negative.
      - name: other_margins_brl
        description: Five years' margins on treasury and on services, in reais; each zero if negative.
      - name: margin_years
        description: '{{ doc("margin_years") }}'
      - name: credit_share
        description: '{{ doc("credit_share") }}'

unit_tests:
  - name: credits_share_of_five_years_margins
    model: int_decomposition__lender_margins
    description: |
      2014: credit 40 - 10 against services 10; the treasury's loss earns nothing. 2018 adds 40 of
      services. 2019 no longer sees 2014.
    given:
      - input: ref('int_decomposition__lender_years')
        format: csv
        rows: |
          year,adjusted_assets_brl,credit_brl,treasury_assets_brl,funding_expense_brl,credit_income_brl,treasury_income_brl,service_income_brl
          2014,100,50,50,20,40,5,10
          2018,100,50,50,0,0,0,40
          2019,100,50,50,0,10,0,0
    expect:
      format: csv
      rows: |
        year,credit_share
        2014,0.75
        2018,0.375
        2019,0.2
