models:
  - name: raw_scr3040__operations
    description: |
      One row per operation (Op) or aggregate (Agreg) of a 3040, under BCB's attribute names.

      A view on the landed Parquet files, superseded remessas included. It holds borrowers' identifiers.
    data_tests:
      - unique_key:
          name: raw_scr3040__operations_key
          arguments:
            columns: [document_id, position]
          config:
            where: document_id = (select arg_max(document_id, reference_date) from raw.raw_scr3040__files)
    columns:
      - name: document_id
        description: '{{ doc("document_id") }}'
      - name: position
        description: '{{ doc("position") }}'
      - name: line
        description: '{{ doc("line") }}'
      - name: institution
        description: '{{ doc("institution") }}'
      - name: reference_month
        description: '{{ doc("reference_month") }}'
      - name: is_aggregate
        description: '{{ doc("is_aggregate") }}'
      - name: Cd
        description: '{{ doc("Cd") }}'
      - name: Tp
        description: 'Client type: odd for people, even for companies.'
      - name: PorteCli
        description: '{{ doc("PorteCli") }}'
      - name: Contrt
        description: '{{ doc("Contrt") }}'
      - name: Mod
        description: '{{ doc("Mod") }}'
      - name: NatuOp
        description: '{{ doc("NatuOp") }}'
      - name: OrigemRec
        description: '{{ doc("OrigemRec") }}'
      - name: Indx
        description: '{{ doc("Indx") }}'
      - name: PercIndx
        description: '{{ doc("PercIndx") }}'
      - name: VarCamb
        description: '{{ doc("VarCamb") }}'
      - name: TaxEft
        description: '{{ doc("TaxEft") }}'
      - name: DtContr
        description: '{{ doc("DtContr") }}'
      - name: VlrContr
        description: '{{ doc("VlrContr") }}'
      - name: DtVencOp
        description: '{{ doc("DtVencOp") }}'
      - name: ClassOp
        description: '{{ doc("ClassOp") }}'
      - name: ProvConsttd
        description: '{{ doc("ProvConsttd") }}'
      - name: DiaAtraso
        description: '{{ doc("DiaAtraso") }}'
      - name: CaracEspecial
        description: '{{ doc("CaracEspecial") }}'
      - name: QtdOp
        description: '{{ doc("QtdOp") }}'
      - name: DesempOp
        description: An aggregate's performance; 5 means over 90 days late.
      - name: v20
        description: '{{ doc("bucket") }}'
      - name: v40
        description: '{{ doc("bucket") }}'
      - name: v60
        description: '{{ doc("bucket") }}'
      - name: v80
        description: '{{ doc("bucket") }}'
      - name: v110
        description: '{{ doc("bucket") }}'
      - name: v120
        description: '{{ doc("bucket") }}'
      - name: v130
        description: '{{ doc("bucket") }}'
      - name: v140
        description: '{{ doc("bucket") }}'
      - name: v150
        description: '{{ doc("bucket") }}'
      - name: v160
        description: '{{ doc("bucket") }}'
      - name: v165
        description: '{{ doc("bucket") }}'
      - name: v170
        description: '{{ doc("bucket") }}'
      - name: v175
        description: '{{ doc("bucket") }}'
      - name: v180
        description: '{{ doc("bucket") }}'
      - name: v190
        description: '{{ doc("bucket") }}'
      - name: v199
        description: '{{ doc("bucket") }}'
      - name: v205
        description: '{{ doc("bucket") }}'
      - name: v210
        description: '{{ doc("bucket") }}'
      - name: v220
        description: '{{ doc("bucket") }}'
      - name: v230
        description: '{{ doc("bucket") }}'
      - name: v240
        description: '{{ doc("bucket") }}'
      - name: v245
        description: '{{ doc("bucket") }}'
      - name: v250
        description: '{{ doc("bucket") }}'
      - name: v255
        description: '{{ doc("bucket") }}'
      - name: v260
        description: '{{ doc("bucket") }}'
      - name: v270
        description: '{{ doc("bucket") }}'
      - name: v280
        description: '{{ doc("bucket") }}'
      - name: v290
        description: '{{ doc("bucket") }}'
      - name: v310
        description: '{{ doc("bucket") }}'
      - name: v320
        description: '{{ doc("bucket") }}'
      - name: v330
        description: '{{ doc("bucket") }}'
      - name: EstInstFin
        description: '{{ doc("EstInstFin") }}'
      - name: CartProvMin
        description: '{{ doc("CartProvMin") }}'
      - name: guarantees
        description: '{{ doc("guarantees") }}'
      - name: information
        description: '{{ doc("information") }}'
      - name: v110_to_199
        description: The sum of the buckets not yet due, R$.
      - name: v205_to_230
        description: The sum of the buckets up to 90 days late, R$.
      - name: v240_to_290
        description: The sum of the buckets over 90 days late, R$.
