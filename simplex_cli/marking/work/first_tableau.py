"""Which setup a first tableau is, and which of its names is which column.

The problem's variables go by name, else by position. Slacks and artificials go by their entries,
since every book has its own names and its own order for them.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from itertools import combinations, islice
from typing import NamedTuple

from simplex_cli.engine.pivot import apply_move
from simplex_cli.engine.rewrites import build_standard_form
from simplex_cli.handins.sums import normalize_name
from simplex_cli.marking.work.parsed_tableau import RHS, ParsedLine, ParsedTableau
from simplex_cli.marking.work.row_fit import amend_row, fit_either_sign, list_expected_rows
from simplex_cli.methods.start import build_start, start_at, start_with_artificials
from simplex_cli.model.errors import InputError
from simplex_cli.model.moves import ForcedPivot
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import Solution
from simplex_cli.model.standard_form import StandardForm
from simplex_cli.model.tableau import Tableau

_METHODS = (
    Procedure(),
    Procedure(artificials="all"),
    Procedure(method="dual"),
    Procedure(method="auxiliary"),
    Procedure(method="bounded"),
    Procedure(method="bounded", artificials="all"),
)
# So many other choices of the rows that get an artificial are tried.
_MOST_CHOICES = 35


class Setup(NamedTuple):
    form: StandardForm
    tableau: Tableau
    # The columns of free variables that are not split in two.
    free: frozenset[int] = frozenset()

    @property
    def structural(self) -> int:
        """The count of columns that come from the problem's variables. They stand first."""
        return sum(len(rule.parts) for rule in self.form.substitutions)


class Setups:
    def __init__(self, truth: Solution) -> None:
        self._problem = truth.problem
        self._own = Setup(truth.trace.form, truth.trace.start.tableau)

    @cached_property
    def usual(self) -> list[Setup]:
        """The exercise's own start, and then each method's."""
        setups = [self._own]
        for procedure in _METHODS:
            form, start = build_start(self._problem, procedure)
            setups.append(Setup(form, start.tableau))
            if procedure.method == "auxiliary" and start.tableau.artificial:
                setups.append(Setup(form, _pivot_x0_in(start.tableau)))
        setups += self._list_unsplit()
        distinct: list[Setup] = []
        for setup in setups:
            if all(
                _identify_tableau(setup.tableau) != _identify_tableau(other.tableau)
                for other in distinct
            ):
                distinct.append(setup)
        return distinct

    def _list_unsplit(self) -> Iterator[Setup]:
        variables = self._problem.variables
        free = frozenset(j for j, v in enumerate(variables) if v.lower is None and v.upper is None)
        if not free:
            return
        kept = tuple(v._replace(lower=ZERO) if j in free else v for j, v in enumerate(variables))
        for procedure in _METHODS[:3]:
            form, start = build_start(replace(self._problem, variables=kept), procedure)
            yield Setup(form, start.tableau, free)

    @cached_property
    def plain_form(self) -> StandardForm:
        return build_standard_form(self._problem, "nonnegative", False)

    def vary_artificials(self, width: int) -> Iterator[Setup]:
        """Books differ on whether a row that has a column to start on still gets one."""
        form = self.plain_form
        rows = [i for i, row in enumerate(form.equations) if row.relation != "<="]
        count = width - len(form.columns)
        for chosen in islice(combinations(rows, max(count, 0)), _MOST_CHOICES):
            if start := start_with_artificials(form, chosen):
                yield Setup(form, start.tableau)

    def at(self, basis: Sequence[int]) -> Iterator[Setup]:
        """From a basis of the student's choosing, if it is one."""
        form = self.plain_form
        with suppress(InputError):
            procedure = Procedure(basis=tuple(form.columns[j] for j in basis))
            yield Setup(form, start_at(form, procedure).tableau)


def _identify_tableau(tableau: Tableau) -> object:
    return len(tableau.columns), tableau.basis, tableau.rows, tableau.upper or None


def _pivot_x0_in(tableau: Tableau) -> Tableau:
    [x0] = tableau.artificial
    lowest = min(range(len(tableau.rows)), key=lambda i: tableau.rows[i].value)
    return apply_move(tableau, ForcedPivot("x0", lowest, x0))


