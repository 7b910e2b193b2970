PYTHON ?= python3
BIN := .venv/bin

.PHONY: build public docs test test-spark lint bench clean

build: .venv/.installed
	$(BIN)/dbt build
	@$(BIN)/custo headline

# FETCH passes flags on, as in: make public FETCH="--from 2023 --only sgs cosif"
public: export CUSTO_DATA ?= data
public: .venv/.installed
	$(BIN)/custo fetch $(FETCH)
	$(BIN)/dbt build
	@$(BIN)/custo headline

docs: .venv/.installed
	$(BIN)/custo docs

test: .venv/.installed-dev
	$(BIN)/pytest -n 2 --dist loadgroup

test-spark: .venv/.installed-spark
	$(BIN)/pytest tests/spark

# OPERATIONS lists the sizes, as in: make bench OPERATIONS=1000000
bench: .venv/.installed-bench
	$(BIN)/python benchmarks/large_lender.py $(OPERATIONS)
	$(BIN)/python benchmarks/monthly_run.py
	for name in balancetes cdi_pricing aumann_shapley creditrisk; do $(BIN)/python benchmarks/$$name.py || exit; done

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint .

clean:
	rm -rf target logs

.venv/.installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable .
	@touch $@

.venv/.installed-dev: .venv/.installed
	$(BIN)/pip install --quiet --editable ".[dev]"
	@touch $@

.venv/.installed-bench: .venv/.installed-dev
	$(BIN)/pip install --quiet --editable ".[bench]"
	@touch $@

.venv/.installed-spark: .venv/.installed-dev
	.ci/need java default-jre-headless
	$(BIN)/pip install --quiet --editable ".[spark]"
	@touch $@
