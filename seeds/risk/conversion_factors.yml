seeds:
  - name: conversion_factors
    description: >
      One row per range of 3040 modalities beyond loans, and for what is undrawn: the share that counts as exposure,
      after Basel's standardised factors. From 2025 a limit is a commitment only if it has characteristic 25.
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
      meta: {grain: [kind, first_modality]}
    data_tests: [grain]
    columns:
      - name: repeats_sold_loans
        description: Whether it is left out of a filing that also has loans sold with their risk retained.
