models:
  - name: int_icc__modality_changes
    description: |
      One row per month, method, institution and segment that has rates in the month before too.

      Ours. A segment's monthly rate is the sum of share x rate, so its change is exactly the change in
      rates at mean shares plus the change in shares at mean rates. A modality that enters or leaves is
      all mix.
    data_tests:
      - unique_key:
          name: int_icc__modality_changes_key
          arguments:
            columns: [reference_month, method, institution, segment]
    columns:
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: method
        description: '{{ doc("method") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: segment
        description: '{{ doc("segment") }}'
      - name: rates_pct_am
        description: Change in the monthly rate due to modalities' rates, p.p. a month.
      - name: mix_pct_am
        description: Change in the monthly rate due to modalities' shares, p.p. a month.

unit_tests:
  - name: rates_and_mix_add_up
    model: int_icc__modality_changes
    description: |
      The rate goes from 1 to 3. The loan's rate rises by 1 at a mean share of 0.75; mix is 4 x 0.5 - 1.5
      x 0.5.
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
        reference_month,rates_pct_am,mix_pct_am
        2020-02-01,0.75,1.25
