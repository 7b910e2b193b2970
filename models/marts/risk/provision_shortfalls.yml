models:
  - name: provision_shortfalls
    description: One row per lender, modality, carteira and state of the loans, in its latest 3040 from 2025.
    config:
      contract: {enforced: true}
      meta: {grain: [institution, modality_key, carteira, loan_state]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: institution, data_type: varchar, description: The lender's CNPJ root.}
      - {name: modality_key, data_type: varchar, description: "The modality's key, or `unclassified`."}
      - {name: carteira, data_type: varchar, description: 'C1 to C5. A loan filed without one is taken as C5.'}
      - name: loan_state
        data_type: varchar
        description: '`default` over 90 days late, `problem` for any other problem asset, or `performing`.'
      - {name: provision_method, data_type: varchar, description: '`complete` or `simplified`.'}
      - {name: balance_brl, data_type: double, description: "The loans' balance, R$."}
      - {name: filed_provision_brl, data_type: double, description: 'The provisions filed for them, R$.'}
      - {name: floor_brl, data_type: double, description: 'The least that the law asks of this lender, R$.'}
      - {name: shortfall_brl, data_type: double, description: 'What the loans under their floor lack, R$.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: a_shortfall_is_flagged_unless_it_is_rounding
    model: provision_shortfalls
    description: Lender b lacks a ten-thousandth of its floor, and files after the law has gone stale.
    given:
      - input: ref('int_risk__floors')
        format: csv
        rows: |
          institution,is_simplified,floor_brl,shortfall_brl,reference_month
          a,true,1000,2,2026-01-01
          b,false,1000,0.1,2028-01-01
      - input: ref('int_risk__latest_months')
        format: csv
        rows: |
          institution,reference_month
          a,2026-01-01
          b,2028-01-01
      - input: ref('int_series__law_checks')
        format: csv
        rows: |
          stale_from
          2027-09-01
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        institution,reference_month,provision_method,shortfall_brl,flags
        a,2026-01-01,simplified,2,provision_under_floor
        b,2028-01-01,complete,0.1,stale_law
