-- A lender's own figures, under each key that a 3040 could have for them. Spreadsheets drop leading zeros, so a short
-- number may be a CNPJ root or a CPF, and a whole CNPJ is cut to its root. Two rows that give one loan different
-- figures for one month are refused.

with typed as (
    select
        * replace ({{ rating_key('rating') }} as rating),
        upper(regexp_replace(borrower, '[^0-9A-Za-z]', '', 'g')) as code
    from {{ landed('ratings', 'rows') }}
),

keyed as (
    select
        file_name,
        sheet,
        line,
        ipoc,
        unnest(case when ipoc is not null then [null] else list_distinct([
                    borrower, code, if(length(code) <= 8, lpad(code, 8, '0'), null),
                    if(length(code) <= 11, lpad(code, 11, '0'), null),
                    if(length(code) between 12 and 14, left(lpad(code, 14, '0'), 8), null)
                ])
        end) as borrower_id,
        case when ipoc is null then contract end as contract_id,
        month,
        rating,
        pd,
        lgd
    from typed
)

select * from keyed
window same as (partition by ipoc, borrower_id, contract_id, month order by file_name, sheet, line)
qualify case
        when (rating, pd, lgd) is distinct from first_value((rating, pd, lgd)) over same
            then {{ refuse('file_name', 'line', gettext(
                'the same loan has other figures in {file}, line {line}',
                file="first_value(concat_ws(', ', file_name, sheet)) over same", line='first_value(line) over same'
            )) }}
        else row_number() over same = 1
    end
