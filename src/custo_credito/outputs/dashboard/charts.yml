# Each chart is a query of the marts. Lines and bars read `x`, `series` and `value`. A `filter` column narrows the whole
# tab to one value, and starts at the one of highest `rank`.
title: The cost of credit in Brazil
tabs:
  Nation:
    - name: icc
      title: ICC, % a year (only "published" is BCB's figure)
      kind: line
      unit: ICC
      filter: segment
      sql: >-
        select reference_month as x, method as series, icc_pct_aa as value, name_en as segment, -sort_order as rank
        from marts.icc join marts.dim_segment using (segment) where institution = 'all' and icc_pct_aa is not null
    - name: projection
      title: Our projection under Selic scenarios, % a year
      kind: line
      unit: ICC
      sql: >-
        select reference_month as x, name_en as segment, unnest([icc_pct_aa, low_pct_aa, high_pct_aa]) as value,
        scenario || unnest(['', ', low', ', high']) as series from (
        select * replace (if(scenario = 'held', low_pct_aa, null) as low_pct_aa,
        if(scenario = 'held', high_pct_aa, null) as high_pct_aa) from marts.icc_projection
        ) join marts.dim_segment using (segment)
    - name: decomposition
      title: What the ICC pays for, p.p. (our estimators; * is a part year)
      kind: bar
      unit: p.p.
      sql: >-
        select year || if(is_part_year, '*', '') as x, replace(component, '_', ' ') as series, value_pp as value, name_en as segment
        from marts.icc_decomposition join marts.dim_segment using (segment)
        where institution = 'all' and method = 'published'
        qualify count(value_pp) over (partition by year, name_en) = 5
    - name: modalities
      title: ICC by modality in the latest month (our estimate)
      kind: table
      columns: [Modality, Cell, "ICC % a year", "R$ billion"]
      sql: >-
        select modalities.name_en as "Modality", cells.name_en as "Cell", round(icc_pct_aa, 1) as "ICC % a year",
        round(balance_brl / 1e9, 1) as "R$ billion", segments.name_en as segment
        from marts.icc_by_modality as rates join marts.dim_modality as modalities using (modality_key)
        join marts.dim_segment as cells on rates.segment = cells.segment
        join marts.dim_segment as segments on segments.segment = 'total' or contains(rates.segment, segments.segment)
        where method = 'public' qualify reference_month = max(reference_month) over () order by balance_brl desc
  Banks:
    - name: bank_costs
      title: Where credit income goes, % of loans (booked; * is a part year)
      kind: bar
      unit: p.p.
      filter: bank
      sql: >-
        select year || if(contains(flags, 'part_year'), '*', '') as x, replace(component, '_', ' ') as series,
        value_pp as value, name || ' (' || bank || ')' as bank, mean_balance_brl as rank
        from marts.bank_credit_cost join marts.dim_bank using (bank)
    - name: bank_icc
      title: Its ICC by product, % a year (our estimate)
      kind: line
      unit: "%"
      sql: >-
        select reference_month as x, replace(product, '_', ' ') || if(flags is null, '', '*') as series,
        icc_pct_aa as value, name || ' (' || bank || ')' as bank
        from marts.bank_icc join marts.dim_bank using (bank) where icc_pct_aa is not null
    - name: bank_benchmark
      title: Its mix of loans at national rates, % a year (not its ICC)
      kind: line
      unit: "%"
      sql: >-
        select reference_month as x, unnest(['ICC of its mix', 'default cost']) as series,
        unnest([market_icc_pct_aa, default_cost_pp]) as value, name || ' (' || bank || ')' as bank
        from marts.bank_benchmark join marts.dim_bank using (bank)
    - name: bank_rates
      title: Its latest new-loan rates against the market, % a year
      kind: table
      columns: [Lender, Modality, Line, Rate, Market]
      sql: >-
        select lenders.name_en as "Lender", modalities.name_en || ', ' || upper(right(segment, 2)) as "Modality",
        credit_line as "Line", round(rate_pct_aa, 1) as "Rate", round(market_rate_pct_aa, 1) as "Market",
        banks.name || ' (' || banks.bank || ')' as bank
        from marts.bank_rates as rates join marts.dim_bank as own on rates.bank = own.bank
        join marts.dim_bank as banks on own.latest_bank = banks.latest_bank
        join marts.dim_modality as modalities using (modality_key) join marts.dim_institution as lenders using (institution)
        qualify reference_month = max(reference_month) over (partition by banks.bank)
    - name: bank_warnings
      title: Its doubtful figures, if any
      kind: table
      columns: [Year, Mart, Detail]
      sql: >-
        select year as "Year", mart as "Mart", detail as "Detail", name || ' (' || bank || ')' as bank
        from marts.result_warnings join marts.dim_bank on institution = bank where starts_with(mart, 'bank_')
