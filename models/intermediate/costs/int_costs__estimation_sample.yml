models:
  - name: int_costs__estimation_sample
    description: |
      One row per year and bank.

      The bank-years that the estimator is given: none when table 1 is used instead.
    data_tests:
      - unique_key:
          name: int_costs__estimation_sample_key
          arguments:
            columns: [year, institution]
    columns:
      - name: year
        description: '{{ doc("year") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: tvm_brl
        description: '{{ doc("tvm_brl") }}'
      - name: livre_brl
        description: '{{ doc("livre_brl") }}'
      - name: obrig_brl
        description: '{{ doc("obrig_brl") }}'
      - name: cambio_brl
        description: '{{ doc("cambio_brl") }}'
      - name: pcap
        description: '{{ doc("pcap") }}'
      - name: ptrab
        description: '{{ doc("ptrab") }}'
      - name: pope
        description: '{{ doc("pope") }}'
      - name: pdep
        description: '{{ doc("pdep") }}'
      - name: cap_share
        description: '{{ doc("cap_share") }}'
      - name: trab_share
        description: '{{ doc("trab_share") }}'
      - name: ope_share
        description: '{{ doc("ope_share") }}'
      - name: dep_share
        description: '{{ doc("dep_share") }}'
      - name: cost_brl
        description: '{{ doc("cost_brl") }}'
      - name: min_banks
        description: Fewest banks from which to estimate.
