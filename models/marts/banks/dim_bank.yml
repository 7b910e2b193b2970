models:
  - name: dim_bank
    description: One row per bank.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key: {name: dim_bank_key, arguments: {columns: [bank]}}
    columns:
      - name: bank
        data_type: varchar
        description: A conglomerate's code, as C0010069, or the CNPJ root of a lender in none.
      - {name: name, data_type: varchar, description: The lender's name.}
      - {name: macro_segment, data_type: varchar, description: '{{ doc("macro_segment") }}'}
      - {name: lender_kind, data_type: varchar, description: '`bank`, `cooperative`, `non_bank` or `payment`.'}
      - name: lender_group
        data_type: varchar
        description: '`complex` (the large banks), `wholesale`, `retail` or `industry`.'
      - name: is_conglomerate
        data_type: boolean
        description: Whether it is a conglomerate, and not a lender in none.
      - name: latest_bank
        data_type: varchar
        description: The code under which the bank continues, to follow it across a change of code or basis.
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
