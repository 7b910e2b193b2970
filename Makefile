# dbt does not start on Python 3.14, so take the first one here that is 3.11 to 3.13.
SUPPORTED := -c 'import sys; sys.exit(not (3, 11) <= sys.version_info[:2] <= (3, 13))'
PYTHON ?= $(shell for name in python3.11 python3.12 python3.13 python3 python; do \
	$$name $(SUPPORTED) 2>/dev/null && echo $$name && break; done)
BIN := .venv/bin
INSTALL := $(BIN)/pip install --quiet $(PIP_FLAGS) --constraint constraints/current.txt --editable
# Three workers keep two cores busy, and threads that wait for a core would double the time of the numerics.
WORKERS := -n 3 --dist loadgroup --no-loadscope-reorder
PYTEST := OPENBLAS_NUM_THREADS=1 $(BIN)/pytest $(WORKERS)

.PHONY: build install sample public docs test test-quick test-faults test-oldest golden messages accuracy mutate test-spark lint bench clean

build: .venv/.installed
	@$(BIN)/custo build

install: .venv/.installed

sample: export CUSTO_SAMPLE = 1
sample: build

# FETCH passes flags on, as in: make public FETCH="--from 2023 --only sgs cosif"
public: .venv/.installed
	$(BIN)/custo public $(FETCH)

docs: .venv/.installed
	$(BIN)/custo docs

test: .venv/.installed-dev
	$(PYTEST)

test-quick: .venv/.installed-dev
	$(PYTEST) tests/unit

test-faults: .venv/.installed-dev
	$(BIN)/pytest tests/system/test_faults.py

golden mutate: export CUSTO_OUT = $(CURDIR)/build/sample
golden: .venv/.installed-dev sample
	$(BIN)/python tests/harness/golden.py

messages: .venv/.installed-dev
	$(BIN)/python tests/harness/catalogue.py

accuracy: .venv/.installed-dev
	$(BIN)/python tests/harness/accuracy.py

# MUTATE passes arguments on, as in: make mutate MUTATE="risk --kinds joins --count 40 --seed 2"
mutate: .venv/.installed-dev sample
	PYTHONPATH=tests/harness $(BIN)/python tests/manual/mutate.py $(MUTATE)

test-oldest:
	$(PYTHON) -m venv --clear build/oldest
	build/oldest/bin/pip install --quiet --constraint constraints/oldest.txt --editable ".[dev]"
	build/oldest/bin/pytest $(WORKERS) $(TESTS)

test-spark: .venv/.installed-spark
	$(BIN)/pytest -m spark tests/system/test_spark.py

# OPERATIONS lists the sizes, as in: make bench OPERATIONS=1000000. BALANCETES is a folder of public balancetes,
# and PUBLIC a whole input folder of public files.
bench: export CUSTO_AS_OF = 2026-02-02
bench: .venv/.installed-bench .venv/.installed-spark
	$(BIN)/python benchmarks/large_lender.py $(OPERATIONS)
	$(BIN)/python benchmarks/last_release.py 10000000
	for name in monthly_run many_portfolios cluster \
		styles cdi_pricing aumann_shapley creditrisk quotes last_release; do $(BIN)/python benchmarks/$$name.py || exit; done
	$(if $(PUBLIC),$(BIN)/python benchmarks/last_release.py "$(PUBLIC)",@echo "Set PUBLIC to time rebuilds too.")
	$(if $(PUBLIC),$(BIN)/python benchmarks/rates_history.py "$(PUBLIC)")
	$(if $(BALANCETES),$(BIN)/python benchmarks/balancetes.py "$(BALANCETES)",@echo "Set BALANCETES to time those too.")

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/check-jsonschema --builtin-schema vendor.github-workflows .github/workflows/*.yml
	$(BIN)/mypy
	$(BIN)/python tests/harness/lint_sql.py lint . --processes 1

clean:
	rm -rf target logs

.venv/.installed: pyproject.toml constraints/current.txt
	@$(or $(PYTHON),false) $(SUPPORTED) || { echo "This needs Python 3.11, 3.12 or 3.13: make PYTHON=/its/path" >&2; exit 1; }
	$(BIN)/python $(SUPPORTED) 2>/dev/null || $(PYTHON) -m venv --clear .venv
	$(INSTALL) .
	@touch $@

.venv/.installed-dev: .venv/.installed
	$(INSTALL) ".[dev]"
	@touch $@

.venv/.installed-bench: .venv/.installed-dev
	$(INSTALL) ".[bench]"
	@touch $@

.venv/.installed-spark: .venv/.installed-dev
	.ci/need java default-jre-headless
	$(INSTALL) ".[spark]"
	@touch $@
