models:
  - name: revised_figures
    description: One row per figure, method, segment and period that the latest edition moved.
    config:
      contract: {enforced: true}
      meta: {grain: [figure, method, segment, year, reference_month], nullable: [reference_month]}
    data_tests: [grain]
    columns:
      - {name: figure, data_type: varchar, description: '`icc` of a month, or `adjusted_icc` or `default` of a year.'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: reference_month, data_type: date, description: "The month of an ICC. NULL for a year's figure."}
      - {name: earlier_pp, data_type: double, description: 'The figure on the edition before, in points.'}
      - {name: value_pp, data_type: double, description: 'The figure now, in points.'}
      - {name: revision_pp, data_type: double, description: The one less the other.}
      - {name: earlier_edition_month, data_type: date, description: The last month of the edition before.}
      - {name: edition_month, data_type: date, description: The last month of the edition that revised it.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}

unit_tests:
  - name: each_revision_keeps_its_values
    model: revised_figures
    description: It passes them on.
    given:
      - input: ref('int_audit__revisions')
        format: csv
        rows: |
          figure,year,earlier_pp,value_pp
          default,2025,4.3,4.5
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        figure,year,earlier_pp,value_pp
        default,2025,4.3,4.5
