models:
  - name: vintage_defaults
    description: One row per lender, modality, safra and age that has a 3040.
    config:
      contract: {enforced: true}
      meta: {grain: [institution, modality_key, safra_month, months_on_book]}
    data_tests: [grain]
    columns:
      - {name: institution, data_type: varchar, description: 'The lender''s CNPJ root.'}
      - name: modality_key
        data_type: varchar
        description: >
          The modality that the loan had when it was first seen, as in `dim_modality`.
      - {name: safra_month, data_type: date, description: 'The first day of the month in which the loans were granted.'}
      - {name: months_on_book, data_type: integer, description: 'The safra''s age, which is 0 in its own month.'}
      - {name: reference_month, data_type: date, description: 'The month in which it had that age.'}
      - name: loans
        data_type: bigint
        description: >
          The safra's loans that had been seen by then, whether or not they are still on the books.
      - {name: defaulted_loans, data_type: bigint, description: 'Those that had ever defaulted by then.'}
      - name: granted_brl
        data_type: double
        description: >
          What `loans` lent, or their first balance where the 3040 does not say.
      - name: defaulted_brl
        data_type: double
        description: >
          What the defaulted loans owed when they first defaulted.
      - {name: default_share, data_type: double, description: 'Defaulted loans over loans, from 0 to 1.'}
      - {name: share_low, data_type: double, description: 'The low end of the share''s 95% interval.'}
      - {name: share_high, data_type: double, description: 'The high end of the share''s 95% interval.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: a_default_counts_from_its_month_on
    model: vintage_defaults
    description: >
      January granted a, b and c. Loan a defaults in February and stays counted after its cure. Loan c is first seen in
      April, and March is missing. Loan d is older than the first filing.
    given:
      - input: ref('int_scr3040__months')
        format: csv
        rows: |
          institution,reference_month,previous_month,is_consecutive
          l,2025-01-01,,false
          l,2025-02-01,2025-01-01,true
          l,2025-04-01,2025-02-01,false
      - input: ref('int_behaviour__events')
        format: csv
        rows: |
          institution,first_key,reference_month,modality_key,safra_month,granted_brl,is_default,to_brl
          l,a,2025-01-01,m,2025-01-01,100,false,100
          l,a,2025-02-01,n,,,true,90
          l,a,2025-04-01,n,,,false,80
          l,b,2025-01-01,m,2025-01-01,,false,200
          l,c,2025-04-01,m,2025-01-01,400,false,300
          l,d,2025-01-01,m,2024-12-01,50,true,50
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('notice_catalogue')
    expect:
      format: csv
      rows: |
        modality_key,months_on_book,loans,defaulted_loans,granted_brl,defaulted_brl,default_share,flags
        m,0,2,0,300,0,0,
        m,1,2,1,300,90,0.5,
        m,3,3,1,700,90,0.333333,filing_gap
