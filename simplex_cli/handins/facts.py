"""Each number of a sentence, with what it is said to be. None is left out unless it is a label."""

import re
from collections.abc import Collection, Iterator, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_cli.handins.known_names import OTHER, KnownNames, Meaning
from simplex_cli.handins.prose import Item, hide_dates, split_items
from simplex_cli.handins.sums import NAME, SYMBOL, read_sum
from simplex_cli.handins.verdicts import NO_OPTIMUM, ClauseVerdict, find_verdicts
from simplex_cli.model.answer import Claim, find_rounding_margin
from simplex_cli.model.errors import Place
from simplex_cli.model.problem import ZERO
from simplex_cli.model.work import WrittenCell
from simplex_cli.text.located import Text
from simplex_cli.text.numbers import NUMBER, list_readings

_ONE_NUMBER = re.compile(rf"([-+]?) ?({NUMBER})")
_BARE_LIST = re.compile(
    r"(?:^|(?<=[=:] )|(?<==))(?:-?[0-9][0-9./]*(?: *[,;] *| +)){1,99}-?[0-9][0-9./]*$"
)
# Rand, rupees and others are written with letters before the number.
_CURRENCY = re.compile(
    r"\b(?:R[Mps]?|USD|EUR|CHF)(?=[0-9]{2,}\b(?! *[-+=]))|(?<=[=:] )R(?=[0-9]\.?$)"
)
_BARE_NAMES = re.compile(
    r"(?<![\w(,=])(?<![,=] )((?:[^\W\d][0-9]*, ?){1,30}[^\W\d][0-9]*)"
    r" ?= ?((?:-?[0-9./]+, ?){1,30}-?[0-9/]+(?:\.[0-9]+)?)(?! *[\w=])"
)
_ROUNDED = re.compile(r"(?<=[0-9)]) \((?:[≈~=] ?)?(-?[0-9]+[.,][0-9]{2,}…?)\)")
_IN_TURN = re.compile(r"(?<![=x&])(x(?:&+x){1,30})={1,2}(9(?:&+9){1,30})")
_OF_OBJECTIVE = ("objective", "value", "max", "min", "optimal")
_OF_OTHERS = ("price", "ratio", "point", "negation", "none")
_AFTER_VALUE = ("filler", "and", "so", "but")

# A `loose` number has no name. An `algebra` one stands in a formula or a limit, and an `odd` one
# beside a sign that may change it. A `column` is a slack that the work itself has named.
FactKind = Literal["objective", "value", "column", "price", "ray", "loose", "algebra", "odd"]


class Fact(NamedTuple):
    kind: FactKind
    name: str
    # Its number; several if it can be read in several ways.
    readings: Sequence[Claim]
    start: int
    # Otherwise only the words round it suggest what it is.
    is_sure: bool = True
    # The facts of one list share where it starts.
    is_listed: bool = False


class ParsedSentence(NamedTuple):
    text: Text
    meanings: frozenset[str]
    facts: list[Fact]
    verdicts: list[ClauseVerdict]
    # It holds only known words, so nothing in it is about anything else.
    is_plain: bool

    @property
    def is_final(self) -> bool:
        return not self.meanings.isdisjoint(("optimal", "max", "min", "answer"))

    @property
    def is_asserted(self) -> bool:
        """Otherwise it supposes, asks, or speaks of some other point or problem."""
        is_denied = any(verdict.word == "not-optimal" for verdict in self.verdicts)
        is_supposed = (
            self.meanings & {"suppose", "would", "elsewhere"} or self.text.string[-1] == "?"
        )
        return not (is_denied or is_supposed)

    @property
    def denies_optimum(self) -> bool:
        return any(verdict.word in NO_OPTIMUM for verdict in self.verdicts)

    def place(self, start: int) -> Place:
        return self.text.place(start)


