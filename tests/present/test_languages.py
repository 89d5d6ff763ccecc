"""Each catalogue matches the English one, and French results use the lectures' words."""

import re
from importlib import import_module

import pytest

from simplex_cli.model.options import CHOICES, LANGUAGES
from simplex_cli.present.languages.en import CATALOGUE as ENGLISH
from simplex_cli.present.languages.fr import CATALOGUE as FRENCH
from tests.support.paths import PROBLEMS


def catalogue(language):
    return import_module(f"simplex_cli.present.languages.{language}").CATALOGUE


def slots(entry):
    return set(re.findall(r"\{(\w+)\}", entry))


@pytest.fixture
def french(simplex):
    """A command's French output on one line, whatever the wrapping."""

    def run(command, name, *options):
        result = simplex(command, PROBLEMS / f"{name}.yaml", *options, "--lang", "fr")
        assert not result.stderr
        return re.sub(r"[ \n]+", " ", result.stdout)

    return run


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_keys_are_the_english_ones_with_perhaps_more_singulars(language):
    keys = catalogue(language).keys()
    assert ENGLISH.keys() - keys == set()
    assert keys - ENGLISH.keys() - {f"{key}.one" for key in ENGLISH} == set()


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_entry_has_the_slots_of_the_english_one(language):
    found = {key: slots(entry) for key, entry in catalogue(language).items()}
    expected = {key: slots(ENGLISH.get(key) or ENGLISH[key.removesuffix(".one")]) for key in found}
    assert found == expected


def test_french_has_no_break_spaces_and_plain_apostrophes():
    fault = re.compile(r"(?<!\u00a0)[:;?]|\u2019")
    assert [key for key, entry in FRENCH.items() if fault.search(entry)] == []


@pytest.mark.parametrize("view", CHOICES["view"])
def test_every_view_names_the_entering_and_leaving_variables(french, view):
    text = french("solve", "production", "--steps", "--explain", "full", "--view", view)
    assert "Variable entrante\u00a0: tables" in text
    assert "Variable sortante\u00a0: s1" in text
    assert not re.search(r"\b(the|and|is|of|row|basis)\b", text.partition("Problème")[2])


@pytest.mark.parametrize(
    ("arguments", "terms"),
    [
        ("solve production --steps", ["sous les contraintes", "variable d'écart", "coûts réduits"]),
        ("solve production --steps --view dictionary", ["variables de base", "hors base"]),
        ("solve phase-one --steps", ["Phase 1", "artificielle", "la solution est réalisable"]),
        ("solve unbounded", ["Problème non borné"]),
        ("solve infeasible", ["Problème non réalisable"]),
        ("solve beale --steps --rule bland", ["On applique la règle de Bland.", "dégénéré"]),
        ("dual production --point tables=12,chairs=30", ["du dual", "Écarts complémentaires"]),
        ("sensitivity production", ["second membre", "coût réduit"]),
    ],
)
def test_french_uses_the_vocabulary_of_the_lectures(french, arguments, terms):
    text = french(*arguments.split())
    assert [term for term in terms if term not in text] == []


def test_french_decimals_have_a_comma(french):
    text = french("solve", "production", "--steps", "--decimals", 2).partition("Problème")[2]
    assert "24/0,8 = 30" in text
    assert not re.search(r"\d\.\d", text)
