models:
  - name: int_behaviour__defaults
    description: One row per default and month in which its outcome changed. It holds identifiers.
    config:
      meta: {grain: [institution, first_key, reference_month]}
    data_tests: [grain]

unit_tests:
  - name: a_default_ends_in_a_cure_or_a_loss
    model: int_behaviour__defaults
    description: >
      Loan a cures and defaults again. Loan b is written off, recovers 30 and leaves. Loan c is renegotiated, which is
      no cure, and is then paid. Loan d is sold. Loan e was first seen in default. Loan f pays all after its write-off.
    given:
      - input: ref('int_behaviour__events')
        format: csv
        rows: |
          institution,first_key,reference_month,from_state,to_state,was_default,is_default,is_renegotiation,exit_kind,from_brl,to_brl
          l,a,2025-01-01,,current,,false,false,,,55
          l,a,2025-02-01,61-90,over_90,false,true,false,,50,50
          l,a,2025-03-01,over_90,current,true,false,false,,50,45
          l,a,2025-08-01,61-90,over_90,false,true,false,,40,40
          l,b,2025-02-01,61-90,over_90,false,true,false,,100,100
          l,b,2025-06-01,over_90,written_off,true,true,false,,100,100
          l,b,2025-07-01,written_off,written_off,true,true,false,,100,70
          l,b,2025-08-01,written_off,exit,true,false,false,written_off,70,0
          l,c,2025-02-01,61-90,over_90,false,true,false,,20,20
          l,c,2025-03-01,over_90,current,true,false,true,,20,20
          l,c,2025-09-01,current,exit,false,false,false,paid,2,0
          l,d,2025-02-01,61-90,over_90,false,true,false,,30,30
          l,d,2025-03-01,over_90,exit,true,false,false,sold,30,0
          l,e,2025-01-01,,over_90,,true,false,,,10
          l,e,2025-03-01,over_90,written_off,true,true,false,,10,10
          l,f,2025-02-01,61-90,written_off,false,true,false,,5,5
          l,f,2025-03-01,written_off,exit,true,false,false,paid,5,0
    expect:
      format: csv
      rows: |
        first_key,reference_month,until_month,default_brl,lost_brl,outcome
        a,2025-02-01,2025-03-01,50,0,open
        a,2025-03-01,,50,0,cured
        a,2025-08-01,,40,0,open
        b,2025-02-01,2025-06-01,100,0,open
        b,2025-06-01,2025-07-01,100,100,written_off
        b,2025-07-01,2025-08-01,100,70,written_off
        b,2025-08-01,,100,70,written_off
        c,2025-02-01,2025-03-01,20,0,open
        c,2025-03-01,2025-09-01,20,0,open
        c,2025-09-01,,20,0,paid
        d,2025-02-01,2025-03-01,30,0,open
        d,2025-03-01,,30,0,unknown
        f,2025-02-01,2025-03-01,5,5,written_off
        f,2025-03-01,,5,0,written_off
