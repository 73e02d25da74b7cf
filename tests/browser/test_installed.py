"""The `ntc` of an installed wheel, away from the checkout. `.ci/run` builds it and sets NTC_INSTALLED."""

import os
import subprocess

import pytest
from playwright.sync_api import expect

from tests.browser.driver import free_port, running

NTC = os.environ.get("NTC_INSTALLED")
pytestmark = pytest.mark.skipif(not NTC, reason="NTC_INSTALLED does not name an installed ntc")
ALONE = {"PYTHONPATH": ""}


def test_site_check_on_the_command_line(tmp_path):
    done = subprocess.run(
        [NTC, "site", "L'Aquila", "--lang", "it"], cwd=tmp_path, env=os.environ | ALONE, capture_output=True
    )
    assert done.returncode == 0, done.stderr
    assert "2,72 kN/m²" in done.stdout.decode()


def test_dashboard_with_its_theme_charts_and_catalogue(tmp_path, visit):
    port = free_port()
    with running([NTC, "--port", str(port), "--no-browser"], port, cwd=tmp_path, env=ALONE) as address:
        visitor = visit("snow", at=address, lang="it")
        expect(visitor.answer("q_s")).to_have_text("1,20")
        expect(visitor.page.locator(".js-plotly-plot").first).to_be_visible()
        expect(visitor.page.locator("html")).to_have_css("font-size", "15px")
