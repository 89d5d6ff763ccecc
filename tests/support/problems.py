"""Example problems and random ones, and short spellings of problems and results."""

from fractions import Fraction

from hypothesis import strategies as st

from simplex_cli import load
from simplex_cli.app.report import OutputOptions, write_document
from simplex_cli.document.blocks import Document
from simplex_cli.model.methods import TABLEAU_METHODS
from simplex_cli.model.notation import Notation
from simplex_cli.model.options import CHOICES
from simplex_cli.model.problem import Constraint, Problem, Variable, dot
from simplex_cli.present.translator import Translator
from simplex_cli.read.exercise_choice import choose_exercise
from simplex_cli.read.formats import read_file
from simplex_cli.read.styles import list_style_files
from simplex_cli.text.source import build_source
from simplex_cli.write.text.screen import Screen
from tests.support.paths import PROBLEMS

STYLES = list(list_style_files())
RULES = CHOICES["rule"]
# Every method, under every rule and start that applies to it.
VARIANTS = [
    {"method": method, "rule": rule, "artificials": artificials}
    for method in TABLEAU_METHODS
    for rule in RULES
    for artificials in (["needed"] if method in ("auxiliary", "dual") else ["needed", "all"])
    if rule != "lexicographic" or method not in ("dual", "bounded")
]


def load_example(name):
    return load(PROBLEMS / f"{name}.yaml")


def parse_exercise(text):
    """The problem with its answer and marking."""
    return choose_exercise(read_file(build_source(text, "<text>")), "<text>", None)


def load_answer(name):
    return parse_exercise((PROBLEMS / f"{name}.yaml").read_text(encoding="utf-8")).answer


def write_report(part, found):
    """A report with all its working."""
    document = Document([part(found, "", True, Notation(), Translator())])
    return "".join(write_document(document, OutputOptions("text", Screen())))


def parse_fractions(text):
    return [Fraction(word) for word in text.split()]


def spell_pivots(result):
    return " ".join(f"{step.entering}:{step.leaving}" for step in result.steps if step.kind)


def summarize(problem):
    """A whole problem on one line, to compare with what a file should mean."""

    def linear(coefficients):
        return " ".join(f"{a}*{name}" for name, a in coefficients.items()) or "0"

    def interval(item):
        return f"[{item.lower},{item.upper}]".replace("None", "")

    objective = f"{problem.sense} {linear(problem.objective)}"
    objective += f" {problem.constant}" if problem.constant else ""
    rows = [f"{c.name}: {linear(c.coefficients)} {interval(c)}" for c in problem.constraints]
    columns = [
        v.name + ("" if (v.lower, v.upper) == (0, None) else interval(v)) + "!" * v.integer
        for v in problem.variables
    ]
    return " | ".join([objective, *rows, " ".join(columns)])


def _draw_numbers(*texts):
    return st.sampled_from([Fraction(text) for text in texts])


@st.composite
def draw_problems(draw):
    """Small, and full of zeros, ties and repeated rows, so that most are degenerate."""
    names = [f"x{j}" for j in range(1, draw(st.integers(1, 4)) + 1)]
    entry = _draw_numbers(1, 0, -1, 2, 0, 1, -2, 3, "1/2")
    bounds = st.sampled_from(
        [(0, None)] * 6 + [(None, None), (None, 0), (None, 2), (-2, None), (0, 3), (-1, 2), (1, 1)]
    )
    variables = [
        Variable(name, *(None if limit is None else Fraction(limit) for limit in draw(bounds)))
        for name in names
    ]
    # Most rows pass through or near one point, so that many problems are feasible.
    anchor = {
        v.name: draw(_draw_numbers(0, 1)) if v.lower in (0, None) else v.lower for v in variables
    }

    def vector():
        return {name: a for name in names if (a := draw(entry))}

    constraints = []
    for i in range(1, draw(st.integers(0, 5)) + 1):
        repeats = constraints and draw(st.integers(0, 5)) == 5
        row = draw(st.sampled_from(constraints)).coefficients if repeats else vector()
        level = sum(a * anchor[name] for name, a in row.items()) + Fraction(0)
        gap = draw(_draw_numbers(0, 1, 0, 2, 0, 4, -1))
        shapes = [(None, level + gap)] * 3
        shapes += [(level - gap, None), (level, level), (level - 1, level + gap)]
        constraints.append(Constraint(f"c{i}", row, *draw(st.sampled_from(shapes))))
    sense, constant = draw(st.sampled_from(["max", "min"])), draw(_draw_numbers(0, 5))
    return Problem(sense, vector(), constant, tuple(variables), tuple(constraints))


def draw_scaled_problem(rng, integers=0.0, spread=0):
    """Small and often degenerate. Rows, columns and nudges differ in size by up to 10^spread."""

    def draw_scale():
        return Fraction(10) ** rng.randint(-spread, spread)

    def draw(low, high):
        nudge = Fraction(rng.randint(-1, 1), 10**spread) if spread and rng.random() < 0.2 else 0
        return Fraction(rng.randint(low, high), rng.choice([1, 1, 1, 2, 3])) + nudge

    variables, point, scales = [], {}, {}
    for name in (f"x{j}" for j in range(rng.randint(1, 6))):
        is_integer = rng.random() < integers
        scales[name] = 1 if is_integer else draw_scale()
        x = point[name] = draw(0, 3) / scales[name]
        lower, upper = x - draw(0, 3) / scales[name], x + draw(0, 4) / scales[name]
        limits = [(Fraction(0), None), (lower, upper), (lower, upper), (None, upper), (None, None)]
        variables.append(Variable(name, *rng.choice(limits), is_integer))

    def draw_terms(scale):
        return {
            x: a * scales[x] * scale for x in point if (a := draw(-3, 5)) and rng.random() < 0.8
        }

    rows = []
    for i in range(rng.randint(0, 6)):
        scale = draw_scale()
        terms = draw_terms(scale)
        value = dot(terms, point)
        lower, upper = value - draw(-1, 6) * scale, value + draw(-1, 6) * scale
        limits = [(None, upper)] * 4 + [(lower, None), (lower, upper), (value, value), (None, None)]
        rows.append(Constraint(f"c{i}", terms, *rng.choice(limits)))
        if rng.random() < 0.1:
            rows.append(rows[-1]._replace(name=f"d{i}"))
    sense, objective = rng.choice(["max", "min"]), draw_terms(draw_scale())
    return Problem(sense, objective, draw(-2, 2), tuple(variables), tuple(rows))
