"""The tables that stand in a hand-in's closing text."""

import time

from simplex_cli import parse
from simplex_cli.handins.closing_text import read_prose
from simplex_cli.handins.known_names import KnownNames
from simplex_cli.text.kinds import load_page
from simplex_cli.text.source import build_source


def test_a_wide_row_of_labels_and_numbers_is_read_quickly() -> None:
    row = "  ".join(["a"] * 900 + ["7"] * 900)
    lines = load_page(build_source(row, "wide.txt"), "text").lines
    names = KnownNames(parse("max x1\nx1 <= 4"), [])
    start = time.process_time()
    assert len(list(read_prose(lines, [0], names, ""))) == 900
    assert time.process_time() - start < 5
