seeds:
  - name: conversion_factors
    description: >
      One row per range of 3040 modalities beyond loans, and for what is undrawn: the share that counts as exposure,
      after Basel's standardised factors. From 2025 to October 2026 a limit is a commitment only if it has
      characteristic 25.
    config:
      column_types:
        kind: varchar
        first_modality: integer
        last_modality: integer
        conversion_factor: double
        committed_factor: double
        cancellable_factor: double
        repeats_sold_loans: boolean
        reason: varchar
        mark_changes_on: date
        source: varchar
        status: varchar
        checked_on: date
      meta: {grain: [kind, first_modality]}
    data_tests: [grain]
    columns:
      - name: mark_changes_on
        description: The first month in which characteristic 25 only says that the limit is provisioned.
      - name: repeats_sold_loans
        description: Whether it is left out of a filing that also has loans sold with their risk retained.
      - {name: source, description: '{{ doc("law_source") }}'}
      - {name: status, description: '{{ doc("law_status") }}'}
      - {name: checked_on, description: '{{ doc("law_checked_on") }}'}
