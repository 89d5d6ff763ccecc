"""The table of methods. A new method is its own files, and one entry here."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any, NamedTuple

from simplex_cli.model.problem import Problem
from simplex_cli.model.procedure import Procedure


class Method(NamedTuple):
    """Its functions are named as `module:function`, so that a run imports one method's alone."""

    # From a problem and a procedure to a proved outcome.
    run: str
    # From that outcome to the blocks of a document.
    present: str
    # From that outcome to the keys that it adds to the JSON, if it adds any.
    json: str = ""
    # The kinds of problem that it solves. With none, it solves any problem's linear program.
    kinds: tuple[str, ...] = ()
    # Those of its kinds for which it is used unless another method is asked for.
    default_for: tuple[str, ...] = ()
    # Only a method that has tableaux takes `--basis`, `--pivot` and every pivot rule.
    has_tableaux: bool = False


_SIMPLEX = Method(
    "app.tableaux:run_simplex",
    "app.tableaux:present_simplex",
    "write.json:shape_integer_search",
    has_tableaux=True,
)
_TRANSPORT = Method(
    "methods.transport.solve:solve_transport",
    "present.transport.report:present_transport",
    kinds=("transport", "assignment"),
)
_INTERIOR = Method(
    "app.interior:run_interior",
    "present.interior.report:present_interior",
    "app.interior:shape_iterates",
)
_FLOWS = ("flow", "shortest-path", "max-flow")
# Only `solve --fast` asks for this method. It is no value of `--method`.
FAST = "fast"

METHODS: Mapping[str, Method] = {
    "two-phase": _SIMPLEX,
    "big-m": _SIMPLEX,
    "auxiliary": _SIMPLEX,
    "dual": _SIMPLEX,
    "bounded": _SIMPLEX,
    "modi": _TRANSPORT._replace(default_for=("transport",)),
    "stepping-stone": _TRANSPORT,
    "hungarian": Method(
        "methods.transport.solve:solve_assignment",
        "present.transport.report:present_transport",
        kinds=("assignment",),
        default_for=("assignment",),
    ),
    "network": Method(
        "methods.flows.solve:solve_network",
        "present.flows.steps:present_network",
        kinds=_FLOWS,
        default_for=_FLOWS,
    ),
    "dijkstra": Method(
        "methods.flows.shortest_paths:solve_by_dijkstra",
        "present.flows.shortest_paths:present_shortest_paths",
        kinds=("shortest-path",),
    ),
    "bellman-ford": Method(
        "methods.flows.shortest_paths:solve_by_bellman_ford",
        "present.flows.shortest_paths:present_shortest_paths",
        kinds=("shortest-path",),
    ),
    "ford-fulkerson": Method(
        "methods.flows.augmenting_paths:solve_by_ford_fulkerson",
        "present.flows.augmenting_paths:present_ford_fulkerson",
        kinds=("max-flow",),
    ),
    "out-of-kilter": Method(
        "methods.flows.out_of_kilter:solve_by_out_of_kilter",
        "present.flows.out_of_kilter:present_out_of_kilter",
        kinds=_FLOWS,
    ),
    "affine-scaling": _INTERIOR,
    "karmarkar": _INTERIOR,
    "ellipsoid": _INTERIOR,
    FAST: Method(
        "methods.fast.solve:solve_fast",
        "present.fast:present_fast",
        "write.json:shape_integer_search",
    ),
}
TABLEAU_METHODS = tuple(name for name, method in METHODS.items() if method.has_tableaux)


def get_method(problem: Problem, procedure: Procedure) -> Method:
    """The method whose functions show a run. A game has its own, whatever solved its program."""
    method = METHODS[procedure.method]
    if problem.game:
        return method._replace(present="app.games:present_game", json="app.games:shape_game")
    return method


def list_own_methods(kind: str) -> list[str]:
    """The methods that are made for this kind of problem, with its default first."""
    own = [name for name, method in METHODS.items() if kind in method.kinds]
    return sorted(own, key=lambda name: kind not in METHODS[name].default_for)


def import_function(reference: str) -> Any:
    """The function that a table names as `module:function`."""
    module, function = reference.split(":")
    return getattr(import_module(f"simplex_cli.{module}"), function)
