"""A site that is served on loopback, and its page in Chromium."""

import time
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import parse_qsl, urlencode, urlsplit

from tests.support.browser import Window
from tests.support.paths import ROOT

NODE_MODULES = ROOT / "node_modules"
PYODIDE = NODE_MODULES / "pyodide"


class Handler(SimpleHTTPRequestHandler):
    """It knows as few media types as an old host does."""

    def guess_type(self, path):
        is_new = path.endswith((".mjs", ".wasm")) and not self.server.is_public
        return "application/octet-stream" if is_new else super().guess_type(path)

    def do_GET(self):
        self.server.asked.append(self.path)
        self.server.before(self.path)
        super().do_GET()

    def end_headers(self):
        if self.server.is_public:
            self.send_header("Access-Control-Allow-Origin", "*")
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def log_message(self, *_):
        pass


@contextmanager
def serve(folder, is_public=False):
    """A public server lets other hosts' pages load its files, as a CDN does."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=folder)) as server:
        server.asked, server.before, server.is_public = [], lambda _: None, is_public
        server.address = f"http://127.0.0.1:{server.server_port}/"
        server.handle_error = lambda *_: None
        Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()


class Page(Window):
    def wait(self, condition):
        """The time allowed only keeps a failing test from hanging."""
        deadline = time.monotonic() + 120
        while not (found := self.value(condition)):
            assert time.monotonic() < deadline, (condition, self.text("#status"))
            time.sleep(0.02)
        return found

    def settle(self):
        self.wait("!('busy' in document.body.dataset)")

    def load(self, address):
        self.browser.get(address)
        self.wait("'loaded' in document.body.dataset")
        self.settle()

    def follow(self, **state):
        """Follows a link within the page, which keeps its runtime."""
        self.browser.execute_script("location.hash = arguments[0]", urlencode(state))
        self.settle()

    @property
    def state(self):
        return dict(parse_qsl(urlsplit(self.browser.current_url).fragment))

    def text(self, selector):
        """What is seen of it, with plain spaces and minus signs."""
        found = self.browser.execute_script(_READ_TEXT, selector)
        return " ".join(found.replace("\u2212", "-").split())

    def click(self, selector):
        self.value(f"document.querySelector(`{selector}`).scrollIntoView({{block: 'center'}})")
        self.find(selector).click()
        self.settle()

    def choose(self, selector, label):
        from selenium.webdriver.support.select import Select

        Select(self.find(selector)).select_by_visible_text(label)
        self.settle()

    def go(self, by):
        self.value(f"new Promise((done) => {{ onpopstate = () => done(); history.go({by}); }})")
        self.settle()

    def paste(self, selector, text, wait=True):
        self.value(f"document.querySelector('{selector}').select()")
        self.value(f"document.querySelector('{selector}').focus()")
        self.browser.execute_cdp_cmd("Input.insertText", {"text": text})
        if wait:
            self.settle()


# `innerText` would put each piece of MathML on a line of its own, and in italic letters.
_READ_TEXT = """
const read = (node) => {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (!node.checkVisibility?.()) return "";
  const inner = [...node.childNodes].map(read).join(node.matches("mfrac") ? "/" : "");
  return node.matches("td, th, button, label, mo") ? ` ${inner} ` : inner;
};
return [...document.querySelectorAll(arguments[0])].map(read).join(" ");
"""
