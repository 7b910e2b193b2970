PYTHON ?= python3
BIN := .venv/bin

.PHONY: build test lint bench clean

build: .venv/.installed
	$(BIN)/dbt build
	@$(BIN)/custo headline

test: .venv/.installed-dev
	$(BIN)/pytest -n 2 --dist loadfile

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
