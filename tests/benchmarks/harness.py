"""What the benchmarks share. Each case runs in a process of its own, so peak memory is its own.

A ``bench_*.py`` script marks functions with ``@case`` and ends with ``main()``. Arguments pick
cases by name.
"""

import os
import resource
import subprocess
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from support.paths import SHARED_DATA

_cases = {}
_missed = []


def case(function):
    _cases[function.__name__] = function
    return function


def data(relative):
    path = SHARED_DATA / relative
    if not path.exists():
        sys.exit(f"no public test data at {path}; set TOCSIN_DATA")
    return path


def timed(function, *arguments, **keywords):
    """Seconds on the clock, and the function's result."""
    started = time.perf_counter()
    result = function(*arguments, **keywords)
    return time.perf_counter() - started, result


def peak_gb():
    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e9


def figure(label, value, unit="", at_least=None, at_most=None):
    """Print a measurement, and whether it meets its target if it has one."""
    verdict = ""
    if at_least is not None or at_most is not None:
        met = (at_least is None or value >= at_least) and (at_most is None or value <= at_most)
        limits = [
            f"{sign} {limit:g}"
            for sign, limit in ((">=", at_least), ("<=", at_most))
            if limit is not None
        ]
        verdict = f"  [target {' and '.join(limits)}: {'met' if met else 'MISSED'}]"
        if not met:
            _missed.append(label)
    shown = f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.4g}"
    print(f"  {label}: {shown} {unit}".rstrip() + verdict, flush=True)


def main():
    arguments = sys.argv[1:]
    if arguments[:1] == ["--here"]:
        _cases[arguments[1]]()
        sys.stdout.flush()
        os._exit(bool(_missed))  # QGIS can crash while Python tears it down.
    failed = False
    for name in _cases:
        if not arguments or name in arguments:
            print(f"{Path(sys.argv[0]).stem}: {name}", flush=True)
            failed |= subprocess.run([sys.executable, sys.argv[0], "--here", name]).returncode != 0
    sys.exit(failed)
