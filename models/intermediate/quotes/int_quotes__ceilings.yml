models:
  - name: int_quotes__ceilings
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: the_ceiling_of_the_day
    model: int_quotes__ceilings
    description: >
      Payroll's ceiling rises from 1.8% to 1.85% on 1 April, and a rate at the ceiling is lawful. A card's is on its
      charges. Quote f is offered above the ceiling.
    given:
      - input: ref('rate_ceilings')
        format: csv
        rows: |
          modality_key,valid_from,ceiling_pct_am,charges_ceiling_pct
          payroll,2025-01-16,1.8,
          payroll,2025-04-01,1.85,
          card,2024-01-03,,100
      - input: ref('int_quotes__rates')
        format: csv
        rows: |
          quote,modality_key,law_date,rate,is_offer,contract_rate
          a,payroll,2025-03-31,0.0185,false,0.0185
          b,payroll,2025-04-01,0.0185,true,0.0185
          c,payroll,2025-01-15,0.5,,
          d,card,2025-04-01,0.15,,
          e,card,2025-04-01,0.15,,
          f,payroll,2025-04-01,0.01,true,0.019
      - input: ref('int_quotes__cet')
        format: csv
        rows: |
          quote,charges_pct
          a,150
          d,101
          e,100
    expect:
      format: csv
      rows: |
        quote,ceiling_pct_am,flags
        a,1.8,above_ceiling
        b,1.85,
        c,,
        d,,charges_above_ceiling
        e,,
        f,1.85,offer_above_ceiling
