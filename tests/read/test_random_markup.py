"""A random problem, in random markup, language, lead-in and questions, is never misread."""

import random
import re
from dataclasses import replace
from fractions import Fraction

import pytest

from simplex_cli import InputError, load
from simplex_cli.model.problem import Constraint, Problem, Variable
from tests.support.documents import WRITERS

SEEDS = range(60)
# In English, French, Spanish, German, Italian and Portuguese; `|` parts other ways to say it.
PHRASES = {
    "heading": ["Exercise|Problem", "Exercice", "Ejercicio|Problema", "Aufgabe", "Esercizio",
                "Exercício|Questão"],
    "max": ["max|Maximize|maximise", "Maximiser|Max", "Maximizar|máx", "Maximiere|max",
            "Massimizzare|max", "Maximizar|Max"],
    "min": ["min|Minimize|minimise", "Minimiser|Min", "Minimizar|mín", "Minimiere|min",
            "Minimizzare|min", "Minimizar|Min"],
    "subject to": ["subject to|s.t.", "sous les contraintes|s.c.", "sujeto a|s.a.",
                   "unter den Nebenbedingungen|u.d.N.", "soggetto a|s.t.", "sujeito a|s.a."],
    "free": ["free|unrestricted in sign", "libre|de signe quelconque", "libre|irrestricta",
             "frei|beliebig", "libera|libera in segno", "livre|irrestrita"],
    "integer": ["integer", "entier", "entera", "ganzzahlig", "intera", "inteira"],
    "lead-in": [
        "Consider the following linear program:|A mill has 40 looms. Its plan is this model.",
        "On considère le programme linéaire suivant :|Un atelier dispose de 40 machines.",
        "Dado el siguiente problema de programación lineal:|Un taller tiene 40 telares.",
        "Gegeben sei das folgende lineare Programm:|Eine Weberei hat 40 Webstühle.",
        "Si consideri il seguente problema di PL:|Una fabbrica ha 40 telai.",
        "Considere o seguinte problema de programação linear:|Uma fábrica tem 40 teares.",
    ],
    "question": [
        "Solve it by the simplex method.|Is $x_1 = 1, x_2 = 2$ feasible?"
        "|What changes if we add $x_1 + x_2 <= 3$?|Solve it again with $x_1$ integer.",
        "Écrire le dual.|Le point $x_1 = 1, x_2 = 2$ est-il réalisable ?"
        "|Que se passe-t-il si on ajoute $x_1 + x_2 <= 3$ ?",
        "Resolver por el método símplex.|¿Es factible $x_1 = 1, x_2 = 2$?"
        "|¿Qué ocurre si se añade $x_1 + x_2 <= 3$?",
        "Bestimmen Sie das duale Programm.|Ist $x_1 = 1, x_2 = 2$ zulässig?"
        "|Was ändert sich, wenn $x_1 + x_2 <= 3$ hinzukommt?",
        "Scrivere il duale.|Il punto $x_1 = 1, x_2 = 2$ è ammissibile?"
        "|Cosa cambia se si aggiunge $x_1 + x_2 <= 3$?",
        "Escreva o dual.|O ponto $x_1 = 1, x_2 = 2$ é viável?"
        "|O que muda se adicionarmos $x_1 + x_2 <= 3$?",
    ],
    "solution": ["Solution", "Corrigé", "Solución", "Lösung", "Soluzione", "Resolução"],
    "condition": [
        "All variables are integers.|$x_1$ must be an integer.|$x_1$ is at most 17."
        "|We also require $x_1 + 7 x_2 <= 17$.|$x_1$ is binary.|$x_1$ may be negative.",
        "Toutes les variables sont entières.|$x_1$ doit être entier.|$x_1$ vaut au plus 17."
        "|On impose aussi $x_1 + 7 x_2 <= 17$.|$x_1$ est binaire.|$x_1$ est de signe quelconque.",
        "Todas las variables son enteras.|$x_1$ debe ser entera.|$x_1$ es como máximo 17."
        "|Además se exige $x_1 + 7 x_2 <= 17$.|$x_1$ es binaria.|$x_1$ es libre.",
        "Alle Variablen sind ganzzahlig.|$x_1$ muss ganzzahlig sein.|$x_1$ ist höchstens 17."
        "|Außerdem gilt $x_1 + 7 x_2 <= 17$.|$x_1$ ist binär.|$x_1$ ist frei.",
        "Tutte le variabili sono intere.|$x_1$ deve essere intera.|$x_1$ vale al massimo 17."
        "|Inoltre vale $x_1 + 7 x_2 <= 17$.|$x_1$ è binaria.|$x_1$ è libera.",
        "Todas as variáveis são inteiras.|$x_1$ deve ser inteira.|$x_1$ vale no máximo 17."
        "|Além disso vale $x_1 + 7 x_2 <= 17$.|$x_1$ é binária.|$x_1$ é livre.",
    ],
}  # fmt: skip


