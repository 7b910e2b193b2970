models:
  - name: dim_bank
    description: One row per bank.
    config:
      contract: {enforced: true}
      meta: {grain: [bank]}
    data_tests: [grain]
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
      - name: everyday_name
        data_type: varchar
        description: What people call the bank under which it continues. All codes of one history have the same.
      - name: search_names
        data_type: varchar
        description: Every name that it goes by, in lower case and without accents, with | between them.
      - name: member_names
        data_type: varchar
        description: The names of the lenders that were last in this conglomerate, separated by a vertical bar.

unit_tests:
  - name: an_unnamed_conglomerate_takes_its_largest_lenders_name
    model: dim_bank
    description: That lender later moves to a conglomerate that IF.data names.
    given:
      - {input: ref('bank_names'), rows: []}
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept,amount_brl
          2020-03-01,individual,a,total_assets,9
          2020-03-01,individual,b,total_assets,1
          2020-03-01,individual,b,equity,99
      - input: ref('stg_ifdata__lenders')
        format: csv
        rows: |
          reference_month,scope,institution,name,macro_segment
          2020-03-01,individual,a,Big,b1
          2020-03-01,individual,b,Small,n1
          2020-06-01,individual,a,Big,b1
          2020-03-01,financial,C0000002,Group,n1
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          reference_month,institution,bank
          2020-03-01,a,C0000001
          2020-03-01,b,C0000001
          2020-06-01,a,C0000002
      - input: ref('stg_ifdata__items')
        format: csv
        rows: |
          scope,institution
          financial,x
          individual,y
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('lender_kinds')
      - input: ref('int_banks__groups')
        format: csv
        rows: |
          bank,lender_group
          C0000001,large
    expect:
      format: csv
      rows: |
        bank,name,lender_kind,lender_group,is_conglomerate,latest_bank
        C0000001,Big,bank,large,true,C0000002
        C0000002,Group,non_bank,,true,C0000002
        x,x,,,false,x

  - name: a_conglomerate_follows_its_largest_lender_of_the_quarter
    model: dim_bank
    description: >
      In 2024 x held a and b. Lender a was then the larger, and it went on to y, while b went to z and has grown since.
    given:
      - {input: ref('bank_names'), rows: []}
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          reference_month,institution,bank
          2024-12-01,a,x
          2024-12-01,b,x
          2025-12-01,a,y
          2025-12-01,b,z
      - input: ref('stg_ifdata__lenders')
        format: csv
        rows: |
          reference_month,scope,institution,name
          2024-12-01,individual,a,A
          2024-12-01,individual,b,B
          2025-12-01,individual,a,A2
          2025-12-01,individual,b,B2
      - input: ref('int_accounts__months')
        format: csv
        rows: |
          reference_month,scope,institution,concept,amount_brl
          2024-12-01,individual,a,total_assets,5
          2024-12-01,individual,b,total_assets,1
          2025-12-01,individual,b,total_assets,9
      - {input: ref('stg_ifdata__items'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('lender_kinds'), rows: []}
      - {input: ref('int_banks__groups'), rows: []}
    expect:
      format: csv
      rows: |
        bank,name,latest_bank
        x,A,y
        y,A2,y
        z,B2,z

  - name: a_known_bank_has_one_name_under_all_its_codes
    model: dim_bank
    description: >
      No register links code old to new, and the seed does. Another bank loses the suffix that IF.data adds. A bank
      whose new code is in no file stays as it is.
    given:
      - input: ref('stg_ifdata__lenders')
        format: csv
        rows: |
          reference_month,scope,institution,name
          2019-12-01,financial,old,VELHO
          2025-12-01,prudential,new,NOVO S.A.
          2025-12-01,prudential,x,OUTRO - PRUDENCIAL
          2019-12-01,financial,y,ANTIGO
      - input: ref('bank_names')
        format: csv
        rows: |
          bank,everyday_name,other_names,earlier_codes
          new,Novão,NV,older old
          absent,Ausente,,y
      - {input: ref('int_lenders__members'), rows: []}
      - {input: ref('int_accounts__months'), rows: []}
      - {input: ref('stg_ifdata__items'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('lender_kinds'), rows: []}
      - {input: ref('int_banks__groups'), rows: []}
    expect:
      format: csv
      rows: |
        bank,latest_bank,everyday_name,search_names
        old,new,Novão,novao|nv|velho
        new,new,Novão,novao|nv|novo s.a.
        x,x,OUTRO,outro - prudencial
        y,y,ANTIGO,antigo

  - name: a_conglomerate_names_its_present_members
    model: dim_bank
    description: Lender b left for another conglomerate, and d is in none.
    given:
      - {input: ref('int_accounts__months'), rows: []}
      - input: ref('stg_ifdata__lenders')
        format: csv
        rows: |
          reference_month,institution,name,scope
          2025-12-01,a,Alfa,individual
          2025-12-01,b,Beta,individual
          2025-12-01,c,Gama,individual
          2025-12-01,d,Delta,individual
          2018-12-01,b,Beta,individual
      - input: ref('int_lenders__members')
        format: csv
        rows: |
          reference_month,institution,bank
          2025-12-01,a,C1
          2025-12-01,c,C1
          2018-12-01,b,C1
          2025-12-01,b,C2
          2025-12-01,d,d
      - {input: ref('stg_ifdata__items'), rows: []}
      - {input: ref('bank_names'), rows: []}
      - {input: ref('lender_kinds'), rows: []}
      - {input: ref('int_banks__groups'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        bank,member_names
        C1,Alfa|Gama
        C2,Beta
        d,
