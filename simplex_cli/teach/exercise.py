"""An exercise, solved once, that marks whatever is handed in for it."""

from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING

from simplex_cli.model.answer import WEIGHTS, Answer, Mark, Marking
from simplex_cli.model.errors import InputError
from simplex_cli.model.integer import tableaux_of
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.solution import Outcome, Solution
from simplex_cli.teach.marking import mark_answer

if TYPE_CHECKING:
    from simplex_cli.handins.names import Names
    from simplex_cli.teach.work.marking import Marker


class Exercise:
    def __init__(
        self, truth: Outcome, marking: Marking, rule: str | None, tie: str | None, exact: bool
    ) -> None:
        """`rule` and `tie` are given only if they bind."""
        self.truth, self.problem, self.marking, self.exact = truth, truth.problem, marking, exact
        self._rule, self._tie = rule, tie
        form = tableaux_of(truth).trace.form
        self.slacks = [form.columns[row.slack] for row in form.equations if row.slack is not None]
        # The tables of integer and network methods are not marked, but the result after them is.
        self.marks_work = isinstance(truth, Solution) and not truth.problem.network
        self.weights = {**WEIGHTS, **dict(marking.weights)}
        self._marks: dict[object, Mark] = {}

    def mark_key(self, answer: Answer | InputError | None) -> Mark:
        mark = mark_answer(answer, self.truth, self.exact)
        return mark._replace(answer=answer) if isinstance(answer, Answer) else mark

    def mark_answer(self, answer: Answer, exact: bool) -> Mark:
        """Marking may take a solve or two, and a class gives the same few answers."""
        claims = (answer.values, answer.duals, answer.ray)
        numbers = (tuple((x, c.value, c.decimals) for x, c in own.items()) for own in claims)
        objective = answer.objective and (answer.objective.value, answer.objective.decimals)
        key = (answer.status, objective, answer.unique, exact, *numbers)
        mark = self._marks.get(key) or mark_answer(answer, self.truth, exact)
        if mark.is_decided:
            self._marks[key] = mark
        return mark

    def passes(self, answer: Answer) -> bool:
        return self.mark_answer(answer, exact=False).passes

    @cached_property
    def names(self) -> "Names":
        from simplex_cli.handins.names import Names

        return Names(self.problem, self.slacks)

    @cached_property
    def data(self) -> set[Fraction]:
        """The sizes of the problem's own numbers."""
        problem = self.problem
        numbers = [ZERO, ONE, problem.constant, *problem.objective.values()]
        for row in problem.constraints:
            numbers += [*row.coefficients.values(), row.lower or ZERO, row.upper or ZERO]
        numbers += [bound or ZERO for v in problem.variables for bound in (v.lower, v.upper)]
        return set(map(abs, numbers))

    @cached_property
    def marker(self) -> "Marker":
        from simplex_cli.teach.work.legality import Rules
        from simplex_cli.teach.work.marking import Marker

        return Marker(tableaux_of(self.truth), Rules(self._rule, self._tie))

    @cached_property
    def dual_marker(self) -> "Marker":
        from simplex_cli.analysis.duality import paired
        from simplex_cli.methods.solve import solve_to_the_end
        from simplex_cli.teach.work.marking import Marker

        return Marker(solve_to_the_end(paired(self.problem).dual), self.marker.rules)
