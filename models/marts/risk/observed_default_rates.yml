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
      - {name: defaulted, data_type: bigint, description: Borrowers that defaulted within twelve months.}
      - {name: default_rate, data_type: double, description: 'Defaulted over borrowers, 0 to 1.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}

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
    expect:
      format: csv
      rows: |
        institution,default_rate
        a,0.1
        b,0.025
        all,0.04
