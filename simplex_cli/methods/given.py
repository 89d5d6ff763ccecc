"""The columns that the user's names stand for, and the pivots that `--pivot` asks for."""

from collections.abc import Sequence

from simplex_cli.engine.leaving import run_ratio_test
from simplex_cli.engine.pivot import apply_move
from simplex_cli.engine.run import Pivoting, Run
from simplex_cli.model.errors import OptionError
from simplex_cli.model.moves import ForcedPivot, Stop
from simplex_cli.model.standard_form import StandardForm
from simplex_cli.model.tableau import Tableau
from simplex_cli.model.text import suggest_name


def find_column(name: str, option: str, columns: Sequence[str], form: StandardForm) -> int:
    """A shifted variable goes by its own name too, and a slack by `s<row>` in any style."""
    if name in columns:
        return columns.index(name)
    for rule in form.substitutions:
        if rule.variable == name and rule.kind == "split":
            halves = " or ".join(f"`{columns[j]}`" for j, _ in rule.parts)
            raise OptionError(option, f"`{name}` is free, so it has two columns", f"name {halves}")
        if rule.variable == name:
            return rule.parts[0][0]
    for row in form.equations:
        if name == f"s{row.number}" and row.slack is not None:
            return row.slack
    raise OptionError(option, f"the tableau has no column `{name}`", suggest_name(name, columns))


def find_columns_at_upper(names: Sequence[str], tableau: Tableau, form: StandardForm) -> set[int]:
    columns = {find_column(name, "at_upper", tableau.columns, form): name for name in names}
    for column, name in columns.items():
        if tableau.get_bound(column) is None:
            cause = f"the column `{tableau.columns[column]}` has no upper bound to sit at"
            raise OptionError("at_upper", cause, "name only variables with two finite bounds")
        if column in tableau.basis:
            cause = f"`{name}` is in the basis, so it cannot also be nonbasic at its upper bound"
            raise OptionError("at_upper", cause, "name it in one of the two")
    return set(columns)


def make_given_pivots(form: StandardForm, tableau: Tableau, run: Run) -> Pivoting:
    """Makes the pivots of `--pivot`, whatever the rule or the ratio test would say."""
    # Of the artificials, only x0 may enter, and only once.
    may_enter = set(tableau.artificial) - set(tableau.basis)
    may_enter = may_enter if run.procedure.method == "auxiliary" else set()
    for text in run.procedure.pivot:
        column, leaving = (find_column(n, "pivot", tableau.columns, form) for n in text.split(":"))
        refused = f"the pivot {text} cannot be made on tableau {run.tableaux}"
        if column in tableau.artificial - may_enter - set(tableau.basis):
            cause = f"{refused}: an artificial that is out of the basis never returns"
            raise OptionError("pivot", cause, "let another variable enter")
        may_enter.discard(column)
        move = _build_given_pivot(tableau, column, leaving, refused)
        if run.out_of_pivots:
            return tableau, Stop("limit")
        yield run.record(tableau, move)
        tableau = apply_move(tableau, move)
    return tableau, Stop("optimal")


def _build_given_pivot(tableau: Tableau, column: int, leaving: int, refused: str) -> ForcedPivot:
    entering_name, leaving_name = tableau.columns[column], tableau.columns[leaving]
    basis = ", ".join(tableau.columns[j] for j in tableau.basis)
    order = f"write entering:leaving; the basis there is {basis}"
    if column in tableau.basis:
        raise OptionError("pivot", f"{refused}: {entering_name} is basic already", order)
    test = None if tableau.find_violations() else run_ratio_test(tableau, column)
    if leaving == column and tableau.get_bound(column) is not None:
        return ForcedPivot("asked", None, column, test=test)
    if leaving not in tableau.basis:
        raise OptionError("pivot", f"{refused}: {leaving_name} is not basic", order)

    row = tableau.basis.index(leaving)
    entry = tableau.rows[row].entries.get(column, 0)
    if entry == 0:
        others = [tableau.name_basic(i) for i, r in enumerate(tableau.rows) if column in r.entries]
        cause = f"{refused}: the entry in row {leaving_name}, column {entering_name} is zero"
        fix = f"let one of {', '.join(others)} leave" if others else "let another variable enter"
        raise OptionError("pivot", cause, fix)
    # It leaves at the bound that it breaks, or else at the one that it moves towards.
    outside = tableau.find_violations().get(row)
    rises = outside > 0 if outside else entry * tableau.get_direction(column) < 0
    return ForcedPivot("asked", row, column, rises and tableau.get_bound(leaving) is not None, test)
