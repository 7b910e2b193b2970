models:
  - name: bank_rates
    description: One row per month, lender, modality and credit line.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, institution, modality_key, credit_line]}
    data_tests: [grain]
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
      - name: spread_pp
        data_type: double
        description: >
          The rate less the funding cost of the modality's cell, p.p. It is NULL for a rate that leaves an index out.
      - {name: gap_to_market_pp, data_type: double, description: "The rate less the market's, p.p."}
      - name: market_basis
        data_type: varchar
        description: >
          `bcb_mean`, `lenders_by_size` or `median_of_lenders`.
      - {name: windows, data_type: bigint, description: Number of windows in the month's mean.}
      - name: bank
        data_type: varchar
        description: A conglomerate's code, as C0010069, or the CNPJ root of a lender in none.
      - name: conglomerate_basis
        data_type: varchar
        description: >
          `financial` to 2024 and `prudential` from 2025. A bank's code and its figures break at the change.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - name: bank_rate_pct_aa
        data_type: double
        description: The rate of the lender's whole bank, its lenders weighed by their loan books.
      - name: loans_brl
        data_type: double
        description: The lender's own loan book, of all modalities, in the nearest month with accounts.
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}
      - name: low_pct_aa
        data_type: double
        description: The rate of the bank's cheapest lender. No volumes are published, so the bank's rate may be as low.
      - {name: high_pct_aa, data_type: double, description: The rate of its dearest lender.}

unit_tests:
  - name: a_line_meets_its_own_market
    model: bank_rates
    description: >
      Modality m has one line, so BCB's 25 is its market. In n, lenders of 300 and 100 at 1% and 3% a month average
      1.5%, and the absurd rate is left out. Line tr has no sizes, and no spread.
    given:
      - {input: ref('int_banks__lender_books'), rows: []}
      - input: ref('int_banks__links')
        format: csv
        rows: |
          reference_month,institution,bank,loans_brl
          2025-06-01,a,x,300
          2025-06-01,b,x,100
          2025-06-01,c,y,100
      - input: ref('int_banks__rates')
        format: csv
        rows: |
          reference_month,institution,modality_key,credit_line,leaves_out_index,is_believable,rate_pct_aa
          2025-05-01,a,m,pre,false,true,30
          2025-05-01,a,n,pre,false,true,12.68250301
          2025-05-01,b,n,pre,false,true,42.57608868
          2025-05-01,c,n,pre,false,false,2000
          2025-05-01,d,n,tr,true,true,9
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,rate_pct_aa,funding_pct_aa
          2025-05-01,m,25,12
          2025-05-01,n,26,12
      - input: ref('rate_modalities')
        format: csv
        rows: |
          modality_key,has_several_lines
          m,false
          n,true
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        institution,modality_key,credit_line,market_rate_pct_aa,spread_pp,bank_rate_pct_aa,market_basis
        a,m,pre,25,18,30,bcb_mean
        a,n,pre,19.561817,0.682503,19.561817,lenders_by_size
        b,n,pre,19.561817,30.576089,19.561817,lenders_by_size
        c,n,pre,19.561817,1988,2000,lenders_by_size
        d,n,tr,9,,9,median_of_lenders

  - name: each_modality_has_its_own_market
    model: bank_rates
    description: >
      Without BCB's mean or any size, the market is the median: 10 in m, and 30 in n.
    given:
      - {input: ref('int_banks__lender_books'), rows: []}
      - input: ref('int_banks__rates')
        format: csv
        rows: |
          reference_month,institution,modality_key,credit_line,rate_pct_aa
          2020-12-01,a,m,pre,10
          2020-12-01,a,n,pre,30
      - input: ref('rate_modalities')
        format: csv
        rows: |
          modality_key
          m
          n
      - {input: ref('int_banks__links'), rows: []}
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        modality_key,market_rate_pct_aa
        m,10
        n,30

  - name: a_banks_lenders_weigh_by_the_product
    model: bank_rates
    description: >
      Lender a has most of the loans, but a quarter of the financing. So the bank lends at 0.25 x 1 + 0.75 x 2 a month.
    given:
      - input: ref('int_banks__rates')
        format: csv
        rows: |
          reference_month,institution,modality_key,credit_line,is_believable,rate_pct_aa
          2025-12-01,a,m,pre,true,12.68250301
          2025-12-01,b,m,pre,true,26.82417946
      - input: ref('int_banks__links')
        format: csv
        rows: |
          reference_month,institution,bank,loans_brl
          2025-12-01,a,x,900
          2025-12-01,b,x,30
      - input: ref('int_banks__lender_books')
        format: csv
        rows: |
          reference_month,institution,loan_account,book_brl
          2025-12-01,a,financing,10
          2025-12-01,a,loans,800
      - input: ref('rate_modalities')
        format: csv
        rows: |
          modality_key,loan_account
          m,financing
      - {input: ref('int_icc__public_series'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        institution,bank_rate_pct_aa,low_pct_aa,high_pct_aa
        a,23.143931,12.682503,26.824179
        b,23.143931,12.682503,26.824179
