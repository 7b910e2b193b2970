models:
  - name: int_costs__estimation_sample
    description: |
      One row per year and bank.

      The usable bank-years. Ours: each run of adjacent years gets a function of its own, since one for distant
      years fits neither. A year with few banks joins no run of fuller ones.
    data_tests:
      - unique_key:
          name: int_costs__estimation_sample_key
          arguments:
            columns: [year, institution]
    columns:
      - name: first_year
        description: First year of the run.
      - name: last_year
        description: Last year of the run.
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
      - name: cap_share
        description: '{{ doc("cap_share") }}'
      - name: ptrab
        description: '{{ doc("ptrab") }}'
      - name: trab_share
        description: '{{ doc("trab_share") }}'
      - name: pope
        description: '{{ doc("pope") }}'
      - name: ope_share
        description: '{{ doc("ope_share") }}'
      - name: pdep
        description: '{{ doc("pdep") }}'
      - name: dep_share
        description: '{{ doc("dep_share") }}'
      - name: labour_price_basis
        description: '{{ doc("labour_price_basis") }}'
      - name: cost_brl
        description: '{{ doc("cost_brl") }}'
      - name: min_banks
        description: Fewest banks from which to estimate.
      - name: is_estimated
        description: Whether a function is to be estimated, rather than taken from table 1.

unit_tests:
  - name: a_gap_starts_a_new_run
    model: int_costs__estimation_sample
    description: 2002 and 2003 are one run, and 2014 another.
    overrides:
      vars:
        cost_function_min_banks: 1
    given:
      - input: ref('int_costs__panel')
        format: csv
        rows: |
          year
          2002
          2003
          2014
    expect:
      format: csv
      rows: |
        year,first_year,last_year
        2002,2002,2003
        2003,2002,2003
        2014,2014,2014
