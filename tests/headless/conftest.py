import os
import zipfile
from pathlib import Path

import pytest

from tocsin.scripts.headless import QgisProcess
from tocsin.scripts.package import build_zip


@pytest.fixture(scope="session")
def package(tmp_path_factory):
    return build_zip(tmp_path_factory.mktemp("dist"))


@pytest.fixture(scope="session")
def clean_environment():
    """Without the path that lets Python import this checkout as ``tocsin``."""
    paths = os.environ.get("PYTHONPATH", "").split(os.pathsep)
    kept = [path for path in paths if path and not (Path(path) / "tocsin").exists()]
    return {**os.environ, "PYTHONPATH": os.pathsep.join(kept)}


@pytest.fixture(scope="session")
def unzipped(package, tmp_path_factory):
    plugins = tmp_path_factory.mktemp("plugins")
    with zipfile.ZipFile(package) as archive:
        archive.extractall(plugins)
    return plugins


@pytest.fixture(scope="session")
def qgis_from_zip(unzipped, clean_environment, tmp_path_factory):
    """qgis_process in a clean profile that knows only the unpacked zip."""
    return QgisProcess(unzipped, tmp_path_factory.mktemp("profile"), "tocsin", clean_environment)
