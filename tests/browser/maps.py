"""Use the map as a visitor does."""


class Map:
    """The map on a visitor's page, once it is drawn."""

    def __init__(self, visitor):
        self.visitor = visitor
        self.frame = visitor.page.wait_for_selector('iframe[title*="st_folium"]').content_frame()
        self.legend = self.frame.locator(".ntc-legend")
        self.notice = self.frame.locator(".ntc-notice")
        self.site = self.frame.locator(".ntc-here")
        self.frame.wait_for_function("document.querySelector('.ntc-legend')?.style && window.map")
        self.frame.wait_for_function("getComputedStyle(document.querySelector('.ntc-legend')).zIndex > 0")
        visitor.settle()

    def click(self, lat, lon):
        point = self.frame.evaluate("point => map.latLngToContainerPoint(point)", [lat, lon])
        self.frame.locator("#map_div").click(position=point)
        self.visitor.page.wait_for_timeout(400)  # The component waits 250 ms before it reports a click.
        self.visitor.settle()

    def press(self, title):
        self.frame.get_by_role("button", name=title).click()
        self.visitor.page.wait_for_timeout(600)

    def zoom(self):
        return self.frame.evaluate("map.getZoom()")
