# QGIS=system or QGIS=conda picks the QGIS; see scripts/with-qgis.
CACHE := $(or $(TOCSIN_CACHE),$(or $(XDG_CACHE_HOME),$(HOME)/.cache)/tocsin)
LINT := $(CACHE)/lint-$(firstword $(shell cksum scripts/requirements-lint.txt))
WITH_QGIS := scripts/with-qgis

.PHONY: test lint

test:
	$(WITH_QGIS) python -m pytest $(ARGS)

# mypy names a package after its folder, so it reads the clone through a link.
lint: $(LINT)/.complete
	$(LINT)/bin/ruff check .
	$(LINT)/bin/ruff format --check .
	link=$$(mktemp -d) && ln -s "$(CURDIR)" $$link/tocsin && cd $$link && \
	  $(LINT)/bin/mypy --config-file tocsin/pyproject.toml --cache-dir $(LINT)/cache -p tocsin; \
	  status=$$?; rm -rf $$link; exit $$status

$(LINT)/.complete:
	python3 -m venv --clear $(LINT)
	$(LINT)/bin/pip install -q -r scripts/requirements-lint.txt
	touch $@