def read_sentence(text: Text, names: KnownNames, mark: str = "") -> ParsedSentence:
    # `x1, x2 = 2, 6` has two lists, and `10/3 (3.33)` one number.
    text = text.sub(_BARE_NAMES, lambda found: f"({found[1]}) = ({found[2]})")
    text = text.sub(_ROUNDED, lambda found: f" ≈ {found[1]}")
    string = hide_dates(text.string)
    string = _CURRENCY.sub(lambda sign: " " * len(sign[0]), string)
    # x(t) is x, and 3.33… is 3.33.
    string = re.sub(
        r"(?<=[\w*])\((?:[^\W\d]\*?|x1, ?x2[^()]*)\)(?= ?=)", lambda t: " " * len(t[0]), string
    )
    items = split_items(string, names)
    meanings = frozenset(meaning for item in items for meaning in item.meanings)
    is_plain = all(item.meanings or item.kind != "word" for item in items)
    reader = _FactReader(_pair_off(items, names), names, mark, string)
    return ParsedSentence(text, meanings, list(reader.read()), list(find_verdicts(items)), is_plain)


def _pair_off(items: list[Item], names: KnownNames) -> list[Item]:
    """`x1 and x2 are 2 and 6` becomes two lists."""

    def spell(item: Item) -> str:
        if item.kind == "sum" and _ONE_NUMBER.fullmatch(item.text):
            return "9"
        if item.kind == "sum":
            return "x" if names.look_up(item.text) != OTHER else "?"
        is_link = item.kind == "link" or item.means("link", "value")
        return "=" if is_link else "&" if item.text == "," or item.means("and") else "?"

    for found in reversed([*_IN_TURN.finditer("".join(map(spell, items)))]):
        sides = [[x for x in items[slice(*found.span(k))] if x.kind == "sum"] for k in (1, 2)]
        if len(sides[0]) == len(sides[1]):
            left, right = (
                Item("list", "()", s[0].start, s[-1].end, splits=[[x.text for x in s]])
                for s in sides
            )
            link = items[found.end(1)]._replace(kind="link", text="=", meanings=frozenset())
            items = [*items[: found.start()], left, link, right, *items[found.end() :]]
    return items


def bracket_list(text: Text) -> Text:
    """A typed `2, 6` may be a point."""
    return text.sub(_BARE_LIST, lambda found: f"[{found[0]}]")


