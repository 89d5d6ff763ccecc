"""The page's fields as a problem and its options. They may come from a link, so each is checked."""

from collections.abc import Mapping, Sequence

from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import list_methods
from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.exercise import Exercise
from simplex_cli.model.options import CHOICES
from simplex_cli.model.problem import Problem, Sense, has_integers
from simplex_cli.read.arguments import read_parameter_values
from simplex_cli.read.exercise_choice import choose_exercise
from simplex_cli.read.formats import read_file
from simplex_cli.read.styles import list_style_files
from simplex_cli.text.source import Source, build_source

MAX_CHARACTERS = 200_000
_GOALS: Mapping[str, Sense] = {"max": "max", "min": "min"}


class Form:
    def __init__(self, texts: Mapping[str, str]) -> None:
        self._texts = texts
        # The fields that apply to the problem, each with its choices if those vary. Any other is
        # hidden, so its value must not be used.
        self.fields: dict[str, Sequence[str]] = {}
        if self["job"] not in ("practice", "check"):
            self.fields["explain"] = ()
        self.notes: list[Note] = []

    def __getitem__(self, name: str) -> str:
        return self._texts.get(name, "")

    def read_exercise(self, name: str) -> Exercise:
        """`goal` and `set` apply only once an error has asked for their flags."""
        if len(self["problem"]) > MAX_CHARACTERS:
            cause = f"this page takes at most {MAX_CHARACTERS:,} characters"
            raise InputError(cause, "solve it with `simplex solve`")
        source = build_source(self["problem"], name)
        while True:
            try:
                return self._read_source(source)
            except InputError as error:
                asked = [
                    x for x in ("goal", "set") if f"--{x}" in error.fix and x not in self.fields
                ]
                self.fields |= dict.fromkeys(asked, ())
                if not any(self[field] for field in asked):
                    raise

    def _read_source(self, source: Source) -> Exercise:
        """Of a sheet's several exercises, the first is taken until another is chosen."""
        goal = _GOALS.get(self["goal"]) if "goal" in self.fields else None
        given = [self["set"]] if "set" in self.fields and self["set"] else []
        reading = read_file(
            source, goal=goal, values=read_parameter_values(given) if given else None
        )
        wanted = None
        if len(ids := [found.id for found in reading.exercises]) > 1:
            self.fields["exercise"] = ids
            wanted = self["exercise"] if self["exercise"] in ids else ids[0]
        return choose_exercise(reading, source.name, wanted)

    def apply_options(self, settings: Settings, problem: Problem) -> Settings:
        self.fields["method"] = list_methods(problem)
        if problem.network and problem.network.kind == "transport":
            self.fields["start"] = ()
        # The other jobs relax an integer problem.
        if has_integers(problem) and self["job"] not in ("practice", "dual", "ranges"):
            self.fields["integer"] = ()
        flags = {}
        for name in ("method", "rule", "start", "integer", "style", "explain"):
            if self[name] and self[name] not in (CHOICES.get(name) or list_style_files()):
                choice = f"{name}={self[name][:40]}"
                message = (
                    f"the link's `{choice}` is not one of this page's choices, so it is not used"
                )
                self.notes.append(Note("option-unused", message))
            elif self[name] and name in (*self.fields, "rule", "style"):
                flags[name] = self[name]
        if self["method"] not in self.fields["method"]:
            flags.pop("method", None)
        return settings.override(**flags)
