models:
  - name: estimated_scale
    description: One row per rating of histories/.
    config:
      contract: {enforced: true}
      meta: {grain: [rating]}
    data_tests: [grain]
    columns:
      - {name: rating, data_type: varchar, description: The rating.}
      - {name: pd, data_type: double, description: The yearly probability of default. With few defaults it is pd_high.}
      - {name: pd_low, data_type: double, description: The bottom of the mean pd's 95% interval.}
      - {name: pd_high, data_type: double, description: Its top.}
      - name: pd_sd
        data_type: double
        description: How much the pd moves between years, net of sampling noise. It needs five years.
      - name: lgd
        data_type: double
        description: The share of defaulted exposure not recovered, undiscounted. It is empty without recoveries.
      - {name: years, data_type: bigint, description: The years in which the rating had loans.}
      - {name: obligors, data_type: bigint, description: 'Loans, summed over the years.'}
      - {name: defaults, data_type: bigint, description: 'Defaults, summed over the years.'}
      - {name: observed_pd, data_type: double, description: The mean of the yearly default rates.}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: only_the_whole_history
    model: estimated_scale
    description: Earlier cuts are for the backtest.
    given:
      - input: ref('int_history__scales')
        format: csv
        rows: |
          before_year,pd
          ,0.1
          2020,0.2
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_histories__counts'), rows: []}
    expect:
      format: csv
      rows: |
        pd
        0.1

  - name: a_rating_that_two_files_may_count_twice_is_flagged
    model: estimated_scale
    description: Only rating A is in overlapping files.
    given:
      - input: ref('int_history__scales')
        format: csv
        rows: |
          rating,flags
          A,few_years
          B,
      - input: ref('stg_histories__counts')
        format: csv
        rows: |
          rating,overlapping_files
          A,"[a, b]"
          A,"[a, c]"
          B,
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        rating,flags
        A,"few_years, overlapping_histories"
        B,
