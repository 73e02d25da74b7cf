"""Load cases, an edition's factors, and what one set of factors makes of one case."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from ntc_core.trace import InputError, Note, T, Text, check, fixed

PERMANENT = ("G1", "G2", "P")
SITUATIONS = ("seismic", "accidental")
"""Kinds that act one case at a time, and only in their own set. Any kind not named here or above is variable."""

DIRECTIONS: Mapping[str, Text] = {
    "X": T("Along X"),
    "Y": T("Along Y"),
    "Z": T("Vertical"),
    "eX": T("Accidental torque for X"),
    "eY": T("Accidental torque for Y"),
}
DURATIONS: Mapping[str, Text] = {
    "permanent": T("Permanent"),
    "long": T("Long-term"),
    "medium": T("Medium-term"),
    "short": T("Short-term"),
    "instantaneous": T("Instantaneous"),
}
"""Timber's load-duration classes, from the longest."""


@dataclass(frozen=True)
class LoadCase:
    """One action. Cases with the same `group` exclude each other.

    `psi` is (ψ0, ψ1, ψ2) for a variable action, in place of the edition's. A G2 that is `well_defined`
    takes the factors of G1, and one that is `removable` is left out where it relieves. Seismic cases
    with a `direction` and the same group are the components of one earthquake. `duration` replaces the
    edition's load-duration class.
    """

    name: str | Text
    kind: str
    group: str = ""
    psi: tuple[float, float, float] | None = None
    well_defined: bool = False
    removable: bool = False
    direction: str = ""
    duration: str = ""

    @property
    def label(self) -> Text:
        """The name as text."""
        return fixed("{name}", name=self.name)


@dataclass(frozen=True)
class Rule:
    """One set of combinations.

    `permanent` gives γ (favourable, unfavourable) for each permanent kind that takes part. Variable actions
    take `gamma_q`, unless `gamma_by_kind` names their kind, times the ψ numbered `accompanying`. One of them
    may instead be `leading`, in full or with ψ1; or else each case of the kind `situation` acts in turn.
    While one direction of an earthquake acts in full, the others take `other_directions`. A combination's
    name starts with `tag`, or else with the set's name. `symbols` has the edition's own symbols for each
    kind's γ, where they are not those of NTC.
    """

    title: Text
    clause: str
    permanent: Mapping[str, tuple[float, float]] = field(hash=False)
    accompanying: Literal[0, 1, 2]
    leading: Literal["full", "frequent"] | None = None
    situation: Literal["seismic", "accidental"] | None = None
    gamma_q: float = 1.0
    gamma_by_kind: Mapping[str, float] = field(default_factory=dict, hash=False)
    other_directions: float | None = None
    tag: str = ""
    symbols: Mapping[str, str] = field(default_factory=dict, hash=False)


@dataclass(frozen=True)
class Term:
    """The factors that one case can take in one set.

    A permanent case takes `favourable` or `gamma`. A variable one takes 0, or `gamma` times `psi_leading` or
    `psi_accompanying`. A situation takes `gamma`, with either sign if it is seismic. The engine relies on
    `favourable` ≤ `gamma` and `psi_accompanying` ≤ `psi_leading`.
    """

    role: Literal["permanent", "variable", "situation", "absent"]
    gamma: float = 0.0
    favourable: float = 0.0
    psi_leading: float = 1.0
    psi_accompanying: float = 0.0

    @cached_property
    def leading(self) -> float:
        """The whole factor as the leading action."""
        return tidy(self.gamma * self.psi_leading)

    @cached_property
    def accompanying(self) -> float:
        """The whole factor beside another leading action."""
        return tidy(self.gamma * self.psi_accompanying)


def tidy(factor: float) -> float:
    """A product as it is written: 1.5 × 0.7 is 1.05, not 1.0499999999999998."""
    return float(f"{factor:.15g}")


