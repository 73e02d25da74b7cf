"""The three editions side by side. The numbers come from the other chapters, whichever edition is selected."""

from ntc_core.chapters.compare._map import MapChoice, change_layer
from ntc_core.chapters.compare._model import Row
from ntc_core.chapters.compare._parts import PARTS, comparison

__all__ = ["PARTS", "MapChoice", "Row", "change_layer", "comparison"]
