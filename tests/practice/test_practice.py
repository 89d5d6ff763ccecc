"""The dialogue of `practice`, over pipes."""

import random
import re
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from simplex_cli.app.report import OutputOptions, join_parts, write_document
from simplex_cli.app.settings import Settings
from simplex_cli.app.solving import solve_for_analysis
from simplex_cli.app.tableau_dialogue import TableauDialogue
from simplex_cli.document.blocks import Section
from simplex_cli.marking.work.legality import PivotRules
from simplex_cli.model.notation import Notation
from simplex_cli.model.options import CHOICES
from simplex_cli.present.practice import VERDICTS
from simplex_cli.present.translator import Translator
from simplex_cli.write.text.screen import Screen
from tests.support.paths import PROBLEMS
from tests.support.problems import VARIANTS, draw_problems


@pytest.fixture
def practice(simplex, folder):
    (folder / "p.yaml").write_text(
        "max: 3 x1 + 5 x2\nsubject_to: [x1 <= 4, 2 x2 <= 12, 3 x1 + 2 x2 <= 18]"
    )

    def run(answers, *options, file="p.yaml"):
        result = simplex("practice", file, *options, input=answers.replace("/", "\n"))
        assert result.exit_code == 0
        return re.sub(r"[ \n]+", " ", result.stdout)

    return run


def test_the_pivot_is_not_given_away_and_the_end_of_input_quits(practice):
    text = practice("")
    assert not re.search(r"↓|←|\[|ratio", text)
    assert text.endswith("Pivots: 0. Mistakes: 0. Hints: 0. ")


def test_mistakes_are_explained_and_counted(practice):
    text = practice("optimal/s1/x22/x2/s1/s3/hint/s2/undo/x2 s2/unbounded/X1:s3/optimal")
    said = ["would still improve", "basic already", "Did you mean", "is 0", "9, which is not"]
    assert [words for words in [*said, "z = 36", "Proved", "> x2 s2"] if words not in text] == []
    assert "Pivots: 2. Mistakes: 5. Hints: 1." in text


def test_the_answer_comes_last(practice):
    replies = practice("x2/s3/s3/x2 s3/s3").split("leaving> ")[1:5]
    assert [reply.count("Hint") for reply in replies] == [0, 1, 1, 1]
    assert ["take s2" in reply for reply in replies] == [False, False, False, True]
    assert "s2" not in replies[0] + replies[1]


def test_a_hint_does_not_list_candidates_that_would_all_pass(practice):
    assert "if its entry there is negative" in practice("hint/hint")
    assert "improves with x1 and x2" in practice("hint/hint", "--rule", "dantzig")


@settings(max_examples=60)
@given(draw_problems(), st.sampled_from(VARIANTS), st.booleans())
def test_a_first_mistake_names_nothing_but_what_was_typed(problem, variant, is_bound):
    truth = solve_for_analysis(problem, Settings(variant))
    rules = PivotRules(variant["rule"], "row") if is_bound else PivotRules()
    columns = truth.trace.start.tableau.columns
    for typed in [*product(columns[:5], columns[-4:]), *zip(VERDICTS, strict=True)]:
        dialogue = TableauDialogue(truth, rules, Notation())
        reply = "".join(dialogue.render(dialogue.reply(" ".join(typed)), Screen()))
        if reply.startswith("No:"):
            assert set(re.findall(r"\w+", reply)) & {*columns} <= {*typed}


def test_a_rule_binds_only_when_it_is_asked_for(practice):
    assert "Mistakes: 0" in practice("x1 s1")
    assert "not the choice of Dantzig's rule" in practice("x1 s1", "--rule", "dantzig")


def test_french_words_need_no_accents(practice):
    assert "Erreurs\u00a0: 2. Indices\u00a0: 1." in practice(
        "non borne/Non réalisable/indice", "--lang", "fr"
    )


def test_a_repeated_basis_is_pointed_out(practice, simplex):
    path = PROBLEMS / "beale.yaml"
    pivots = re.findall(
        r'"entering": "(\w+)", "leaving": "(\w+)"',
        simplex("solve", path, "--format", "json").stdout,
    )
    assert "basis of tableau 0 again" in practice("/".join(map(" ".join, pivots)), file=path)


def test_standard_input_cannot_hold_the_problem(simplex):
    assert simplex("practice", "-").exit_code == 2


def test_a_seed_makes_up_the_same_problem(simplex):
    first, second = (simplex("practice", "--seed", 7, input="").stdout for _ in range(2))
    assert first == second
    assert "--seed 7" in first


@settings(max_examples=100)
@given(
    draw_problems(), st.sampled_from(VARIANTS), st.sampled_from(CHOICES["view"]), st.integers(0, 99)
)
def test_after_any_guesses_the_hints_lead_to_the_proved_verdict(problem, variant, view, seed):
    options = Settings({**variant, "view": view})
    truth, notation, chance = (
        solve_for_analysis(problem, options),
        options.choose_notation(),
        random.Random(seed),
    )
    dialogue = TableauDialogue(truth, PivotRules(variant["rule"] if seed % 2 else None), notation)

    def shown(blocks):
        document = join_parts([Section("", list(blocks))], notation)
        return " ".join("".join(write_document(document, OutputOptions("text", Screen()))).split())

    text = shown(dialogue.open())
    guesses = [
        *truth.trace.start.tableau.columns * 3,
        "undo",
        "optimal",
        "unbounded",
        "infeasible",
        "feasible",
    ]
    for _ in range(seed % 30):
        text = text if dialogue.is_over else shown(dialogue.reply(chance.choice(guesses)))
    if not dialogue.is_over:
        shown(dialogue.reply("undo"))
    for _ in range(100):
        if not dialogue.is_over:
            *_, hint = (shown(dialogue.reply("hint")) for _ in range(3))
            text = shown(dialogue.reply(hint.split()[-1].strip("`.")))
            assert not text.startswith("No:")
    assert dialogue.is_over
    assert Translator().look_up(f"proved.{truth.status}") in text


def test_phase_one_leads_to_phase_two(practice):
    text = practice("feasible/x3 a2/feasible/x2 x3/optimal", file=PROBLEMS / "phase-one.yaml")
    assert re.search(r"Phase 2 ─+ The artificial.* Pivots: 2. Mistakes: 1.", text)


def test_no_pivot_is_right_once_phase_one_is_at_its_optimum(practice):
    text = practice("x2 a2/x3 x2/feasible/optimal", file=PROBLEMS / "phase-one.yaml")
    assert re.search(r"bringing in x3 would leave the objective as it is.* Mistakes: 1.", text)
