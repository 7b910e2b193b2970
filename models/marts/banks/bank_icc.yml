models:
  - name: bank_icc
    description: >
      One row per quarter, bank that publishes rates, and product. There is no figure for cards or for a whole bank.
    config:
      contract: {enforced: true}
      meta: {grain: [reference_month, bank, product]}
    data_tests:
      - grain
      - holds:
          name: a_banks_icc_lies_in_its_range
          arguments: {condition: 'icc_pct_aa is null or icc_pct_aa between low_pct_aa - 1e-9 and high_pct_aa + 1e-9'}
    columns:
      - {name: reference_month, data_type: date, description: '{{ doc("reference_month") }}'}
      - {name: bank, data_type: varchar, description: A key of dim_bank.}
      - name: product
        data_type: varchar
        description: payroll, vehicles, personal, housing, working_capital, receivables or company_overdraft.
      - {name: balance_brl, data_type: double, description: The bank's domestic loans in IF.data's group.}
      - name: icc_pct_aa
        data_type: double
        description: Our best estimate, in percent a year. It is empty when few_own_rates is flagged.
      - name: market_icc_pct_aa
        data_type: double
        description: >
          The nation's ICC in the same modalities, by the `public` method, in percent a year.
      - name: own_rate_share
        data_type: double
        description: The share of the balance whose safras have a rate that the bank published.
      - name: all_banks_icc_pct_aa
        data_type: double
        description: The same figure for all the banks that have one, with nothing scaled to fit the nation.
      - {name: flags, data_type: varchar, description: '{{ doc("flags") }}'}
      - {name: conglomerate_basis, data_type: varchar, description: financial to 2024 and prudential from 2025.}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: quality, data_type: varchar, description: '{{ doc("quality") }}'}
      - name: low_pct_aa
        data_type: double
        description: The lowest ICC that the bank's unknown mix of lenders and modalities allows, in percent a year.
      - {name: high_pct_aa, data_type: double, description: The highest such ICC.}
      - {name: cheaper_banks, data_type: bigint, description: How many banks' ranges lie wholly below this one's.}
      - {name: dearer_banks, data_type: bigint, description: How many lie wholly above it.}

unit_tests:
  - name: a_product_needs_own_rates
    model: bank_icc
    description: >
      Bank x has 1.5% a month on three quarters own rates, near the nation. Bank y has too few. Vehicles miss the nation
      by 16%.
    given:
      - {input: ref('int_banks__product_ranges'), rows: []}
      - input: ref('int_banks__product_parts')
        format: csv
        rows: |
          reference_month,bank,product,balance_brl,rate_pct_am,market_pct_am,own_rate_share,lacks_tr
          2025-12-01,x,payroll,300,1,1.45,1,
          2025-12-01,x,payroll,100,3,1.45,0,
          2025-12-01,y,payroll,100,9,1.45,0.4,
          2025-12-01,x,vehicles,10,1.15,1,0.5,
          2025-12-01,x,housing,10,1,1,1,true
      - {input: ref('stg_inputs__provenance'), rows: []}
      - {input: ref('icc'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
    expect:
      format: csv
      rows: |
        bank,product,balance_brl,icc_pct_aa,market_icc_pct_aa,own_rate_share,flags
        x,payroll,400,19.561817,18.85696,0.75,
        y,payroll,100,,18.85696,0.4,few_own_rates
        x,vehicles,10,14.707191,12.682503,0.5,misses_the_nation
        x,housing,10,12.682503,12.682503,1,tr_left_out

  - name: a_banks_icc_has_the_doubts_of_the_nations_safras
    model: bank_icc
    description: January's safras rest on a short history.
    given:
      - {input: ref('int_banks__product_ranges'), rows: []}
      - input: ref('int_banks__product_parts')
        format: csv
        rows: |
          reference_month,bank,product,balance_brl,own_rate_share,rate_pct_am,market_pct_am
          2020-01-01,a,p,1,1,2,2
          2020-02-01,a,p,1,1,2,2
      - input: ref('icc')
        format: csv
        rows: |
          reference_month,method,segment,flags
          2020-01-01,public,total,short_history
          2020-02-01,public,pj,low_coverage
          2020-02-01,contract,total,low_coverage
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        reference_month,flags
        2020-01-01,short_history
        2020-02-01,

  - name: banks_whose_ranges_meet_are_not_ranked
    model: bank_icc
    description: >
      Bank y meets both x and z, and only those two can be told apart. Bank w has no figure, and another product is no
      rival.
    given:
      - input: ref('int_banks__product_parts')
        format: csv
        rows: |
          reference_month,bank,product,balance_brl,own_rate_share,rate_pct_am,market_pct_am
          2025-12-01,x,p,1,1,1,2
          2025-12-01,y,p,1,1,2,2
          2025-12-01,z,p,1,1,3,2
          2025-12-01,w,p,1,0,9,2
          2025-12-01,x,q,1,1,0,2
      - input: ref('int_banks__product_ranges')
        format: csv
        rows: |
          reference_month,bank,product,low_pct_am,high_pct_am
          2025-12-01,x,p,1,1
          2025-12-01,y,p,1,3
          2025-12-01,z,p,2,3
          2025-12-01,w,p,9,9
          2025-12-01,x,q,0,0
      - {input: ref('icc'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        bank,product,low_pct_aa,high_pct_aa,cheaper_banks,dearer_banks
        x,p,12.682503,12.682503,0,1
        y,p,12.682503,42.576089,0,0
        z,p,26.824179,42.576089,1,0
        w,p,,,,
        x,q,0,0,0,0

  - name: a_wide_range_is_flagged
    model: bank_icc
    description: >
      Both are at 26.8% a year. A range from 19.6 to 29.8 is over a third of that, and one from 23.9 to 29.8 is not.
    given:
      - input: ref('int_banks__product_parts')
        format: csv
        rows: |
          reference_month,bank,product,balance_brl,own_rate_share,rate_pct_am,market_pct_am
          2025-12-01,x,p,1,1,2,2
          2025-12-01,y,p,1,1,2,2
      - input: ref('int_banks__product_ranges')
        format: csv
        rows: |
          reference_month,bank,product,low_pct_am,high_pct_am
          2025-12-01,x,p,1.5,2.2
          2025-12-01,y,p,1.8,2.2
      - {input: ref('icc'), rows: []}
      - {input: ref('notice_catalogue'), rows: []}
      - {input: ref('stg_inputs__provenance'), rows: []}
    expect:
      format: csv
      rows: |
        bank,flags
        x,wide_range
        y,
