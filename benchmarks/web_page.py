"""Times the page of `simplex site` in Chromium, on loopback. Exits 1 if a target is missed."""

import statistics
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlencode

sys.path.insert(0, str(Path(__file__).parent.parent))

from simplex_cli.present.translator import Translator
from simplex_cli.web.course import spell_examples
from simplex_cli.web.replies import reply
from tests.support.browser import start_chromium
from tests.support.programs import COMMAND
from tests.support.site import PYODIDE, Page, serve

# In milliseconds.
SHOWN, ANSWERED = 1000, 200
# From following a link until all of its reply is laid out, the figure included.
TIMER = """
const [fragment, done] = arguments;
const start = performance.now();
const watch = new MutationObserver(() => {
  if ("busy" in document.body.dataset) return;
  watch.disconnect();
  document.body.getBoundingClientRect();
  done(performance.now() - start);
});
location.hash = fragment;
watch.observe(document.body, { attributes: true });
"""


def main() -> int:
    examples = spell_examples(Translator())
    with TemporaryDirectory() as folder, TemporaryDirectory() as profile:
        subprocess.run(
            [*COMMAND, "site", "-o", folder, "--runtime", PYODIDE], capture_output=True, check=True
        )
        with serve(folder) as server, start_chromium(profile) as browser:
            page = Page(browser)
            page.resize(1280, 900)
            page.load(server.address)
            loaded = page.value("performance.now()")
            shown = page.value(
                "performance.getEntriesByName('first-contentful-paint')[0].startTime"
            )
            print(f"shown after {shown:.0f} ms (target {SHOWN}), loaded after {loaded:.0f} ms")
            missed = shown > SHOWN
            for job in ("solve", "dual", "ranges", "practice", "check"):
                times = {}
                for name, problem in examples.items():
                    *_, trace = reply({"problem": problem, "format": "markdown"}, {})
                    # With a new line, even the first example has no ready-made reply.
                    state = {"job": job, "problem": f"{problem}\n"}
                    state |= {"work": trace["text"]} if job == "check" else {}
                    times[name] = browser.execute_async_script(TIMER, urlencode(state))
                slow = [f"{name} {time:.0f}" for name, time in times.items() if time > ANSWERED]
                missed |= bool(slow)
                median, most = statistics.median(times.values()), max(times.values())
                print(f"{job:9} median {median:3.0f} ms, most {most:3.0f} ms", *slow, sep="; ")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
