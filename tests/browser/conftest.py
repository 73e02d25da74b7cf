import os

import pytest

from tests.browser.driver import Visitor, chromium, find_chromium, server


@pytest.fixture(scope="package")
def browser():
    if not find_chromium():
        assert not os.environ.get("CI"), "CI must install Chromium"
        pytest.skip("no Chromium on PATH; NTC_CHROMIUM can name Chrome or Edge")
    with chromium() as started:
        yield started


@pytest.fixture(scope="package")
def address(browser):
    with server() as started:
        yield started


@pytest.fixture
def visit(browser, address):
    """`visit("snow", lang="it")` is a new visitor at that page. None may send a request outside."""
    visitors = []

    def start(path="", at=None, **options):
        visitors.append(Visitor(browser, at or address, **options))
        return visitors[-1].open(path)

    yield start
    for visitor in visitors:
        visitor.context.close()
    assert [visitor.outside + visitor.errors for visitor in visitors] == [[]] * len(visitors)
