"""The formulas that most labels need, each with blanks for its columns."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from designer.base.messages import phrase
from designer.cpcl.computed.formulas import written_name


class Blank(NamedTuple):
    """A place for a column. `hints` are parts of the headings that usually fill it, the likeliest first."""

    key: str
    title: str
    hints: str

    def guess(self, names: Sequence[str]) -> str:
        """With no likely name, it is a new variable."""
        by_length = sorted(names, key=len)
        likely = (name for hint in self.hints.split() for name in by_length if hint in name.casefold())
        return next(likely, self.key)


class ReadyMade(NamedTuple):
    """A formula whose blanks are in braces, with the name and the format that suit it."""

    title: str
    name: str
    expression: str
    blanks: Sequence[Blank] = ()
    format: str = ""
    # It gives the twelve digits of an EAN-13, whose check digit the barcode adds.
    is_ean: bool = False

    def filled(self, names: Mapping[str, str]) -> str:
        return self.expression.format(**{key: written_name(name) for key, name in names.items()})


_PRICE = Blank("price", phrase("Price"), "price preis prix precio prezzo prijs cena 价 価 가격 total amount cost")
_TOTAL = Blank("total", phrase("Price"), "total summe amount betrag price preis prix precio 价 価 가격")
_GRAMS = Blank("grams", phrase("Grams"), "gram weight gewicht poids peso 重 무게 net size")
_KILOS = Blank("kg", phrase("Kilograms"), "weight gewicht poids peso 重 무게 kg kilo")
_UNITS = Blank("quantity", phrase("Quantity"), "quantity qty menge count pieces units litre liter 数 수량 size weight")
_DAYS = Blank("days", phrase("Days"), "life days tage jours haltbar keeps 天 日 일")
_MONTHS = Blank("months", phrase("Months"), "month monat mois 月 월 life")
_DATE = Blank("date", phrase("Date"), "made packed produced date datum 日期 日付 날짜")
_ITEM = Blank("item", phrase("Item number"), "plu item artik article sku code number nr 货号 品番 품번")


def _ean(title: str, prefix: str, amount: str, blank: Blank) -> ReadyMade:
    return ReadyMade(
        title, "ean", f'"{prefix}" & DIGITS({{item}}, 5) & DIGITS({amount}, 5)', (_ITEM, blank), is_ean=True
    )


READY_MADE = (
    ReadyMade(
        phrase("Unit price, per kg or litre"), "unit price", "{price} / {grams} * 1000", (_PRICE, _GRAMS), "0.00"
    ),
    ReadyMade(phrase("Unit price, per 100 g or ml"), "unit price", "{price} / {grams} * 100", (_PRICE, _GRAMS), "0.00"),
    ReadyMade(phrase("Unit price, per piece"), "unit price", "{price} / {quantity}", (_PRICE, _UNITS), "0.00"),
    ReadyMade(phrase("Price times weight"), "total", "ROUND({price} * {kg}, 2)", (_PRICE, _KILOS), "0.00"),
    ReadyMade(phrase("Whole part of a price"), "whole", "ROUNDDOWN(ROUND({price}, 2))", (_PRICE,), "0"),
    ReadyMade(phrase("Cents of a price"), "cents", 'RIGHT(TEXT({price}, "0.00"), 2)', (_PRICE,)),
    ReadyMade(phrase("Today plus a column of days"), "use by", "TODAY() + {days}", (_DAYS,), "yyyy-MM-dd"),
    ReadyMade(phrase("Today plus a column of months"), "use by", "EDATE(TODAY(), {months})", (_MONTHS,), "yyyy-MM-dd"),
    ReadyMade(
        phrase("A date plus a column of days"), "use by", "EDATE({date}, 0) + {days}", (_DATE, _DAYS), "yyyy-MM-dd"
    ),
    ReadyMade(phrase("Copy n of m"), "box", 'COPY() & " of " & COPIES()'),
    ReadyMade(phrase("Row n of m"), "page", 'ROW() & " of " & ROWS()'),
    # Each line is rounded as it prints, so that the amounts on the paper add up to the total.
    ReadyMade(phrase("Total of the lines"), "total", "SUM(ROUND({quantity} * {price}, 2))", (_UNITS, _PRICE), "0.00"),
    _ean(phrase("EAN-13 that holds a price"), "20", "{total} * 100", _TOTAL),
    _ean(phrase("EAN-13 that holds a weight in kg"), "28", "{kg} * 1000", _KILOS),
    _ean(phrase("EAN-13 that holds a weight in grams"), "28", "{grams}", _GRAMS),
)
