"""Finds missing or outdated libraries and says how to install them on this system."""

from __future__ import annotations

import importlib
import re
import sys
from pathlib import Path

from ..engine.text import tr

LEAST_VERSIONS = {
    "numpy": (1, 20),
    "scipy": (1, 9),
    "shapely": (2, 0),
    "networkx": (2, 5),
    "pyproj": (3, 0),
}


def installed_version(library: str) -> str | None:
    try:
        return str(importlib.import_module(library).__version__)
    except (ImportError, AttributeError, OSError, ValueError):
        # The last three come from a library that was built against another numpy.
        return None


def advice() -> str | None:
    """What to install, or None when all is there."""
    versions = {library: installed_version(library) for library in LEAST_VERSIONS}
    return advice_for(versions, _system())


def advice_for(versions: dict[str, str | None], system: str) -> str | None:
    faults, wanted = [], []
    for library, least in LEAST_VERSIONS.items():
        found = versions[library]
        if found and tuple(int(part) for part in re.findall(r"\d+", found)[:2]) >= least:
            continue
        needed = ".".join(map(str, least))
        state = tr("found {version}", version=found) if found else tr("not found")
        faults.append(
            tr("{name} {least} or later ({state})", name=library, least=needed, state=state)
        )
        wanted.append(f'"{library}>={needed}"')
    if not faults:
        return None
    if versions["numpy"] and not wanted[0].startswith('"numpy'):
        # QGIS's other libraries break if pip upgrades numpy on the way.
        wanted.append(f'"numpy=={versions["numpy"]}"')
    return tr(
        "Tocsin needs {libraries}. {how} Then restart QGIS.",
        libraries="; ".join(faults),
        how=_how_to_install(" ".join(wanted), system),
    )


def _system() -> str:
    if (Path(sys.prefix) / "conda-meta").is_dir():
        return "conda"
    if Path("/.flatpak-info").exists():
        return "flatpak"
    return sys.platform


def _how_to_install(packages: str, system: str) -> str:
    if system == "conda":
        place = tr("QGIS's conda environment")
        command = f"conda install -c conda-forge {packages}"
    elif system == "win32":
        place, command = tr("the OSGeo4W Shell"), f"python -m pip install --user {packages}"
    elif system == "flatpak":
        place = tr("a terminal")
        command = f"flatpak run --command=pip3 org.qgis.qgis install --user {packages}"
    elif system == "darwin":
        place = tr("Terminal")
        command = f'"{Path(sys.prefix) / "bin" / "python3"}" -m pip install --user {packages}'
    else:
        # Installing to the user's folder by name works where the system Python refuses --user.
        place = tr("a terminal")
        folder = '"$(/usr/bin/python3 -m site --user-site)"'
        command = f"/usr/bin/python3 -m pip install --upgrade --target {folder} {packages}"
    return tr("In {place}, run:\n{command}\n", place=place, command=command)