@dataclass(frozen=True)
class Code:
    """An edition: its `kinds` with their labels, ψ for those that have them, its `sets` and its seismic `mass`.

    `durations` has each kind's load-duration class, and is empty where the edition has none. The `unreduced`
    kinds have no ψ, and take 1 until the user gives theirs. The two lists of kinds `apart` never act together.
    `lacks` says why a set, or the `mass`, is missing, and `remarks` gives the notes on some cases under a set.
    """

    kinds: Mapping[str, Text] = field(hash=False)
    psi: Mapping[str, tuple[float, float, float]] = field(hash=False)
    sets: Mapping[str, Rule] = field(hash=False)
    mass: Rule | None = None
    durations: Mapping[str, str] = field(default_factory=dict, hash=False)
    unreduced: frozenset[str] = frozenset()
    apart: tuple[tuple[str, ...], tuple[str, ...]] | None = None
    lacks: Mapping[str, Text] = field(default_factory=dict, hash=False)
    remarks: Callable[[Sequence[LoadCase], Rule], Iterable[Note]] | None = None

    def rule(self, name: str) -> Rule:
        """One of the `sets`, or the reason why the edition lacks it."""
        if name in self.lacks:
            raise InputError("set", self.lacks[name])
        return self.sets[check.choice("set", name, self.sets)]

    def duration_of(self, case: LoadCase) -> str:
        """The load-duration class of a case, or an empty string. A removable G2 is a long-term load."""
        if case.duration:
            return check.choice("duration", case.duration, DURATIONS)
        return "long" if case.removable and self.durations else self.durations.get(case.kind, "")

    def needs_psi(self, kind: str) -> bool:
        """Whether `kind` is variable and the edition leaves its ψ to the user."""
        return kind not in (*PERMANENT, *SITUATIONS, *self.psi)

    def psi_of(self, case: LoadCase) -> tuple[float, float, float]:
        """ψ0, ψ1 and ψ2 of a variable case."""
        if case.psi is None:
            if case.kind in self.psi:
                return self.psi[case.kind]
            if case.kind in self.unreduced:
                return 1.0, 1.0, 1.0
            text = T("“{name}” needs $psi_0$, $psi_1$ and $psi_2$: the standard gives none.", name=case.name)
            raise InputError("psi", text)
        psi = check.array("psi", case.psi, ge=0, le=1, name=T("$psi$ of “{name}”", name=case.name))
        if psi.shape != (3,) or psi[2] > psi[1]:
            text = T("“{name}” needs three values of $psi$, with $psi_2$ at most $psi_1$.", name=case.name)
            raise InputError("psi", text)
        return float(psi[0]), float(psi[1]), float(psi[2])

    def term(self, case: LoadCase, rule: Rule) -> Term:
        """What `rule` makes of `case`."""
        kind = check.choice("kind", case.kind, self.kinds, name=T("The kind of “{name}”", name=case.name))
        if kind != "G2" and (case.well_defined or case.removable):
            text = T("“{name}” is not a $G_2$, so it cannot be well defined or removable.", name=case.name)
            raise InputError("kind", text)
        if case.direction:
            check.choice("direction", case.direction, DIRECTIONS)
            if kind != "seismic":
                text = T("“{name}” is not a seismic action, so it takes no direction.", name=case.name)
                raise InputError("direction", text)
        if kind not in (*PERMANENT, *SITUATIONS):
            psi = self.psi_of(case)
            return Term(
                "variable",
                rule.gamma_by_kind.get(kind, rule.gamma_q),
                psi_leading=psi[1] if rule.leading == "frequent" else 1.0,
                psi_accompanying=psi[rule.accompanying],
            )
        if case.psi is not None:
            raise InputError(
                "psi", T("“{name}” is not a variable action, so it takes no $psi$.", name=case.name)
            )
        if kind in rule.permanent:
            favourable, unfavourable = rule.permanent["G1" if case.well_defined else kind]
            return Term("permanent", unfavourable, 0.0 if case.removable else favourable)
        if kind == rule.situation:
            return Term("situation", rule.gamma_by_kind.get(kind, 1.0))
        return Term("absent")
