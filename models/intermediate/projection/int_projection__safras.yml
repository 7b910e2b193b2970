models:
  - name: int_projection__safras
    description: |
      One row per scenario, origin, month ahead and modality.

      Ours. Future safras have the last year's mean size, and balances and lives stay as at the origin. Their rate
      is the last one known, moved by the pass-through of Selic. A modality with too short a history keeps its rate.
    data_tests:
      - unique_key:
          name: int_projection__safras_key
          arguments:
            columns: [scenario, origin_month, months_ahead, modality_key]
            nullable: [scenario]
    columns:
      - name: scenario
        description: The scenario's name, or NULL for Selic's real path.
      - name: origin_month
        description: The last month whose figures the projection knows.
      - name: months_ahead
        description: Months after the projection's origin.
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: run_off
        description: 'How `public` runs a safra off: `instalment`, `geometric` or `proportional`.'
      - name: life_months
        description: Mean life of the modality's loans, in months.
      - name: granted_brl
        description: '{{ doc("granted_brl") }}'
      - name: future_share
        description: A future safra's entry share.
      - name: log_survival
        description: Logarithm of the product of one less the entry shares so far.
      - name: rate_pct_aa
        description: Rate on the month's new loans, % a year.

unit_tests:
  - name: a_future_rate_follows_selic
    model: int_projection__safras
    description: 20 + 0.5 x 3 + 0.2 x 1.
    given:
      - input: ref('int_projection__paths')
        format: csv
        rows: |
          origin_month,months_ahead,recent_pp,middle_pp,distant_pp
          2020-01-01,4,3,1,0
      - input: ref('int_icc__public_series')
        format: csv
        rows: |
          reference_month,modality_key,rate_pct_aa
          2020-01-01,m,20
      - input: ref('int_projection__pass_through')
        format: csv
        rows: |
          reference_month,modality_key,recent_slope,middle_slope,distant_slope
          2020-01-01,m,0.5,0.2,0.1
          2020-02-01,m,9,9,9
      - input: ref('int_icc__public_safras')
        format: csv
        rows: |
          reference_month,modality_key,mean_granted_brl,balance_brl
          2020-01-01,m,10,100
    expect:
      format: csv
      rows: |
        rate_pct_aa,future_share
        21.7,0.1