class RandomSheet:
    """Draws a problem, and the words for it in one language."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.language = self.random.randrange(6)
        self.problem = self.draw_problem()

    def pick(self, meaning):
        return self.random.choice(PHRASES[meaning][self.language].split("|"))

    def draw_problem(self):
        """x1 is a plain variable, so that every condition on it is a new one."""
        choose = self.random.choice
        names = [f"x{j}" for j in range(1, choose([3, 4, 5]))]

        def draw_sum():
            return {x: Fraction(choose([1, 2, 3, 12, -1, -4, "1/2", "-2/3"])) for x in names}

        signs = [(0, None, False)] * 4 + [(None, None, False), (None, 0, False), (0, None, True)]
        variables = [Variable("x1"), *(Variable(name, *choose(signs)) for name in names[1:])]
        rows = []
        for i in range(1, choose([2, 3, 4, 5])):
            b = Fraction(choose([20, 24, 150, -5, 0]))
            rows.append(Constraint(f"c{i}", draw_sum(), *choose([(None, b), (b, None), (b, b)])))
        return Problem(choose(["max", "min"]), draw_sum(), 0, tuple(variables), tuple(rows))

    def state(self):
        problem, name = self.problem, self.random.choice(["", "z = "])
        rows = [spell_row(row) for row in problem.constraints]
        if self.random.random() < 0.7:
            rows[0] = f'"{self.pick("subject to")}" {rows[0]}'
        plain = ", ".join(f"x_{x.name[1]}" for x in problem.variables if x.lower == 0)
        signs = [f"{plain} >= 0"]
        for x in problem.variables:
            word = "integer" if x.integer else "free" if x.lower is x.upper is None else ""
            signs += [f'x_{x.name[1]} " {self.pick(word)}"'] if word else []
            signs += [f"x_{x.name[1]} <= 0"] if x.upper == 0 else []
        signs = self.random.choice([signs, [", ".join(signs)]])
        return [f'"{self.pick(problem.sense)}" {name}{spell_sum(problem.objective)}', *rows, *signs]

    def surround(self, statement):
        """Returns what comes before the statement, the statement, and what comes after it."""
        heading, has_heading = f"# {self.pick('heading')} 2", self.random.random() < 0.7
        lead_in, has_lead_in = self.pick("lead-in"), self.random.random() < 0.8
        before = ([heading] if has_heading else []) + ([lead_in] if has_lead_in else [])
        after = [f"({part}) {self.pick('question')}" for part in "abc"[: self.random.randrange(4)]]
        solution = [f"{self.pick('solution')}:", ["s_1 = 5 - x_1 - x_2", "x_1 = 2, x_2 = 3"]]
        after += solution if self.random.random() < 0.4 else []
        return before, statement, after


def spell_sum(coefficients):
    terms = (
        f"{'-' if a < 0 else '+'} {'' if abs(a) == 1 else f'{abs(a)} '}x_{name[1]}"
        for name, a in coefficients.items()
    )
    return re.sub(r"^\+ |(?<=^-) ", "", " ".join(terms))


def spell_row(row):
    relation = "=" if row.lower == row.upper else "<=" if row.lower is None else ">="
    return f"{spell_sum(row.coefficients)} {relation} {row.lower or row.upper or 0}"


def read(blocks, path):
    """The problem without its names, or None if it is refused."""
    path.write_bytes(WRITERS[path.name.partition(".")[2]](blocks))
    try:
        return replace(load(path), name="", objective_name="z")
    except InputError:
        return None


@pytest.mark.parametrize("ending", WRITERS)
def test_a_problem_in_random_markup_is_read_back_the_same(ending, tmp_path):
    refused = 0
    for seed in SEEDS:
        sheet = RandomSheet(f"{ending} {seed}")
        before, statement, after = sheet.surround(sheet.state())
        blocks = [*before, statement, *after]
        problem = read(blocks, tmp_path / f"sheet.{ending}")
        assert problem in (sheet.problem, None), blocks
        refused += problem is None
    # Refusing everything would pass the rest.
    assert refused <= len(SEEDS) // 20


@pytest.mark.parametrize("ending", WRITERS)
def test_one_more_condition_changes_the_reading_or_is_refused(ending, tmp_path):
    for seed in SEEDS:
        sheet = RandomSheet(f"{ending} {seed}")
        before, statement, after = sheet.surround(sheet.state())
        condition = sheet.pick("condition")
        # The same words within a formula.
        worded = '"' + condition.rstrip(".").replace("$", '"') + '"'
        k = sheet.random.randrange(len(statement))
        above, row, below = statement[:k], statement[k], statement[k + 1 :]
        places = [
            [condition, statement],
            [statement, condition],
            [[*above, row], condition, *([below] if below else [])],
            [[*above, f"{row} ({worded})".replace('""', ""), *below]],
            [[*above, row, "x_1 + 7 x_2 <= 17", *below]],
            [[*above, row, 'x_1 " ' + sheet.pick("integer") + '"', *below]],
        ]
        blocks = [*before, *sheet.random.choice(places), *after]
        assert read(blocks, tmp_path / f"sheet.{ending}") != sheet.problem, blocks
