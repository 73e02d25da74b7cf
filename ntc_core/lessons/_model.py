"""What a lesson is made of."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from ntc_core.figures import Figure
from ntc_core.trace import Note, Step, Text


@dataclass(frozen=True)
class Slider:
    """A number from `low` to `high`, which opens at `start`."""

    title: Text
    unit: str
    low: float
    high: float
    step: float
    start: float
    digits: int = 0

    @property
    def values(self) -> list[float]:
        """Every position."""
        count = round((self.high - self.low) / self.step) + 1
        return [round(float(self.low + index * self.step), 9) for index in range(count)]


@dataclass(frozen=True)
class Options:
    """A choice among `labels`, which opens at the key `start`."""

    title: Text
    labels: Mapping[str, Text]
    start: str


@dataclass(frozen=True)
class Frame:
    """A lesson at one position of its controls. `working` is the step whose formula is shown."""

    answers: Sequence[Step]
    figures: Sequence[Figure]
    working: Step


@dataclass(frozen=True)
class Lesson:
    """A question, two controls, and `frame(value, option)`, which answers it.

    `given` states the example and `notice` what to look for. `chapter` and `part` name where it is computed for
    a real project. Axes and drawings keep their extent from frame to frame, so that only the answer moves.
    """

    title: Text
    question: Text
    given: Text
    notice: Text
    clause: str
    chapter: str
    part: str
    slider: Slider
    options: Options
    frame: Callable[[float, str], Frame]
    notes: Sequence[Note] = ()
