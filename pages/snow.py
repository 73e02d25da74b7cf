"""Snow."""

from pages.kit.chapter import chapter_page
from pages.kit.shell import enter

enter()
chapter_page("snow", first=["roof"])
