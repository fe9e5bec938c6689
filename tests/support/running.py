"""Runs algorithms through ``processing.run``, keeping the log."""

import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingFeedback

_alive = []


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.lines.append(text)


class Outcome(dict):
    """The results, with ``log`` and ``warnings`` as text."""

    def __init__(self, results, feedback):
        super().__init__(results)
        self.log, self.warnings = "\n".join(feedback.lines), "\n".join(feedback.warnings)


def start():
    """Start QGIS if pytest-qgis has not, then Processing and the plugin; safe to repeat."""
    if _alive:
        return
    if QgsApplication.instance() is None:
        _alive.append(QgsApplication([], False))
        QgsApplication.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    import tocsin

    Processing.initialize()
    _alive.append(tocsin.classFactory(None))
    _alive[-1].initProcessing()


def run(algorithm, feedback=None, **parameters):
    """``run("isochrones", ROADS=..., OUTPUT="memory:")``; paths may be ``Path`` objects."""
    start()
    import processing

    feedback = feedback or Log()
    parameters = {
        key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()
    }
    name = (
        algorithm if not isinstance(algorithm, str) or ":" in algorithm else f"tocsin:{algorithm}"
    )
    return Outcome(processing.run(name, parameters, feedback=feedback), feedback)
