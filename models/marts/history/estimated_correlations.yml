models:
  - name: estimated_correlations
    description: >
      One row per pair of sectors of histories/, and per sector with itself, that has five years and a variance above
      its sampling noise.
    config:
      contract: {enforced: true}
      meta: {grain: [sector_a, sector_b]}
    data_tests: [grain]
    columns:
      - {name: sector_a, data_type: varchar, description: The first sector by name.}
      - {name: sector_b, data_type: varchar, description: The other.}
      - name: correlation
        data_type: double
        description: The correlation of their default rates, net of sampling noise.
      - name: relative_sd
        data_type: double
        description: In a sector's row with itself, its default rate's deviation over its mean.
      - {name: years, data_type: bigint, description: The years that both have.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: the_pairs_as_estimated
    model: estimated_correlations
    description: Whether they are chosen for pricing does not matter.
    given:
      - input: ref('int_history__sectors')
        format: csv
        rows: |
          sector_a,correlation,is_chosen
          a,0.5,false
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        sector_a,correlation
        a,0.5
