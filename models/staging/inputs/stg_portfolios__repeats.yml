models:
  - name: stg_portfolios__repeats
    description: One row per file and loan that an earlier file also has.
    config:
      meta: {grain: [document_id, portfolio, obligor, contract], nullable: [obligor, contract]}
    data_tests: [grain]

unit_tests:
  - name: a_loan_repeats_only_in_another_file_of_its_portfolio
    model: stg_portfolios__repeats
    description: File b repeats both of Ana's loans in p. Bia has another contract there, Ana's loan in q is another
      portfolio's, and rows without a name are never the same.
    given:
      - input: source('landed', 'portfolios__loans')
        format: csv
        rows: |
          document_id,file_name,line,portfolio,obligor,contract,rating
          a,a,2,p,ana,,A
          a,a,3,p,ana,,A
          a,a,4,p,bia,1,B
          a,a,5,p,,,C
          a,a,6,q,bia,,D
          b,b,7,p,ana,,A
          b,b,8,p,ana,,A
          b,b,9,p,bia,2,E
          b,b,10,p,,,C
          b,b,11,q,ana,,F
      - {input: ref('raw_portfolios__files'), rows: []}
      - input: source('landed', 'portfolios__weights')
        rows: []
    expect:
      format: csv
      rows: |
        file_name,line,obligor,repeated_rows,first_file
        b,7,ana,2,a
