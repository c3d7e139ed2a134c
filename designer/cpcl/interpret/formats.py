"""The labels that ! DF has stored, and what the uses of them come to."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, takewhile
from typing import NamedTuple

from designer.base import limits
from designer.base.messages import Message, msg
from designer.cpcl.commands.declarations import Role
from designer.cpcl.interpret.labels import Extent
from designer.cpcl.syntax.parser import Parser
from designer.cpcl.syntax.statement import Context, Statement

_STORE = re.compile(rb"! DF +(\S+)")
_USE = re.compile(rb"\n! UF +(\S+)")
# So many uses, of the smallest format that draws, are past the limit.
_MOST_COUNTED_USES = limits.USED_STATEMENTS // 3 + 1
_MOST_MEASURED_FORMATS = 20


class StoredFormat(NamedTuple):
    """A label that ! DF has stored, and where it stands in these statements."""

    statements: Sequence[Statement]
    extent: Extent


@dataclass(frozen=True, eq=False, repr=False, slots=True)
class EarlierFormats:
    """Those that one part of a long file stored, and those before them. Bytes take less room than statements."""

    own: Mapping[str, tuple[bytes, int, Extent]]
    before: "EarlierFormats | None"


class Formats:
    """The formats that the printer holds, by name."""

    def __init__(self, earlier: EarlierFormats | None) -> None:
        self._earlier = earlier
        self._own: dict[str, StoredFormat] = {}
        self._read_again: dict[str, StoredFormat | None] = {}

    def store(self, name: str, statements: Sequence[Statement], extent: Extent) -> None:
        self._own[name] = StoredFormat(statements, extent._replace(start=0, stop=len(statements)))

    def get(self, name: str) -> StoredFormat | None:
        return self._own.get(name) or self.earlier(name)

    def earlier(self, name: str) -> StoredFormat | None:
        """The one that an earlier part of the file left under this name."""
        if name not in self._read_again:
            part, self._read_again[name] = self._earlier, None
            while part and name not in part.own:
                part = part.before
            if part:
                raw, context, extent = part.own[name]
                statements = tuple(Parser(raw).statements(0, context))
                self._read_again[name] = StoredFormat(statements, extent._replace(stop=len(statements)))
        return self._read_again[name]

    def handed_on(self) -> EarlierFormats | None:
        own = {
            name: (b"".join([each.raw for each in statements]), statements[0].before, extent)
            for name, (statements, extent) in self._own.items()
        }
        return EarlierFormats(own, self._earlier) if own else self._earlier


def too_many_uses() -> Message:
    return msg("The uses of formats come to more than the limit of {limit:,} statements.", limit=limits.USED_STATEMENTS)


def statements_used(statements: Sequence[Statement], formats: Formats) -> int:
    """What the uses of formats will come to, counted before any is laid out."""
    sizes: dict[str, int] = {}
    total, storing, since = 0, "", 0
    for index, statement in enumerate(statements):
        if statement.name == "! DF":
            storing, since = _name(statement), index
        elif statement.name == "! UF":
            if (name := _name(statement)) not in sizes:
                sizes[name] = len(stored.statements) if (stored := formats.get(name)) else 0
            total += sizes[name]
        elif storing and statement.role is Role.END:
            sizes[storing], storing = index - since, ""
    return total


def _name(statement: Statement) -> str:
    return (statement.token("name") or b"").decode(errors="replace").upper()


def surely_used(data: bytes) -> int:
    """No more than `statements_used` of a whole file, from a glance at its bytes: the formats that it stores once."""
    stores = [(found[1].upper(), found.start()) for found in islice(_STORE.finditer(data), _MOST_MEASURED_FORMATS + 1)]
    if not stores or len(stores) > _MOST_MEASURED_FORMATS or len(dict(stores)) < len(stores):
        return 0
    uses = Counter(found[1].upper() for found in islice(_USE.finditer(data, stores[-1][1]), _MOST_COUNTED_USES))
    return sum(uses[name] * _size_of_format(data, start) for name, start in stores if uses[name])


def _size_of_format(data: bytes, start: int) -> int:
    after_its_name = islice(Parser(data).statements(start), 1, None)
    in_label = takewhile(lambda each: each.after & Context.LABEL and not each.name.startswith("! D"), after_its_name)
    return sum(1 for _ in in_label) + 1
