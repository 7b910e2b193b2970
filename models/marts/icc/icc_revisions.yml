models:
  - name: icc_revisions
    description: One row per month, segment and edition that has its ICC.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, segment, edition_month]}
    data_tests: [grain]
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: segment, data_type: varchar, description: '{{ doc("segment") }}'}
      - name: edition_month
        data_type: date
        description: The last month of the ICC in the edition. The workbook released in July has June.
      - {name: icc_pct_aa, data_type: double, description: "BCB's ICC in that edition, % a year."}
      - name: revision_pp
        data_type: double
        description: That less the figure of the edition before. Zero if rounding explains it, and NULL in the first.
      - {name: earlier_edition_month, data_type: date, description: The edition before.}
      - {name: is_latest, data_type: boolean, description: Whether this is the figure that the other marts use.}
      - {name: file_name, data_type: varchar, description: The file that gave it.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: a_revision_over_a_tenth_is_flagged
    model: icc_revisions
    description: Series 2 is no ICC.
    given:
      - input: ref('int_series__editions')
        format: csv
        rows: |
          sgs_code,value,revision
          1,24,0.1
          1,23,-0.2
          2,5,1
      - input: ref('segments')
        format: csv
        rows: |
          segment,sgs_icc_code
          total,1
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        segment,icc_pct_aa,revision_pp,flags
        total,24,0.1,
        total,23,-0.2,revised_figure
