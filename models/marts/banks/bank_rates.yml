models:
  - name: bank_rates
    description: One row per month, lender, modality and credit line.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: bank_rates_key
          arguments:
            columns: [reference_month, institution, modality_key, credit_line]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: modality_key, data_type: varchar, description: '{{ doc("modality_key") }}'}
      - name: credit_line
        data_type: varchar
        description: 'The 3050 credit line (encargo): `pre`, `flu`, `tr`, `tjlp`, `tlp`, `ipca`, `igpm`, `vc` or `ind`.'
      - name: rate_pct_aa
        data_type: double
        description: The lender's new-loan rate with charges, % a year. TR, IPCA and exchange variation are not in it.
      - {name: market_rate_pct_aa, data_type: double, description: "The market's rate, % a year."}
      - {name: spread_pp, data_type: double, description: "The rate less the funding cost of the modality's cell, p.p."}
      - {name: gap_to_market_pp, data_type: double, description: "The rate less the market's, p.p."}
      - {name: market_basis, data_type: varchar, description: '`bcb_mean` or `median_of_lenders`.'}
      - {name: windows, data_type: bigint, description: Number of windows in the month's mean.}
      - name: bank
        data_type: varchar
        description: A conglomerate's code, as C0010069, or the CNPJ root of a lender in none.
      - name: conglomerate_basis
        data_type: varchar
        description: >
          `financial` to 2024 and `prudential` from 2025. A bank's code and its figures break at the change.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}

unit_tests:
  - name: an_indexed_rate_meets_the_median
    model: bank_rates
    description: 30 against BCB's 25, funded at 12. The TR line has no spread.
    given:
      - input: ref('int_banks__rates')
        format: csv
        rows: |
          reference_month,modality_key,credit_line,leaves_out_index,rate_pct_aa
          2025-05-01,m,pre,false,30
          2025-05-01,m,tr,true,9
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,rate_pct_aa,funding_pct_aa
          2025-05-01,m,25,12
      - {input: ref('int_banks__members'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        credit_line,market_rate_pct_aa,spread_pp
        pre,25,18
        tr,9,
