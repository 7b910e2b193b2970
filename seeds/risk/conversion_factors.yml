seeds:
  - name: conversion_factors
    description: >
      One row per kind of off-balance item and range of 3040 modalities. The factors follow Basel's standardised
      approach, and matching them to modalities is ours.
    config:
      column_types:
        kind: varchar
        first_modality: integer
        last_modality: integer
        conversion_factor: double
        repeats_nature: integer
        reason: varchar
      meta: {grain: [kind, first_modality]}
    columns:
      - {name: kind, description: '`guarantees` or `undrawn_limits`.'}
      - {name: conversion_factor, description: Share of the amount that counts as exposure.}
      - name: repeats_nature
        description: The item is left out where the filing has loans of this nature, which are the same risk.
      - {name: reason, description: Why the factor applies.}
