"""One quantity under the three editions, and the terms that account for each difference."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from math import isclose

from ntc_core.editions import CURRENT, EDITIONS
from ntc_core.trace import T, Text, fixed, join

ORDER = tuple(EDITIONS)[::-1]
"""The editions, from the oldest."""
EARLIER = tuple(edition for edition in ORDER if edition != CURRENT)


def same(one: float, other: float) -> bool:
    """Equal but for rounding in the arithmetic."""
    return isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)


def signed(value: float, unit: str, digits: int) -> Text:
    """A difference, with its sign."""
    sign = "" if same(value, 0) else "+" if value > 0 else "−"
    if sign and not round(value, digits):
        return fixed("≈\u00a00\u00a0{unit}", unit=unit)
    return fixed(f"{{sign}}{{size:.{digits}f}}\u00a0{{unit}}", sign=sign, size=abs(value), unit=unit)


def _negligible(ratio: float | None) -> bool:
    return ratio is not None and abs(ratio - 1) < 0.0005


def percent(ratio: float) -> Text:
    """A ratio as a change. One under 1% keeps a decimal."""
    if _negligible(ratio) and not same(ratio, 1):
        return fixed("≈\u00a00\u00a0%")
    return signed(100 * (ratio - 1), "%", 1 if 0 < round(abs(ratio - 1), 6) < 0.01 else 0)


@dataclass(frozen=True)
class Term:
    """A factor or an addend of a quantity. `shown` says where its `value` comes from in one edition."""

    title: Text
    value: float
    shown: Text


@dataclass(frozen=True)
class Reading:
    """A quantity under one edition: its `value` and `terms`, or else why it is `missing`."""

    value: float | None = None
    terms: Mapping[str, Term] = field(default_factory=dict)
    missing: Text | None = None


@dataclass(frozen=True)
class Row:
    """A quantity by edition. Its terms multiply up to its value or, if it is `additive`, add up to it.

    An air temperature is not `relative`: it has a difference from today's, but no ratio.
    """

    key: str
    title: Text
    unit: str
    readings: Mapping[str, Reading]
    additive: bool = False
    relative: bool = True
    digits: int = 2

    def value(self, edition: str = CURRENT) -> float | None:
        """The quantity under `edition`, if it has one."""
        return self.readings[edition].value

    def ratio(self, edition: str) -> float | None:
        """Today's value over that of `edition`. None if either is missing, or only the earlier one is 0."""
        then, now = self.value(edition), self.value()
        if then is None or now is None or not self.relative:
            return None
        return 1.0 if same(then, now) else now / then if then else None

    def change(self, edition: str) -> Text | None:
        """From `edition` to today: in per cent or, where there is no ratio, in the row's unit."""
        then, now, ratio = self.value(edition), self.value(), self.ratio(edition)
        if then is None or now is None:
            return None
        return signed(now - then, self.unit, self.digits) if ratio is None else percent(ratio)

    def causes(self, edition: str) -> dict[str, tuple[Term, Term]]:
        """The terms that differ, each as it was and as it is."""
        then, now = self.readings[edition].terms, self.readings[CURRENT].terms
        pairs = {key: (then[key], now[key]) for key in now if key in then}
        return {key: pair for key, pair in pairs.items() if not same(pair[0].value, pair[1].value)}

    def _cause(self, then: Term, now: Term) -> Text:
        text = fixed("{title}: {then} → {now}", title=now.title, then=then.shown, now=now.shown)
        if self.additive:
            effect = signed(now.value - then.value, self.unit, self.digits)
        elif then.value:
            factor = now.value / then.value
            effect = percent(factor) if _negligible(factor) else fixed("×\u00a0{factor:.3f}", factor=factor)
        else:
            return text
        return fixed("{text} ({effect})", text=text, effect=effect)

    def reason(self, edition: str) -> Text:
        """Why today's value differs from that of `edition`, or why the two cannot be compared."""
        then, now = self.readings[edition], self.readings[CURRENT]
        for name, reading in ((edition, then), (CURRENT, now)):
            if reading.missing:
                return T("No value under {edition}. {why}", edition=EDITIONS[name], why=reading.missing)
        if then.value == now.value == 0:  # Whatever else differs is multiplied by nothing.
            return T("No change.")
        if causes := self.causes(edition):
            return fixed("{causes}.", causes=join((self._cause(*pair) for pair in causes.values()), ". "))
        key = next(iter(now.terms))
        what = join(
            {str(side.terms[key].shown): side.terms[key].shown for side in (then, now)}.values(), " → "
        )
        if len(now.terms) > 1:  # The figure is then one factor's, and not the quantity's own.
            what = fixed("{what} ({title})", what=what, title=now.terms[key].title)
        return T("No change.") if self.additive else T("No change: {what}.", what=what)


def verdict(rows: Sequence[Row], edition: str) -> list[tuple[str, Text, Text]]:
    """The rows that are `higher` today than under `edition`, `lower`, `equal` or `missing`: each group in words."""
    titles = {
        "higher": T("Higher today"),
        "lower": T("Lower today"),
        "equal": T("Unchanged"),
        "missing": T("Not comparable"),
    }
    groups: dict[str, list[Text]] = {name: [] for name in titles}
    for row in rows:
        then, now = row.value(edition), row.value()
        if then is None or now is None:
            groups["missing"].append(row.title)
        elif same(then, now) or _negligible(row.ratio(edition)):
            groups["equal"].append(row.title)
        else:
            text = fixed("{title} {change}", title=row.title, change=row.change(edition))
            groups["higher" if now > then else "lower"].append(text)
    groups["higher"] = groups["higher"] or [T("none of these loads")]
    return [(name, titles[name], join(found, " · ")) for name, found in groups.items() if found]


def by_key(rows: Iterable[Row]) -> dict[str, Row]:
    """The rows under their keys."""
    return {row.key: row for row in rows}
