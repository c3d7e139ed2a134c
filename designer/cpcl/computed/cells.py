"""A table's cell that holds a number or a moment, whatever text shows it."""

from collections.abc import Hashable
from datetime import date, datetime
from typing import TYPE_CHECKING, Self

if TYPE_CHECKING:
    from decimal import Decimal

# The day of a moment that is only a time, as in spreadsheets.
NO_DAY = date(1899, 12, 30)


class TypedCell(str):
    """The text that a cell shows, with the number or moment behind it. A placeholder prints the text, and a computed
    value reads `value`. Any change to the text, such as `strip()` or JSON, leaves a plain `str`.

    It equals a plain text of the same letters, but not a cell that shows them for another value: `1,299` may stand for
    1299 or for 1.299.
    """

    __slots__ = ("value",)
    value: "Decimal | datetime"

    def __new__(cls, shown: str, value: "Decimal | datetime") -> Self:
        cell = super().__new__(cls, shown)
        cell.value = value
        return cell

    def __reduce__(self) -> tuple[type[Self], tuple[str, "Decimal | datetime"]]:
        return type(self), (str(self), self.value)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, TypedCell) and self.value != other.value:
            return False
        return super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = str.__hash__


def cache_key(text: str | None) -> Hashable:
    """What a cache knows a value by. It also tells a typed cell from a plain text of the same letters."""
    return (str(text), text.value) if isinstance(text, TypedCell) else text
