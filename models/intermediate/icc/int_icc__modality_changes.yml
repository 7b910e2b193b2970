models:
  - name: int_icc__modality_changes
    description: One row per month, method, lender and segment, and for the total also one per modality.
    config:
      meta: {grain: [reference_month, method, institution, segment, modality_key], nullable: [modality_key]}
    data_tests: [grain]
    columns:
      - {name: rates_pct_am, description: "Change in the monthly rate due to modalities' rates, p.p. a month."}
      - {name: mix_pct_am, description: "Change in the monthly rate due to modalities' shares, p.p. a month."}

unit_tests:
  - name: rates_and_mix_add_up
    model: int_icc__modality_changes
    description: The rate goes from 1 to 3, so its mean is 2. The loan's rate rises by 1 at a mean share of 0.75.
      Half of the balance leaves 1.5% and goes to 4%.
    given:
      - input: ref('int_icc__modality_rates')
        format: csv
        rows: |
          reference_month,modality_key,balance_brl,rate_pct_am
          2020-01-01,loan,100,1
          2020-02-01,loan,100,2
          2020-02-01,card,100,4
      - input: ref('int_icc__segment_modalities')
        format: csv
        rows: |
          segment,modality_key
          total,loan
          total,card
    expect:
      format: csv
      rows: |
        modality_key,rates_pct_am,mix_pct_am
        ,0.75,1.25
        loan,0.75,0.25
        card,0,1
