"""Load cases, an edition's factors, and what one set of factors makes of one case."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from ntc_core.trace import InputError, T, Text, check, fixed

PERMANENT = ("G1", "G2", "P")
SITUATIONS = ("seismic", "accidental")
"""Kinds that act one case at a time, and only in their own set. Any kind not named here or above is variable."""


@dataclass(frozen=True)
class LoadCase:
    """One action. Cases with the same `group` exclude each other.

    `psi` is (ψ0, ψ1, ψ2) for a variable action, in place of the edition's. A G2 that is `well_defined`
    takes the factors of G1, and one that is `removable` is left out where it relieves.
    """

    name: str | Text
    kind: str
    group: str = ""
    psi: tuple[float, float, float] | None = None
    well_defined: bool = False
    removable: bool = False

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
    """

    title: Text
    clause: str
    permanent: Mapping[str, tuple[float, float]] = field(hash=False)
    accompanying: Literal[0, 2]
    leading: Literal["full", "frequent"] | None = None
    situation: Literal["seismic", "accidental"] | None = None
    gamma_q: float = 1.0
    gamma_by_kind: Mapping[str, float] = field(default_factory=dict, hash=False)


@dataclass(frozen=True)
class Term:
    """The factors that one case can take in one set.

    A permanent case takes `favourable` or `gamma`. A variable one takes 0, or `gamma` times `psi_leading` or
    `psi_accompanying`. A situation takes `gamma`, with either sign if it is seismic.
    """

    role: Literal["permanent", "variable", "situation", "absent"]
    gamma: float = 0.0
    favourable: float = 0.0
    psi_leading: float = 1.0
    psi_accompanying: float = 0.0


@dataclass(frozen=True)
class Code:
    """An edition: its `kinds` with their labels, ψ for those that have them, its `sets` and its seismic `mass`."""

    kinds: Mapping[str, Text] = field(hash=False)
    psi: Mapping[str, tuple[float, float, float]] = field(hash=False)
    sets: Mapping[str, Rule] = field(hash=False)
    mass: Rule | None = None

    def needs_psi(self, kind: str) -> bool:
        """Whether `kind` is variable and the edition leaves its ψ to the user."""
        return kind not in (*PERMANENT, *SITUATIONS, *self.psi)

    def psi_of(self, case: LoadCase) -> tuple[float, float, float]:
        """ψ0, ψ1 and ψ2 of a variable case."""
        if case.psi is None:
            if case.kind in self.psi:
                return self.psi[case.kind]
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
