"""What each column of a tableau holds: entries, costs, ratios, or the numbers of its rows."""

import re
from collections.abc import Sequence
from fractions import Fraction

from simplex_cli.handins.row_words import Word, WordRow, is_objective_name, is_rhs_name
from simplex_cli.handins.sums import INDEXED, SYMBOL
from simplex_cli.model.work import WrittenCell
from simplex_cli.text.words import look_up, look_up_answer

COST_ROWS = ("cj", "zj", "cj-zj", "zj-cj")


class ColumnRoles:
    def __init__(
        self,
        heads: Sequence[str],
        rows: Sequence[WordRow],
        labels: Sequence[str],
        has_costs: bool,
        is_exact: bool,
    ) -> None:
        self.heads, self.rows, self.labels = heads, rows, labels
        self.has_costs = has_costs or any(label in COST_ROWS for label in labels)
        self.words = [
            [w for row in rows if (w := row[k]) and w.kind != "blank"] for k in range(len(heads))
        ]
        # Those that hold numbers.
        self.filled = [k for k in range(len(heads)) if self.holds_numbers(k, is_exact)]
        self.filled = [k for k in self.filled if not self.numbers_rows(k)]
        self.filled = [k for k in self.filled if not (self.names_basis(k) or self.sums_rows(k))]
        ratios = [k for k in self.filled if self.holds_ratios(k)]
        # Notes may follow the ratios.
        self.last = next(filter(self.ends_tableau, ratios), len(heads))
        self.ratios = [k for k in ratios if k <= self.last]
        self.entries = [k for k in self.filled if k not in ratios and k < self.last]

    def is_variable(self, k: int) -> bool:
        head = self.heads[k]
        return bool(INDEXED.fullmatch(head) or (head and head in self.labels))

    def holds_numbers(self, k: int, is_exact: bool) -> bool:
        names = sum(bool(word.name) for word in self.words[k])
        numbers = sum(bool(word.number) and not word.name for word in self.words[k])
        # A variable's column may be all blank, or hold only the dates that a spreadsheet made.
        is_headed = is_exact and k > 0 and not names and bool(INDEXED.fullmatch(self.heads[k]))
        return numbers >= max(names, 1) or is_headed

    def precedes_labels(self, k: int) -> bool:
        later = self.words[k + 1 : self.filled[-1]]
        return any(word.kind == "name" for words in later for word in words[:1])

    def numbers_rows(self, k: int) -> bool:
        """Whether the column only counts the rows or the tableaux."""
        head, words = self.heads[k], self.words[k]
        texts = [word.text.strip("()") for word in words if not word.name]
        stem = head.rstrip("0123456789 ")
        if (stem[1:] and "index" in look_up_answer(stem)) or head in ("#", "№", "i", "k"):
            return k in self.filled[:2] and all(map(str.isdigit, texts))
        counts = [[str(start + i) for i in range(len(texts))] for start in (0, 1)]
        is_count = len(texts) > 1 and (texts in counts or texts[1:] == counts[1][:-1] != ["1"])
        if not is_count or SYMBOL.fullmatch(head) or k not in (self.filled[0], self.filled[-1]):
            return False
        is_beside_rhs = bool(head) and not is_rhs_name(head) and any(map(is_rhs_name, self.heads))
        is_marked = all(w.text[0] == "(" for w in words) or any(
            is_objective_name(w.name) for w in words
        )
        return is_beside_rhs or is_marked or self.precedes_labels(k)

    def names_basis(self, k: int) -> bool:
        """Whether it is headed B, and gives for each row the place of the column with its 1."""
        names = [self.heads[k], *(word.name for word in self.words[k])]
        if k != self.filled[0] or not any(x == "B" or "basis" in look_up(x) for x in names):
            return False
        return all(
            any(
                place.value == n and (unit := _get_number(row[j])) and unit.value == 1
                for n, j in enumerate(self.filled)
                if n
            )
            for row in self.rows
            if (place := _get_number(row[k]))
        )

    def sums_rows(self, k: int) -> bool:
        """Whether it holds check sums, all of them right. With a wrong one it is not understood."""
        others = [j for j in self.filled if j < k and self.heads[j] != "cB"]
        if self.is_variable(k) or not any(is_rhs_name(self.heads[j]) for j in others):
            return False

        def is_sum(row: WordRow) -> bool:
            cells, total = (
                list(filter(None, (_get_number(row[j]) for j in others))),
                _get_number(row[k]),
            )
            return not total or total[:2] == (sum(c.value for c in cells), sum(c.m for c in cells))

        is_whole = len(self.words[k]) > 1 and all(word.number for word in self.words[k])
        return is_whole and not _is_ratio_name(self.heads[k]) and all(map(is_sum, self.rows))

    def holds_costs(self, k: int) -> bool:
        """Whether it is c_B."""
        head, (first, *rest) = self.heads[k], self.filled
        if head == "cB" or k != first or is_rhs_name(head):
            return head == "cB"
        if self.has_costs and (
            head in ("cj", "ci", "Ci", "C", "c")
            or ((head[:1] in "cC" or not SYMBOL.fullmatch(head)) and self.precedes_labels(k))
        ):
            return True
        # Of two columns before the variables, the costs are the one that the objective leaves out.
        pair = [self.heads[j] for j in self.filled[:2]]
        is_pair = all(not SYMBOL.fullmatch(x) or is_rhs_name(x) for x in pair)
        is_short = sum(not word.name for word in self.words[k]) < len(self.rows)
        return is_pair and is_short and any(INDEXED.fullmatch(self.heads[j]) for j in rest[1:2])

    def holds_ratios(self, k: int) -> bool:
        """Unless its heading says so, it is an outer column that the objective has no part in."""
        head, filled = self.heads[k], self.filled
        if _is_ratio_name(head):
            return True
        if self.is_variable(k) or is_rhs_name(head) or len(filled) < 4 or self.holds_costs(k):
            return False
        if k == filled[0]:
            return self.lies_outside(k, filled[:0:-1], is_after=False)
        beyond = filled[filled.index(k) + 1 :]
        is_outer = len(beyond) < 3 and all(map(self.holds_ratios, beyond))
        return is_outer and self.lies_outside(k, filled[: filled.index(k)], is_after=True)

    def lies_outside(self, k: int, inner: Sequence[int], is_after: bool) -> bool:
        """`inner` are the other columns, with the nearest last."""
        head, side = self.heads[k], inner[-1]
        named = [j for j in inner if is_rhs_name(self.heads[j])]
        has_rhs = bool(named) or not INDEXED.fullmatch(self.heads[side])
        worked = [j for j in (k, *inner) if any(word.kind == "ratio" for word in self.words[j])]
        if worked == [k] and has_rhs:
            return True
        # The right-hand side may be headed by a word that is not known.
        worded = [j for j in (*inner[:2], side) if self.heads[j][1:] and not self.is_variable(j)]
        if (
            is_after
            and not (named or SYMBOL.fullmatch(head))
            and any(self.divides(k, j) for j in worded)
        ):
            return True
        rhs = (named or [side])[0]
        is_short = len(self.words[k]) < len(self.words[rhs])
        is_past = is_after and side in named and not is_objective_name(head)
        if is_short and (is_past or (named and not head)):
            return True
        is_spare = is_short or is_past or (is_after and bool(named) and not head)
        return has_rhs and is_spare and self.divides(k, rhs)

    def divides(self, k: int, rhs: int) -> bool:
        """Whether half of the column's numbers are the right-hand side over some one column."""

        def fits(row: WordRow, j: int) -> bool:
            top, bottom, ratio = (_get_number(row[at]) for at in (rhs, j, k))
            if not (top and bottom and ratio and bottom.value):
                return False
            margin = Fraction(bool(ratio.decimals), 10**ratio.decimals)
            return abs(abs(top.value / bottom.value) - abs(ratio.value)) <= margin

        others = (j for j in self.filled if j not in (k, rhs))
        return any(2 * sum(fits(row, j) for row in self.rows) >= len(self.words[k]) for j in others)

    def ends_tableau(self, k: int) -> bool:
        has_rhs = any(is_rhs_name(self.heads[j]) for j in self.filled if j < k)
        return has_rhs and not any(map(INDEXED.fullmatch, self.heads[k:]))


def _get_number(word: Word | None) -> WrittenCell | None:
    return word.number if word else None


def _is_ratio_name(head: str) -> bool:
    words = re.findall(r"[^\W\d_]+", head)
    is_quotient = "/" in head and any(is_rhs_name(x) or "basis" in look_up(x) for x in words[:1])
    return is_quotient or any("ratio" in look_up(x) | look_up_answer(x) for x in (head, *words))
