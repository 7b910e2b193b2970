models:
  - name: int_audit__figures
    description: |
      One row per figure and measure that can be checked.

      The figures of every mart that the result_bounds seed can check.
    data_tests:
      - unique_key:
          name: int_audit__figures_key
          arguments:
            columns: [mart, measure, reference_month, year, method, institution, subject]
            nullable: [reference_month, year, method, institution, subject]
    columns:
      - name: mart
        description: '{{ doc("mart") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: year
        description: '{{ doc("year") }}'
      - name: method
        description: '{{ doc("method") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: subject
        description: 'What else identifies the figure: its segment, modality, component, product or portfolio.'
      - name: measure
        description: 'What is checked: a column of the mart, or a figure that follows from it.'
      - name: figure
        description: The value of the measure.
