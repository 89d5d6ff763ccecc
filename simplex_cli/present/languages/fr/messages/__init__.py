"""Errors and notes in French, under their English. `present/messages.py` explains the slots."""

from simplex_cli.present.languages.fr.messages import (
    algebra,
    classes,
    commands,
    files,
    handins,
    methods,
    outside,
    setting,
    sheets,
    site,
    solvers,
    words,
    yaml,
)

_TOPICS = (
    commands, methods, files, algebra, yaml, sheets, solvers, setting, classes, handins, words,
    outside, site,
)  # fmt: skip
MESSAGES = {key: entry for topic in _TOPICS for key, entry in topic.MESSAGES.items()}

PLACED = {
    "{}": "{+}",
    "{}: {}": "{:place}: {+}",
    "{} ({})": "{+} ({+})",
    "{}: {} ({})": "{:place}\u00a0: {+} ({+})",
}

_MORE = [(r" and 1 more$", " et 1 autre"), (r" and (\d+) more$", r" et \1 autres")]
_ENDS = r"(?=$|[,:]| and \d+ more$)"
_COLUMN = (r"(^|, )column ([A-Z]{1,3})(?=$|[,: ])", r"\1colonne \2")
# Each pattern takes in enough of its surroundings to leave users' own words alone.
JOINTS = {
    "place": [
        (r"(?i)(\.xls[xm]), sheet ", r"\1, feuille "),
        (rf"(^|, )row (\d+){_ENDS}", r"\1ligne \2"),
        (rf", column ([A-Z]{{1,3}}){_ENDS}", r", colonne \1"),
        (r", columns ([A-Z]{1,3}) to ([A-Z]{1,3})\b", r", colonnes \1 à \2"),
        (rf", cell (\d+){_ENDS}", r", cellule \1"),
        (rf", output of cell (\d+){_ENDS}", r", sortie de la cellule \1"),
        (r"(\.\w{1,9}|>), exercise ", r"\1, exercice "),
        *_MORE,
    ],
    "more": _MORE,
    "sheets": [(r"(^|, )sheet ", r"\1la feuille "), *_MORE],
    "rows": [(r"^row (\d+)", r"la ligne \1"), (r"(?<=\d) and row (\d+)", r" et à la ligne \1")],
    "columns": [_COLUMN, *_MORE],
    "with": [_COLUMN, (r"(`|colonne [A-Z]{1,3}|question \d+) with ", r"\1 avec ")],
    "and": [("` and `", "` et `")],
    "or": [("` or `", "` ou `"), (r"(?<=\w) or (?=\.\w|[A-Z]{1,3}(?:$| or ))", " ou ")],
    "for": [(r"(^|, )([^\s,]+) for ", r"\1\2 pour ")],
    "as": [("` as `", "` comme `")],
    "written": [("` is written as ", "` devient ")],
    "times": [(" times ", " fois ")],
    "count": [(",", "\u00a0"), ("more", "plus grand"), ("some", "des")],
    "bound": [
        (" has no lower bound$", " sans borne inférieure"),
        (" has no upper bound$", " sans borne supérieure"),
    ],
    "linked": [(r"(^|, )a linked file(?=$|, )", r"\1un fichier joint")],
    "verdicts": [("review", "à revoir"), ("unreadable", "illisible(s)")],
    "kinds": [
        (r"(?<!-)\bflow\b", "de flot de coût minimal"),
        ("max-flow", "de flot maximal"),
        ("shortest-path", "de plus court chemin"),
        ("transport", "de transport"),
        ("assignment", "d'affectation"),
        ("integer", "en nombres entiers"),
        ("linear", "linéaire"),
        (" or ", " ou "),
    ],
    "semicolon": [(";", "\u00a0;")],
}
