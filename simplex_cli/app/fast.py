"""What `solve --fast` needs before it runs: its extra, and a procedure with no textbook choices."""

from collections.abc import Sequence
from dataclasses import replace

from simplex_cli.app.report import OutputOptions
from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.methods import FAST
from simplex_cli.model.options import Layer, build_procedure
from simplex_cli.model.problem import Problem
from simplex_cli.model.procedure import Procedure

# Its nodes are quick, and none is kept, so it may have more of them than a textbook search.
_MAX_NODES = 100_000
_USED = ("integer", "max_pivots", "max_nodes", "objective_name")
# The other options choose pivots, or name the columns of tableaux. These are worth a note.
_UNUSED = (
    "method", "rule", "tie", "artificials", "basis", "at_upper", "pivot", "start", "from_point",
    "step_size", "round_bounds",
)  # fmt: skip


def prepare_fast(
    problem: Problem, layers: Sequence[Layer], explicit: Layer
) -> tuple[Problem, Procedure]:
    """The problem gets a note if it was asked to use options that do not apply."""
    used = ({name: layer.get(name) for name in _USED} for layer in layers)
    procedure = build_procedure(*used, {"max_nodes": _MAX_NODES})._replace(method=FAST)
    unused = [name for name in _UNUSED if name in explicit]
    if "integer" in explicit and procedure.integer not in ("branch", "relax"):
        unused.append(str(procedure.integer))
    if names := ", ".join(f"`{name}`" for name in unused):
        note = Note("fast-unused", f"--fast chooses its own pivots, so it does not use {names}")
        problem = replace(problem, notes=(*problem.notes, note))
    return problem, procedure


def refuse_unfit_request(output: OutputOptions) -> None:
    if output.steps or output.tableaux is not None:
        fix = "leave out --fast, or the option that asks for steps or slides"
        raise InputError("--fast makes no tableaux, so it has no steps to show", fix)
    try:
        import flint  # noqa: F401
        import highspy  # noqa: F401
    except ImportError:
        raise InputError(
            "--fast needs the optional extra `fast`: run `pip install highspy python-flint`"
            " (with pipx: `pipx inject simplex-cli highspy python-flint`)"
        ) from None
