models:
  - name: int_risk__exposures
    description: >
      One row per part of an exposure: a tape's row in a sector, or a 3040's loans of one size, rating and modality.
    config:
      meta: {grain: [part_id]}
    data_tests: [grain]
    columns:
      - {name: part_id, description: "The row's place in its tape, or its class in a 3040, as a number."}
      - {name: at_risk_brl, description: 'What the performing exposure would lose in default, R$.'}
      - {name: loss_volatility_brl, description: 'Loss on default times pd_sd, in reais.'}
      - {name: size_brl, description: "The borrower's loss on default, in reais."}
      - name: is_part
        description: Whether other rows may belong to the same obligor, or to the same rating and modality.

unit_tests:
  - name: an_obligor_is_one_exposure_and_a_cpf_is_hidden
    model: int_risk__exposures
    description: Two rows of one CPF.
    given:
      - input: ref('int_risk__tape_loans')
        format: csv
        rows: |
          file_name,line,exposure_id,obligor,size_brl,random_loss_brl
          t.csv,2,1,123.456.789-09,100,1
          t.csv,3,1,123.456.789-09,300,6
          t.csv,4,2,Padaria 2,10,1
      - {input: ref('int_risk__scr_exposures'), rows: []}
    expect:
      format: csv
      rows: |
        obligor,size_brl,random_loss_brl
        "t.csv, line 2",400,1
        "t.csv, line 2",400,6
        Padaria 2,10,1
