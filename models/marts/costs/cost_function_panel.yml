models:
  - name: cost_function_panel
    description: |
      One row per year and bank, those that cannot be used included.

      The four outputs, the four inputs' prices, cost and its shares. Costa and Nakane, section III.3.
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
