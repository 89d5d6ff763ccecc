"""Driving Chromium."""

import os
import shutil
from contextlib import contextmanager

import pytest


@contextmanager
def start_chromium(profile):
    webdriver = pytest.importorskip("selenium.webdriver")
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    driver = shutil.which("chromedriver")
    if not (program and driver):
        pytest.skip("chromium and chromedriver are not installed")
    options = webdriver.ChromeOptions()
    options.binary_location = program
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking"
    flags += " disable-component-update disable-sync"
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags += " no-sandbox"
    for flag in [*flags.split(), f"user-data-dir={profile}"]:
        options.add_argument(f"--{flag}")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as browser:
        yield browser


class Window:
    def __init__(self, browser):
        self.browser = browser

    def resize(self, width, height=600):
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)

    def medium(self, medium, scheme="light"):
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        settings = {"media": medium, "features": features}
        self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", settings)

    def value(self, expression):
        return self.browser.execute_script(f"return {expression}")

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def shown(self, selector):
        found = f"[...document.querySelectorAll('{selector}')]"
        return self.value(f"{found}.filter(e => e.checkVisibility()).map(e => e.innerText.trim())")

    def press(self, key, holding=None):
        from selenium.webdriver import ActionChains, Keys

        actions, key = ActionChains(self.browser), getattr(Keys, key, key)
        if holding:
            held = getattr(Keys, holding)
            actions.key_down(held).send_keys(key).key_up(held).perform()
        else:
            actions.send_keys(key).perform()
