"""What the API returns: a command's report with its JSON keys as attributes, and its rendering."""

from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

from simplex_cli.api.language import translate_errors, translate_notes
from simplex_cli.app import report as app
from simplex_cli.app.files import BINARY_FORMATS, write_file
from simplex_cli.app.settings import Settings
from simplex_cli.app.solve import SolveReport
from simplex_cli.model.errors import InputError, Note
from simplex_cli.model.options import check_choice
from simplex_cli.model.problem import Problem
from simplex_cli.model.solution import Outcome
from simplex_cli.model.step import Step, list_steps
from simplex_cli.model.text import format_fraction, suggest_name
from simplex_cli.write.json import Record, shape_step
from simplex_cli.write.text.screen import Screen

NOTATION_FLAGS = (
    "style", "view", "explain", "all_steps", "each_operation", "blank", "hand_in", "lang",
    "decimals",
)  # fmt: skip
# Every report is a document, whatever formats its command offers.
_DOCUMENT_FORMATS = ("text", "latex", "beamer", "markdown", "html", "typst")
# A notebook shows every tableau of a run up to this long, and only the verdict of a longer one.
_MOST_PIVOTS_SHOWN = 25
# Jupyter's export to LaTeX loads PGF but not TikZ, and an output cannot reach its preamble.
# TikZ's own files load in the body, once they are kept from announcing themselves as packages.
_LOAD_TIKZ = r"""\ifdefined\tikzpicture\else\ifdefined\pgfpicture
\def\ProvidesPackageRCS#1{}
\makeatletter\input{pgffor.code.tex}\input{tikz.code.tex}\makeatother
\fi\fi
"""


class Report:
    """What a command found. Each attribute means what its JSON key means."""

    notes: tuple[Note, ...]

    def __init__(self, found: app.Report, flags: Mapping[str, Any]) -> None:
        """`flags` are those that the command was given. They are the defaults of `render`."""
        self._found, self._flags = found, flags
        settings = _take_notation(flags)
        # A notation that is not valid is refused now, and not at the first rendering.
        language = settings.choose_notation(found.problem).lang
        for key, value in vars(found.shape(False, settings)).items():
            setattr(self, key, dict(value) if isinstance(value, Mapping) else value)
        self.notes = translate_notes(found.notes, language)

    if TYPE_CHECKING:

        def __getattr__(self, key: str) -> Any: ...

    def __repr__(self) -> str:
        return f"<Report: {', '.join(key for key in vars(self) if not key.startswith('_'))}>"

    def __str__(self) -> str:
        is_text = self._flags["format"] not in BINARY_FORMATS
        return render(self, format=None if is_text else "text")

    def _repr_html_(self) -> str:
        return self._show_in_notebook("notebook")

    def _repr_latex_(self) -> str:
        """Jupyter uses this when it exports to LaTeX or PDF."""
        source = self._show_in_notebook("latex")
        return _LOAD_TIKZ + source if r"\begin{tikzpicture}" in source else source

    def _show_in_notebook(self, format: str) -> str:
        flags = {"steps": self._is_short_run(), **self._flags, "standalone": False}
        output = choose_output(flags, format)
        document = self._found.build_document(output, _take_notation(flags))
        return "".join(app.write_document(document, output))

    def _is_short_run(self) -> bool:
        return False


class Result(Report):
    """A verdict, with its proof and its steps. Each attribute means what its JSON key means."""

    problem: Problem
    status: str
    objective: Fraction | None
    values: dict[str, Fraction] | None
    duals: dict[str, Fraction] | None
    unique: bool | None
    alternative: dict[str, Fraction] | None
    degenerate: bool
    ray: dict[str, Fraction] | None
    farkas: dict[str, Fraction] | None
    # JSON leaves these keys out where they do not apply.
    exercise: str | None = None
    incumbent: dict[str, Fraction] | None = None
    bound: Fraction | None = None
    gap: Fraction | None = None
    game: Record | None = None
    iterates: list[Record] | None = None
    point: Record | None = None
    dual_point: Record | None = None
    after: "Result | None" = None

    def __init__(self, found: app.Report, flags: Mapping[str, Any], outcome: Outcome) -> None:
        super().__init__(found, flags)
        self._outcome = outcome

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """Every tableau. They are worked out again on first use."""
        return tuple(list_steps(self._outcome))

    @cached_property
    def tableaux(self) -> list[Record]:
        return list(map(shape_step, self.steps))

    def __repr__(self) -> str:
        value = "" if self.objective is None else f", objective {format_fraction(self.objective)}"
        return f"<Result: {self.status}{value}>"

    def _is_short_run(self) -> bool:
        has_steps = isinstance(self._found, SolveReport) and not self._found.is_fast
        return has_steps and len(self.pivots) <= _MOST_PIVOTS_SHOWN


@translate_errors
def render(
    result: Report,
    *,
    format: str | None = None,
    steps: bool | None = None,
    all_steps: bool | None = None,
    each_operation: bool | None = None,
    blank: bool | None = None,
    hand_in: bool | None = None,
    standalone: bool | None = None,
    tableau: int | str | None = None,
    style: str | None = None,
    view: str | None = None,
    explain: str | None = None,
    lang: str | None = None,
    decimals: int | None = None,
    ascii: bool | None = None,
    color: bool | None = None,
    width: int | None = None,
) -> str:
    """What the command would print. Text is split to `width` columns, if that is given.

    An option that is left out is as the command was given it. A style given here changes only the
    look: its names and its method belong to the command.
    """
    if not isinstance(result, Report):
        raise TypeError("render() takes what solve(), dual() or another command returns")
    given = {"format": format, "steps": steps, "standalone": standalone, "tableau": tableau}
    given |= {"style": style or None, "view": view, "explain": explain, "lang": lang}
    given |= {"all_steps": all_steps, "each_operation": each_operation}
    given |= {"blank": blank, "hand_in": hand_in}
    given |= {"decimals": decimals, "ascii": ascii, "color": color, "width": width}
    flags = {**result._flags, **{key: value for key, value in given.items() if value is not None}}
    if (format := flags["format"]) in BINARY_FORMATS:
        fix = f"give the command output='NAME.{format}', or render another format"
        raise InputError(f"a {BINARY_FORMATS[format]} is not text", fix)
    output = choose_output(flags, check_format(type(result._found), format))
    return "".join(result._found.render(output, _take_notation(flags)))


def save_report(found: app.Report, flags: Mapping[str, Any], path: str) -> None:
    write_file(path, found.encode(choose_output(flags, flags["format"]), _take_notation(flags)))


def check_format(kind: type[app.Report], format: str) -> str:
    known = [*dict.fromkeys([*kind.formats, *_DOCUMENT_FORMATS]), *app.SHORT_NAMES]
    if format not in known:
        raise InputError(f"unknown format `{format}`", suggest_name(format, known))
    return app.SHORT_NAMES.get(format, format)


def choose_output(flags: Mapping[str, Any], format: str) -> app.OutputOptions:
    color = flags.get("color")
    if isinstance(color, str):
        color = check_choice("color", color, ("auto", "always", "never")) == "always"
    encoding = "ascii" if flags.get("ascii") else "utf-8"
    tableau = flags.get("tableau")
    return app.OutputOptions(
        format,
        Screen(flags.get("width"), encoding, "256" if color else None),
        app.wants_steps(bool(flags.get("steps")), flags, format),
        bool(flags.get("standalone")),
        None if tableau is None else str(tableau),
        bool(flags.get("plot")),
    )


def _take_notation(flags: Mapping[str, Any]) -> Settings:
    return Settings({name: flags.get(name) for name in NOTATION_FLAGS})
