"""Retake the README's picture: `python -m tools.screenshot`. It needs the test dependencies and Chromium."""

from io import BytesIO

from PIL import Image

from tests.browser import driver

_PICTURE = driver.ROOT / "docs" / "screenshot.png"


def main() -> None:
    """The snow on the ground at Bormio: the answer, its curve and the map in one view."""
    with driver.server() as address, driver.chromium() as browser:
        driver.Visitor(
            browser, address
        ).open().context.close()  # A server's first visitor gets a wider sidebar.
        visitor = driver.Visitor(browser, address).open()
        visitor.type("search-site", "Bormio")
        visitor.page.get_by_text("The altitude is right for my site").click()
        visitor.settle().go("Snow").tab("Ground")
        visitor.page.frame_locator("iframe").locator(".ntc-legend").wait_for()
        visitor.page.mouse.move(800, 5)
        visitor.page.wait_for_timeout(2000)
        picture = Image.open(BytesIO(visitor.page.screenshot()))
    picture.convert("RGB").save(_PICTURE, optimize=True)


if __name__ == "__main__":
    main()