class SetupMatch(NamedTuple):
    # Its rows are in the student's order.
    setup: Setup
    columns: Mapping[str, int]
    sheet: ParsedTableau
    misfits: int


def match_setups(sheets: Sequence[ParsedTableau], setups: Setups) -> list[SetupMatch]:
    """The readings whose constraint rows fit best, the likeliest first."""
    found = _keep_nearest(
        o for sheet in sheets for setup in setups.usual for o in _match_setup(sheet, setup)
    )
    if not found or found[0].misfits:
        unusual = (
            opening
            for sheet in sheets
            for setup in (
                *setups.vary_artificials(len(sheet.names)),
                *_list_own_starts(sheet, setups),
            )
            for opening in _match_setup(sheet, setup)
        )
        found = _keep_nearest([*found, *unusual])
    return found


def _keep_nearest(found: Iterable[SetupMatch]) -> list[SetupMatch]:
    """The objective's row and the later tableaux may yet favour one that fits a little worse."""
    ranked = sorted(found, key=lambda opening: opening.misfits)
    return [opening for opening in ranked if opening.misfits <= ranked[0].misfits + 1]


def _list_own_starts(sheet: ParsedTableau, setups: Setups) -> Iterator[Setup]:
    """The start at the sheet's own basis. Slacks are taken in the order of their names."""
    form = setups.plain_form
    structural = sum(len(rule.parts) for rule in form.substitutions)
    if len(sheet.names) != len(form.columns):
        return
    for places in _place_variables(sheet, form.columns[:structural]):
        added = [k for k in range(len(sheet.names)) if k not in places]
        added.sort(key=lambda k: int("0" + "".join(filter(str.isdecimal, sheet.names[k]))[:9]))
        columns = places | {k: j for j, k in enumerate(added, start=structural)}
        basis = [find_basic_column(line, sheet) for line in sheet.body]
        if None not in basis and max(columns.values()) < len(form.columns):
            yield from setups.at([columns[k] for k in basis if k is not None])


def find_basic_column(line: ParsedLine, sheet: ParsedTableau) -> int | None:
    """By its label; else the last column that is this line's alone, and zero in the objective."""
    if line.basic is not None:
        return line.basic
    if line.label in sheet.names and not sheet.columns:
        return sheet.names.index(line.label)
    others = [other for other in (*sheet.body, *sheet.objectives[:1]) if other is not line]
    alone = (
        j
        for j, entry in line.cells.items()
        if j != RHS and entry.value > 0 and not any(other.cells[j].value for other in others)
    )
    return max(alone, default=None)


def _place_variables(sheet: ParsedTableau, variables: Sequence[str]) -> Iterator[dict[int, int]]:
    """From the names' places to the variables' columns: by name where they match; by order."""
    names = [
        name.rstrip("'") if name.rstrip("'") not in sheet.names else name for name in sheet.names
    ]
    named: dict[int, int] = {}
    for spelling in (str, str.casefold):
        for j, variable in enumerate(variables):
            wanted = spelling(normalize_name(variable))
            matches = [k for k, x in enumerate(names) if spelling(x) == wanted and k not in named]
            if matches and j not in named.values():
                named[matches[0]] = j
    left = [j for j in range(len(variables)) if j not in named.values()]
    spare = [k for k in range(len(names)) if k not in named]
    if sheet.dictionary and left:
        # A variable with no term anywhere is simply not written.
        yield named
    filled = named | dict(zip(spare, left, strict=False))
    yield filled
    by_order = {k: k for k in range(min(len(variables), len(names)))}
    if left and by_order != filled:
        yield by_order


def _match_setup(sheet: ParsedTableau, setup: Setup) -> Iterator[SetupMatch]:
    tableau = setup.tableau
    missing = len(tableau.columns) - len(sheet.names)
    if len(sheet.body) != len(tableau.rows) or missing < 0 or (missing and not sheet.dictionary):
        return
    for places in _place_variables(sheet, tableau.columns[: setup.structural]):
        added = [k for k in range(len(sheet.names)) if k not in places]
        if len(added) == len(tableau.columns) - setup.structural:
            yield _match_rows(sheet, setup, places, added)


