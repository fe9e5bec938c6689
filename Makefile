# QGIS=system or QGIS=conda picks the QGIS; see scripts/with-qgis.
CACHE := $(or $(TOCSIN_CACHE),$(or $(XDG_CACHE_HOME),$(HOME)/.cache)/tocsin)
LINT := $(CACHE)/lint-$(firstword $(shell cksum scripts/requirements-lint.txt))
WITH_QGIS := scripts/with-qgis
BENCHMARKS := $(if $(ONLY),tests/benchmarks/bench_$(ONLY).py,$(wildcard tests/benchmarks/bench_*.py))

.PHONY: demo test lint bench docs translations install zip

demo:
	@$(WITH_QGIS) python -m tocsin.scripts.demo --folder "$(or $(OUT),demo)" \
	  $(if $(OSM),--osm "$(OSM)") $(if $(DEM),--dem "$(DEM)") $(if $(PEOPLE),--people "$(PEOPLE)")

test:
	$(WITH_QGIS) python -m pytest $(ARGS)

# mypy names a package after its folder, so it reads the clone through a link.
lint: $(LINT)/.complete
	"$(LINT)/bin/ruff" check .
	"$(LINT)/bin/ruff" format --check .
	"$(LINT)/bin/bandit" -q -r __init__.py engine plugin processing_algorithms
	link=$$(mktemp -d) && ln -s "$(CURDIR)" $$link/tocsin && cd $$link && \
	  "$(LINT)/bin/mypy" --config-file tocsin/pyproject.toml --cache-dir "$(LINT)/cache" -p tocsin; \
	  status=$$?; rm -rf $$link; exit $$status

bench:
	@status=0; for script in $(BENCHMARKS); do \
	  $(WITH_QGIS) python $$script $(CASES) || status=1; \
	done; exit $$status

docs:
	$(WITH_QGIS) python -m tocsin.scripts.reference

translations:
	python3 scripts/translations.py $(or $(LOCALE),$(error Give a language, as in LOCALE=de))

install:
	@scripts/install $(if $(PROFILE),"$(PROFILE)")

zip:
	@python3 scripts/package.py

$(LINT)/.complete:
	python3 -m venv --clear "$(LINT)"
	"$(LINT)/bin/pip" install -q -r scripts/requirements-lint.txt
	touch "$@"