class _FactReader:
    def __init__(self, items: list[Item], names: KnownNames, mark: str, string: str) -> None:
        self.items, self.names, self.decimal, self.string = items, names, mark, string

    def read(self) -> Iterator[Fact]:
        k = 0
        while k < len(self.items):
            chain = self.find_chain(k)
            if chain:
                yield from self.read_chain(chain)
            k = chain[-1] + 1 if chain else k + 1

    def find_chain(self, k: int) -> list[int]:
        """The sides of `a = b = c`, or of `x1 is 2`."""
        items, chain = self.items, list[int]()
        while k < len(items) and items[k].kind in ("sum", "list"):
            chain.append(k)
            ahead = k + 1
            while ahead < len(items) and (
                items[ahead].kind == "link" or items[ahead].means("link")
            ):
                ahead += 1
            is_worded = any(x.kind == "word" or x.text in ":@" for x in items[k + 1 : ahead])
            while (
                ahead < len(items)
                and ahead > k + 1
                and (items[ahead].means("filler") or items[ahead].kind == "command")
            ):
                ahead += 1
            if ahead == k + 1 or ahead == len(items):
                break
            if is_worded and (self.list_values(items[k]) or not self.list_values(items[ahead])):
                break
            k = ahead
        return chain

    def list_values(self, item: Item) -> list[list[Claim]]:
        """The readings of each number, if the item is a number or a list of numbers."""
        if item.kind == "sum":
            readings = self.read_number(item.text)
            return [readings] if readings else []
        for split in item.splits:
            if all(values := [self.read_number(text) for text in split]):
                return values
        return []

    def read_number(self, text: str) -> list[Claim]:
        if found := _ONE_NUMBER.fullmatch(text):
            sign = -1 if found[1] == "-" else 1
            return [
                Claim(sign * a, text, places) for a, places in list_readings(found[2], self.decimal)
            ]
        terms = read_sum(text, self.decimal, False)
        if not terms or set(terms) != {""}:
            return []
        is_plain = re.fullmatch(r"[-(]*[0-9.,]+\)*", text)
        return [Claim(terms[""].value, text, terms[""].decimals if is_plain else 0)]

    def read_side(self, side: Item) -> list[Claim]:
        """3.33… is 10/3, and 28.28… is somewhere up to 28.29."""
        readings = self.read_number(side.text)
        if not (readings and readings[0].decimals and self.string.startswith("…", side.end)):
            return readings
        value, text, decimals, _ = readings[0]
        unit = Fraction(-1 if value < 0 else 1, 10**decimals)
        repeating = [Claim(value + unit * int(text[-1]) / 9, text)] if text[-1] == text[-2] else []
        return [*repeating, Claim(value + unit / 2, text, decimals)]

    def read_chain(self, chain: list[int]) -> Iterator[Fact]:
        items = self.items
        sides = [items[k] for k in chain]
        before, after = items[: chain[0]], items[chain[-1] + 1 :]
        if any(side.kind == "list" for side in sides) and sides[-1].kind == "list":
            yield from self.read_lists(sides, before, after)
            return
        if sides[0].kind == "list":
            # f(2, 6) = 36, or x1, x2 = 0 in brackets.
            yield from self.read_lists(sides[:1], before, after)
            is_function = before and self.names.look_up(before[-1].text)[0] == "objective"
            sides = [before[-1] if is_function else sides[0]._replace(text="?"), *sides[1:]]
        numbers = [(side, x) for side in sides if (x := self.read_side(side))]
        subjects = [s for side in sides if (s := self.read_subject(side)) and s[0] != OTHER]
        is_limit = bool(before and before[-1].kind == "relation")
        if not numbers:
            yield from self.read_formula(sides, subjects, before)
            return
        is_scaled = bool(after) and after[0].means("scale") and after[0].start <= sides[-1].end + 1
        if self.is_odd(items, chain, numbers[-1][0]) or (
            is_scaled and not any(x.means("remark") for x in items)
        ):
            yield Fact("odd", "", numbers[-1][1], numbers[-1][0].start)
            return
        readings, others = _choose_reading(
            numbers, "≈" in self.string[sides[0].end : sides[-1].start]
        )
        start = numbers[-1][0].start
        for side, rival in others:
            yield Fact("odd", "", rival, side.start)
        if subjects and not is_limit:
            yield from self.bind(subjects, readings, start, before, sides)
        elif len(sides) > len(numbers) and any(len(read_sum(s.text) or ()) > 1 for s in sides):
            for side in sides:
                yield from self.list_algebra(side)
        elif (
            is_limit
            or (after and after[0].kind == "relation")
            or (before and before[-1].means("limit"))
        ):
            yield Fact("algebra", "", readings, start)
        elif len(sides) > 1 or not self.is_label(sides[0], before, after):
            yield self.read_loose(readings, start, before, after, sides)

    def read_subject(self, side: Item) -> tuple[Meaning, int] | None:
        """What the side names, and its sign: `-z = 36`."""
        if found := re.fullmatch(rf"(-?) ?({NAME}\*?)", side.text):
            meaning = self.names.look_up(found[2])
            if meaning[0] == "point" and len(self.names.variables) == 1:
                meaning = ("value", self.names.variables[0])
            is_single = meaning[0] in ("objective", "value", "column", "price", "row")
            return meaning if is_single else OTHER, -1 if found[1] else 1
        terms = read_sum(side.text, self.decimal, False) or {}
        is_objective = self.names.is_objective({x: cell.value for x, cell in terms.items()})
        return (("objective", ""), 1) if is_objective else None

    def bind(
        self,
        subjects: Sequence[tuple[Meaning, int]],
        readings: list[Claim],
        start: int,
        before: Sequence[Item],
        sides: Sequence[Item],
    ) -> Iterator[Fact]:
        lead = _list_lead(before)
        is_worded = "=" not in self.string[sides[0].end : start]
        # `the cost of x1 is 3`
        is_of = bool(lead) and lead[0].means("of") and not any(x.means("value") for x in lead[1:3])
        for (kind, name), sign in subjects:
            signed = [claim._replace(value=sign * claim.value) for claim in readings]
            if (
                name in ("z", "Z")
                and any(x.means("objective", "value", "max", "min") for x in lead[:6])
                and not is_of
            ):
                # A variable z does not keep the objective from its usual name.
                kind, name = "objective", ""
            if row := self.find_priced((kind, name), before):
                yield Fact("price", row, signed, start, False)
            elif kind == "row":
                is_price = any(item.means("price") for item in before)
                yield Fact("price" if is_price else "algebra", name, signed, start)
            elif kind == "value" and any(item.means("ray") for item in before):
                yield Fact("ray", name, signed, start)
            elif kind in ("objective", "value", "column", "price"):
                is_sure = not (is_of and is_worded and kind != "objective")
                yield Fact(kind, name, signed, start, is_sure and not _is_remarked(lead))

    def find_priced(self, meaning: Meaning, before: Sequence[Item]) -> str:
        """The row whose price is given under the name of its slack."""
        cues = [item for item in before if item.means("price", "remark")]
        slacks = [name for _, name in self.names.slacks]
        if not (
            cues and cues[-1].means("price") and meaning[1] in slacks and meaning[0] != "price"
        ):
            return ""
        return self.names.rows[min(slacks.index(meaning[1]), len(self.names.rows) - 1)]

    def is_odd(self, items: Sequence[Item], chain: Sequence[int], last: Item) -> bool:
        """Whether a sign or a word that was not understood may change the number."""
        near = items[max(chain[0] - 1, 0) : chain[-1] + 2]
        is_denied = chain[0] > 0 and items[chain[0] - 1].means("negation") and len(chain) == 1
        return is_denied or any(
            item.kind == "command" and (item.start < last.start or item.start == last.end)
            for item in near
            if item.text != "^" or item.start == last.end
        )

    def is_label(self, item: Item, before: Sequence[Item], after: Sequence[Item]) -> bool:
        """`row 2`, `3 pivots`, `2nd`, a student's number."""
        text = item.text.strip("()")
        if not re.fullmatch(r"[0-9]+(?:[-.][0-9]+)*", text):
            return False
        lead = [x for x in before[-3:] if x.text not in ".#:°º"][-1:]
        is_indexed = (
            bool(lead) and lead[0].means("index") and not (before[-1].text == ":" and len(text) < 5)
        )
        is_counted = bool(after) and after[0].means("count") and len(text) < 3
        return (
            is_indexed
            or is_counted
            or (item.text != text and len(text) < 3 and bool(before) and not after)
        )

    def read_loose(
        self,
        readings: list[Claim],
        start: int,
        before: Sequence[Item],
        after: Sequence[Item],
        sides: Sequence[Item],
    ) -> Fact:
        """`The optimal value for this exercise is 28` is the objective, by its words."""
        lead = _list_lead(before)
        cues = [item for item in lead[:9] if item.means(*_OF_OBJECTIVE)]
        is_linked = bool(cues) and (
            lead[0].kind == "link" or lead[0].means("link", "of", *_OF_OBJECTIVE)
        )
        is_other = _is_remarked(lead) or any(item.means(*_OF_OTHERS) for item in lead[:6])
        if len(sides) == 1 and is_linked and not is_other:
            between = lead[: lead.index(cues[-1])]
            names = (self.names.look_up(item.text)[0] for item in lead[:9] if item.kind == "sum")
            is_clear = all(item.meanings or item.kind != "word" for item in between)
            is_ended = not after or after[0].kind != "word" or after[0].means(*_AFTER_VALUE)
            is_sure = (is_clear or len(cues) > 1) and is_ended and set(names) <= {"objective"}
            # In `x2 = 10 Optimum 5` the last words may name a product.
            is_sure &= not (len(before) > 1 and lead == [before[-1]] and before[-2].kind == "sum")
            return Fact("objective", "", readings, start, is_sure)
        # `4 units of x1`
        ahead = [item for item in after[:4] if not item.means("filler") and item.text != "."]
        if (
            len(ahead) > 1
            and ahead[0].means("of")
            and (subject := self.read_subject(ahead[1]))
            and subject[0][0] == "value"
        ):
            return Fact("value", subject[0][1], readings, start, False)
        return Fact(
            "loose",
            sides[0].text if len(sides) > 1 and SYMBOL.fullmatch(sides[0].text) else "",
            readings,
            start,
        )

    def read_formula(
        self, sides: Sequence[Item], subjects: Sequence[tuple[Meaning, int]], before: Sequence[Item]
    ) -> Iterator[Fact]:
        """`x1 = 2 + t` is a ray, and `12 tables` a value."""
        last = sides[-1]
        terms = read_sum(last.text, self.decimal, False) or {}
        others = [name for name in terms if name]
        meaning = self.names.look_up(others[0]) if len(others) == 1 else ("row", "")
        if (
            len(sides) == 1
            and meaning[0] == "value"
            and len(terms) == 1
            and re.match(r"\S*[0-9] \D{3}", last.text)
        ):
            readings = self.read_number(last.text.rpartition(" ")[0])
            kind: FactKind = "value" if readings else "odd"
            yield Fact(kind, meaning[1], readings or [Claim(ZERO, last.text)], last.start)
        elif len(sides) == 2 and subjects and subjects[0][0][0] == "value" and meaning == OTHER:
            yield from _trace_ray(
                subjects[0][0][1], last.text, last.start, self.string, self.decimal
            )
        else:
            for side in sides:
                yield from self.list_algebra(side)

    def list_algebra(self, side: Item) -> Iterator[Fact]:
        is_sum = read_sum(side.text.replace("*", ""), self.decimal, False) is not None
        for found in re.finditer(rf"{NAME}|([0-9.]+(?=e[0-9])|{NUMBER})", side.text):
            if found[1]:
                readings = self.read_number(found[1]) or [Claim(ZERO, found[1])]
                is_algebra = is_sum or side.kind == "list" or re.search(NAME, side.text)
                yield Fact(
                    "algebra" if is_algebra else "odd", "", readings, side.start + found.start()
                )

    def read_lists(
        self, sides: Sequence[Item], before: Sequence[Item], after: Sequence[Item]
    ) -> Iterator[Fact]:
        last, lead = sides[-1], _list_lead(before)
        named = next((s.splits[-1] for s in sides if self.lists_names(s, s is last)), None)
        cue = next((x for x in lead if x.means("ray", "price", "from", "point", "answer")), None)
        kind = self.tell_list(sides, before, cue)
        if named is last.splits[-1] or kind == "basis":
            return
        is_of_basis = any(item.means("tableau") for item in before)
        is_of_basis &= not (cue and cue.means("answer", "point"))
        is_sure = bool(named) or kind in ("point", "prices", "ray")
        is_sure |= not (is_of_basis or _is_remarked(lead) or kind)
        options = [[*map(self.names.look_up, named)]] if named else self.list_orders(kind, sides[0])
        ways = (zip(s, m, strict=True) for m in options for s in last.splits if len(s) == len(m))
        entries = next(ways, None)
        factor = before and re.search(r"[0-9][/⁄][0-9]+\)?$|[·×]$", before[-1].text)
        is_scaled = (factor and kind != "ray") or (after and after[0].text == "/")
        if not entries or is_scaled:
            for text in last.splits[0]:
                readings = self.read_number(text) or [Claim(ZERO, text)]
                yield Fact("odd" if is_scaled else "loose", "", readings, last.start, True, True)
            return
        for text, (own, name) in entries:
            if not (readings := self.read_number(text)):
                if own == "value":
                    yield from _trace_ray(name, text, last.start, self.string, self.decimal)
            elif row := self.find_priced((own, name), before):
                yield Fact("price", row, readings, last.start, False, True)
            elif own not in ("objective", "value", "column", "price"):
                yield Fact("loose", "", readings, last.start)
            elif kind != "ray" or own == "value":
                yield Fact(
                    "ray" if kind == "ray" else own, name, readings, last.start, is_sure, True
                )

    def lists_names(self, side: Item, is_last: bool) -> bool:
        entries = side.splits[-1] if side.splits else [""]
        has_values = is_last and any(self.read_number(x) or " " in x for x in entries)
        return bool(re.fullmatch(rf"{NAME}\*?", entries[0])) and not has_values

    def tell_list(self, sides: Sequence[Item], before: Sequence[Item], cue: Item | None) -> str:
        """What a list is of, by its name or by the words that lead to it."""
        first, last, names = sides[0], sides[-1], self.names
        kind: str = names.look_up_list(first.text) if first.kind == "sum" else ""
        # The French call the set of solutions S.
        kind = "point" if first.text == "S" and not before else kind
        is_set = last.text[0] == "{" or first.text in ("B", "N", "I", "J", "β")
        is_set |= any(x.means("tableau") for x in before[-2:])
        columns = {str(j + 1) for j in range(len(names.variables) + len(names.slacks))}
        is_named = len(sides) == 2 and first.kind == "sum" and kind != "point"
        if is_set and is_named and columns.issuperset(last.splits[-1]):
            return "basis"
        if before and before[-1].kind == "sum" and re.fullmatch(r"\+ ?\w*\D", before[-1].text):
            return "ray"
        if cue and kind in ("", "other") and cue.means("ray", "price"):
            return "ray" if cue.means("ray") else "prices"
        return kind

    def list_orders(self, kind: str, name: Item) -> list[list[Meaning]]:
        """What the entries of such a list may be, in turn."""
        values: list[Meaning] = [("value", x) for x in self.names.variables]
        slacks = self.names.slacks
        if kind in ("prices", "slacks"):
            return [[("price", row) for row in self.names.rows] if kind == "prices" else slacks]
        if kind == "point":
            return [values, *(values + slacks[:k] for k in range(len(slacks), 0, -1))]
        is_point = kind in ("", "ray", "objective") or re.fullmatch(r"[AC-Z]\*?", name.text)
        return [values, values + slacks] if is_point else []


