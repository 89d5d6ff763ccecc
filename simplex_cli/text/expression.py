"""The one grammar of linear expressions.

    sum     = product {("+" | "-") product}
    product = factor {["*" | "/"] factor}      with no operator, only after a number or ")"
    factor  = {"+" | "-"} (number | name | "(" sum ")")

Products group from the left, so `1/2 x` is x/2. A parameter is a number, but two of them may not
be multiplied, and none may divide.

A token of the kind "terms" stands for several signed products. Only a format that has no parameters
may use it.
"""

import re
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from simplex_cli.model.errors import InputError
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.text.parameters import get_value, is_parameter
from simplex_cli.text.tokens import (
    CACHED_NUMBERS,
    MAX_DIGITS,
    MAX_EXPONENT,
    RELATIONS,
    Token,
    parse_decimal,
    parse_number,
    split_terms,
)

MAX_NESTING = 100
# Arithmetic may not build a number much longer than the longest that can be typed.
_MAX_BITS = 4 * (MAX_DIGITS + MAX_EXPONENT)
_NAME_IN_TERMS = re.compile("([A-Za-z_][^ +-]*)")

TOO_DEEP = (f"parentheses are nested over {MAX_NESTING} deep", "multiply some of them out")
BY_ZERO = ("division by zero", "correct the denominator")
_WRITE_TERMS = "write terms such as `3 x1 - 1/2 x2`"
_POWER = ("a power is not linear", "use each variable to the first power, and 1e3 for 10^3")
_STRAYS = {
    **dict.fromkeys("^²³", _POWER),
    **dict.fromkeys("!≠\u0338", ("this is not a linear relation", "use <=, >= or =")),
    **dict.fromkeys("$€£", ("a currency sign is not part of a number", "remove it")),
    "%": ("a percentage is not a number here", "write 5% as 0.05"),
    ";": ("a semicolon has no meaning here", "remove it, and put each row on its own line"),
    "\\": ("this LaTeX command is not read here", "write plain algebra, such as `1/2 x + y <= 4`"),
    "[": ("a square bracket cannot group terms", "use ( and ); quadratic terms are not linear"),
    "|": ("an absolute value is not linear", "write |x| <= 3 as -3 <= x <= 3"),
}


class Linear(NamedTuple):
    """Terms stay in order of first appearance, even with a zero coefficient."""

    terms: dict[str, Fraction]
    constant: Fraction = ZERO

    def scale(self, factor: Fraction) -> "Linear":
        # A name alone has these very objects, and arithmetic in Fractions is slow.
        terms = {name: factor if a is ONE else a * factor for name, a in self.terms.items()}
        return Linear(terms, ZERO if self.constant is ZERO else self.constant * factor)


def parse_expression(tokens: list[Token]) -> Linear:
    """Assumes at least one token. All of them must belong to the expression."""
    for token in tokens:
        if token.kind == "stray":
            raise explain_stray(token)
    parser = _ExpressionParser(tokens)
    value = parser.parse_sum()
    if parser.next_kind:
        raise parser.explain_unexpected()
    return value


def explain_stray(token: Token) -> InputError:
    unknown = (f"`{token.text}` has no meaning here", _WRITE_TERMS)
    return token.error(*_STRAYS.get(token.text, unknown))


def explain_comma(comma: Token) -> InputError:
    return comma.error(
        "a comma in a number has two readings: a decimal point, or a thousands separator",
        "write 1.5 for a decimal and 1500 for thousands",
    )


