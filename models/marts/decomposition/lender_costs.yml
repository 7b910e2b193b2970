models:
  - name: lender_costs
    description: One row per year and lender with accounts. Flows cover `months`.
    config:
      contract: {enforced: true}
      meta: {grain: [year, institution]}
    data_tests: [grain]
    columns:
      - {name: year, data_type: bigint, description: '{{ doc("year") }}'}
      - {name: institution, data_type: varchar, description: '{{ doc("institution") }}'}
      - {name: months, data_type: integer, description: Months that the lender's flows cover.}
      - {name: adjusted_assets_brl, data_type: double, description: 'Mean adjusted total assets (ATA), in reais.'}
      - {name: credit_brl, data_type: double, description: 'Mean credit portfolio in the accounts, in reais.'}
      - {name: administrative_brl, data_type: double, description: 'Administrative cost, in reais.'}
      - name: credit_share
        data_type: double
        description: >
          Credit's share of the lender's margins over five years, or of its assets if it had no margin, 0 to 1.
      - name: credit_administrative_brl
        data_type: double
        description: The administrative cost that falls on credit (DADM), in reais.
      - {name: fgc_brl, data_type: double, description: 'FGC contribution, in reais.'}
      - {name: jcp_brl, data_type: double, description: 'Interest on own capital (JCP), in reais.'}
      - {name: credit_jcp_brl, data_type: double, description: 'The JCP that falls on credit (dJCP), in reais.'}
      - name: provision_expense_brl
        data_type: double
        description: Provisions for credit losses, net of reversals, in reais.
      - {name: administrative_basis, data_type: varchar, description: Where the administrative cost came from.}
      - {name: fgc_basis, data_type: varchar, description: Where the FGC contribution came from.}
      - {name: jcp_basis, data_type: varchar, description: Where JCP came from.}
      - {name: provision_basis, data_type: varchar, description: Where the provision expense came from.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - name: margin_years
        data_type: bigint
        description: How many years of margins give credit's share of administrative cost. The paper uses five.
      - {name: rates_from_memory, data_type: varchar, description: '{{ doc("rates_from_memory") }}'}
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}

unit_tests:
  - name: no_conglomerates
    model: lender_costs
    description: They would count their lenders twice.
    given:
      - {input: ref('stg_inputs__provenance'), rows: []}
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          scope,credit_brl
          financial,1
          individual,2
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
    expect:
      format: csv
      rows: |
        credit_brl
        2

  - name: what_a_lenders_year_lacks
    model: lender_costs
    description: Lender b has a whole year, its own JCP and five years of margins.
    given:
      - input: ref('int_decomposition__lender_costs')
        format: csv
        rows: |
          scope,institution,months,jcp_basis,margin_years
          individual,a,6,statutory_estimate,4
          individual,b,12,balancete,5
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('result_bounds'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        institution,flags
        a,"part_year, estimated_jcp, short_window"
        b,
