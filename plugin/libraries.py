"""Finds missing or outdated libraries and says how to install them on this system."""

from __future__ import annotations

import importlib
import importlib.util
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..engine.text import tr

LEAST_VERSIONS = {
    "numpy": (1, 20),
    "scipy": (1, 9),
    "shapely": (2, 0),
}


def installed_version(library: str) -> str | None:
    try:
        return str(importlib.import_module(library).__version__)
    except (ImportError, AttributeError, OSError, ValueError):
        # The last three come from a library that was built against another numpy.
        return None


def advice() -> str | None:
    """What to install, or None when all is there."""
    with _own_geos_first():
        installed_version("shapely")
    versions = {library: installed_version(library) for library in LEAST_VERSIONS}
    return advice_for(versions, _system()) or _mixed_geos_advice(versions["numpy"])


@contextmanager
def _own_geos_first() -> Iterator[None]:
    """Make a shapely wheel use the GEOS that it brings.

    On Linux it would otherwise call QGIS's GEOS for the functions that this has, and its own
    for the newer ones, which fails or crashes.
    """
    found = None if "shapely" in sys.modules else importlib.util.find_spec("shapely")
    is_wheel = found and found.origin and (Path(found.origin).parents[1] / "shapely.libs").is_dir()
    if not (is_wheel and hasattr(os, "RTLD_DEEPBIND")):
        yield
        return
    installed_version("numpy")  # Shapely would load it, and it needs the usual binding.
    flags = sys.getdlopenflags()
    sys.setdlopenflags(flags | os.RTLD_DEEPBIND)
    try:
        yield
    finally:
        sys.setdlopenflags(flags)


def _mixed_geos_advice(numpy_version: str | None) -> str | None:
    """For when another plugin loaded the wheel first, so that it is bound to an older GEOS."""
    import shapely

    try:
        shapely.to_wkb(shapely.Point(0, 0))
    except shapely.errors.GEOSException:
        return tr(
            "Shapely {version} is too new for the GEOS of this QGIS. {how} Then restart QGIS.",
            version=shapely.__version__,
            how=_how_to_install(f'"shapely>=2,<2.1" "numpy=={numpy_version}"', _system()),
        )
    return None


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
