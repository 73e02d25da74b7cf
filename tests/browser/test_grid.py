import pytest
from playwright.sync_api import expect

from tests.browser.driver import Visitor, server
from tests.hazard import made_up


def upload(visitor, content):
    file = {"name": "nodes.csv", "mimeType": "text/csv", "buffer": content}
    visitor.page.locator('[class*="st-key-grid-file-"] input').set_input_files(file)


def hazard_at_cosenza(browser, address):
    visitor = Visitor(browser, address).open("seismic")
    box = visitor.page.get_by_test_id("stSidebar").locator("input").first
    box.fill("Cosenza")
    box.press("Enter")
    expect(visitor.page.locator(".ntc-header")).to_contain_text("Cosenza")
    return visitor.settle().tab("Hazard")


@pytest.mark.parametrize("shared", [False, True])
def test_an_upload_is_installed_only_on_a_personal_app(browser, data_folder, shared):
    with server(env={"NTC_SHARED": str(int(shared))}) as address:
        visitor = hazard_at_cosenza(browser, address)
        upload(visitor, made_up.text())
        expect(visitor.page.get_by_role("alert")).to_contain_text("has 16 nodes")
        upload(visitor.settle(), made_up.whole())
        expect(visitor.answer("a_g")).to_have_text("0.131")  # 0.3 · √(474.6 / 2475)
        assert (data_folder / "hazard-grid.npz").exists() != shared
        other = hazard_at_cosenza(browser, address)
        expect(other.answer("a_g")).to_have_text("0.200" if shared else "0.131")
        assert not visitor.errors + visitor.outside
        visitor.context.close()
        other.context.close()
