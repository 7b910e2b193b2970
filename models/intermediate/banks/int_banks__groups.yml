models:
  - name: int_banks__groups
    description: |
      One row per bank in one of BCB's four groups.

      Ours: a bank belongs to the group of Estudo Especial 86 that most of its listed lenders were ever in.
    data_tests:
      - unique_key:
          name: int_banks__groups_key
          arguments:
            columns: [bank]
    columns:
      - name: bank
        description: A conglomerate's code, as C0010069, or the CNPJ root of a lender in none.
      - name: lender_group
        description: '`complex` (the large banks), `wholesale`, `retail` or `industry`.'
