models:
  - name: int_risk__exposures
    description: |
      One row per part of an exposure: a tape's row in a sector, or a 3040's loans of one size, rating and modality.

      Both sources in one shape, by sector. An obligor's rows in a tape are one exposure, whose size is the sum of
      its sectors'. An obligor whose name could be a CPF or a CNPJ is shown by the place of its first row. A 3040's
      sectors are its modalities.
    data_tests:
      - unique_key:
          name: int_risk__exposures_key
          arguments:
            columns: [part_id]
    columns:
      - name: part_id
        description: The row's place in its tape, or its class in a 3040, as a number.
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: obligor
        description: '{{ doc("obligor") }}'
      - name: rating
        description: '{{ doc("rating") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'
      - name: sector
        description: '{{ doc("sector") }}'
      - name: pd_basis
        description: 'Where the pd came from: `tape`, `user`, `observed` or `placeholder`. Several are joined by commas.'
      - name: lgd_basis
        description: 'Where the lgd came from: `tape`, `user` or `placeholder`, which is a total loss unless the seed
          was edited.'
      - name: exposure_brl
        description: '{{ doc("exposure_brl") }}'
      - name: performing_brl
        description: The exposure that is not in default, R$.
      - name: at_risk_brl
        description: What the performing exposure would lose in default, R$.
      - name: certain_loss_brl
        description: '{{ doc("certain_loss_brl") }}'
      - name: random_loss_brl
        description: '{{ doc("random_loss_brl") }}'
      - name: loss_volatility_brl
        description: '{{ doc("loss_volatility_brl") }}'
      - name: size_brl
        description: '{{ doc("size_brl") }}'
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
      - input: ref('int_risk__scr_exposures')
        rows: []
    expect:
      format: csv
      rows: |
        obligor,size_brl,random_loss_brl
        "t.csv, line 2",400,1
        "t.csv, line 2",400,6
        Padaria 2,10,1
