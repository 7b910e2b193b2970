models:
  - name: result_warnings
    description: One row per doubtful figure and check that it fails.
    config:
      contract: {enforced: true}
      meta:
        grain: [mart, warning, measure, reference_month, year, method, institution, subject]
        nullable: [reference_month, year, method, institution, subject]
    data_tests: [grain]
    columns:
      - {name: mart, data_type: varchar, description: The mart that holds the figure.}
      - {name: warning, data_type: varchar, description: 'The kind of doubt, as `negative_cost`.'}
      - name: detail
        data_type: varchar
        description: The figure, the bound that it passes and why that is in doubt.
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - name: institution
        data_type: varchar
        description: >
          The lender's CNPJ root or the bank's code, or `all`. NULL for a figure that has neither.
      - name: subject
        data_type: varchar
        description: 'What else identifies the figure: its segment, modality, component, product or portfolio.'
      - name: measure
        data_type: varchar
        description: 'What is checked: a column of the mart, a figure that follows from it, or a flag as 1.'
      - {name: figure, data_type: double, description: The value of the measure.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}

unit_tests:
  - name: only_figures_outside_their_bounds_are_warned_about
    model: result_warnings
    description: A bound itself is believable, and a missing figure is no warning.
    given:
      - input: ref('int_audit__figures')
        format: csv
        rows: |
          mart,measure,figure
          icc,x,-0.5
          icc,x,0
          icc,x,12
          icc,x,
          icc,is_x,1
      - input: ref('result_bounds')
        format: csv
        rows: |
          warning,mart,measure,lowest,highest,reason
          odd,icc,x,0,10,It cannot be
          flagged,icc,is_x,,0,It has a flag
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        warning,detail
        odd,"x is -0.5, below 0. It cannot be."
        odd,"x is 12, above 10. It cannot be."
        flagged,It has a flag.
