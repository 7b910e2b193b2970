models:
  - name: input_problems
    description: One row per problem.
    config:
      contract: {enforced: true}
      meta:
        grain: [source, problem, file_name, sheet, line, institution, reference_month, detail]
        nullable: [file_name, sheet, line, institution, reference_month]
    data_tests: [grain]
    columns:
      - {name: source, data_type: varchar, description: '{{ doc("source") }}'}
      - {name: problem, data_type: varchar, description: 'Its code, which dim_notice explains.'}
      - name: severity
        data_type: varchar
        description: '`resolved` where a stated rule settled it, `warning` where figures may be affected.'
      - {name: file_name, data_type: varchar, description: '{{ doc("file_name") }}'}
      - {name: line, data_type: bigint, description: 'Line in the file, or row in the sheet.'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: amount_brl, data_type: double, description: '{{ doc("amount_brl") }}'}
      - {name: detail, data_type: varchar, description: 'What happened, in words.'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: detail_pt, data_type: varchar, description: '`detail` in Portuguese.'}
      - {name: sheet, data_type: varchar, description: 'The sheet of `line`, if the file is a workbook.'}

unit_tests:
  - name: a_notice_is_worded_in_both_languages
    model: input_problems
    description: >
      Numbers, months and plurals follow the language, and names stay as they are. Two topics' like notices are one row.
    given:
      - input: ref('int_icc__notices')
        format: csv
        rows: |
          code,wording,parameters,amount_brl
          balances_differ,usual,"{in_3050='1,200', in_3040=34}",
          missing_month,usual,"{months=1, used=2024-01}",
          vanished_loans,usual,{loans=2},3
      - input: ref('int_risk__notices')
        format: csv
        rows: |
          code,wording,parameters,amount_brl
          sector_without_volatility,usual,"{portfolio='Varejo: SP'}",
          vanished_loans,usual,{loans=2},4
          not_own_risk,usual,{},
      - {input: ref('notice_wordings')}
      - {input: ref('notice_catalogue')}
      - {input: ref('int_accounts__notices'), rows: []}
      - {input: ref('int_audit__notices'), rows: []}
      - {input: ref('int_banks__notices'), rows: []}
      - {input: ref('int_costs__notices'), rows: []}
      - {input: ref('int_curves__notices'), rows: []}
      - {input: ref('int_pricing__notices'), rows: []}
      - {input: ref('int_quotes__notices'), rows: []}
      - {input: ref('int_tpb__notices'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        severity,amount_brl,detail,detail_pt
        warning,,"The 3050 has R$ 1,200 and the 3040 R$ 34.","O 3050 tem R$ 1.200 e o 3040, R$ 34."
        warning,,1 month from this one has no 3040; safra weights come from 2024-01.,1 mês a partir deste não tem 3040; os pesos das safras vêm de 01/2024.
        warning,7,"2 loans with a balance are absent next month, with no exit (Inf 03xx).","2 operações com saldo somem no mês seguinte, sem saída (Inf 03xx)."
        warning,,Varejo: SP: a sector has no volatility.,Varejo: SP: um setor não tem volatilidade.
        resolved,,Loans whose risk the lender does not bear are in no portfolio.,As operações cujo risco não é da instituição não entram em nenhuma carteira.
