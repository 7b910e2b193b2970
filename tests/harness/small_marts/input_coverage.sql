-- Stands in for input_coverage, from which the headline learns whether the inputs are synthetic.

select {{ is_synthetic() }} as is_synthetic
