from playwright.sync_api import expect

from tests.browser.driver import server
from tests.browser.test_grid import hazard_at_cosenza, upload
from tests.hazard import made_up
from tests.report.reading import text


def test_the_download_has_the_visitors_own_grid_and_last_words(browser):
    with server(env={"NTC_SHARED": "1"}) as address:
        visitor = hazard_at_cosenza(browser, address)
        upload(visitor, made_up.whole())
        expect(visitor.answer("a_g")).to_have_text("0.131")
        visitor.go("Report").box("ReportInputs-client").fill("Rossi & <Figli>")  # Not confirmed with Enter.
        for name in ("Download DOCX", "Download PDF/A"):
            with visitor.page.expect_download() as download:
                visitor.page.get_by_role("button", name=name).click()
            printed = text(download.value.path().read_bytes())
            assert all(part in printed for part in ("Rossi & <Figli>", "Cosenza", "nodes.csv", "0.131"))
            assert "Not computed" not in printed
        assert not visitor.errors + visitor.outside
        visitor.context.close()
