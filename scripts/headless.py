"""Runs algorithms through the real ``qgis_process``, in a profile of its own."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
from collections.abc import Mapping
from pathlib import Path
from typing import Any


class ProcessFailed(Exception):
    """qgis_process ended with an error; the message is what it printed."""


class QgisProcess:
    """``plugins`` is the folder that holds the plugin's folder."""

    def __init__(
        self,
        plugins: Path,
        profile: Path,
        plugin: str = "tocsin",
        environment: Mapping[str, str] | None = None,
    ) -> None:
        # Debian 12's wrapper script fails on an option of its own; the program behind it works.
        program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
        if os.environ.get("CONDA_PREFIX"):
            program = (
                shutil.which("qgis_process", path=f"{os.environ['CONDA_PREFIX']}/bin") or program
            )
        if program is None:
            raise ProcessFailed("qgis_process is not on PATH.")
        self._program, self._profile = program, profile
        self._environment = {
            **(environment or os.environ),
            "QGIS_PLUGINPATH": str(plugins),
            "QGIS_CUSTOM_CONFIG_PATH": str(profile),
        }
        profile.mkdir(parents=True, exist_ok=True)
        self.call("plugins", "enable", plugin)

    def call(self, *arguments: str) -> str:
        done = subprocess.run(
            [self._program, *arguments],
            env=self._environment,
            cwd=self._profile,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
        if done.returncode:
            raise ProcessFailed(
                f"qgis_process {' '.join(arguments)}\nended with "
                f"{done.returncode}:\n{done.stdout}\n{done.stderr}"
            )
        return done.stdout

    def run(self, algorithm: str, **parameters: Any) -> dict[str, Any]:
        """The results, with the log's lines under 'log'. Paths must be absolute."""
        pairs = [f"{key}={value}" for key, value in parameters.items() if value is not None]
        printed = self.call("--json", "run", f"tocsin:{algorithm}", "--", *pairs)
        answer, _ = json.JSONDecoder().raw_decode(printed[printed.index("{\n") :])
        log = answer.get("log", {})
        return {**answer["results"], "log": log.get("info", []) + log.get("warning", [])}
