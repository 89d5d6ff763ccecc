"""`simplex site`: the files of a course's page, and their way into a folder."""

import json
import os
import re
from collections.abc import Mapping, Sequence
from hashlib import sha256
from html import escape
from importlib import resources
from pathlib import Path
from string import Template

from simplex_cli.app.files import resolve, write_file, write_folder
from simplex_cli.app.inputs import InputOptions
from simplex_cli.app.log import Log
from simplex_cli.app.practice import KINDS
from simplex_cli.app.settings import Settings
from simplex_cli.model.errors import InputError
from simplex_cli.model.options import CHOICES, LANGUAGES, find_option
from simplex_cli.present.translator import Translator
from simplex_cli.read.styles import list_style_files
from simplex_cli.web import runtime
from simplex_cli.web.course import EXAMPLES, Course, spell_examples
from simplex_cli.web.replies import reply
from simplex_cli.write.html.writer import read_assets

_PAGE, _ASSETS, _ENGINE = "index.html", "simplex", "engine.zip"
_IMPORT = re.compile(rb'("\./\w+\.js)"')
_SIGNATURE = b'<meta name="generator" content="simplex site">'
# The page offers every choice of these options.
_LISTED = ("method", "rule", "explain", "start", "integer")


def build_site(
    paths: Sequence[str],
    reading: InputOptions,
    settings: Settings,
    title: str,
    pyodide: str | None,
    log: Log,
) -> dict[str, bytes]:
    """Gives each file's content by its path, with the page last."""
    course = Course(settings)
    course.add_exercises(paths, reading, log)
    local = {} if pyodide is None else runtime.read_runtime(pyodide, log)
    # Many hosts do not know that an .mjs file is a script, and a browser would refuse it.
    places = {name: f"pyodide/{name}" + ".js" * name.endswith(".mjs") for name in local}
    assets, engine = _list_assets(), runtime.pack_engine(course.styles)
    # A browser must not mix a newer site's files with those that it has kept.
    stamp = "?v=" + sha256(b"".join([*assets.values(), engine, *local.values()])).hexdigest()[:10]
    files = {name: _IMPORT.sub(rb'\1%b"' % stamp.encode(), text) for name, text in assets.items()}
    files |= {_ENGINE: engine} | {places[name]: content for name, content in local.items()}
    sources = {x: places[x] + stamp if local else runtime.ADDRESS + x for x in runtime.SIZES}
    facts = _describe_site(course, settings) | {
        "files": sources | {_ENGINE: _ENGINE + stamp},
        "size": sum(runtime.SIZES.values()) + len(engine),
    }
    page = _fill_page(facts, title, settings.choose_language(), stamp, is_local=bool(local))
    return {f"{_ASSETS}/{name}": content for name, content in files.items()} | {_PAGE: page}


def _read_static(name: str) -> str:
    return resources.files("simplex_cli.web").joinpath("static").joinpath(name).read_text("utf-8")


def _list_assets() -> dict[str, bytes]:
    names = sorted(x.name for x in resources.files("simplex_cli.web").joinpath("static").iterdir())
    texts = {name: _read_static(name) for name in names if name.endswith((".js", ".txt"))}
    texts["shared.js"] = read_assets("copy.js", "turn.js")
    texts["site.css"] = read_assets("content.css", "picture.css", "colours.css")
    texts["site.css"] += _read_static("site.css")
    return {name: text.encode() for name, text in texts.items()}


def _describe_site(course: Course, settings: Settings) -> dict[str, object]:
    """The first example comes with its reply, which is shown while the runtime loads."""
    # Here the teacher's own style is still a file.
    style = course.styles.get(str(course.options.get("style")), course.options.get("style"))
    options, languages = {**course.options, "style": style}, {}
    for lang in LANGUAGES:
        tr = Translator(lang)
        examples = spell_examples(tr)
        languages[lang] = {
            "words": tr.list_entries("site.") | tr.list_entries("page."),
            "examples": examples,
            "ready": list(reply({"problem": examples[EXAMPLES[0]], "lang": lang}, options)),
        }
    choices = {name: CHOICES[name] for name in _LISTED} | {"invent": KINDS, "goal": ("max", "min")}
    return {
        "lang": find_option("lang", settings.list_layers(None)),
        "languages": languages,
        "choices": choices | {"style": [*course.styles, *list_style_files()]},
        "options": course.options,
        "exercises": course.exercises,
    }


def _fill_page(
    facts: Mapping[str, object], title: str, lang: str, stamp: str, is_local: bool
) -> bytes:
    hosts = "'self'" if is_local else f"'self' {runtime.ADDRESS}"
    notices = (
        f'<p lang="{code}">{escape(Translator(code).look_up("site.unserved"))}</p>'
        for code in sorted(LANGUAGES, key=lambda code: code != lang)
    )
    page = Template(_read_static(_PAGE)).substitute(
        lang=lang,
        hosts=hosts,
        title=escape(title),
        stamp=stamp,
        notices="\n".join(notices),
        # With no `<` in it, nothing can end its element.
        facts=json.dumps(facts, ensure_ascii=False).replace("<", r"\u003c"),
    )
    return page.encode("utf-8", "backslashreplace")


def save_site(folder: str, files: Mapping[str, bytes], inputs: Sequence[str]) -> None:
    """It replaces an earlier site's files, and no others."""
    for path in inputs:
        if os.path.isfile(path) and Path(resolve(path)).is_relative_to(resolve(folder)):
            cause = f"this folder holds {path}, which would be published with the page"
            raise InputError(cause, "name a new folder", folder)
    paths = {name: os.path.join(folder, name) for name in files}
    old = [name for name, path in paths.items() if os.path.lexists(path)]
    if old and not _is_our_page(paths[_PAGE]):
        raise InputError(f"this folder already holds {old[-1]}", "name a new folder", folder)
    write_folder(folder, {name: content for name, content in files.items() if name not in old})
    for name in old:
        write_file(paths[name], [files[name]])


def _is_our_page(path: str) -> bool:
    try:
        with open(path, "rb") as page:
            return _SIGNATURE in page.read(1000)
    except OSError:
        return False
