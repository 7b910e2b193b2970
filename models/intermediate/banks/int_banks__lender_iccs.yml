models:
  - name: int_banks__lender_iccs
    description: One row per quarter, lender and modality.
    config:
      meta: {grain: [reference_month, institution, modality_key]}
    data_tests: [grain]

unit_tests:
  - name: missing_safras_take_the_lenders_ratio
    model: int_banks__lender_iccs
    description: >
      The nation is 0.25 x 1 + 0.75 x 3 = 2.5. Lender a's lines average 2 where the nation had 1, so its ICC is 5.
      Lender b last published 12 months ago. Housing compounds 10% with a TR of 2%.
    given:
      - input: ref('ifdata_groups')
        format: csv
        rows: |
          modality_key,product
          m,payroll
          x.finImob,housing
      - input: ref('int_banks__books')
        format: csv
        rows: |
          reference_month
          2025-12-01
      - input: ref('int_banks__rates')
        format: csv
        rows: |
          reference_month,institution,modality_key,credit_line,leaves_out_index,is_believable,windows,rate_pct_aa
          2025-01-01,a,m,pre,false,true,1,60.10322186
          2025-01-01,a,m,flu,false,true,2,12.68250301
          2025-01-01,a,m,vc,true,true,1,5
          2024-12-01,a,m,pre,false,false,1,5000
          2024-12-01,b,m,pre,false,true,1,20
          2025-01-01,h,x.finImob,tr,true,true,1,10
          2025-01-01,h,x.finImob,pre,false,true,1,30
      - input: ref('int_icc__rated_safras')
        format: csv
        rows: |
          reference_month,method,institution,modality_key,safra_month,rate_pct_am,rated_weight
          2025-12-01,public,all,m,2025-01-01,1,0.2
          2025-12-01,public,all,m,2024-12-01,3,0.6
          2025-12-01,official,all,m,2025-01-01,9,1
          2025-12-01,public,all,x.finImob,2025-01-01,1,1
      - input: ref('int_series__indices')
        format: csv
        rows: |
          reference_month,index_name,index_pct_aa
          2025-01-01,tr,2
    expect:
      format: csv
      rows: |
        institution,rate_pct_am,own_rate_share,recent_months,lacks_tr
        a,5,0.25,1,false
        h,0.963889,1,1,false
