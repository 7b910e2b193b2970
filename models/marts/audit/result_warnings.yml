models:
  - name: result_warnings
    description: One row per doubtful figure and check that it fails.
    config:
      contract: {enforced: true}
      meta:
        grain: [mart, warning, measure, reference_month, year, method, institution, subject]
        nullable: [reference_month, year, method, institution, subject]
    data_tests: [grain]
    columns:
      - {name: mart, data_type: varchar, description: The mart that holds the figure.}
      - {name: warning, data_type: varchar, description: 'The flag, as `negative_cost`, which dim_notice explains.'}
      - name: detail
        data_type: varchar
        description: Why the figure is in doubt, with the bound that it passes if there is one.
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: year, data_type: integer, description: '{{ doc("year") }}'}
      - {name: method, data_type: varchar, description: '{{ doc("method") }}'}
      - name: institution
        data_type: varchar
        description: >
          The lender's CNPJ root or the bank's code, or `all`. NULL for a figure that has neither.
      - name: subject
        data_type: varchar
        description: 'What else identifies the figure: its segment, modality, component, product or portfolio.'
      - name: measure
        data_type: varchar
        description: 'What is checked: a column of the mart, a figure that follows from it, or a flag as 1.'
      - {name: figure, data_type: double, description: The value of the measure.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: detail_pt, data_type: varchar, description: '`detail` in Portuguese.'}

unit_tests:
  - name: only_figures_outside_their_bounds_are_warned_about
    model: result_warnings
    description: A bound itself is believable, and a missing figure is no warning.
    given:
      - input: ref('int_audit__figures')
        format: csv
        rows: |
          mart,measure,figure
          icc,x,-0.5
          icc,x,0
          icc,x,12
          icc,x,
          icc,is_x,1
      - input: ref('result_bounds')
        format: csv
        rows: |
          warning,mart,measure,lowest,highest,wording
          absurd_price,icc,x,0,10,bound
          on_lending,icc,is_x,,0,bound
      - input: ref('notice_wordings')
        format: csv
        rows: |
          code,wording,detail,detail_pt
          absurd_price,bound,It cannot be.,Não pode ser.
          absurd_price,usual,No.,Não.
          on_lending,bound,It has a flag.,Tem alerta.
      - {input: ref('int_audit__flags'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        warning,detail,detail_pt
        absurd_price,"x is -0.5, below 0. It cannot be.","x é -0,5, abaixo de 0. Não pode ser."
        absurd_price,"x is 12, above 10. It cannot be.","x é 12, acima de 10. Não pode ser."
        on_lending,It has a flag.,Tem alerta.

  - name: every_other_flag_above_a_note_is_listed_once
    model: result_warnings
    description: The bound's row of 2020 stands for all banks of product p, and not for product q or for 2021.
    given:
      - input: ref('int_audit__figures')
        format: csv
        rows: |
          mart,year,subject,measure,figure
          m,2020,p,is_x,1
      - input: ref('result_bounds')
        format: csv
        rows: |
          warning,mart,measure,highest
          tr_left_out,m,is_x,0
      - input: ref('int_audit__flags')
        format: csv
        rows: |
          mart,year,institution,subject,code
          m,2020,a,p,tr_left_out
          m,2020,a,q,tr_left_out
          m,2021,a,p,tr_left_out
          m,2020,a,p,part_year
          m,2020,a,p,short_window
      - {input: ref('notice_catalogue')}
      - {input: ref('notice_wordings'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        year,institution,subject,warning,measure
        2020,,p,tr_left_out,is_x
        2020,a,q,tr_left_out,has_tr_left_out
        2021,a,p,tr_left_out,has_tr_left_out
        2020,a,p,part_year,has_part_year

  - name: a_bound_stands_only_for_its_own_mart_and_method
    model: result_warnings
    description: The same flag elsewhere is listed too.
    given:
      - input: ref('int_audit__figures')
        format: csv
        rows: |
          mart,method,measure,figure
          m,public,is_x,1
      - input: ref('result_bounds')
        format: csv
        rows: |
          warning,mart,measure,highest
          tr_left_out,m,is_x,0
      - input: ref('int_audit__flags')
        format: csv
        rows: |
          mart,method,code
          m,public,tr_left_out
          m,official,tr_left_out
          n,public,tr_left_out
      - input: ref('notice_catalogue')
        format: csv
        rows: |
          code,severity
          tr_left_out,warning
      - {input: ref('notice_wordings'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        mart,method,measure
        m,public,is_x
        m,official,has_tr_left_out
        n,public,has_tr_left_out
