"""A problem and some blocks that are hard to typeset."""

from fractions import Fraction

from simplex_cli.document.blocks import Column, Paragraph, System, SystemLine, Table
from simplex_cli.document.inline import Marked, Quotient, Sum, Symbol, formula

AWKWARD = r"""
name: '50% of R&D_costs $5 #1 {x} \undefined <b>|~^ [a] -- "é" ß 中 α ≤'
description: "/a/path/that/is/far/longer/than/any/line/of/the/page/could/ever/hold/whole.yaml
  `quoted' \\ \e[2J"
maximize: 3 oven_time + 2 x[i] + x_1 + x1 + α + αx + größe + 数 + x' + t + z + x__y
subject_to:
  - 50%: oven_time + x[i] + x_1 + x1 + α + αx + größe + 数 + x' + t + z + x__y <= 1e90
  - "[a_b] & c": oven_time/7 - x[i] >= -1/3
  - \end{array}: x_1 = x1 + 1/1234567890123456789012345678901234567
  - a constraint whose name goes on and on, far longer than any label should be: t >= -4
bounds: [t free, z <= 5]
"""
FRENCH = "«\u00a0Coût\u00a0» réduit\u202f; l’œuvre naît, À ça\u00a0: où\u202f? Œ\u202f!"
RATIO = formula(Quotient(Fraction(7, 2), Fraction(3, 4)), "=", Fraction(14, 3))


def build_tableau(count):
    """Every column has a negative fraction."""
    names = [Symbol(f"x{j}") for j in range(1, count + 1)]
    cells = [Fraction(-j, 13) for j in range(1, count + 1)]
    pivot = [Marked("pivot", Fraction(3, 4)), *cells[1:]]
    columns = [Column(), Column(ruled=True), *[Column()] * (count - 1), Column(ruled=True)]
    return Table(
        [*columns, Column("left", ruled=True), Column("left", joined=True)],
        ["basis", Marked("entering-head", names[0]), *names[1:], "rhs", "ratio", ""],
        [
            [Marked("leaving-head", names[-1]), *pivot, Fraction(7, 2), RATIO, "min"],
            [names[1], *cells, Fraction(120), "", ""],
        ],
        [[Symbol("z"), *cells, Fraction(45, 2), "", ""]],
        "Tableau 1",
    )


def build_dictionary(count):
    names = [f"x{j}" for j in range(1, count + 1)]

    def terms(sign):
        rest = ((Fraction(sign**j * -j, 7), name) for j, name in enumerate(names, start=1))
        return Sum(((Fraction(7, 2), None), *rest))

    first, second, last = (formula(Symbol(name), "=") for name in ("w1", "xbar4", "zeta"))
    lines = [
        SystemLine("", first, terms(-1)),
        SystemLine("", Marked("leaving-head", second), terms(1), remark=RATIO, leaving=True),
        SystemLine("", last, terms(-1), ruled=True),
    ]
    return System([None, *names], lines, (), "Dictionary 1", "It goes on.", "x2")


LAYERED = Table(
    [Column(), Column(), Column(), Column(ruled=True)],
    [Symbol("c_B"), "basis", Symbol("x1'"), "rhs"],
    [[Fraction(0), Marked("leaving-head", ""), Fraction(-1, 3), Fraction(5, 2)]],
    [["", "last", Fraction(1), ""]],
    over=[["", Symbol("c_j"), Fraction(70), ""]],
    top=[["", Symbol("z"), Fraction(-70), Fraction(0)]],
    labels=2,
)
OPERATION = Paragraph(formula(Symbol("R1"), "<-", Sum(((1, "R1"), (Fraction(-1, 3), "R2")))))
GALLERY = [
    build_tableau(12),
    build_dictionary(3),
    build_dictionary(8),
    LAYERED,
    OPERATION,
    Paragraph(FRENCH),
]
