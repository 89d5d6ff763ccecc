"""Finds every message in the source, as the template by which its translation is kept."""

import ast
import re
from collections import Counter
from functools import cache
from itertools import product
from pathlib import Path

import simplex_cli

SOURCE = Path(simplex_cli.__file__).parent

# The strings of these files are results, markup, words to be read, or faults of our own,
# unless the file also words an error or a note.
_SILENT_FILES = re.compile(
    r"cli/options|present/|document/|verify/|text/(lexicons|latex_commands|equations)"
    r"|write/(html|latex|typst|markdown|text|docx|word|svg|files/(latex|text))|web/(markup|warming)"
)
# The same goes for the arguments of these calls, and for the help.
_SILENT_CALLS = re.compile(
    r"re\.\w+|click\.(option|argument|command|group)|_declare_number|Keywords|require"
    r"|unicodedata\.lookup|(Attribute|Proof|Type|Value)Error"
)
_SILENT_KEYWORDS = ("help", "epilog", "short_help", "metavar")
# And for the tables of synonyms and of tags.
_SILENT_NAMES = re.compile(
    r"__repr__|\w*_(KEYS|KINDS|SPELLINGS|SETTINGS|SHARED|BLOCKS|EMPTY|INLINE)"
)
_PROSE = re.compile(
    r"[A-Za-z]{2}[,:;]? [A-Za-z{`(\d-]|[}`][,:;)]? \(?[a-z]{2}|\b[aA] [a-z{`]|^[a-z]{3,} \S"
)
# A regular expression, a type, a line of YAML, a comment, markup, or a flag with its value.
_CODE = re.compile(
    r"\\[bsdwW][^a-z]|\\b[a-z]*[ (]|\(\?|\w\|\w|\| None|^ *[\w{}]+: \{\}$|^#|^<\S|^w:"
    r"|^(--\S+ \S+ ?)+$"
)

_ENGLISH = (
    "the|and|is|are|of|to|for|with|not|no|it|its|this|that|has|be|in|by|from|so|than|one|each|row"
    "|column|file|write|give|use|error|fix|warning|expected|found|more|or(?! (?:il|un|une) )"
)

# These are not looked up as they stand.
NOT_MESSAGES = {
    # They join users' words within a slot, so a language's JOINTS translate them.
    "{} for {}", "{} as {}", "`{}` as `{}`", "{} with {}", "question {} with {}", "{} and {} more",
    "`{}` is written as {}", "{} has no {} bound", "row {}", "row {} ({})", "column {}", "page {}",
    "cell {}", "output of cell {}", "{}, row {}", "{}, column {}", "{}, row {}, column {}",
    "{}, columns {} to {}", "{}, sheet {}", "{}, exercise {}",
    # They are written into files.
    "simplex check", "simplex generate", "{}: variant {}\n", "Klee-Minty cube {}", "Dual of {}",
    "A linear program", "Subject To", "{} free", "FREE {}", "List Bullet", "heading {}",
    # They are never shown.
    "change of a limit", "a helper", "another numbering", "moodle {}/{}", "{} step {}", "begin {}",
    "end {}", "sequence entries are not allowed", "mapping values are not allowed", "end of stream",
    "expected <block end>", "expected ',' or",
}  # fmt: skip


@cache
def find_messages():
    """Each template, with the first place where it stands."""
    found = {}
    for path in sorted(SOURCE.rglob("*.py")):
        name = path.relative_to(SOURCE).as_posix()
        code = path.read_text(encoding="utf-8")
        if not _SILENT_FILES.match(name) or re.search(r"InputError\(\s*[\"f]|Note\(", code):
            for line, template in list_templates(code):
                if template not in NOT_MESSAGES:
                    found.setdefault(template, f"{name}:{line}")
    return found


def list_templates(code, slot=lambda _: "{}"):
    """A text in a slot is written into it, so each choice of words gives a whole template."""
    found, wordings, scraps = [], {}, set()

    def spell(node):
        match node:
            case ast.Constant(str(text)):
                return [text]
            case ast.JoinedStr(parts):
                return ["".join(texts) for texts in product(*map(spell, parts))]
            case ast.BinOp(left, ast.Add(), right) if _is_text(node):
                return [a + b for a, b in product(spell(left), spell(right))]
            case ast.AugAssign(left, ast.Add(), right):
                return [slot(left) + text for text in spell(right)]
            case ast.FormattedValue(value, -1, None):
                return spell(value)
            case ast.IfExp(_, first, second) if _is_text(node):
                return spell(first) + spell(second)
            case ast.BinOp(ast.Constant("s"), ast.Mult()):
                return ["", "s"]
            case ast.Name(name) if name in wordings:
                return spell(wordings[name])
        for child in ast.iter_child_nodes(node):
            visit(child)
        return [slot(node)]

    def visit(node):
        if node in scraps or _is_silent(node):
            return
        own = list(_find_wordings(node)) if isinstance(node, ast.FunctionDef) else []
        for name, text, stands_alone in own:
            wordings[name] = text
            scraps.update(() if stands_alone else [text])
        if _is_text(node):
            found.extend((node.lineno, text) for text in spell(node) if _is_prose(text))
        else:
            for child in ast.iter_child_nodes(node):
                visit(child)
        for name, _, _ in own:
            wordings.pop(name, None)

    visit(ast.parse(code))
    return found


def _is_text(node):
    match node:
        case ast.Constant(str()) | ast.JoinedStr():
            return True
        case ast.BinOp(left, ast.Add(), right):
            return _is_text(left) or _is_text(right)
        case ast.AugAssign(_, ast.Add(), right):
            return _is_text(right)
        case ast.IfExp(_, first, second):
            return _is_text(first) and _is_text(second)
    return False


def _is_prose(text):
    bare = re.sub("`.*?`", "``", re.sub(r"\{[^{}]*\}", "{}", text))
    return bool(_PROSE.search(bare)) and not _CODE.search(bare)


def _is_silent(node):
    match node:
        case ast.Expr(ast.Constant()) | ast.Assert() | ast.Compare() | ast.arg():
            return True
        case ast.Assign([ast.Name(name)]) | ast.AugAssign(ast.Name(name)) | ast.FunctionDef(name):
            return bool(_SILENT_NAMES.fullmatch(name))
        case ast.keyword(name):
            return name in _SILENT_KEYWORDS
        case ast.Call(ast.Attribute(ast.Constant(), "split")):
            return True
        case ast.Call(function):
            return bool(_SILENT_CALLS.fullmatch(ast.unparse(function)))
    return False


def _find_wordings(function):
    """The variables that are set once, to a text."""
    nodes = list(ast.walk(function))
    names = [node for node in nodes if isinstance(node, ast.Name)]
    stores = Counter(name.id for name in names if isinstance(name.ctx, ast.Store))
    stores.update(node.arg for node in nodes if isinstance(node, ast.arg))
    in_slots = {node.value for node in nodes if isinstance(node, ast.FormattedValue)}
    alone = Counter(name.id for name in names if name not in in_slots)
    for node in nodes:
        match node:
            case ast.Assign([ast.Name(name)], value) if stores[name] == 1 and _is_text(value):
                yield name, value, alone[name] > 1


def find_english(text):
    """The common English words that stand outside quotations, flags and quoted lines."""
    bare = re.sub(r"(?m)`[^`]*`|'[\w-]+'|«.*?»|\"[^\"]*\"|\S*[-_/.=]\w\S*|^ *\d* \| .*", " ", text)
    return re.findall(rf"\b(?:{_ENGLISH})\b", bare)
