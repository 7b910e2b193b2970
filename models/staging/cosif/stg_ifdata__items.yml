models:
  - name: stg_ifdata__items
    description: One row per month, scope, lender or conglomerate, and IF.data item.
    config:
      meta: {grain: [reference_month, scope, institution, ifdata_item]}
    data_tests: [grain]
    columns:
      - name: scope
        description: >
          `individual` for lenders one by one, or `financial` or `prudential` for conglomerates and the lenders in none.
      - {name: ifdata_item, description: 'The IF.data column, without accents or its formula.'}
      - {name: is_disputed, description: Whether another export gives another value.}

unit_tests:
  - name: thousands_become_reais
    model: stg_ifdata__items
    description: Total assets come in an export and from Olinda, and count once, to the cent.
    given:
      - input: ref('raw_ifdata__files')
        format: csv
        rows: |
          document_id,file_name,layout,is_duplicate
          1,a,export,false
          2,b,olinda_values,false
      - input: source('landed', 'ifdata__items')
        format: csv
        rows: |
          document_id,ifdata_item,thousands
          1,ativo_total,5
          2,ativo_total,5.00025
    expect:
      format: csv
      rows: |
        amount_brl,file_name,is_disputed
        5000.25,b,false

  - name: copies_over_a_thousand_reais_apart_are_disputed
    model: stg_ifdata__items
    description: They differ by R$1,500.
    given:
      - input: ref('raw_ifdata__files')
        format: csv
        rows: |
          document_id,file_name,layout,is_duplicate
          1,a,export,false
          2,b,export,false
      - input: source('landed', 'ifdata__items')
        format: csv
        rows: |
          document_id,ifdata_item,thousands
          1,ativo_total,5
          2,ativo_total,6.5
    expect:
      format: csv
      rows: |
        amount_brl,is_disputed
        5000,true

  - name: each_column_has_its_own_value
    model: stg_ifdata__items
    description: Thousands become reais.
    given:
      - input: ref('raw_ifdata__files')
        format: csv
        rows: |
          document_id,file_name,layout,is_duplicate
          d,f,export,false
      - input: source('landed', 'ifdata__items')
        format: csv
        rows: |
          document_id,reference_date,scope,institution,report,ifdata_item,thousands
          d,2020-12-31,individual,a,summary,assets,5
          d,2020-12-31,individual,a,summary,equity,2
    expect:
      format: csv
      rows: |
        ifdata_item,amount_brl,is_disputed
        assets,5000,false
        equity,2000,false
