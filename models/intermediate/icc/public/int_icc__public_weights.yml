models:
  - name: int_icc__public_weights
    description: |
      One row per month, modality and safra.

      Ours. Each new safra shrinks the older ones in proportion, so safra k weighs a(k) (1 - a(k+1)) ...
      (1 - a(t)), where a is the entry share. A share of one ends all that came before it.
    data_tests:
      - unique_key:
          name: int_icc__public_weights_key
          arguments:
            columns: [reference_month, modality_key, safra_month]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: safra_month
        description: '{{ doc("safra_month") }}'
      - name: weight
        description: '{{ doc("weight") }}'

unit_tests:
  - name: older_safras_shrink_in_proportion
    model: int_icc__public_weights
    description: March's half leaves 0.8 x 0.5 of January and 0.2 x 0.5 of February. April starts afresh.
    given:
      - input: ref('int_icc__public_entry_shares')
        format: csv
        rows: |
          modality_key,reference_month,entry_share
          m,2020-01-01,1
          m,2020-02-01,0.2
          m,2020-03-01,0.5
          m,2020-04-01,1
    expect:
      format: csv
      rows: |
        reference_month,safra_month,weight
        2020-01-01,2020-01-01,1
        2020-02-01,2020-01-01,0.8
        2020-02-01,2020-02-01,0.2
        2020-03-01,2020-01-01,0.4
        2020-03-01,2020-02-01,0.1
        2020-03-01,2020-03-01,0.5
        2020-04-01,2020-04-01,1