class _ExpressionParser:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.position = 0
        self.depth = 0
        # The position just after the last parameter so far.
        self.after_parameter = 0

    @property
    def next_kind(self) -> str:
        """Empty at the end."""
        return self.tokens[self.position].kind if self.position < len(self.tokens) else ""

    @property
    def previous(self) -> Token:
        return self.tokens[self.position - 1]

    def take(self) -> Token:
        self.position += 1
        return self.previous

    def parse_sum(self) -> Linear:
        terms: dict[str, Fraction] = {}
        constant = ZERO
        if not self.take_terms(terms):
            terms, constant = self.parse_product()
        # The sign between two products is read as the second one's own.
        while self.next_kind in ("+", "-", "terms"):
            if self.take_terms(terms):
                continue
            more = self.parse_product()
            for name, a in more.terms.items():
                terms[name] = self.check_size(terms[name] + a) if name in terms else a
            if more.constant:
                constant = self.check_size(constant + more.constant)
        return Linear(terms, constant)

    def take_terms(self, terms: dict[str, Fraction]) -> bool:
        """Adds a run of terms at once, unless a name is repeated and so needs arithmetic."""
        if self.next_kind != "terms":
            return False
        parts = _NAME_IN_TERMS.split(self.tokens[self.position].text)
        more = dict(zip(parts[1::2], map(_parse_coefficient, parts[:-1:2]), strict=True))
        if len(more) < len(parts) // 2 or not terms.keys().isdisjoint(more):
            return False
        terms.update(more)
        self.position += 1
        return True

    def split_runs(self) -> None:
        """Splits all that are left, since one at a time would take quadratic time."""
        rest = [part for token in self.tokens[self.position :] for part in split_terms(token)]
        self.tokens = self.tokens[: self.position] + rest

    def parse_product(self) -> Linear:
        start, value = self.position, self.parse_factor()
        while True:
            if self.next_kind == "/":
                self.take()
                value = value.scale(1 / self.parse_divisor())
            elif self.next_kind == "*" or self.implies_product():
                value = self.multiply(value, self.after_parameter > start)
            else:
                return value
            for a in (*value.terms.values(), value.constant):
                self.check_size(a)

    def implies_product(self) -> bool:
        is_number = self.previous.kind in ("number", ")") or self.after_parameter == self.position
        if self.next_kind == "name":
            return is_number or is_parameter(self.tokens[self.position].name)
        return is_number and self.next_kind == "("

    def multiply(self, left: Linear, has_parameter: bool) -> Linear:
        operator = self.take() if self.next_kind == "*" else self.tokens[self.position]
        if self.next_kind == "*":
            raise operator.error(*_POWER)
        start, right = self.position, self.parse_factor()
        if has_parameter and self.after_parameter > start:
            fix = "give the product a parameter of its own"
            raise operator.error("a product of parameters is not linear", fix)
        if left.terms and right.terms:
            fix = "multiply a variable only by a number; name a parameter with --parameter or --set"
            raise operator.error("a product of variables is not linear", fix)
        return left.scale(right.constant) if left.terms else right.scale(left.constant)

    def parse_divisor(self) -> Fraction:
        start, slash, value = self.position, self.previous, self.parse_factor()
        if self.after_parameter > start:
            fix = "give the quotient a parameter of its own"
            raise slash.error("dividing by a parameter is not linear", fix)
        if value.terms:
            fix = "multiply both sides by the denominator, if it is always positive"
            raise slash.error("dividing by a variable is not linear", fix)
        if value.constant == 0:
            raise slash.error(*BY_ZERO)
        return value.constant

    def parse_factor(self) -> Linear:
        negative = False
        while self.next_kind in ("+", "-", "terms"):
            if self.next_kind == "terms":
                self.split_runs()
            negative ^= self.take().kind == "-"
        if self.next_kind == "number":
            value = Linear({}, parse_number(self.take()))
        elif self.next_kind == "name":
            value = self.parse_name()
        elif self.next_kind == "(":
            value = self.parse_parentheses()
        elif self.next_kind:
            raise self.explain_unexpected()
        else:
            cause = f"nothing follows `{self.previous.text}`"
            raise self.previous.error_after(cause, "add the missing term, or remove the sign")
        return value.scale(-ONE) if negative else value

    def parse_name(self) -> Linear:
        name = self.take().name
        if (number := get_value(name)) is None:
            return Linear({name: ONE})
        self.after_parameter = self.position
        return Linear({}, number)

    def parse_parentheses(self) -> Linear:
        opening = self.take()
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise opening.error(*TOO_DEEP)
        value = self.parse_sum()
        if not self.next_kind:
            raise opening.error("this parenthesis is never closed", "add the missing `)`")
        if self.next_kind != ")":
            raise self.explain_unexpected()
        self.take()
        self.depth -= 1
        return value

    def check_size(self, value: Fraction) -> Fraction:
        if max(value.numerator.bit_length(), value.denominator.bit_length()) > _MAX_BITS:
            raise self.previous.error("this makes a number with too many digits", "rescale it")
        return value

    def explain_unexpected(self) -> InputError:
        before = self.previous if self.position else None
        token = self.take()
        if before and (error := _explain_neighbours(before, token, self.next_kind)):
            return error
        if token.kind in RELATIONS:
            return token.error(f"`{token.text}` is not expected here", "move it to a constraint")
        if token.kind == "infinity":
            return token.error("infinity cannot be part of a sum", "use it alone, as a limit")
        return token.error(f"`{token.text}` is not expected here", _WRITE_TERMS)


@lru_cache(maxsize=CACHED_NUMBERS)
def _parse_coefficient(text: str) -> Fraction:
    """`text` is a sign and perhaps a number, with any spaces."""
    size = parse_decimal(text.strip(" +-") or "1")
    return -size if "-" in text else size


def _explain_neighbours(before: Token, token: Token, ahead: str) -> InputError | None:
    """Names the likely slip when the grammar cannot join two neighbouring tokens."""
    match before.kind, token.kind:
        case "number", "," if ahead == "number":
            return explain_comma(token)
        case "number", "number":
            fix = "write 1500 without a space and 1 1/2 as 3/2, or add the missing sign"
            return token.error("two numbers stand side by side", fix)
        case "name" | ")", "number":
            fix = "add the missing sign or relation; a coefficient goes first, as in `2 x1`"
            return token.error(f"nothing joins `{token.text}` to `{before.text}`", fix)
        case "name", "name":
            fix = "add + or - between two variables, and use _ inside a name"
            return token.error(f"`{before.text} {token.text}` is not a linear term", fix)
        case "name", "(":
            fix = "put the number first, as in `2 (x + y)`, and name a variable x1 or x[1]"
            return token.error(f"`{before.text}(...)` is not a linear term", fix)
    return None
