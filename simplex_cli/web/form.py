"""The page's fields as a problem and its options. They may come from a link, so each is checked."""

from collections.abc import Mapping, Sequence

from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import list_methods
from simplex_cli.model.errors import InputError
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.options import check_choice, check_option
from simplex_cli.model.problem import Problem, Sense, has_integers
from simplex_cli.read.arguments import read_parameter_values
from simplex_cli.read.exercise_choice import choose_exercise
from simplex_cli.read.formats import read_file
from simplex_cli.read.styles import list_style_files
from simplex_cli.text.source import build_source

MAX_CHARACTERS = 200_000
# The page shows these fields only once an error has asked for their flags.
_ASKED_FOR = ("goal", "set")
_GOALS: Mapping[str, Sense] = {"max": "max", "min": "min"}


class Form:
    def __init__(self, texts: Mapping[str, str]) -> None:
        self._texts = texts
        # The fields that apply to the problem, each with its choices if those vary.
        self.fields: dict[str, Sequence[str]] = {name: () for name in _ASKED_FOR if self[name]}

    def __getitem__(self, name: str) -> str:
        return self._texts.get(name, "")

    def read_exercise(self, name: str) -> Exercise:
        """Of a sheet's several exercises, the first is taken until another is chosen."""
        if len(self["problem"]) > MAX_CHARACTERS:
            cause = f"this page takes at most {MAX_CHARACTERS:,} characters"
            raise InputError(cause, "solve it with `simplex solve`")
        values = read_parameter_values([self["set"]]) if self["set"] else None
        source, goal = build_source(self["problem"], name), _GOALS.get(self["goal"])
        reading, wanted = read_file(source, goal=goal, values=values), None
        if len(ids := [found.id for found in reading.exercises]) > 1:
            self.fields["exercise"] = ids
            wanted = self["exercise"] if self["exercise"] in ids else ids[0]
        return choose_exercise(reading, name, wanted)

    def apply_options(self, settings: Settings, problem: Problem) -> Settings:
        """A field or a choice that does not fit the problem is hidden, so it must not be used."""
        self.fields["method"] = list_methods(problem)
        if problem.network and problem.network.kind == "transport":
            self.fields["start"] = ()
        if has_integers(problem):
            self.fields["integer"] = ()
        names = ["rule", "explain", *self.fields.keys() & {"start", "integer"}]
        flags = {name: check_option(name, self[name]) for name in names if self[name]}
        if self["method"] in self.fields["method"]:
            flags["method"] = self["method"]
        if self["style"]:
            flags["style"] = check_choice("style", self["style"], list_style_files())
        return settings.override(**flags)

    def offer_fix(self, error: InputError) -> None:
        self.fields |= {name: () for name in _ASKED_FOR if f"--{name}" in error.fix}
