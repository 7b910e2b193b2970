models:
  - name: int_behaviour__estimates
    description: One row per month, lender and modality, with `all` for a lender's modalities and for the lenders.
    config:
      meta: {grain: [reference_month, institution, modality_key], nullable: [reference_month]}
    data_tests: [grain]

unit_tests:
  - name: a_product_with_few_defaults_takes_the_pool
    model: int_behaviour__estimates
    description: >
      Modality m has 10 defaults in 1,000 months, which is 1 - 0.99^12 a year. Of its four ended defaults of 100, two
      cured and two lost all: an lgd of a half, give or take 1.96 x 0.289. Modality n has too few, and lender k has too
      few even pooled.
    overrides:
      vars: {history_min_defaults: 4}
    given:
      - input: ref('int_behaviour__counts')
        format: csv
        rows: |
          institution,modality_key,performing_months,defaults,cures,write_offs,ended_defaults,ended_brl,lost_brl,lost_squares,cross_products,ended_squares,open_brl,written_off_brl
          l,m,1000,10,2,2,4,400,200,20000,20000,40000,500,200
          l,n,1000,2,0,0,0,0,0,0,0,0,0,
          l,all,2000,12,2,2,4,400,200,20000,20000,40000,500,200
          k,all,1000,2,4,0,4,400,0,0,0,40000,0,
    expect:
      format: csv
      rows: |
        institution,modality_key,pd,pd_low,pd_high,pd_basis,lgd,lgd_low,lgd_high,lgd_basis,is_mostly_open,cure_rate
        l,m,0.113615,0.063370,0.198884,product,0.5,0,1,product,true,0.5
        l,n,0.069671,0.040457,0.118528,pooled,0.5,0,1,pooled,true,
        l,all,0.069671,0.040457,0.118528,pooled,0.5,0,1,pooled,true,0.5
        k,all,,,,,,,,,,1

  - name: open_defaults_raise_the_top_of_the_lgd
    model: int_behaviour__estimates
    description: >
      Of 100 ended defaults of one real, 50 lost all, so the lgd is a half, give or take 1.96 x sqrt(0.25 / 99). If the
      25 open ones lose all too, it is 75 / 125. Two in a hundred prepay each month, which is 1 - 0.98^12 a year.
    given:
      - input: ref('int_behaviour__counts')
        format: csv
        rows: |
          institution,modality_key,cures,write_offs,ended_defaults,ended_brl,lost_brl,lost_squares,cross_products,ended_squares,open_brl,written_off_brl,current_months,prepayments
          l,all,50,50,100,100,50,50,50,100,25,50,100,2
    expect:
      format: csv
      rows: |
        lgd,lgd_low,lgd_high,is_mostly_open,cure_rate_low,cure_rate_high,prepayment_pct_aa
        0.5,0.401508,0.698492,false,0.403832,0.596168,21.528328