def _list_lead(before: Sequence[Item]) -> list[Item]:
    """The words that lead to a number, nearest first, back to the last number or clause."""
    lead = []
    for item in reversed(before):
        is_number = item.kind == "list" or (
            item.kind == "sum" and not re.fullmatch(rf"{NAME}\*?", item.text)
        )
        if is_number or item.text in (",", ";") or item.means("but", "and"):
            break
        lead += (
            []
            if (item.means("filler") and not item.means("link", "of")) or item.text in "()[]*"
            else [item]
        )
    return lead


def _is_remarked(lead: Sequence[Item]) -> bool:
    return any(item.means("remark") for item in lead[:5])


def _choose_reading(
    numbers: Sequence[tuple[Item, list[Claim]]], is_rough: bool
) -> tuple[list[Claim], list[tuple[Item, list[Claim]]]]:
    """Of `10/3 = 3.33`, the exact one. Then the sides that are other numbers altogether."""

    def agree(a: Claim, b: Claim) -> bool:
        # A sum of rounded numbers is a little off.
        margin = abs(b.value) / 200 if re.search("[0-9][.,][0-9]", a.text) else ZERO
        is_close = abs(a.value - b.value) < (1 if is_rough and not b.decimals else margin)
        return is_near(a, b.value) or is_near(b, a.value) or is_close

    last = numbers[-1][1]
    if len(numbers) == 1:
        return last, []
    agreed = [own for _, own in numbers if any(agree(a, b) for a in own for b in last)]
    exact = [own for own in agreed if re.fullmatch(r"[-(]*[0-9]+[/⁄][0-9]+\)?", own[0].text)]
    return (exact or agreed)[-1], [(side, own) for side, own in numbers if own not in agreed]


