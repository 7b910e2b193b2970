models:
  - name: int_risk__exposures
    description: |
      One row per obligor of a tape, or group of like borrowers of a 3040.

      Both sources in one shape. An obligor's rows in a tape are one exposure. An obligor whose name could
      be a CPF or a CNPJ is shown by the place of its first row.
    data_tests:
      - unique_key:
          name: int_risk__exposures_key
          arguments:
            columns: [exposure_id]
    columns:
      - name: exposure_id
        description: '{{ doc("exposure_id") }}'
      - name: portfolio
        description: '{{ doc("portfolio") }}'
      - name: obligor
        description: '{{ doc("obligor") }}'
      - name: shown_as
        description: The obligor as marts show it.
      - name: rating
        description: '{{ doc("rating") }}'
      - name: exposure_brl
        description: '{{ doc("exposure_brl") }}'
      - name: certain_loss_brl
        description: '{{ doc("certain_loss_brl") }}'
      - name: random_loss_brl
        description: '{{ doc("random_loss_brl") }}'
      - name: loss_volatility_brl
        description: '{{ doc("loss_volatility_brl") }}'
      - name: size_brl
        description: '{{ doc("size_brl") }}'
      - name: origin
        description: '{{ doc("origin") }}'
      - name: modality_key
        description: '{{ doc("modality_key") }}'

unit_tests:
  - name: an_obligor_is_one_exposure_and_a_cpf_is_hidden
    model: int_risk__exposures
    description: Two rows of one CPF.
    given:
      - input: ref('int_risk__tape_loans')
        format: csv
        rows: |
          file_name,line,portfolio,obligor,size_brl,random_loss_brl
          t.csv,2,p,123.456.789-09,100,1
          t.csv,3,p,123.456.789-09,300,6
          t.csv,4,p,Padaria 2,10,1
      - input: ref('int_risk__scr_exposures')
        rows: []
    expect:
      format: csv
      rows: |
        shown_as,size_brl,random_loss_brl
        "t.csv, line 2",400,7
        Padaria 2,10,1
