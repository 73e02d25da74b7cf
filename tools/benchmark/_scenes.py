"""What a user does on each chapter's page."""

from typing import NamedTuple

from ntc_core.chapters import CHAPTERS

SITE_SUMMARY = ".st-key-ntc-cards"


class Scene(NamedTuple):
    """The input with this `key` takes values from `low` to `high`, over which the answers change."""

    chapter: str
    part: str
    key: str
    low: float
    high: float
    answers: str = ".ntc-answer"

    @property
    def query(self) -> str:
        """The address's query that opens the part's tab."""
        return f"tab={self.chapter}.{self.part}"


SCENES = (
    Scene("site", "site", "SiteInputs-altitude", 600, 1400, SITE_SUMMARY),
    Scene("snow", "roof", "Building-pitch", 32, 58),
    Scene("wind", "pressure", "WindInputs-z", 15, 150),
    Scene("loads", "reductions", "LoadInputs-area", 40, 150),
    Scene("seismic", "horizontal", "SeismicInputs-period", 0.8, 2),
    Scene("thermal", "air", "SiteInputs-altitude", 300, 1400),
    Scene("accidental", "curves", "FireInputs-minutes", 30, 240),
    Scene("combinations", "governing", "Action-value-1", 2, 9),
    Scene("compare", "snow", "Building-pitch", 32, 58),
)
if _left_out := set(CHAPTERS) - {scene.chapter for scene in SCENES}:
    raise RuntimeError(f"These chapters have no scene: {sorted(_left_out)}")
