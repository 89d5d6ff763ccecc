"""One spelling for each sign, fraction, subscript and matrix, whatever the kind of file."""

import re
import unicodedata
from collections.abc import Iterable

from simplex_cli.text.located import Match, Text
from simplex_cli.text.page import MATRIX_CLOSE, MATRIX_OPEN, UNDER_CLOSE, UNDER_OPEN, UNKNOWN

_SIGNS = {
    **dict.fromkeys("≤⩽≦", "<="),
    **dict.fromkeys("≥⩾≧", ">="),
    **dict.fromkeys("−‐‑‒﹣–", "-"),
    **dict.fromkeys("$€£¥₹`\xad⎧⎨⎩⎪⎫⎬⎭\u2061\u2062\u2063\u200e\u200f", ""),
    **dict.fromkeys("⋯⋮", "…"),
    **dict.fromkeys("⟶⇒➔⟹", "→"),
    **dict.fromkeys("∊ϵЄє", "∈"),
    "—": "--", "∙": "·", "∧": ",", "ᵢ": "_i", "ⱼ": "_j", "ₖ": "_k", "ₙ": "_n", "₊": "+",
    "⁺": "_plus", "⁻": "_minus", "ᵀ": "^T ", "≶": " free ", "≷": " free ", "∶": ":", "ı": "i",
}  # fmt: skip
# The Symbol font's own codes, which Word and its PDFs leave in the private use area.
_SYMBOLS = {
    **{chr(0xF000 + ord(char)): char for char in " !#%&()*+,-./0123456789:;<=>?[]_{|}"},
    **dict(zip("\uf0a3\uf0b3\uf0ce\uf022\uf0a5\uf0b4\uf0d7\uf0bc", "≤≥∈∀∞×·…", strict=True)),
    **dict(zip("\uf0b7\uf0a7\uf0d8\uf0ae\uf0de\uf0b9\uf0e5\uf0c2", "•••→→≠∑R", strict=True)),
    **dict(zip("\uf0ec\uf0ed\uf0ee\uf0ef\uf0fc\uf0fd\uf0fe", "⎧⎨⎩⎪⎫⎬⎭", strict=True)),
    **dict(zip("\uf8f1\uf8f2\uf8f3\uf8f4\uf8fc\uf8fd\uf8fe", "⎧⎨⎩⎪⎫⎬⎭", strict=True)),
}
_PRIVATE = re.compile("[\ue002-\uf8ff]")
# The Symbol font's ≤ and ≥ turn into £ and ³ when the font is lost.
_SYMBOL_RELATION = re.compile(r"((?:[a-zA-Z][0-9]|[-+,0-9] ?[a-zA-Z]) +)([£³])(?= *-?[0-9.]+\W*$)")
_CURRENCY = re.compile(r"\b(?:Rs\.?|R[$€]|US\$) ?(?=[0-9])")
_ODD = re.compile(r"[^\x00-\x23\x25-\x5f\x61-\x7f]")
_SPELLINGS = [
    (re.compile(pattern), new)
    for pattern, new in (
        (r"(?<![\w)])\*\*(?=\S)|(?<=\S)\*\*(?![\w(])(?! *\d+(?! *[^\W\d]))", " "),
        (r"\|-+>", "↦"),
        (r"(?<=[0-9]) [ck]?m[²³](?= *$)", ""),
        (r"(?:= *|∈ *\{ *)0 *, *1 *, *2 *(?:, *3 *)?,? *(?:…|\.\.\.)(?: *\})?(?! *,? *\w)", "∈ N"),
        (r"(?<=(?i:max|min) [zZ]) *=>", " ="),
        # Max3x1 and MAXZ =
        (r"(?<=\b(?i:max|min))(?=[0-9]+[a-zA-Z][0-9]? ?[-+]|[zZfFwW] ?[=(]|[xy][0-9]? ?[-+])", " "),
        (r"(?:-+|=)> *(?=(?i:m[aá]x|m[ií]n))", "→ "),
        (r"(?<![-=])-+>", "↦"),
        (r"< +=|=<|<_(?!\w)", "<="),
        (r"> +=|=>|>_(?!\w)", ">="),
        (r"(?:<>|><) *0(?![.,/]?[0-9])|(?<=free ) *0(?![.,/]?[0-9])", " free"),
        (r"\.{2,}|(?:\. ){2,}\.|(?:· ?){2}·|…{2,}", "…"),
        # The leader before an equation's number.
        (r"(?<=[\w)]) *(?:(?:- ?){2,}|_{2,}|[…→↦][….]*) *(?=\(\w{1,5}\) *$)", "  "),
        (r"(?<=[0-9]) *(?:-{3,}|…[….]*) *[0-9]{1,2} *$", ""),
        (r"\{,\}", ","),
        (r"∈ *(?=(?i:integers?|binary)\b)", " "),
        (r"= *0 (?:or|ou|[oó]|oder|oppure) 1(?![\w/]|[.,][0-9])|= *\{ *0 *[,;] *1 *\}", "∈ {0,1}"),
        (r"(?<=\w[ij]) *= *0 *[,;/] *1(?![\w/]|[.,] ?[0-9…])", " ∈ {0,1}"),
        (r"(?<=[\w)]) (?:in|en|dans|ε) (?=I?[RNZ][²³ⁿ]?\b|\{ *0 *[,;]|\[)", " ∈ "),
        (r"(?<=\b[^\W\d]) (?=_[\w{])|(?<=[0-9][^\W\d]) (?=_[\w{])", ""),
    )
]
_UNDER = re.compile(
    r"(?i)(?<=\bmax|\bmin)_(?:\{([^{}]*)\}"
    r"|([a-z])(?= +(?![<>=:,+*/]|[a-z]{3})\S|(?<=[zwf]) *=))"
)
_BRACED_INDEX = re.compile(r"_\{([\w, ]+)\}")
# PuLP's Route_('A',_'1').
_TUPLE_INDEX = re.compile(r"(?<=\w)_\([\w',]+\)")
# x 1, where a paste has parted a name from its index.
_PARTED_INDEX = re.compile(
    r"(?:(?<![\w'])|(?<=[0-9]))([b-df-nptw-xzXY]|(?<![0-9] )y) ([0-9]{1,2})(?= *(?:[-+<>=,]|$))"
)
_INDEX_RANGE = re.compile(r"\b([^\W\d])_?([0-9]+)_?…_?([0-9]+|n)\b")
_INDEX_LIST = re.compile(r"\b([^\W\d])[0-9](?:,[0-9])+(?= *(?:[<>]|∈))")
# These commas are not decimal marks: i = 1,2,3, and the one in `x + y <= 4,3x - y <= 1`.
_LIST = re.compile(r"(?<!\w)[ijk] *= *[0-9]+(?: *, *(?:[0-9]+|…)){1,99}(?!\w|\.[0-9])")
_BETWEEN_ROWS = re.compile(
    r"[^\W\d]\w{0,30} *[<>=]+ *-?[0-9]+,(?=[0-9]+(?:[^\W\d][-+*/\w.]{0,200}| *)[<>=])"
)
_REWRITES = (
    (_UNDER, lambda under: f" {UNDER_OPEN}{under[1] or under[2]}{UNDER_CLOSE} "),
    (_BRACED_INDEX, lambda index: spell_subscript(index[1])),
    (_TUPLE_INDEX, lambda index: "_" + "_".join(re.findall(r"[^\W_]+", index[0]))),
    (_PARTED_INDEX, lambda name: name[1] + name[2]),
    (_INDEX_RANGE, lambda run: f"{run[1]}{run[2]}, …, {run[1]}{run[3]}"),
    (_INDEX_LIST, lambda names: names[0].replace(",", f", {names[1]}")),
    (_LIST, lambda numbers: numbers[0].replace(",", ", ")),
    (_BETWEEN_ROWS, lambda row: row[0] + " "),
)


