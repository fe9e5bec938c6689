"""Builds the zip that QGIS installs: ``python3 scripts/package.py [folder]``."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SHIPPED = (
    "__init__.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "docs",
    "engine",
    "plugin",
    "processing_algorithms",
    "resources",
)


def shipped_files() -> list[Path]:
    found = [path for name in SHIPPED for path in (ROOT / name, *(ROOT / name).rglob("*"))]
    return sorted(
        path
        for path in found
        if path.is_file()
        and not any(part.startswith((".", "__pycache__")) for part in path.relative_to(ROOT).parts)
    )


def build_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"tocsin-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for path in shipped_files():
            # A fixed date and mode make the same source give the same zip.
            entry = zipfile.ZipInfo(f"tocsin/{path.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    print(build_zip(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))
