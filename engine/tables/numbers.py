"""Numbers written as text, with either decimal mark and any thousands separator."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

_NULL_WORDS = {"", "null", "na", "n/a", "#n/a", "nan", "none", "-", "–", "—"}
_PLAIN_SIGNS = str.maketrans("−－．，０１２３４５６７８９", "--.,0123456789")
_SPACED_THOUSANDS = re.compile(r"[+-]?\d{1,3}(?:[ '’\u00a0\u202f\u2009]\d{3})+(?:[.,]\d+)?")
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_PLAIN = re.compile(r"[+-]?(?:\d+([.,])?\d*|([.,])\d+)(?:[eE][+-]?\d+)?")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?"),
}


class AmbiguousNumber(ValueError):
    """Text such as 1,234, where the mark may be decimal or may group thousands."""


def is_blank(text: str) -> bool:
    return text.strip().casefold() in _NULL_WORDS


def is_ambiguous(text: str) -> bool:
    return _AMBIGUOUS.fullmatch(_tidy(text)) is not None


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """The decimal marks that the texts prove to be in use."""
    marks: set[str] = set()
    for text in map(_tidy, texts):
        if _AMBIGUOUS.fullmatch(text):
            continue
        if plain := _PLAIN.fullmatch(text):
            marks.update(filter(None, plain.groups()))
        else:
            marks.update(mark for mark, form in _GROUPED.items() if form.fullmatch(text))
    return marks


def parse_number(text: str, decimal_mark: str | None = None) -> float:
    """The number in the text, NaN for a blank, ``ValueError`` for anything else.

    The decimal mark is needed only for texts that could be read both ways.
    """
    if is_blank(text):
        return math.nan
    text = _tidy(text)
    if ambiguous := _AMBIGUOUS.fullmatch(text):
        if decimal_mark is None:
            raise AmbiguousNumber(text)
        mark = ambiguous.group(1)
        return float(text.replace(mark, "." if mark == decimal_mark else ""))
    if _PLAIN.fullmatch(text):
        return float(text.replace(",", "."))
    if _GROUPED["."].fullmatch(text):
        return float(text.replace(",", ""))
    if _GROUPED[","].fullmatch(text):
        return float(text.replace(".", "").replace(",", "."))
    raise ValueError(text)


def _tidy(text: str) -> str:
    text = text.strip().translate(_PLAIN_SIGNS)
    if _SPACED_THOUSANDS.fullmatch(text):
        text = re.sub(r"[^\d.,+-]", "", text)
    return text
