"""Start the dashboard and use it in Chromium, with every outside request blocked."""

import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).resolve().parents[2]
LAPTOP, PHONE = {"width": 1366, "height": 768}, {"width": 390, "height": 844}
expect.set_options(timeout=30_000)


def find_chromium():
    names = ("chromium", "chromium-browser", "google-chrome", "chrome")
    return os.environ.get("NTC_CHROMIUM") or next(filter(None, map(shutil.which, names)), None)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def server(*options, env=None, script="streamlit_app.py"):
    """A new dashboard on a free port, as a context that gives its address."""
    port = free_port()
    command = [sys.executable, "-m", "streamlit", "run", script, "--server.headless=true"]
    return running([*command, f"--server.port={port}", *options], port, env=env)


@contextmanager
def running(command, port, cwd=ROOT, env=None):
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen(command, cwd=cwd, env=os.environ | (env or {}), stdout=log, stderr=log)
        try:
            for _ in range(600):
                try:
                    socket.create_connection(("127.0.0.1", port), 1).close()
                    break
                except OSError:
                    assert process.poll() is None, "the server stopped"
                    time.sleep(0.1)
            yield f"http://127.0.0.1:{port}"
        finally:
            process.kill()
            process.wait()
            log.seek(0)
            if b"Traceback" in (output := log.read()):
                print(output.decode(errors="replace"))


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=["--disable-gpu"])
        yield browser
        browser.close()


class Visitor:
    """One person at one browser tab. `page` is Playwright's."""

    def __init__(self, browser, address, lang="en", viewport=LAPTOP, theme="light"):
        self.address = address
        locale = {"en": "en-GB", "it": "it-IT"}[lang]
        self.context = browser.new_context(locale=locale, viewport=viewport, color_scheme=theme)
        self.context.set_default_timeout(30_000)
        self.outside, self.errors = [], []
        self.context.route(re.compile(r"^https?://(?!127\.0\.0\.1[:/])"), self._block)
        self.page = self.context.new_page()
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))

    def _block(self, route):
        self.outside.append(route.request.url)
        route.abort()

    def settle(self):
        """Wait until the script has run and the charts are drawn."""
        self.page.wait_for_selector('.ntc-header, [data-testid="stException"]')
        for _ in range(2):
            self.page.wait_for_timeout(250)
            self.page.wait_for_selector('[data-test-script-state="notRunning"]', state="attached")
        self.page.wait_for_function(
            "!document.querySelector('[data-testid=stSkeleton], "
            "[class*=st-key-charts-]:not(:has(.ntc-charts)), .st-key-ntc-steps:not(:has([aria-busy=false]))') && "
            "[...document.querySelectorAll('.ntc-charts figure > div')].every(d => d.ntcStamp || !d.clientWidth)"
        )
        assert self.page.locator('[data-testid="stException"]').count() == 0
        return self

    def open(self, path=""):
        self.page.goto(f"{self.address}/{path}")
        return self.settle()

    def go(self, title):
        """Follow a link in the navigation."""
        self.page.get_by_test_id("stSidebarNavLink").filter(has_text=title).first.click()
        return self.settle()

    def tab(self, title):
        self.page.get_by_role("tab", name=title).click()
        return self.settle()

    def box(self, key):
        """The text box of a field, such as `Building-pitch`."""
        return self.page.locator(f".st-key-{key} input")

    def type(self, key, text):
        self.box(key).fill(text)
        self.box(key).press("Enter")
        return self.settle()

    def choose(self, key, option):
        """Pick an option of a choice by its label, whether it shows as buttons or as a list."""
        widget = self.page.locator(f'[class*="st-key-{key}-"]').first
        if widget.get_by_test_id("stSelectbox").count():
            widget.locator("input").click()
            widget.locator("input").fill(option)
            self.page.get_by_role("option", name=option, exact=True).click()
        else:
            widget.get_by_text(option, exact=True).click()
        return self.settle()

    def answer(self, symbol):
        return self.page.locator(f'.ntc-answer[data-symbol="{symbol}"] b').first

    def overflows(self):
        main = self.page.get_by_test_id("stMain")
        return main.evaluate("main => main.scrollWidth > main.clientWidth + 1")

    def screenshot(self, path, whole=False):
        """Streamlit scrolls inside the window, so a whole page needs a taller one."""
        size = self.page.viewport_size
        if whole:
            height = self.page.get_by_test_id("stMain").evaluate("main => main.scrollHeight")
            self.page.set_viewport_size({"width": size["width"], "height": min(height, 4000)})
            self.page.wait_for_timeout(400)
        self.page.screenshot(path=path)
        self.page.set_viewport_size(size)
