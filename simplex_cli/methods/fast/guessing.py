"""HiGHS, which works in floats. Nothing that it says is believed: it only says where to look."""

from collections.abc import Mapping, Sequence
from itertools import accumulate
from math import inf, isfinite
from typing import Literal, NamedTuple

import highspy
from flint import fmpq

from simplex_cli.methods.fast.program import Limits, Program
from simplex_cli.methods.fast.vertex import Basis

_Options = Mapping[str, int | float | str]
_SIMPLEX_OPTIONS: _Options = {
    "solver": "simplex",
    # With presolve, an infeasible or unbounded problem leaves no basis.
    "presolve": "off",
    # By default HiGHS takes 1e20 for infinity, and drops an entry of 1e-9. It also refuses an entry
    # of 1e15, and that must stay: larger ones can crash it.
    "infinite_bound": 1e30,
    "small_matrix_value": 1e-12,
}
# Its own branch and bound is asked only for a good point, which it finds early or seldom at all.
# It is not asked at all if an entry is huge.
_INTEGER_OPTIONS: _Options = {"mip_max_nodes": 500, "mip_rel_gap": 0.0, "large_matrix_value": 1e9}
_TAME = 10**5
# The usual tolerance comes first, since HiGHS gives up more often under the strict one.
_USUAL, _STRICT = 1e-7, 1e-10
# The time that one run may take.
_SECONDS, _SECONDS_PER_ENTRY = 2, 0.002

_Status = highspy.HighsModelStatus
_BASIC, _UPPER = int(highspy.HighsBasisStatus.kBasic), int(highspy.HighsBasisStatus.kUpper)
_VERDICTS = (_Status.kOptimal, _Status.kInfeasible, _Status.kUnbounded)


class Estimate(NamedTuple):
    status: Literal["optimal", "infeasible", "unknown"]
    # An optimum's c x and x.
    value: float = 0
    point: Sequence[float] = ()


