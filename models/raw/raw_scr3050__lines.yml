models:
  - name: raw_scr3050__lines
    description: One row per modality element of a 3050, under BCB's attribute names.
    data_tests:
      - unique_key:
          name: raw_scr3050__lines_key
          arguments:
            columns: [document_id, reference_date, periodicity, resources, person, credit_line, element]
    columns:
      - name: file_name
        description: '{{ doc("file_name") }}'
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: reference_date
        description: '{{ doc("reference_date") }}'
      - name: periodicity
        description: '{{ doc("periodicity") }}'
      - name: resources
        description: '{{ doc("resources") }}'
      - name: person
        description: '{{ doc("person") }}'
      - name: credit_line
        description: '{{ doc("credit_line") }}'
      - name: element
        description: '{{ doc("element") }}'
      - name: txMedJuros
        description: '{{ doc("txMedJuros") }}'
      - name: txMedEncFiscais
        description: '{{ doc("txMedEncFiscais") }}'
      - name: txMedEncOperacionais
        description: '{{ doc("txMedEncOperacionais") }}'
      - name: vlrConcessoes
        description: '{{ doc("vlrConcessoes") }}'
      - name: przDecMedConcessoes
        description: '{{ doc("przDecMedConcessoes") }}'
      - name: sldCarAtiva
        description: '{{ doc("sldCarAtiva") }}'
      - name: sldCedido
        description: '{{ doc("sldCedido") }}'
      - name: sldAdquirido
        description: '{{ doc("sldAdquirido") }}'
      - name: sldBaiPrejuizo
        description: '{{ doc("sldBaiPrejuizo") }}'
      - name: sldCarAte14
        description: '{{ doc("sldCarAte14") }}'
      - name: sldCarAte60
        description: '{{ doc("sldCarAte60") }}'
      - name: sldCarAte90
        description: '{{ doc("sldCarAte90") }}'
      - name: sldCarMaior90
        description: '{{ doc("sldCarMaior90") }}'
      - name: przMedCarteira
        description: '{{ doc("przMedCarteira") }}'
