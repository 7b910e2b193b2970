seeds:
  - name: scr3050_details
    description: >
      One row per 3050 element that is part of a modality. It counts only where the modality's own element is absent, so
      nothing is added twice. Treating schema 4's card elements as parts is our reading. Microcredit is one modality
      because neither the 3040 nor BCB's ICC splits it.
    config:
      column_types: {element: varchar, modality: varchar, is_added: boolean}
      meta: {grain: [element]}
    data_tests: [grain]
    columns:
      - {name: is_added, description: "Whether the element adds to its modality's own, where others only detail it."}
