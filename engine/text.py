"""Translation of user-facing text, with no dependency on Qt."""

from __future__ import annotations

from collections.abc import Callable, Iterable

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(template: str, /, **values: object) -> str:
    """Translate a literal template, then fill its ``{named}`` places."""
    translated = _translate(template)
    return translated.format(**values) if values else translated


def name_some(items: Iterable[object], most: int = 8) -> str:
    """The first few items as a list for a message, with a count of the rest."""
    names = [str(item) for item in items]
    shown = ", ".join(names[:most])
    if len(names) <= most:
        return shown
    return tr("{shown} and {rest:,} more", shown=shown, rest=len(names) - most)
