import sys
from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

from ntc_core.project import links, saving
from tests.browser.driver import free_port, running


def in_address(visitor):
    return links.decode(parse_qs(urlsplit(visitor.page.url).query)["p"][0])


def save(visitor):
    with visitor.page.expect_download() as download:
        visitor.page.locator(".st-key-project-save button").click()
    return download.value.path().read_bytes()


def upload(visitor, content):
    file = {"name": "work.json", "mimeType": "application/json", "buffer": content}
    visitor.page.locator('[class*="st-key-project-file"] input').set_input_files(file)


def entries(visitor):
    return visitor.page.evaluate("history.length")


def test_work_survives_a_file_a_link_a_refresh_and_back(visit):
    author = visit("thermal")
    start = entries(author)
    author.tab("Expansion").type("ThermalInputs-length", "55").type("ThermalInputs-length", "56,5")
    author.go("Wind").type("WindInputs-z", "23")
    author.go("Snow").type("search-sidebar", "Aosta").type("Building-pitch", "41")
    assert entries(author) == start + 2
    content = save(author)
    work = saving.loads(content)
    assert (work.thermal.length, work.wind.z, work.building.pitch, work.site.comune) == (
        56.5,
        23,
        41,
        "Aosta",
    )
    assert in_address(author) == work

    author.page.locator(".st-key-project-link button").first.click()
    link = author.page.locator(".st-key-ntc-link code").inner_text()
    author.page.keyboard.press("Escape")
    colleague = visit(link.removeprefix(f"{author.address}/"))
    expect(colleague.box("Building-pitch")).to_have_value("41")
    assert save(colleague) == content

    author.page.go_back()
    expect(author.settle().box("WindInputs-z")).to_have_value("23")
    assert in_address(author) == work
    author.page.goto("about:blank")
    author.page.evaluate(
        "history.go(-2)"
    )  # To the first page, whose address was written before the other edits.
    expect(author.page.locator(".ntc-header")).to_contain_text("Aosta")
    author.settle().page.get_by_text("Italiano").click()
    expect(author.page.locator(".ntc-header h1")).to_have_text("Temperatura")
    author.settle().page.reload()
    expect(author.settle().box("ThermalInputs-length")).to_have_value("56,5")
    assert save(author) == content

    reader = visit("wind").type("WindInputs-z", "77")
    reader.page.locator(".st-key-project-menu button").first.click()
    upload(reader.settle(), content[:-40])
    expect(reader.page.get_by_role("alert")).to_contain_text("damaged")
    assert in_address(reader.settle()).wind.z == 77
    upload(reader, content)
    expect(reader.box("WindInputs-z")).to_have_value("23")
    assert save(reader.settle()) == content
    reader.page.get_by_role("button", name="Previous work").click()
    expect(reader.box("WindInputs-z")).to_have_value("77")


def test_a_damaged_link_stays_in_the_address_until_it_is_dismissed(visit):
    cut = "1.eLtJ0mZAq1Y"
    visitor = visit(f"thermal?p={cut}").go("Accidental")
    expect(visitor.page.get_by_role("alert")).to_contain_text("cut short")
    assert visitor.page.url.endswith(f"/accidental?p={cut}")
    visitor.page.get_by_role("button", name="Continue with a new project").click()
    expect(visitor.page.get_by_role("alert")).to_have_count(0)
    assert in_address(visitor.settle()).site.comune == "Bologna"


def test_work_outlives_a_restart_when_the_next_click_changes_page(visit):
    port = free_port()
    command = [sys.executable, "-m", "streamlit", "run", "streamlit_app.py", "--server.headless=true"]
    command.append(f"--server.port={port}")
    with running(command, port) as address:
        visitor = visit("accidental", at=address).type("search-sidebar", "Aosta")
    with running(command, port):
        visitor.page.wait_for_selector('[data-test-connection-state="CONNECTED"]', timeout=90_000)
        visitor.page.get_by_test_id("stSidebarNavLink").filter(has_text="Loads").click()
        expect(visitor.page.locator(".ntc-header")).to_contain_text("LoadsAosta")
        assert in_address(visitor).site.comune == "Aosta"
