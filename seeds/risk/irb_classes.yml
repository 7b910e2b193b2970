seeds:
  - name: irb_classes
    description: >
      One row per class of Basel's IRB formula (Basel Framework, CRE31). An exposure takes the first that it fits.
    config:
      column_types:
        precedence: integer
        irb_class: varchar
        modality_pattern: varchar
        max_exposure_brl: double
        low_correlation: double
        high_correlation: double
        decay: integer
        maturity_years: double
        min_pd: double
        source: varchar
        status: varchar
        checked_on: date
      meta: {grain: [precedence]}
    data_tests: [grain]
    columns:
      - {name: precedence, description: The lowest that fits is used.}
      - name: modality_pattern
        description: Regular expression that the modality's key must contain. A tape has no modality.
      - {name: max_exposure_brl, description: 'Largest exposure of the class, R$.'}
      - {name: low_correlation, description: Asset correlation at a high pd.}
      - {name: high_correlation, description: Asset correlation at a pd of zero.}
      - {name: decay, description: How fast the correlation falls with the pd.}
      - {name: maturity_years, description: 'Maturity, for the classes that adjust for it.'}
      - {name: source, description: '{{ doc("law_source") }}'}
      - {name: status, description: '{{ doc("law_status") }}'}
      - {name: checked_on, description: '{{ doc("law_checked_on") }}'}
