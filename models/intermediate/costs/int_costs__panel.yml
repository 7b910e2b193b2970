models:
  - name: int_costs__panel
    description: |
      One row per bank and December.

      The four outputs, the four inputs' prices, cost and its shares. Costa and Nakane, section III.3, with service
      income netted from the funding expense (III.5.1). As in the paper, capital enters cost at its stock. Ours:
      unless most banks have a head count, labour is priced per real of assets. Table 1 always needs head counts. A
      bank with almost no deposits has a meaningless price for them, and is left out.
    data_tests:
      - unique_key:
          name: int_costs__panel_key
          arguments:
            columns: [year, institution]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: tvm_brl
        description: '{{ doc("tvm_brl") }}'
      - name: tvm_basis
        description: '{{ doc("tvm_basis") }}'
      - name: livre_brl
        description: '{{ doc("livre_brl") }}'
      - name: livre_basis
        description: '{{ doc("livre_basis") }}'
      - name: obrig_brl
        description: '{{ doc("obrig_brl") }}'
      - name: obrig_basis
        description: '{{ doc("obrig_basis") }}'
      - name: cambio_brl
        description: '{{ doc("cambio_brl") }}'
      - name: cambio_basis
        description: '{{ doc("cambio_basis") }}'
      - name: pcap
        description: '{{ doc("pcap") }}'
      - name: cap_share
        description: '{{ doc("cap_share") }}'
      - name: cap_basis
        description: '{{ doc("cap_basis") }}'
      - name: ptrab
        description: '{{ doc("ptrab") }}'
      - name: trab_share
        description: '{{ doc("trab_share") }}'
      - name: trab_basis
        description: '{{ doc("trab_basis") }}'
      - name: pope
        description: '{{ doc("pope") }}'
      - name: ope_share
        description: '{{ doc("ope_share") }}'
      - name: ope_basis
        description: '{{ doc("ope_basis") }}'
      - name: pdep
        description: '{{ doc("pdep") }}'
      - name: dep_share
        description: '{{ doc("dep_share") }}'
      - name: dep_basis
        description: '{{ doc("dep_basis") }}'
      - name: labour_price_basis
        description: '{{ doc("labour_price_basis") }}'
      - name: cost_brl
        description: '{{ doc("cost_brl") }}'
      - name: removed_by
        description: '{{ doc("removed_by") }}'

unit_tests:
  - name: prices_are_costs_over_their_bases
    model: int_costs__panel
    description: Cost is 10 + 20 + 30 + (50 - 10). Outputs of zero are valid.
    overrides:
      vars:
        cost_function_min_banks: 1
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
    expect:
      format: csv
      rows: |
        pcap,ptrab,pope,pdep,cost_brl,dep_share,labour_price_basis,removed_by
        0.25,5,0.05,0.1,100,0.4,per_employee,
