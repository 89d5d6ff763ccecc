"""Reads what tables and networks share: the names of places, and the amounts that they hold."""

from collections.abc import Iterable
from fractions import Fraction

from simplex_cli.read.draft import MAX_CELLS, OVERSIZE
from simplex_cli.read.yaml.tree import YamlNode
from simplex_cli.read.yaml.values import read_value


def read_place(node: YamlNode) -> str:
    """A place's name may be any text."""
    name = " ".join(node.text.split())
    if not name:
        raise node.error("expected a name here", "write one word or number, or text in quotes")
    return name


def read_places(nodes: Iterable[YamlNode]) -> list[str]:
    names: dict[str, None] = {}
    for node in nodes:
        if read_place(node) in names:
            raise node.error(f"`{node.text}` is given twice", "keep one, or rename the other")
        names[read_place(node)] = None
    return list(names)


def read_amount(node: YamlNode, what: str) -> Fraction:
    amount = read_value(node)
    if amount < 0:
        raise node.error(f"a {what} cannot be negative", "give 0 or more")
    return amount


def refuse_oversize(rows: int, columns: int, node: YamlNode) -> None:
    if rows * columns > MAX_CELLS:
        raise node.error(*OVERSIZE)
