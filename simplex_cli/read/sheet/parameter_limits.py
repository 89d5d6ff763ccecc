"""Reads what the words round a statement say of its parameters, such as `for 0 <= t <= 1`."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from simplex_cli.model.errors import InputError
from simplex_cli.model.problem import Constraint, Problem
from simplex_cli.read.draft import join_names
from simplex_cli.read.relation import has_parameter
from simplex_cli.read.sheet.clauses import StatedRow
from simplex_cli.read.sheet.context import SentenceReader
from simplex_cli.read.sheet.formulas import INEQUALITIES, KINDS, OPERATORS, list_names, quote
from simplex_cli.text.numbers import AddNote
from simplex_cli.text.parameters import is_parameter
from simplex_cli.text.tokens import RELATIONS, Token, has_kind
from simplex_cli.text.words import find_meaning, means

_SIGNS = {"nonnegative": ">=", "nonpositive": "<="}
_UNSET = "give it one with --set, or use `simplex parametric` with --parameter"


def limit_parameters(readers: Sequence[SentenceReader], problem: Problem, note: AddNote) -> Problem:
    """A plain limit becomes a row with no variable. Any other statement about one gets a note."""
    rows, passed = [], []
    stated = [list(_list_limits(reader)) for reader in readers]
    is_only = sum(map(bool, stated)) == 1
    for reader, limits in zip(readers, stated, strict=True):
        tokens = reader.tokens
        # The article `a` is no parameter.
        named = [token for token in tokens if has_parameter([token]) and token.text != "a"]
        if (
            limits
            and _is_plain(reader, limits, is_only)
            and (read := _parse_limits(reader, limits))
        ):
            rows += read
            strict = any(token.text in ("<", ">") for limit in limits for token in limit)
            ending = ", with < and > as <= and >=" if strict else ""
            note("parameter-limit", f"{quote(tokens)} is read as a limit on a parameter{ending}")
        elif limits or (named and _says_more(reader)):
            passed.append(quote(tokens))
    if passed:
        fix = "write it into the problem, or use --range"
        note("parameter-prose", f"this is not applied: {join_names(passed, 2)}; {fix}")
    return replace(problem, constraints=(*problem.constraints, *rows))


def refuse_unset_parameters(tokens: Sequence[Token], variables: Collection[str]) -> None:
    """In `where t is a real parameter`, t would otherwise be taken for a free variable."""
    if not find_meaning(tokens, "parameter"):
        return
    kept = [t for t in tokens if means(t, "parameter") or not means(t, "filler", *KINDS)]
    for pair in pairwise(kept):
        for name, word in (pair, pair[::-1]):
            if name.text in variables and means(word, "parameter"):
                raise name.error(
                    f"`{name.text}` is called a parameter, but it has no value", _UNSET
                )


def _list_limits(reader: SentenceReader) -> Iterator[list[Token]]:
    for said in reader.said:
        if isinstance(said, StatedRow):
            is_alone = all(map(is_parameter, list_names(said.tokens)))
            if is_alone and has_parameter(said.tokens) and has_kind(said.tokens, *INEQUALITIES):
                yield said.tokens
            continue
        for name in (subject for subject in said.subjects if has_parameter([subject])):
            if said.before or said.after:
                yield [*said.before, name, *said.after]
            for sign in filter(None, map(_SIGNS.get, said.kinds)):
                zero = name._replace(kind="number", text="0")
                yield [name, name._replace(kind=sign, text=sign), zero]


def _is_plain(reader: SentenceReader, limits: Sequence[Sequence[Token]], is_only: bool) -> bool:
    """A what-if, a piece of the answer and `for t <= 1 and for t >= 3` are not plain.

    A question's limit counts only if no other sentence gives one.
    """
    if reader.sentence.is_what_if or reader.find("hedge", "negation") or reader.zone == "shared":
        return False
    if len({tuple(list_names(limit)) for limit in limits}) < len(limits):
        return False
    if reader.zone != "lead" and reader.find("question"):
        return is_only
    return reader.zone == "lead" or (reader.zone != "later" and not reader.find("working"))


def _parse_limits(reader: SentenceReader, limits: Sequence[list[Token]]) -> list[Constraint]:
    try:
        parsed = [reader.parse_relation(limit).limits for limit in limits]
    except InputError:
        return []
    return [Constraint("", {}, ends.get("lower"), ends.get("upper")) for ends in parsed]


def _says_more(reader: SentenceReader) -> bool:
    """`For every real t` adds nothing, but `the 4 becomes 4 + t` does."""
    kinds = [kind for kind in KINDS if kind not in ("real", "free", "continuous")]
    has_algebra = has_kind(reader.tokens, *RELATIONS, "+", "*", "set") or (
        has_kind(reader.tokens, *OPERATORS) and reader.list_figures()
    )
    return bool(has_algebra or reader.find(*kinds, "limit"))
