"""Reading a cell as a number drops its currency or unit. This finds the cells where that changes the meaning."""

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from designer.base.messages import DesignerError, Message, Problem, msg
from designer.cpcl.computed.amounts import is_amount, write_amount
from designer.cpcl.computed.definitions import FormulaDefinition, Gs1Definition, NumberDefinition
from designer.cpcl.computed.values import Values
from designer.jobs.run.plan import Plan
from designer.jobs.run.wording import written_texts

# What each spelling, in small letters, may stand for. An ISO code stands for itself.
_SIGNS = {
    "€ euro euros": "EUR",
    "£": "GBP EGP",
    "$": "USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP BRL",
    "¥ ￥": "JPY CNY",
    "円": "JPY",
    "元 rmb": "CNY TWD",
    "₩ ￦ 원": "KRW",
    "₹ rs": "INR PKR LKR",
    "₽ руб": "RUB",
    "₴ грн": "UAH",
    "₺": "TRY",
    "₪": "ILS",
    "₱": "PHP",
    "₫": "VND",
    "฿ บาท": "THB",
    "fr sfr": "CHF",
    "kr": "SEK NOK DKK ISK",
    "zł": "PLN",
    "kč": "CZK",
    "ft": "HUF",
    "lei": "RON",
    "rm": "MYR",
    "rp": "IDR",
}
_CURRENCIES = {sign: frozenset(codes.split()) for signs, codes in _SIGNS.items() for sign in signs.split()}
_CURRENCIES |= {code.lower(): frozenset([code]) for codes in _SIGNS.values() for code in codes.split()}
_MEASURES = {
    spelling: frozenset([spellings])
    for spellings in ("mg", "g gr grm", "kg kgs kgm", "lb lbs", "oz ozs", "ml", "cl", "l ltr", "mm", "cm", "m mtr")
    for spelling in spellings.split()
}
# A word, or one sign. Chinese and Korean put no space before a currency.
_TOKEN = re.compile(r"[a-zA-Złč]+|[а-я]+|บาท|[^\s\d.,]")
# In a label's own text, these are more likely words than money.
_ALSO_WORDS = {"try", "cop", "ron", "cad", "rub", "ars", "ils", "ft", "fr", "rm", "rs", "lei", "kr", "php"}
_SAMPLED_ROWS = 200


class _Unit(NamedTuple):
    """A currency or a measure as it is spelled, and all that it may stand for."""

    spelling: str
    meanings: frozenset[str]
    is_money: bool


def _units_in(text: str) -> Iterator[_Unit]:
    for token in _TOKEN.findall(text):
        if meanings := _CURRENCIES.get(key := token.lower()) or _MEASURES.get(key):
            yield _Unit(token, meanings, key in _CURRENCIES)


def _dropped_unit(cell: str) -> _Unit | None:
    """A text such as 500 g has none: it is refused as a number, and prints whole as a text."""
    unit = next(_units_in(cell), None)
    return unit if unit and is_amount(cell) else None


class UnitCheck:
    """Holds the values that a label computes with against its own currency, and against the rest of their columns."""

    def __init__(self, plan: Plan) -> None:
        self._plan, computed = plan, plan.document.setup.computed
        kinds = (NumberDefinition, FormulaDefinition, Gs1Definition)
        self._definitions = [each for each in computed.values() if isinstance(each, kinds)]
        self._names = list(dict.fromkeys(name for each in self._definitions for name in each.inputs))

    @cached_property
    def _on_label(self) -> list[_Unit]:
        """The currencies in the label's texts, formats and formulas."""
        texts = [text for label in self._plan.document.labels for text in written_texts(label)]
        for each in self._definitions:
            texts += [each.expression] if isinstance(each, FormulaDefinition) else []
            if not isinstance(each, Gs1Definition):
                # Written out, since ¤ is the locale's currency. A date's format fails, and has none.
                with suppress(DesignerError):
                    texts.append(write_amount(Decimal(1), each.format, each.locale))
        units = (unit for text in texts for unit in _units_in(text))
        return list(dict.fromkeys(it for it in units if it.is_money and it.spelling.lower() not in _ALSO_WORDS))

    @cached_property
    def _usual(self) -> dict[str, _Unit]:
        """The commonest unit of each variable's column."""
        table, columns = self._plan.table, self._plan.columns
        counts = {it: table.tally(columns[it], _dropped_unit, _SAMPLED_ROWS) for it in self._names if it in columns}
        return {name: count.most_common(1)[0][0] for name, count in counts.items() if count}

    def problems(self, values: Values) -> Iterator[Problem]:
        for line in values.position.lines or [values.given]:
            for name in self._names:
                cell = line.get(name, "")
                if (unit := _dropped_unit(cell)) and (doubt := self._doubt(name, cell, unit)):
                    yield Problem("warning", "bad-cell", doubt)

    def _is_foreign(self, unit: _Unit) -> bool:
        on_label = self._on_label if unit.is_money else []
        return bool(on_label) and all(unit.meanings.isdisjoint(each.meanings) for each in on_label)

    def _doubt(self, name: str, cell: str, unit: _Unit) -> Message | None:
        if self._is_foreign(unit):
            return msg(
                "{name} is “{text}”, but the label is in {currency}; only the number is used, unconverted.",
                name=name,
                text=cell,
                currency=self._on_label[0].spelling,
            )
        # Where the first rows have no unit, the first one that is met stands for the column.
        usual = self._usual.setdefault(name, unit)
        if self._is_foreign(usual) or not unit.meanings.isdisjoint(usual.meanings):
            return None
        return msg(
            "{name} is “{text}”, but other rows are in {unit}; only the number is used, unconverted.",
            name=name,
            text=cell,
            unit=usual.spelling,
        )