class Guesser:
    """Holds one matrix, and goes on from its last basis when the limits or the costs change."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._highs = _load(program, _SIMPLEX_OPTIONS)
        self.runs = 0

    def estimate(self, program: Program) -> Estimate:
        """The other methods then tell more of this run."""
        highs = self._change_to(program)
        if highs is None:
            return Estimate("unknown")
        status = self._run(highs)
        if status == _Status.kOptimal:
            value, point = highs.getObjectiveValue(), highs.getSolution().col_value
            if isfinite(value + sum(point)):
                return Estimate("optimal", value, point)
        return Estimate("infeasible" if status == _Status.kInfeasible else "unknown")

    def guess_weights(self) -> list[float]:
        """The prices at an optimum, or else the weights of a contradiction. Zeros if unknown."""
        highs, weights = self._highs, [0.0] * len(self._program.rows)
        if highs and highs.getModelStatus() == _Status.kOptimal:
            weights = highs.getSolution().row_dual
        elif highs and (found := highs.getDualRay())[1]:
            weights = (-found[2]).tolist()
        return weights if isfinite(sum(weights)) else [0.0] * len(weights)

    def guess_basis(self) -> Basis | None:
        if self._highs is None:
            return None
        blame, found = self._blame_variables(self._highs), self._highs.getBasis()
        if not found.valid:
            return None
        states = list(map(int, (*found.col_status, *found.row_status)))
        basic = {k for k, state in enumerate(states) if state == _BASIC}
        at_upper = {k for k, state in enumerate(states) if state == _UPPER}
        is_ray = self._highs.getModelStatus() == _Status.kUnbounded
        suspects = [k for k in blame if (k in basic) != is_ray]
        return Basis(basic, at_upper, max(suspects, key=lambda k: abs(blame[k]), default=None))

    def guess_again(self) -> Basis | None:
        """Goes on under a stricter tolerance. None if that reaches no verdict."""
        if (highs := self._highs) is None:
            return None
        _set_tolerance(highs, _STRICT)
        basis = self.guess_basis() if self._run(highs) in _VERDICTS else None
        _set_tolerance(highs, _USUAL)
        return basis

    def _run(self, highs: highspy.Highs) -> highspy.HighsModelStatus:
        """Once it has run out of time, it is not asked again."""
        _allow_time(highs)
        highs.run()
        status, self.runs = highs.getModelStatus(), self.runs + 1
        if status == _Status.kTimeLimit:
            self._highs = None
        return status

    def _blame_variables(self, highs: highspy.Highs) -> dict[int, fmpq]:
        """A contradiction holds just one basic variable, and a ray moves just one nonbasic one."""
        program, status = self._program, highs.getModelStatus()
        if status == _Status.kInfeasible:
            y = _read_floats(self.guess_weights(), first=len(program.columns))
            return y | program.combine_rows(y)
        if status == _Status.kUnbounded and (found := highs.getPrimalRay())[1]:
            x = _read_floats(found[2].tolist(), first=0)
            return x | program.evaluate_rows(x)
        return {}

    def _change_to(self, program: Program) -> highspy.Highs | None:
        highs, old, width = self._highs, self._program, len(program.columns)
        self._program = program
        if highs is None:
            return None
        try:
            for k, (limits, before) in enumerate(zip(program.limits, old.limits, strict=True)):
                if limits is not before and k < width:
                    highs.changeColBounds(k, *_round_limits(limits))
                elif limits is not before:
                    highs.changeRowBounds(k - width, *_round_limits(limits))
            if program.costs is not old.costs:
                highs.changeColsCost(width, list(range(width)), _round_costs(program))
        except OverflowError:
            self._highs = None
        return self._highs


def guess_integer_point(program: Program) -> Sequence[float] | None:
    highs = _load(program, {**_INTEGER_OPTIONS, "presolve": "on" if _is_tame(program) else "off"})
    if highs is None:
        return None
    for j, variable in enumerate(program.problem.variables):
        if variable.integer:
            highs.changeColIntegrality(j, highspy.HighsVarType.kInteger)
    # It runs in a thread of its own, so that this one can see a Ctrl-C and stop it.
    _allow_time(highs)
    highs.HandleUserInterrupt = True
    try:
        highs.startSolve().join()
    finally:
        highs.cancelSolve()
        highs.wait()
    found = highs.getSolution()
    return found.col_value if found.value_valid and isfinite(sum(found.col_value)) else None


def _is_tame(program: Program) -> bool:
    """Presolve solves many puzzles outright, but can crash where numbers are of wild sizes."""
    pairs = zip(program.problem.variables, program.limits, strict=False)
    ends = [end for variable, limits in pairs if variable.integer for end in limits]
    return all(end is not None and abs(end) <= _TAME for end in ends) and all(
        scale <= abs(a) * _TAME and abs(a) <= scale * _TAME
        for k, scale in program.scales.items()
        for a in program.rows[k].values()
    )


def _load(program: Program, options: _Options) -> highspy.Highs | None:
    """None if a number is too large for a float, or for HiGHS."""
    model, rows, width = highspy.HighsLp(), program.rows, len(program.columns)
    model.num_col_, model.num_row_, model.sense_ = width, len(rows), highspy.ObjSense.kMaximize
    matrix = model.a_matrix_
    matrix.format_ = highspy.MatrixFormat.kRowwise
    matrix.start_ = [0, *accumulate(map(len, rows.values()))]
    matrix.index_ = [j for row in rows.values() for j in row]
    try:
        matrix.value_ = [a / scale for k, scale in program.scales.items() for a in rows[k].values()]
        model.col_cost_ = _round_costs(program)
        limits = list(map(_round_limits, program.limits))
    except OverflowError:
        return None
    lower, upper = [low for low, _ in limits], [high for _, high in limits]
    model.col_lower_, model.col_upper_ = lower[:width], upper[:width]
    model.row_lower_, model.row_upper_ = lower[width:], upper[width:]
    highs = highspy.Highs()
    for name, value in {"output_flag": False, **options}.items():
        highs.setOptionValue(name, value)
    return None if highs.passModel(model) == highspy.HighsStatus.kError else highs


def _allow_time(highs: highspy.Highs) -> None:
    """On some ill-scaled problems it would never stop. Its clock is never set back."""
    allowed = _SECONDS + _SECONDS_PER_ENTRY * highs.getNumNz()
    highs.setOptionValue("time_limit", highs.getRunTime() + allowed)


def _set_tolerance(highs: highspy.Highs, tolerance: float) -> None:
    for side in ("primal", "dual"):
        highs.setOptionValue(f"{side}_feasibility_tolerance", tolerance)


def _round_costs(program: Program) -> list[float]:
    costs = program.substitute_rows(program.costs)
    # HiGHS would take such a cost for infinite.
    if any(abs(c) >= 10**20 for c in costs.values()):
        raise OverflowError
    return [to_float(costs[j]) if j in costs else 0.0 for j in range(len(program.columns))]


def _round_limits(limits: Limits) -> tuple[float, float]:
    lower, upper = limits
    return -inf if lower is None else to_float(lower), inf if upper is None else to_float(upper)


def to_float(number: fmpq) -> float:
    return int(number.p) / int(number.q)


def _read_floats(numbers: Sequence[float], first: int) -> dict[int, fmpq]:
    return {
        k: fmpq(*x.as_integer_ratio()) for k, x in enumerate(numbers, first) if x and isfinite(x)
    }
