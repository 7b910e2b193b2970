models:
  - name: cost_function_panel
    description: |
      One row per year and bank, those that cannot be used included.

      The four outputs, the four inputs' prices, cost and its shares. Costa and Nakane, section III.3,
      with service income netted from the funding expense (III.5.1). As in the paper, capital enters cost
      at its stock. Ours: unless most banks have a head count, labour is priced per real of assets. Table
      1 always needs head counts.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          name: cost_function_panel_key
          arguments:
            columns: [year, institution]
    columns:
      - name: year
        data_type: integer
        description: '{{ doc("year") }}'
      - name: institution
        data_type: varchar
        description: '{{ doc("institution") }}'
      - name: tvm_brl
        data_type: double
        description: '{{ doc("tvm_brl") }}'
      - name: tvm_basis
        data_type: varchar
        description: '{{ doc("tvm_basis") }}'
      - name: livre_brl
        data_type: double
        description: '{{ doc("livre_brl") }}'
      - name: livre_basis
        data_type: varchar
        description: '{{ doc("livre_basis") }}'
      - name: obrig_brl
        data_type: double
        description: '{{ doc("obrig_brl") }}'
      - name: obrig_basis
        data_type: varchar
        description: '{{ doc("obrig_basis") }}'
      - name: cambio_brl
        data_type: double
        description: '{{ doc("cambio_brl") }}'
      - name: cambio_basis
        data_type: varchar
        description: '{{ doc("cambio_basis") }}'
      - name: pcap
        data_type: double
        description: '{{ doc("pcap") }}'
      - name: cap_share
        data_type: double
        description: '{{ doc("cap_share") }}'
      - name: cap_basis
        data_type: varchar
        description: '{{ doc("cap_basis") }}'
      - name: ptrab
        data_type: double
        description: '{{ doc("ptrab") }}'
      - name: trab_share
        data_type: double
        description: '{{ doc("trab_share") }}'
      - name: trab_basis
        data_type: varchar
        description: '{{ doc("trab_basis") }}'
      - name: pope
        data_type: double
        description: '{{ doc("pope") }}'
      - name: ope_share
        data_type: double
        description: '{{ doc("ope_share") }}'
      - name: ope_basis
        data_type: varchar
        description: '{{ doc("ope_basis") }}'
      - name: pdep
        data_type: double
        description: '{{ doc("pdep") }}'
      - name: dep_share
        data_type: double
        description: '{{ doc("dep_share") }}'
      - name: dep_basis
        data_type: varchar
        description: '{{ doc("dep_basis") }}'
      - name: labour_price_basis
        data_type: varchar
        description: '{{ doc("labour_price_basis") }}'
      - name: cost_brl
        data_type: double
        description: '{{ doc("cost_brl") }}'
      - name: removed_by
        data_type: varchar
        description: Why the bank-year is not used; NULL if it is.
      - name: is_synthetic
        data_type: boolean
        description: '{{ doc("is_synthetic") }}'

unit_tests:
  - name: prices_are_costs_over_their_bases
    model: cost_function_panel
    description: Cost is 10 + 20 + 30 + (50 - 10). Outputs of zero are valid.
    given:
      - input: ref('int_costs__banks')
        format: csv
        rows: |
          year,institution,employees
          2003,a,4
      - input: ref('int_costs__variables')
        format: csv
        rows: |
          year,institution,concept,amount_brl
          2003,a,securities,100
          2003,a,free_loans,200
          2003,a,earmarked_loans,0
          2003,a,foreign_loans,0
          2003,a,fixed_capital,10
          2003,a,personnel_expense,20
          2003,a,operating_expense,30
          2003,a,deposit_expense,50
          2003,a,service_income,10
          2003,a,permanent_assets,40
          2003,a,total_assets,640
          2003,a,deposits,400
      - input: ref('stg_inputs__provenance')
        format: csv
        rows: |
          is_synthetic
          false
    expect:
      format: csv
      rows: |
        pcap,ptrab,pope,pdep,cost_brl,dep_share,labour_price_basis,removed_by
        0.25,5,0.05,0.1,100,0.4,per_employee,
