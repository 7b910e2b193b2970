models:
  - name: int_accounts__notices
    description: One row per notice, as its code and the values that its sentence needs.
    config:
      meta:
        grain: [source, code, wording, file_name, sheet, line, institution, reference_month, subject, parameters]
        nullable: [file_name, sheet, line, institution, reference_month, subject]
    data_tests: [grain]

unit_tests:
  - name: balancetes_that_are_not_used
    model: int_accounts__notices
    description: One is unbalanced by R$9, one file has only a conglomerate, and a second copy is R$5 off.
    given:
      - input: ref('int_accounts__filings')
        format: csv
        rows: |
          document_id,file_name,entity,cosif_document,outcome,total_assets_brl,identity_gap_brl
          f,f,a,4010,unbalanced,1,-9
          g,g,c,4060,other_document,1,0
          h,h,b,4010,used,100,0
          h,h,b,4016,other_document,100,0
          i,i,b,4010,superseded,95,0
          j,j,b,4010,superseded,100,0
      - {input: ref('int_accounts__reconciliation'), rows: []}
      - {input: ref('stg_ifdata__items'), rows: []}
      - {input: ref('stg_ifdata__reports'), rows: []}
      - {input: ref('ifdata_items'), rows: []}
      - {input: ref('int_accounts__short_replies'), rows: []}
    expect:
      format: csv
      rows: |
        code,file_name,amount_brl
        unbalanced_balancete,f,9
        unused_balancete,g,
        conflicting_balancete,i,5

  - name: ifdata_that_is_not_used
    model: int_accounts__notices
    description: Where most lenders disagree, the month is named and no lender. Two scopes' like faults are one.
    given:
      - {input: ref('int_accounts__filings'), rows: []}
      - input: ref('int_accounts__reconciliation')
        format: csv
        rows: |
          institution,reference_month,kind,agreeing_share,is_used
          a,2020-06-01,flow,0.9,false
          b,2020-06-01,flow,0.9,true
          c,2020-12-01,flow,0.1,false
      - input: ref('stg_ifdata__items')
        format: csv
        rows: |
          reference_month,is_disputed
          2020-03-01,true
          2020-04-01,false
      - input: ref('stg_ifdata__reports')
        format: csv
        rows: |
          reference_month,scope,report,items
          2020-09-01,individual,summary,[x]
          2020-09-01,prudential,summary,[x]
          2020-10-01,individual,summary,[y]
          2022-09-01,individual,summary,[x]
      - input: ref('ifdata_items')
        format: csv
        rows: |
          report,ifdata_item,first_year,last_year
          summary,y,2000,2021
      - input: ref('int_accounts__short_replies')
        format: csv
        rows: |
          reference_month,scope,report,lenders,usual_lenders
          2021-03-01,individual,summary,1,9
          2021-03-01,prudential,summary,1,9
    expect:
      format: csv
      rows: |
        code,institution,reference_month
        unreconciled_ifdata,a,2020-06-01
        unreconciled_ifdata,,2020-12-01
        conflicting_ifdata,,2020-03-01
        missing_item,,2020-09-01
        incomplete_ifdata,,2021-03-01

  - name: each_disagreement_is_told_as_it_is
    model: int_accounts__notices
    description: A superseded copy is held against the file that is used, and another document is not.
    given:
      - input: ref('int_accounts__filings')
        format: csv
        rows: |
          document_id,entity,cosif_document,outcome,total_assets_brl
          h,b,4010,used,100
          h,b,4016,other_document,300
          i,b,4010,superseded,100
      - input: ref('int_accounts__reconciliation')
        format: csv
        rows: |
          institution,reference_month,kind,agreeing_share,is_used
          a,2020-06-01,flow,0.9,false
          c,2020-12-01,stock,0.1,false
      - {input: ref('stg_ifdata__items'), rows: []}
      - {input: ref('stg_ifdata__reports'), rows: []}
      - {input: ref('ifdata_items'), rows: []}
      - {input: ref('int_accounts__short_replies'), rows: []}
    expect:
      format: csv
      rows: |
        institution,wording,parameters
        a,flow,{percent=NULL}
        ,every_stock,{percent=10}

  - name: a_report_lacks_only_its_own_items
    model: int_accounts__notices
    description: >
      The file's summary of lenders lacks equity, and that of conglomerates lacks assets. Fees are in another report.
    given:
      - input: ref('stg_ifdata__reports')
        format: csv
        rows: |
          file_name,reference_month,scope,report,items
          f,2020-12-01,individual,summary,[assets]
          f,2020-12-01,financial,summary,[equity]
      - input: ref('ifdata_items')
        format: csv
        rows: |
          report,ifdata_item,first_year,last_year
          summary,assets,2000,2030
          summary,equity,2000,2030
          income,fees,2000,2030
      - {input: ref('int_accounts__filings'), rows: []}
      - {input: ref('int_accounts__reconciliation'), rows: []}
      - {input: ref('stg_ifdata__items'), rows: []}
      - {input: ref('int_accounts__short_replies'), rows: []}
    expect:
      format: csv
      rows: |
        code,parameters
        missing_item,"{report=summary, items=equity}"
        missing_item,"{report=summary, items=assets}"

  - name: a_repeated_account_and_stocks_that_disagree
    model: int_accounts__notices
    description: Each has a sentence of its own.
    given:
      - input: ref('int_accounts__filings')
        format: csv
        rows: |
          document_id,cosif_document,outcome,sheet,line
          d,4010,repeated_account,S,7
      - input: ref('int_accounts__reconciliation')
        format: csv
        rows: |
          institution,kind,agreeing_share,is_used
          a,stock,0.9,false
      - {input: ref('ifdata_items'), rows: []}
      - {input: ref('int_accounts__short_replies'), rows: []}
      - {input: ref('stg_ifdata__items'), rows: []}
      - {input: ref('stg_ifdata__reports'), rows: []}
    expect:
      format: csv
      rows: |
        code,wording,sheet,line
        unbalanced_balancete,repeated_account,S,7
        unreconciled_ifdata,stock,,
