"""Written work as it stands on the page: numbers and names, with no meaning given to them yet.

Names are plain: no markup, mark or space. `x_{1}`, `x₁` and `x_1` are `x1`; a barred x4 is `xbar4`;
`c_j - z_j` is `cj-zj`; a Greek command is its letter. Case, a prime and a leading `-` are kept,
and so is `_` between two digits or at the end.
"""

from fractions import Fraction
from typing import NamedTuple

from simplex_cli.model.errors import Place


class WrittenCell(NamedTuple):
    """value + m M. `decimals` counts the digits after the point, if it was written with one."""

    value: Fraction
    m: Fraction = Fraction(0)
    decimals: int = 0
    # As it was written, if the value is only a guess. No fault may rest on such a cell.
    unsure: str = ""
    # It is no number at all, and stands for 0.
    is_unread: bool = False


class WrittenRow(NamedTuple):
    # Empty if the row has none, or only a number.
    label: str
    # One for each head. None is a blank.
    cells: tuple[WrittenCell | None, ...]


class Ratio(NamedTuple):
    """A ratio as it is stated: `15/2`, or worked out, as in `15/2 = 7.5`."""

    # The row that it stands beside, from 1; None if it stands under the tableau.
    row: int | None
    values: tuple[WrittenCell, ...]
    # What is divided by what, if it is worked out.
    parts: tuple[WrittenCell, ...] = ()


class WrittenTableau(NamedTuple):
    """The rows and columns that hold numbers, in order, without ratios, row numbers and bounds.

    A dictionary has the same shape. Its heads are its right-hand names in the order of their
    columns, with "" for the constants; its labels are its left sides; an absent term is None.
    """

    # Each is empty if the column has no heading.
    heads: tuple[str, ...]
    rows: tuple[WrittenRow, ...]
    place: Place
    dictionary: bool = False
    ratios: tuple[Ratio, ...] = ()
