models:
  - name: observed_default_rates
    description: >
      One row per starting month, institution and rating, for the months whose next twelve 3040s are all there.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, institution, rating]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: rating, data_type: varchar, description: '{{ doc("rating") }}'}
      - name: borrowers
        data_type: bigint
        description: >
          Borrowers not in default in the starting month, each under its worst rating at that lender.
      - {name: defaulted, data_type: bigint, description: Borrowers that defaulted within `default_horizon_months`.}
      - {name: default_rate, data_type: double, description: 'Defaulted over borrowers, as a yearly rate from 0 to 1.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: lenders_are_pooled_by_borrowers
    model: observed_default_rates
    description: (1 + 1) / (10 + 40).
    given:
      - input: ref('int_risk__cohorts')
        format: csv
        rows: |
          institution,borrowers,defaulted
          a,10,1
          b,40,1
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        institution,default_rate
        a,0.1
        b,0.025
        all,0.04

  - name: a_rate_that_rests_on_few_defaults
    model: observed_default_rates
    description: Ten are enough, which the two lenders have only together.
    given:
      - input: ref('int_risk__cohorts')
        format: csv
        rows: |
          reference_month,institution,rating,borrowers,defaulted
          2020-01-01,a,A,100,9
          2020-01-01,b,A,100,1
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        institution,flags
        a,few_defaults
        b,few_defaults
        all,

  - name: a_half_year_is_made_yearly
    model: observed_default_rates
    description: A tenth in six months is 1 - 0.9² in a year.
    overrides:
      vars: {default_horizon_months: 6}
    given:
      - input: ref('int_risk__cohorts')
        format: csv
        rows: |
          reference_month,institution,rating,borrowers,defaulted
          2024-12-01,a,A,200,20
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        institution,default_rate
        a,0.19
        all,0.19
