"""Settles which of several related contacts count."""

from bisect import bisect, insort
from collections.abc import Hashable, Sequence
from operator import attrgetter

from msgspec import structs

from cotadesk.core import modes
from cotadesk.core.contact import MINUTE
from cotadesk.core.event.base import Facet, facets_of, several
from cotadesk.core.event.schema import Event, Repeat
from cotadesk.core.matching import Matcher
from cotadesk.core.points import best_bonuses, worth
from cotadesk.core.verdict import Entry, Verdict, facet_key, tidy

_by_time = attrgetter("time")


class _Slot:
    """The contacts that one rule has let through for one key."""

    def __init__(self, rule: Repeat) -> None:
        self.rule = rule
        self.limit = limit_of(rule)
        self.taken: list[Entry] = []
        self.points: float = 0

    def refusal(self, entry: Entry) -> Verdict | None:
        rule, taken = self.rule, self.taken
        if self.limit and len(taken) >= self.limit:
            return Verdict("repeat", "slot_taken", entry, earlier=taken[0], rule=rule)
        if rule.gap_minutes:
            at = bisect(taken, entry.time, key=_by_time)
            for near in taken[max(at - 1, 0) : at + 1]:
                # In whole minutes, as a paper log and Cabrillo have them.
                if abs(entry.time // MINUTE - near.time // MINUTE) < rule.gap_minutes:
                    return Verdict("repeat", "too_soon", entry, earlier=near, rule=rule)
        if rule.max_points is not None and self.points >= rule.max_points:
            return Verdict("repeat", "capped", entry, rule=rule)
        return None

    def room(self) -> float:
        return float("inf") if self.rule.max_points is None else self.rule.max_points - self.points

    def take(self, entry: Entry, points: float) -> None:
        insort(self.taken, entry, key=_by_time)
        self.points += points


def limit_of(rule: Repeat) -> int | None:
    return rule.limit or (None if rule.gap_minutes or rule.max_points is not None else 1)


class Repeats:
    def __init__(self, event: Event, matcher: Matcher) -> None:
        rules = several(event.repeats)
        self._rules = [(rule, matcher.test(rule.when), facet_key(rule.per)) for rule in rules]
        firsts = [bonus for bonus in event.bonuses if bonus.first_per]
        self._firsts = [(b, matcher.test(b.when), facet_key(b.first_per)) for b in firsts]
        collected = facets_of(event.period.collect_after_end)
        self._collected = facet_key(collected)
        self._by_reference = event.references is not None
        keys = [rule.per for rule in rules] + [bonus.first_per for bonus in firsts]
        keys += [collected] * bool(collected)
        # Contacts that differ in a facet which every key has cannot affect each other.
        shared: set[Facet] = set(keys[0]) if keys else {"station", "day", "band"}
        shared.intersection_update(*keys)
        self.group_of = facet_key(tuple(sorted(shared)))
        only = rules[0] if len(keys) == len(rules) == 1 else None
        plain = only and only == Repeat(per=only.per)
        self._one_per_group = only if plain else None
        self._lone_entry_counts = not (firsts or collected) and all(
            rule.max_points is None for rule in rules
        )

    def settle(self, group: Sequence[Entry]) -> list[Verdict]:
        """A verdict for each entry of one group, which their order does not change."""
        if len(group) == 1 and self._lone_entry_counts:
            return [_counted(group[0])]
        if self._one_per_group:
            return self._keep_best(group)
        verdicts: dict[int, Verdict] = {}
        slots: dict[Hashable, _Slot] = {}
        originals: dict[Hashable, Entry] = {}
        for entry in sorted(group, key=_precedence):
            original = originals.setdefault(self._sameness(entry), entry)
            if original is not entry and not entry.late:
                verdicts[id(entry)] = Verdict("repeat", "copy", entry, earlier=original)
            elif not entry.late:
                verdicts[id(entry)] = self._admit(entry, slots)
        counted = [each for each in sorted(group, key=_age) if _counts(verdicts.get(id(each)))]
        self._award_firsts(counted, verdicts)
        self._collect_late(group, counted, verdicts)
        return [verdicts[id(entry)] for entry in group]

    def _keep_best(self, group: Sequence[Entry]) -> list[Verdict]:
        """The usual case, which a long log meets so often that it is worth a short cut."""
        best, rule = group[0], self._one_per_group
        for entry in group:
            if entry.worth != best.worth:
                best = entry if entry.worth > best.worth else best
            elif entry.time < best.time or (
                entry.time == best.time and entry is not best and _age(entry) < _age(best)
            ):
                best = entry
        minute = best.time // MINUTE
        verdicts = []
        for entry in group:
            if entry is best:
                verdicts.append(_counted(entry))
                continue
            copy = entry.time // MINUTE == minute and self._sameness(entry) == self._sameness(best)
            cause = "copy" if copy else "slot_taken"
            verdicts.append(Verdict("repeat", cause, entry, 0, (), best, rule))
        return verdicts

    def _sameness(self, entry: Entry) -> Hashable:
        """Equal for one contact that was logged twice, whatever the event says of repeats."""
        mode = entry.contact.mode
        reference = entry.reference if self._by_reference else None
        return (
            entry.station,
            entry.time // MINUTE,
            entry.band,
            mode and modes.family(mode),
            reference,
        )

    def _admit(self, entry: Entry, slots: dict[Hashable, _Slot]) -> Verdict:
        mine = [
            slots.setdefault((position, key(entry)), _Slot(rule))
            for position, (rule, applies, key) in enumerate(self._rules)
            if applies(entry)
        ]
        for slot in mine:
            if refusal := slot.refusal(entry):
                return refusal
        tightest = min(mine, key=_Slot.room, default=None)
        verdict = _counted(entry)
        if tightest and tightest.room() < entry.worth:
            points = tidy(tightest.room())
            verdict = structs.replace(verdict, cause="capped", points=points, rule=tightest.rule)
        for slot in mine:
            slot.take(entry, verdict.points)
        return verdict

    def _award_firsts(self, counted: list[Entry], verdicts: dict[int, Verdict]) -> None:
        for bonus, applies, key in self._firsts:
            firsts: dict[Hashable, Entry] = {}
            for entry in filter(applies, counted):
                firsts.setdefault(key(entry), entry)
            firsts.pop(None, None)
            for entry in firsts.values():
                verdict = verdicts[id(entry)]
                bonuses = best_bonuses(entry.base, (*verdict.bonuses, bonus))
                gain = worth(entry.base, bonuses) - worth(entry.base, verdict.bonuses)
                points = tidy(verdict.points + gain)
                verdicts[id(entry)] = structs.replace(verdict, points=points, bonuses=bonuses)

    def _collect_late(
        self, group: Sequence[Entry], counted: list[Entry], verdicts: dict[int, Verdict]
    ) -> None:
        known = {None, *map(self._collected, counted)}
        for entry in sorted((each for each in group if each.late), key=_age):
            is_new = self._collected(entry) not in known
            known.add(self._collected(entry))
            verdicts[id(entry)] = (
                Verdict("counted", "collected", entry)
                if is_new
                else Verdict("outside_period", "already_collected", entry)
            )


def _counted(entry: Entry) -> Verdict:
    return Verdict("counted", "", entry, entry.worth, entry.bonuses)


def _counts(verdict: Verdict | None) -> bool:
    return verdict is not None and verdict.counted


def _age(entry: Entry) -> tuple[int, bool, str, str, str, str]:
    """Ties are broken by what the records say, never by their place in a file."""
    band, mode, reference = entry.band or "", entry.contact.mode or "", entry.reference or ""
    return entry.time, entry.provisional, entry.worked.call, band, mode, reference


def _precedence(entry: Entry) -> tuple[float, tuple[int, bool, str, str, str, str]]:
    return -entry.worth, _age(entry)
