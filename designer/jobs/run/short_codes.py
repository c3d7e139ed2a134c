"""An EAN or a UPC that is one digit short gets a check digit. This finds the codes that had theirs already.

A UPC-A in an EAN-13, or a code that has lost its leading zero, would scan as another product.
"""

from collections.abc import Iterator
from typing import NamedTuple

from designer.base.messages import Message, Problem, msg
from designer.cpcl.commands.symbologies import SYMBOLOGIES, Symbology
from designer.cpcl.computed.symbols import carrier_of
from designer.cpcl.encoders.linear import check_digit
from designer.cpcl.interpret.resolve import PrintedLabel
from designer.cpcl.model.label import Label
from designer.cpcl.syntax import placeholders
from designer.jobs.run.plan import Plan

# With the check digit.
_FULL_LENGTHS = {"EAN13": 13, "UPCA": 12, "EAN8": 8}


class _FilledBarcode(NamedTuple):
    """An EAN or a UPC whose whole number is one variable."""

    uid: int
    symbology: Symbology
    name: str


class _CodeKind(NamedTuple):
    """What the codes of a column are counted by."""

    length: int
    first_digit: str
    ends_in_check_digit: bool


def _kind_of(cell: str) -> _CodeKind | None:
    if not (cell.isascii() and cell.isdecimal() and len(cell) <= max(_FULL_LENGTHS.values())):
        return None
    return _CodeKind(len(cell), cell[0], check_digit(cell[:-1]) == cell[-1])


def _filled_barcodes(label: Label) -> Iterator[_FilledBarcode]:
    label = label.format or label
    items = (item for item in label.items if item.kind == "barcode" and item.arguments)
    written = [(item.uid, carrier_of(item.command, item.values), item.written_data) for item in items]
    for group in (each for each in label.every_group if each.is_barcode):
        written.append((group.uid, str(group.recipe_values.get("type")), str(group.recipe_values.get("data"))))
    for uid, carrier, data in written:
        if (symbology := SYMBOLOGIES.get(carrier)) and symbology.encoder in _FULL_LENGTHS:
            data = data.strip()
            first = next(iter(placeholders.find(data, label.state.setup.plain)), None)
            # An add-on may follow.
            if first and first.start == 0 and data[first.end : first.end + 1] in ("", " ", "-", "+"):
                yield _FilledBarcode(uid, symbology, first.name)


class ShortCodeCheck:
    """Holds the codes that a label completes against the rest of their columns."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        # By the line that a label starts on, since a file may be read again for each row.
        self._barcodes: dict[int, list[_FilledBarcode]] = {}

    def problems(self, printed: PrintedLabel) -> Iterator[Problem]:
        label, values = printed.resolver.label, printed.values
        if label.line not in self._barcodes:
            self._barcodes[label.line] = list(_filled_barcodes(label))
        for uid, symbology, name in self._barcodes[label.line]:
            code = "" if uid in printed.adaptation.hidden else values.get(name, "").strip()
            if len(code) + 1 != _FULL_LENGTHS[symbology.encoder]:
                continue
            # A number that the label makes itself is meant to be completed, unlike one that a formula passes on.
            source = next((it for it in values.needed_for([name]) if values.given.get(it, "").strip() == code), None)
            if source and (kind := _kind_of(code)) and self._is_doubtful(kind, self._plan.columns.get(source)):
                yield Problem("warning", "barcode-data", _reason(code, kind, symbology))

    def _is_doubtful(self, kind: _CodeKind, column: int | None) -> bool:
        if column is None:
            return kind.ends_in_check_digit
        kinds = self._plan.table.tally(column, _kind_of)
        full, short = (sum(n for it, n in kinds.items() if it.length == kind.length + more) for more in (1, 0))
        # One code in ten ends in its check digit by chance, so most of those like it have to.
        return full >= short or (
            kind.ends_in_check_digit and kinds[kind] > kinds[kind._replace(ends_in_check_digit=False)]
        )


def _reason(code: str, kind: _CodeKind, symbology: Symbology) -> Message:
    about = {"code": code, "type": symbology.title, "scanned": code + check_digit(code)}
    if kind.ends_in_check_digit:
        return msg(
            "{code} seems to have its check digit already, but {type} adds another, so it scans as {scanned}; "
            "if it has one, write it as 0{code}.",
            **about,
        )
    return msg(
        "{code} is shorter than the other codes of its column; {type} adds a check digit, so it scans as {scanned}.",
        **about,
    )
