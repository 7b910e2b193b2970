models:
  - name: int_behaviour__events
    description: One row per loan and month in which something happened to it. It holds identifiers.
    config:
      meta: {grain: [institution, first_key, reference_month]}
    data_tests: [grain]

unit_tests:
  - name: a_loan_takes_its_share_of_its_successor
    model: int_behaviour__events
    description: >
      Loans a and b become c in March, a as a quarter of it, and c becomes d in April. The write-off of 80 in June is 20
      for a and 60 for b.
    given:
      - input: ref('int_behaviour__links')
        format: csv
        rows: |
          institution,reference_month,loan_key,next_key,share
          l,2025-03-01,a,c,0.25
          l,2025-03-01,b,c,0.75
          l,2025-04-01,c,d,1
      - input: ref('int_behaviour__moves')
        format: csv
        rows: |
          institution,reference_month,loan_key,from_state,to_state,from_brl,to_brl
          l,2025-01-01,a,,current,,25
          l,2025-01-01,b,,current,,75
          l,2025-03-01,a,current,current,25,100
          l,2025-03-01,,current,current,7,7
          l,2025-06-01,d,over_90,written_off,88,80
    expect:
      format: csv
      rows: |
        first_key,reference_month,from_brl,to_brl
        a,2025-01-01,,25
        b,2025-01-01,,75
        a,2025-03-01,25,25
        a,2025-06-01,22,20
        b,2025-06-01,66,60
