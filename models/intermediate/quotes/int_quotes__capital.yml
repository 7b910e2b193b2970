models:
  - name: int_quotes__capital
    description: One row per quote.
    config:
      meta: {grain: [quote]}
    data_tests: [grain]

unit_tests:
  - name: a_share_of_the_books_capital_or_basels
    model: int_quotes__capital
    description: >
      The book's variance is 10,000 and its capital 200. The loan adds 5 x (50 + 25 + 0.25 x 5) of its own and 5 x 25 to
      the others'. A card without a portfolio takes Basel's capital, and a loan that cannot default has none.
    given:
      - input: ref('int_quotes__terms')
        format: csv
        rows: |
          quote,portfolio,sector,modality_key,person,amount,pd,lgd,confidence
          a,p,s,,pj,100,0.1,0.5,0.99
          b,,,free_pf.carCrd,pf,100,0.02,0.5,
          c,,,,pf,100,0,0.5,
          d,x,,,pf,100,0.1,0.5,0.99
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,covariance_brl
          p,s,25
          p,t,10
      - input: ref('int_risk__cumulative')
        format: csv
        rows: |
          portfolio,loss_brl,cumulative_probability
          p,300,0.98
          p,350,0.99
          p,400,1
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          portfolio,sector,random_loss_brl,own_variance,relative_sd
          p,s,100,6000,0.5
          p,t,50,1000,0.1
      - input: ref('int_quotes__irb')
        format: csv
        rows: |
          quote,capital_share
          a,0.9
          b,0.025709
          c,0.001
          d,0.9
      - {input: ref('int_quotes__standardised'), rows: []}
    expect:
      format: csv
      rows: |
        quote,capital_share
        a,0.07439
        b,0.025709
        c,0
        d,

  - name: each_portfolio_and_confidence_has_its_own_capital
    model: int_quotes__capital
    description: >
      Both books have a variance of 9,500 and no sector risk, and each loan adds 10 x 50 to it. So its share is the
      book's capital times 500 / 100 / sqrt(9,500 x 10,000). Capital is 200 and 300 in p, and 400 in q.
    given:
      - input: ref('int_quotes__terms')
        format: csv
        rows: |
          quote,portfolio,amount,pd,lgd,confidence
          a,p,100,0.2,0.5,0.95
          b,p,100,0.2,0.5,0.99
          c,q,100,0.2,0.5,0.95
      - input: ref('int_quotes__irb')
        format: csv
        rows: |
          quote
          a
          b
          c
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          portfolio,sector,random_loss_brl,own_variance,relative_sd
          p,s,100,9500,0
          q,s,100,9500,0
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,covariance_brl
          p,s,0
          q,s,0
      - input: ref('int_risk__cumulative')
        format: csv
        rows: |
          portfolio,loss_brl,cumulative_probability
          p,300,0.95
          p,400,0.99
          q,500,0.95
      - {input: ref('int_quotes__standardised'), rows: []}
    expect:
      format: csv
      rows: |
        quote,capital_share
        a,0.102598
        b,0.153897
        c,0.205196

  - name: the_basis_chooses_the_capital
    model: int_quotes__capital
    description: >
      In the book, a loan's economic capital is 200 x 500 / 100 / sqrt(9,500 x 10,000). For a that is under a fifth of
      Basel's. Quote e asks for economic capital without a book.
    given:
      - input: ref('int_quotes__terms')
        format: csv
        rows: |
          quote,portfolio,amount,pd,lgd,confidence,capital_basis,flags
          a,p,100,0.2,0.5,0.95,,[]
          b,p,100,0.2,0.5,0.95,greatest,[]
          c,p,100,0.2,0.5,0.95,standardised,[]
          d,,100,0.2,0.5,,greatest,[]
          e,,100,0.2,0.5,,economic,[]
          f,p,100,0.2,0.5,0.95,greatest,[]
      - input: ref('int_quotes__irb')
        format: csv
        rows: |
          quote,capital_share
          a,0.52
          b,0.05
          c,0.6
          d,0.05
          e,0.05
          f,0.3
      - input: ref('int_quotes__standardised')
        format: csv
        rows: |
          quote,capital_share
          a,0.08
          b,0.08
          c,0.08
          d,0.08
          e,0.08
          f,0.2
      - input: ref('int_risk__sectors')
        format: csv
        rows: |
          portfolio,sector,random_loss_brl,own_variance,relative_sd
          p,s,100,9500,0
      - input: ref('int_risk__covariances')
        format: csv
        rows: |
          portfolio,sector,covariance_brl
          p,s,0
      - input: ref('int_risk__cumulative')
        format: csv
        rows: |
          portfolio,loss_brl,cumulative_probability
          p,300,0.95
    expect:
      format: csv
      rows: |
        quote,binding_basis,capital_share,flags
        a,economic,0.102598,[thin_capital]
        b,economic,0.102598,[]
        c,standardised,0.08,[]
        d,standardised,0.08,[]
        e,irb,0.05,[no_book_for_capital]
        f,irb,0.3,[]
