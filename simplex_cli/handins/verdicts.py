"""The verdicts that a sentence asserts: optimal, infeasible, unbounded, unique, and the rest."""

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from simplex_cli.handins.prose import Item

NO_OPTIMUM = ("infeasible", "unbounded", "no-optimum")
# These may stand between a negation and the word that it negates.
_CLEAR = ("filler", "link", "answer", "point", "optimal", "of", "tableau", "value", "bounded")
_SOLUTIONS = ("answer", "optimal", "point", "max", "min")


class ClauseVerdict(NamedTuple):
    # A status, or one of "no-optimum", "not-optimal", "unique", "many" and "unclear".
    word: str
    item: Item
    # Otherwise it may be said of something else, or only supposed.
    is_sure: bool


def split_clauses(items: Sequence[Item]) -> list[list[Item]]:
    clauses: list[list[Item]] = [[]]
    for item in items:
        if (item.means("so", "but") and not item.means("tends")) or item.text in (",", ";", "("):
            clauses.append([])
        clauses[-1].append(item)
    return [clause for clause in clauses if clause]


def find_verdicts(items: Sequence[Item]) -> Iterator[ClauseVerdict]:
    is_supposed = False
    for clause in split_clauses(items) if any(item.meanings for item in items) else ():
        # `If ..., then ...` supposes both halves, and `..., so ...` asserts the second.
        concludes = clause[0].means("so") and clause[0].text.lower() not in (
            "then",
            "alors",
            "dann",
        )
        is_supposed = (is_supposed and not concludes) or _has(clause, "suppose", "would")
        if is_supposed or items[-1].text == "?":
            continue
        for k, item in enumerate(clause):
            word = _read_verdict(clause, k) if item.meanings else ""
            if (
                word
                and item.means("unique", "many", "segment")
                and _has_stray_negation(clause, k, items)
            ):
                yield ClauseVerdict("unclear", item, False)
            elif word:
                yield from _qualify(ClauseVerdict(word, item, True), clause, k, len(items))


def _has(items: Sequence[Item], *meanings: str) -> bool:
    return any(item.means(*meanings) for item in items)


def _has_stray_negation(clause: Sequence[Item], k: int, items: Sequence[Item]) -> bool:
    """Whether a negation that was not applied may turn the word round."""
    last = next(item for item in reversed(items) if item.kind != "mark")

    def is_near(item: Item) -> bool:
        return item.kind != "link" and not item.means("and", "remark", "unique")

    near = [*takewhile(is_near, reversed(clause[:k])), *takewhile(is_near, clause[k + 1 :]), last]
    return _has(near, "negation", "none", "no_optimum") and not _find_negation(clause, k)


def _find_negation(clause: Sequence[Item], k: int) -> str:
    """ "none" for `no`, "negation" for `not`, or nothing."""
    for item in reversed(clause[:k]):
        if item.means("none", "negation"):
            return "none" if item.means("none") else "negation"
        if not item.means(*_CLEAR) and item.text not in "-'":
            break
    return "negation" if _has(_find_reply(clause, k), "none", "negation", "no_optimum") else ""


def _find_reply(clause: Sequence[Item], k: int) -> Sequence[Item]:
    """The last word of `unbounded: no` or of `other optima: none`."""
    ahead = [x for x in clause[k + 1 :] if x.text != "." and not x.means(*_SOLUTIONS)]
    return ahead[1:] if len(ahead) == 2 and ahead[0].kind == "link" else ()


def _read_verdict(clause: Sequence[Item], k: int) -> str:
    item, near = clause[k], [*clause[max(k - 3, 0) : k], *clause[k + 1 : k + 4]]
    negation = _find_negation(clause, k)
    is_alone = all(other.means("negation", "none") or other.kind != "word" for other in near)
    is_alone = is_alone or _has(_find_reply(clause, k), "yes", "none", "negation")
    if item.means("infeasible", "unbounded", "cycling"):
        word = next(x for x in ("infeasible", "unbounded", "cycling") if item.means(x))
        return "" if negation else word
    if item.means("feasible", "bounded") and negation and not _has(clause[k:], "better", "ratio"):
        is_optimum = item.means("bounded") and negation == "none" and _has(near, *_SOLUTIONS)
        return (
            "infeasible" if item.means("feasible") else "no-optimum" if is_optimum else "unbounded"
        )
    if item.means("many") and _has(clause[max(k - 2, 0) : k + 3], "answer", "optimal"):
        return "unique" if negation else "many"
    if item.means("infinity") and k:
        lead = [
            x
            for x in clause[:k]
            if x.text not in "+-" and not x.means("filler") and (x.meanings or x.kind != "word")
        ][-2:]
        is_objective = lead[:1] and (lead[0].kind == "sum" or _has(lead, "objective", "max", "min"))
        is_ratio = lead[:1] and lead[0].text[:1] in "0123456789(tθ"
        return "unbounded" if is_objective and not is_ratio and lead[-1].kind != "relation" else ""
    if item.means("segment"):
        return "" if negation else "many"
    if item.means("unique") and (is_alone or _has(near, *_SOLUTIONS)):
        return "many" if negation else "unique"
    if item.means("no_optimum") and not _has(clause, "better", "many"):
        return "no-optimum" if is_alone or _has(near, "problem", *_SOLUTIONS) else ""
    if item.means("optimal", "answer") and negation:
        if _has(clause, "better", "feasible", "unique", "many", "bounded", "remark"):
            return ""
        if negation == "none":
            # The Portuguese `no ótimo` is `at the optimum`.
            is_noun = _has(clause[k : k + 2], "answer", "value", "point") or item.text.endswith(
                "um"
            )
            return "no-optimum" if is_noun else ""
        is_point = not _has(clause[k : k + 2], "value", "objective")
        return "not-optimal" if item.means("optimal") and is_point else ""
    if item.means("optimal") and _has(clause[: k + 1], "many") and _has(clause[:k], "none"):
        return "unique"
    return "optimal" if item.means("optimal") else ""


def _qualify(
    verdict: ClauseVerdict, clause: Sequence[Item], k: int, length: int
) -> Iterator[ClauseVerdict]:
    """What it is said of decides whether it is the problem's verdict."""
    subjects = ("problem", "objective", "region", "elsewhere", "tableau")
    named = [
        item for item in (*reversed(clause[:k]), *clause[k + 1 : k + 3]) if item.means(*subjects)
    ]
    if _has(named[:2], "elsewhere") or (verdict.word == "unbounded" and _has(named[:1], "region")):
        return
    if verdict.word in ("optimal", "unique", "many", "not-optimal"):
        is_of_optimum = _has(clause, "optimal", "max", "min", "segment") or length < 6
        yield verdict._replace(is_sure=verdict.word == "optimal" or is_of_optimum)
        return
    is_known = all(item.meanings or item.kind != "word" for item in clause)
    is_said = _has(named[:1], "problem", "objective") or is_known or clause[0].means("so")
    is_muddled = _has(clause[:k], "negation") and verdict.item.means("infeasible", "unbounded")
    is_of_tableau = _has(named[:1], "tableau") and verdict.word == "infeasible"
    yield verdict._replace(is_sure=is_said and not is_muddled and not is_of_tableau)
