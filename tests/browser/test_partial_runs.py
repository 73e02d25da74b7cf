"""An input reruns only the page, not the frame. Nothing on the screen may be left out of date by that."""

import sys
from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

from ntc_core.project import links, saving
from tests.browser.driver import ROOT, free_port, running, server
from tests.browser.test_projects import save

FAULTY = """
from pages.kit import pin, shell, state

build = vars(pin).setdefault("sound", pin.build)
pin.build = lambda *part: {}["no such key"] if state.project().building.pitch == 41 else build(*part)
shell.main()
"""


def formulas(visitor):
    return visitor.page.locator(".ntc-steps annotation").all_text_contents()


def test_steps_link_and_file_follow_each_input(visit):
    visitor = visit("snow")
    page = visitor.page
    # μ1 = 0.8 (60 − α) / 30
    for pitch, mu in (("45", "0.400"), ("37.5", "0.600")):
        visitor.type("Building-pitch", pitch)
        assert any(f"60 - {pitch}" in line and mu in line for line in formulas(visitor))
    assert not any("60 - 45" in line for line in formulas(visitor))
    assert page.locator(".katex-error").count() == 0

    visitor.type("search-sidebar", "Aosta")
    with page.expect_download() as download:
        page.locator(".st-key-project-save button").click()
    saved = saving.loads(download.value.path().read_bytes())
    assert (download.value.suggested_filename, saved.building.pitch) == ("ntc-aosta.json", 37.5)
    page.locator(".st-key-project-link button").first.click()
    link = page.locator(".st-key-ntc-link code").inner_text()
    assert links.decode(parse_qs(urlsplit(link).query)["p"][0]) == saved
    assert page.locator(".st-key-project-save").count() == 1


def test_the_first_input_after_a_restart_is_answered(visit):
    port = free_port()
    command = [sys.executable, "-m", "streamlit", "run", "streamlit_app.py", "--server.headless=true"]
    command.append(f"--server.port={port}")
    with running(command, port) as address:
        # The last run is a whole one: after a partial one, Streamlit catches up by itself.
        visitor = visit("wind", at=address).type("search-sidebar", "Aosta").go("Snow")
    visitor.page.wait_for_selector('[data-test-connection-state="CONNECTED"]', state="detached")
    with running(command, port):
        visitor.page.wait_for_selector('[data-test-connection-state="CONNECTED"]', timeout=90_000)
        visitor.settle().type("Building-pitch", "37.5")
        expect(visitor.answer("mu_1")).to_have_text("0.600")
        expect(visitor.page.locator(".ntc-header")).to_contain_text("Aosta")
        visitor.page.close()


def test_a_fault_shows_no_old_number_and_can_be_undone(visit, tmp_path):
    (script := tmp_path / "faulty.py").write_text(FAULTY, encoding="utf-8")
    with server(script=str(script), env={"PYTHONPATH": str(ROOT)}) as address:
        visitor = visit("snow", at=address).type("Building-pitch", "45")
        visitor.box("Building-pitch").fill("41")
        visitor.box("Building-pitch").press("Enter")
        expect(visitor.page.locator(".ntc-fault")).to_contain_text("Your work is safe")
        expect(visitor.page.locator(".ntc-answer, .ntc-steps")).to_have_count(0)
        expect(visitor.page.locator(".st-key-project-save")).to_be_visible()
        visitor.page.get_by_role("button", name="Undo the last change").click()
        expect(visitor.answer("mu_1")).to_have_text("0.400")
        expect(visitor.page.locator(".ntc-fault")).to_have_count(0)
        visitor.page.close()


def test_a_click_that_ends_the_typing_acts_after_it(visit):
    visitor = visit("snow")
    page = visitor.page
    visitor.box("Building-pitch").fill("41")
    assert saving.loads(save(visitor)).building.pitch == 41
    visitor.settle().box("Building-pitch").fill("37.5")
    page.get_by_text("Italiano").click()
    expect(visitor.answer("mu_1")).to_have_text("0,600")
    expect(page.locator(".st-key-project-menu")).to_contain_text("Apri")


def test_a_moved_row_takes_its_closed_options_along(visit):
    visitor = visit("loads?tab=loads.build_ups")
    page = visitor.page
    page.locator(".st-key-BuildUp-layers-1-options button").first.click()
    visitor.type("Layer-name-1", "Mine")
    page.keyboard.press("Escape")
    expect(page.get_by_test_id("stPopoverBody")).to_have_count(0)
    page.locator(".st-key-BuildUp-layers-1-down button").click()
    visitor.settle().type("Layer-thickness-1", "7")
    layers = saving.loads(save(visitor)).loads.analysis.build_ups[0].layers
    assert [layer.name for layer in layers[:2]] == ["", "Mine"]


def test_escape_closes_a_dialog_after_a_button_has_disabled_itself(visit):
    visitor = visit("combinations")
    page = visitor.page
    page.locator(".st-key-offers-open button").click()
    take = page.locator(".st-key-ntc-offers button").first
    take.click()
    expect(take).to_be_disabled()
    visitor.settle()
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_have_count(0)