def is_rounded(claim: Claim | WrittenCell, value: Fraction) -> bool:
    """Whether the claim is the value, exactly or by a rounding that passes."""
    return abs(claim.value - value) <= find_rounding_margin(claim.value, claim.decimals)


def is_near(claim: Claim | WrittenCell, value: Fraction) -> bool:
    """Whether the claim is the value, rounded or cut short at its own last place."""
    return claim.value == value or (
        claim.decimals > 0 and abs(claim.value - value) < Fraction(1, 10**claim.decimals)
    )


def is_among(claim: Claim | WrittenCell, sizes: Collection[Fraction]) -> bool:
    """Whether, sign apart, it is near one of these."""
    size = claim._replace(value=abs(claim.value))
    return size.value in sizes or (size.decimals > 0 and any(is_near(size, a) for a in sizes))


def _trace_ray(name: str, text: str, start: int, string: str, mark: str) -> Iterator[Fact]:
    """A coordinate `2 + t`: where it starts, and its rate."""
    terms = read_sum(text, mark, False) or {}
    letters = [letter for letter in terms if letter]
    if len(letters) != 1:
        return
    rate, foot = terms[letters[0]].value, terms[""].value if "" in terms else ZERO
    least = re.search(rf"\b{re.escape(letters[0])} ?>=? ?([0-9]{{1,9}})\b", string)
    foot += rate * int(least[1]) if least else 0
    yield Fact("value", name, [Claim(foot, text)], start, False)
    yield Fact("ray", name, [Claim(rate, text)], start)
