"""The site check as a new user meets it. The `visit` fixture fails on any request that leaves the machine."""

import pytest
from playwright.sync_api import expect

from tests.browser.driver import PHONE, server
from tests.browser.maps import Map


def header(visitor):
    return visitor.page.locator(".ntc-header")


def test_from_a_name_to_the_load_on_the_roof(visit):
    visitor = visit()
    page = visitor.page
    visitor.type("search-site", "L'Aquila")
    for words in ("L'Aquila (AQ)", "714 m", "snow zone II"):
        expect(header(visitor)).to_contain_text(words)
    # 0.85 (1 + (714 / 481)²) = 2.723
    expect(page.locator('.ntc-row[data-symbol="q_sk"] b')).to_have_text("2.72")
    expect(Map(visitor).site).to_have_text("L'Aquila")
    expect(page.locator(".st-key-ntc-card-wind")).to_contain_text("Wind zone")
    assert page.evaluate("window.Plotly") is None
    assert page.get_by_test_id("stMain").evaluate("main => main.scrollHeight <= main.clientHeight")

    page.locator(".st-key-ntc-card-snow a").click()
    expect(visitor.answer("q_sk")).to_have_text("2.72")
    visitor.type("Building-pitch", "37,5")
    # μ1 = 0.8 (60 − 37.5) / 30 = 0.6, and 0.6 × 2.723 = 1.634
    expect(visitor.answer("mu_1")).to_have_text("0.600")
    expect(visitor.answer("q_s")).to_have_text("1.63")
    expect(page.locator(".ntc-charts figure").filter(has_text="against pitch")).to_contain_text("0.60")
    expect(page.locator(".katex-html").filter(has_text="37.5").first).to_be_visible()

    visitor.go("Site")
    page.get_by_text("Italiano", exact=True).click()
    expect(page.locator('.ntc-row[data-symbol="q_s"] b')).to_have_text("1,63")
    visitor.go("Neve")
    expect(visitor.box("Building-pitch")).to_have_value("37,5")
    expect(header(visitor)).to_contain_text("L'Aquila (AQ)")


def test_the_map_moves_the_site_and_is_never_reloaded(visit):
    visitor = visit()
    page, italy = visitor.page, Map(visitor)
    italy.frame.evaluate("window.firstLoad = true")
    whole = italy.zoom()

    italy.click(39.5, 12.0)
    expect(italy.notice).to_contain_text("at sea")
    expect(header(visitor)).to_contain_text("Bologna")

    visitor.type("SiteInputs-altitude", "300")
    italy.click(40.3, 8.7)
    expect(header(visitor)).to_contain_text("wind zone 6")
    expect(page.get_by_text("were dropped: Altitude (300 m)")).to_be_visible()
    expect(page.locator(".st-key-ntc-altitude .warning")).to_contain_text("not of this point")

    visitor.type("search-site", "castro")
    page.get_by_role("button", name="Castro (LE)").click()
    expect(italy.site).to_have_text("Castro")
    italy.click(40.3, 8.7)  # The very same pixel as before.
    expect(header(visitor)).to_contain_text("wind zone 6")

    italy.frame.locator("#map_div").hover()
    page.mouse.wheel(0, -300)
    expect(italy.notice).to_contain_text("Ctrl")
    assert italy.zoom() == whole

    italy.press("Zoom to the site")
    close = italy.zoom()
    assert close > whole + 3
    page.locator(".st-key-layer-en").get_by_text("Wind").click()
    expect(italy.legend).to_contain_text("Wind zone")
    page.get_by_text("Italiano", exact=True).click()
    expect(italy.legend).not_to_contain_text("Wind zone")
    assert (italy.frame.evaluate("window.firstLoad"), italy.zoom()) == (True, close)

    assert visitor.outside == []
    italy.press("Mappa stradale")
    expect(italy.notice).to_contain_text("serve internet")
    italy.press("Mappa stradale")
    assert {address.split("/")[2] for address in visitor.outside} == {"tile.openstreetmap.org"}
    visitor.outside.clear()


def test_the_snow_page_has_the_map_and_the_search(visit):
    visitor = visit("snow").tab("map")
    italy = Map(visitor)
    italy.frame.evaluate("window.firstLoad = true")
    italy.click(37.55, 14.2)
    expect(header(visitor)).to_contain_text("snow zone III")
    visitor.type("search-sidebar", "laquila")
    expect(visitor.answer("q_sk")).to_have_text("2.72")
    expect(italy.site).to_have_text("L'Aquila")
    assert italy.frame.evaluate("window.firstLoad")


def test_the_site_page_fits_a_phone(visit):
    visitor = visit(lang="it", viewport=PHONE, theme="dark")
    italy = Map(visitor)
    assert not visitor.overflows()
    assert italy.frame.evaluate("map.getBounds().contains([[35.5, 6.7], [47, 18.5]])")
    assert italy.frame.evaluate("getComputedStyle(map.getContainer()).touchAction") == "pan-x pan-y"


@pytest.mark.parametrize("name", ["wind", "site"])
def test_a_deep_link_works_after_a_restart(visit, name):
    with server() as address:
        visitor = visit(name, at=address)
        expect(header(visitor).locator("h1")).to_have_text(name.title())
        expect(visitor.page.get_by_test_id("stSidebarNavLink").first).to_contain_text("Site")
        expect(visitor.page.get_by_text("Page not found")).to_have_count(0)
        if name == "site":
            expect(Map(visitor).site).to_have_text("Bologna")
        visitor.page.close()
