"""Compares names and headers as people mean them, whatever their case, accents and punctuation."""

import re
import unicodedata

from simplex_cli.text.words import fold, list_folded

WORD = re.compile(r"[^\W\d_]+|\d+")


def list_exported(*meanings: str) -> tuple[str, ...]:
    """The words that learning platforms and students use for these meanings."""
    return list_folded("EXPORTS", *meanings)


def fold_words(text: str) -> tuple[str, ...]:
    """Runs of letters and of digits, so that `EX_01` and `ex1` are alike."""
    runs = WORD.findall(unicodedata.normalize("NFKC", text))
    return tuple(fold(word).lstrip("0") or "0" for word in runs)


def make_sort_key(text: str) -> tuple[tuple[int, str], ...]:
    """A sort key that puts s2 before s10."""
    return tuple((len(word) if word.isdigit() else 1000, word) for word in fold_words(text))


def is_blank(text: str) -> bool:
    """Moodle writes a dash for no answer."""
    return text.strip() in ("", "-", "–", "—")


def join_some(names: list[str]) -> str:
    return ", ".join(names[:10]) + (f" and {len(names) - 10} more" if len(names) > 10 else "")
