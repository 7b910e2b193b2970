models:
  - name: tpb
    description: One row per month and institution. Every measure covers the three-month window.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, institution]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: tpb_pct_aa, data_type: double, description: '{{ doc("tpb_pct_aa") }}'}
      - {name: selic_pct_aa, data_type: double, description: 'Selic in the month, % a year.'}
      - {name: spread_over_selic_pp, data_type: double, description: 'The TPB less Selic, p.p.'}
      - {name: operations, data_type: bigint, description: '{{ doc("operations") }}'}
      - {name: borrowers, data_type: bigint, description: '{{ doc("borrowers") }}'}
      - {name: granted_brl, data_type: double, description: '{{ doc("granted_brl") }}'}
      - name: published_tpb_pct_aa
        data_type: double
        description: BCB's series 20019 for the whole system, % a year.
      - name: window_months
        data_type: bigint
        description: Months of the window that have a 3040. Under three, the mean is of a shorter time.
      - name: uses_own_risk_rule
        data_type: boolean
        description: True from 2025, when low risk follows our rule and not BCB's.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: the_spread_is_over_the_months_selic
    model: tpb
    description: November is missing from January 2025's window, which uses our risk rule.
    given:
      - input: ref('int_tpb__windows')
        format: csv
        rows: |
          reference_month,tpb_pct_aa
          2025-01-01,15
      - input: ref('int_tpb__months')
        format: csv
        rows: |
          reference_month,risk_rule
          2024-10-01,rating
          2024-12-01,rating
          2025-01-01,stage
      - input: ref('int_series__indices')
        format: csv
        rows: |
          index_name,reference_month,index_pct_aa
          selic,2025-01-01,12
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('int_series__months'), rows: []}
      - {input: ref('int_tpb__flags'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        spread_over_selic_pp,window_months,uses_own_risk_rule
        3,2,true

  - name: the_published_rate_and_our_own_rule
    model: tpb
    description: The 2025 rule is ours, and the window has two months.
    given:
      - input: ref('int_tpb__months')
        format: csv
        rows: |
          reference_month,risk_rule
          2025-01-01,stage
          2025-02-01,stage
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_tpb__windows')
        format: csv
        rows: |
          reference_month
          2025-02-01
      - {input: ref('int_series__indices'), rows: []}
      - input: ref('int_series__months')
        format: csv
        rows: |
          reference_month,sgs_code,value
          2025-02-01,20019,17
      - {input: ref('int_tpb__flags'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        published_tpb_pct_aa,uses_own_risk_rule,window_months
        17,true,2

  - name: a_tpb_has_the_doubts_of_its_window
    model: tpb
    description: February has two months of three, and January's floor. Lender a is 30 points over Selic.
    given:
      - input: ref('int_tpb__months')
        format: csv
        rows: |
          reference_month,flags
          2020-01-01,nominal_floor
          2020-02-01,
      - input: ref('int_tpb__windows')
        format: csv
        rows: |
          reference_month,institution,tpb_pct_aa
          2020-02-01,a,40
          2020-02-01,b,12
      - input: ref('int_series__indices')
        format: csv
        rows: |
          reference_month,index_name,index_pct_aa
          2020-02-01,selic,10
      - input: ref('int_tpb__flags')
        format: csv
        rows: |
          reference_month,institution,flags
          2020-02-01,b,missing_curve
      - {input: ref('result_bounds')}
      - {input: ref('int_series__months'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        institution,flags
        a,"nominal_floor, part_window, implausible_prime_rate"
        b,"nominal_floor, part_window, missing_curve"