def _match_rows(
    sheet: ParsedTableau, setup: Setup, places: dict[int, int], added: list[int]
) -> SetupMatch:
    tableau, keys = setup.tableau, {**places, RHS: RHS}
    primed = {j for k, j in places.items() if sheet.names[k].endswith("'")} & tableau.at_upper
    rows = list_expected_rows(tableau, sheet._replace(primed=frozenset(primed)))
    slacks = range(setup.structural, len(tableau.columns))

    def judged(i: int, r: int) -> tuple[int, Fraction, Fraction]:
        """The misfits; the row's scale; and its slack's, which is 1 if it was added afterwards."""
        line, due = sheet.body[i], rows[r]
        scale, wrong, *_ = fit_either_sign({j: line.cells[k] for k, j in keys.items()}, due)
        entries = Counter(line.cells[k].value for k in added)
        return min(
            (
                (len(wrong) + _count_absent(entries, (k * due.values[j] for j in slacks)), scale, k)
                for k in (scale, scale / abs(scale), ONE, -ONE)
                if k * scale > 0 or not any(due.values[j] for j in keys.values())
            ),
            key=lambda found: found[0],
        )

    count = range(len(rows))
    fits = {(i, i): judged(i, i) for i in count}
    if any(misfits for misfits, _, _ in fits.values()):
        fits |= {(i, r): judged(i, r) for i in count for r in count if i != r}
    order = pair_best(fits, lambda pair: (fits[pair][0], pair[0] != pair[1]))

    def column_misfit(pair: tuple[int, int]) -> tuple[int, bool, bool]:
        k, j = pair
        name, lines = sheet.names[k], [(sheet.body[i], order[i]) for i in count]
        return (
            sum(
                line.cells[k].value != fits[i, r][2] * rows[r].values[j]
                for i, (line, r) in enumerate(lines)
            ),
            any(line.label == name and tableau.basis[r] != j for line, r in lines),
            # Of two equal columns the artificial is the basic one, so the other is not labelled.
            j in tableau.basis
            and any(line.label for line, _ in lines)
            and all(line.label != name for line, _ in lines),
        )

    columns = places | pair_best([(k, j) for k in added for j in slacks], column_misfit)
    misfits = sum(fits[pair][0] for pair in order.items())
    names = {
        sheet.names[k].rstrip("'") if j in primed else sheet.names[k]: j for k, j in columns.items()
    }
    reordered = tableau._replace(
        basis=tuple(tableau.basis[order[i]] for i in count),
        rows=tuple(tableau.rows[order[i]] for i in count),
    )
    stretches = [fits[i, order[i]][1] / fits[i, order[i]][2] for i in count]
    return SetupMatch(
        _rescale_rows(setup._replace(tableau=reordered), stretches), names, sheet, misfits
    )


def _count_absent(entries: Counter[Fraction], due: Iterable[Fraction]) -> int:
    return (Counter(due) - entries).total()


def _rescale_rows(setup: Setup, stretches: Sequence[Fraction]) -> Setup:
    """A constraint may be simplified before its slack is added. That makes it another slack."""
    tableau, rows = setup.tableau, []
    for basic, row, k in zip(tableau.basis, tableau.rows, stretches, strict=True):
        changes = {j: (k - 1) * row.at(j) for j in row.entries if j < setup.structural}
        applies = k > 0 and basic >= setup.structural
        rows.append(amend_row(row, {**changes, RHS: (k - 1) * row.value}) if applies else row)
    return setup._replace(tableau=tableau._replace(rows=tuple(rows)))


def pair_best(
    pairs: Iterable[tuple[int, int]], misfit: Callable[[tuple[int, int]], tuple[int, ...]]
) -> dict[int, int]:
    """One to one, the best-fitting pair first; among equals, in order."""
    chosen: dict[int, int] = {}
    taken = set()
    for first, second in sorted(pairs, key=lambda pair: (misfit(pair), pair)):
        if first not in chosen and second not in taken:
            chosen[first] = second
            taken.add(second)
    return chosen
