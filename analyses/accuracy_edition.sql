-- The newest input of each kind, which is what names an edition in docs/accuracy.md.

select
    (
        select max(regexp_extract(files.file_name, '[^/]*$')) from {{ ref('input_files') }} as files
        where files.layout = 'press_workbook'
    ) as workbook,
    (
        select strftime(max(iccs.reference_month), '%Y-%m') from {{ ref('icc') }} as iccs
        where iccs.method = 'published'
    ) as last_icc,
    (
        select strftime(max(files.reference_date), '%Y-%m') from {{ ref('input_files') }} as files
        where files.source = 'cosif'
    ) as last_balancete,
    (select strftime(max(books.reference_month), '%Y-%m') from {{ ref('bank_benchmark') }} as books) as last_loan_books,
    (select strftime(max(rates.reference_month), '%Y-%m') from {{ ref('bank_rates') }} as rates) as last_rates
