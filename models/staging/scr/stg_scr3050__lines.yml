models:
  - name: stg_scr3050__lines
    description: One row per lender, day, periodicity, credit line and element in force.
    config:
      meta: {grain: [institution, reference_date, periodicity, modality_key, credit_line, element]}
    data_tests: [grain]
    columns:
      - {name: is_known_element, description: False for an element that went to Outros because the seeds lack it.}
      - {name: interest_pct_aa, description: "Mean interest of the day's concessions, % a year, without the index."}
      - {name: fiscal_pct_aa, description: 'Mean fiscal charges (IOF), % a year.'}
      - {name: term_days, description: 'Original term, in calendar days; a weighted mean where loans are summed.'}

unit_tests:
  - name: a_total_is_not_added_to_its_parts
    model: stg_scr3050__lines
    description: The prefixed total hides its part and takes the merged modality; the floating part has no total and
      counts; an unknown element is Outros.
    given:
      - {input: ref('raw_scr3050__files'), rows: []}
      - input: source('landed', 'scr3050__lines')
        format: csv
        rows: |
          document_id,reference_date,resources,person,credit_line,element,sldCarAtiva
          a,2020-01-31,crdLivre,pesFisica,pre,loan,10
          a,2020-01-31,crdLivre,pesFisica,pre,loanCG,4
          a,2020-01-31,crdLivre,pesFisica,pre,merged,2
          a,2020-01-31,crdLivre,pesFisica,flu,loanCG,3
          a,2020-01-31,crdLivre,pesFisica,pre,novel,1
      - input: ref('stg_scr3050__days')
        format: csv
        rows: |
          document_id,reference_date,is_current
          a,2020-01-31,true
      - input: ref('scr3050_details')
        format: csv
        rows: |
          element,modality,is_added
          loanCG,loan,false
          merged,loan,true
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,segment,modality,proxy_modality_key
          loan,free_pf,loan,
          outros,free_pf,outros,loan
    expect:
      format: csv
      rows: |
        modality_key,credit_line,balance_brl
        loan,pre,10000
        loan,pre,2000
        loan,flu,3000
        outros,pre,1000

  - name: a_detail_gives_way_only_to_its_own_total
    model: stg_scr3050__lines
    description: >
      Line 1 is a modality's total, and line 2 its detail. Each later detail is of another lender, day, block, cell or
      modality, where no total was filed.
    given:
      - input: ref('stg_scr3050__days')
        format: csv
        rows: |
          document_id,institution,reference_date,is_current
          d,a,2020-01-02,true
          d,a,2020-01-03,true
          e,b,2020-01-02,true
      - input: ref('scr3050_details')
        format: csv
        rows: |
          element,modality,is_added
          part,m,false
          bit,n,false
      - input: ref('modalities')
        format: csv
        rows: |
          modality_key,segment,modality,proxy_modality_key
          pf.out,free_pf,out,x
          pj.out,free_pj,out,x
      - input: source('landed', 'scr3050__lines')
        format: csv
        rows: |
          document_id,line,reference_date,periodicity,resources,person,element,credit_line
          d,1,2020-01-02,diario,crdLivre,pesFisica,m,pre
          d,2,2020-01-02,diario,crdLivre,pesFisica,part,pre
          e,3,2020-01-02,diario,crdLivre,pesFisica,part,pre
          d,4,2020-01-03,diario,crdLivre,pesFisica,part,pre
          d,5,2020-01-02,mensal,crdLivre,pesFisica,part,pre
          d,6,2020-01-02,diario,crdLivre,pesJuridica,part,pre
          d,7,2020-01-02,diario,crdLivre,pesFisica,bit,pre
      - {input: ref('raw_scr3050__files'), rows: []}
    expect:
      format: csv
      rows: |
        line
        1
        3
        4
        5
        6
        7
