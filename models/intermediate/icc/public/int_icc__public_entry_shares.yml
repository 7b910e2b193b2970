models:
  - name: int_icc__public_entry_shares
    description: |
      One row per month and modality with a balance and concessions.

      Ours. The new safra weighs min(1, concessions / balance). In a series' first month, and after a gap
      in it, the whole balance is taken as new.
    data_tests:
      - unique_key:
          name: int_icc__public_entry_shares_key
          arguments:
            columns: [reference_month, modality_key]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: is_opening
        description: Whether the month before is missing, so that the history starts here.
      - name: entry_share
        description: Weight of the month's own safra, 0 to 1.

unit_tests:
  - name: the_new_safra_weighs_concessions_over_balance
    model: int_icc__public_entry_shares
    description: The first month, an ordinary one, one that turns over, and one after a gap.
    given:
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,balance_brl,granted_brl
          2020-01-01,100,10
          2020-02-01,100,20
          2020-03-01,100,150
          2020-05-01,100,20
    expect:
      format: csv
      rows: |
        reference_month,entry_share
        2020-01-01,1
        2020-02-01,0.2
        2020-03-01,1
        2020-05-01,1