def spell_matrix(rows: Iterable[Iterable[str]]) -> str:
    return MATRIX_OPEN + "; ".join(", ".join(row) for row in rows) + MATRIX_CLOSE


def spell_fraction(top: str, bottom: str) -> str:
    """Two whole numbers get the fraction slash, by which a mixed number is known."""
    top, bottom = top.strip(), bottom.strip()
    return f"({top}⁄{bottom})" if top.isdigit() and bottom.isdigit() else f"(({top})/({bottom}))"


def spell_subscript(index: str) -> str:
    """x₁ is x1, and x with the index i,j is x_i_j."""
    index = "".join(index.split())
    if index in ("+", ">=0", "≥0", "⩾0"):
        return "+"
    # A sign or a comma that slipped into the subscript is still on the line.
    core = index.rstrip(",+-−")
    spelt = core if core.isdigit() or not core else "_" + core.replace(",", "_")
    return spelt + index[len(core) :]


def spell_superscript(power: str) -> str:
    power = "".join(power.split())
    if not power.strip("'′"):
        return "'" * len(power)
    if power in ("T", "t", "⊤", "⊺", "\\T", "\\tp", "\\transp", "\\transpose"):
        return "^T "
    return {"+": "_plus", "-": "_minus", "−": "_minus"}.get(power, "^" + power)


def spell_symbols(string: str) -> str:
    return _PRIVATE.sub(lambda code: _SYMBOLS.get(code[0], UNKNOWN), string)


def respell_signs(text: Text) -> Text:
    """Replaces single characters only, so it is safe on any line."""
    return text.sub(_CURRENCY, "").sub(_ODD, _spell_plainly)


def respell(text: Text) -> Text:
    text = text.sub(_SYMBOL_RELATION, lambda row: row[1] + ("≥" if row[2] == "³" else "≤"))
    text = respell_signs(text)
    for pattern, new in _SPELLINGS:
        text = text.sub(pattern, new)
    for pattern, rewrite in _REWRITES:
        text = text.sub(pattern, rewrite)
    return text


def _spell_plainly(match: Match) -> str:
    """Word's italic letters, wide forms, ligatures and subscripts become plain. ² is not 2."""
    char = spell_symbols(match[0])
    if char in _SIGNS:
        return _SIGNS[char]
    kind = unicodedata.decomposition(char).partition(" ")[0]
    plain = unicodedata.normalize("NFKC", char)
    if kind == "<fraction>":
        return f"({plain})"
    is_plain = kind in ("<font>", "<wide>", "<small>") or "₀" <= char <= "₉" or "ﬀ" <= char <= "ﬆ"
    # An accent that has come apart from its letter is dropped.
    return plain if is_plain else "" if char in "\u0300\u0301\u0308\u0327´¨ˆ˜¸" else char
