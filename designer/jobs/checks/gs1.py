"""GS1 data that was typed into a barcode, and the identifiers that a label's barcodes have together."""

from collections.abc import Iterator
from functools import partial

from designer.base.messages import DesignerError, Problem, msg
from designer.cpcl.computed import gs1
from designer.cpcl.computed.definitions import Gs1Definition
from designer.cpcl.computed.symbols import CARRIERS, GS1_128, carrier_of
from designer.cpcl.computed.values import Values
from designer.cpcl.document import Document
from designer.cpcl.edits.computed import placeholder_for, set_definition
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import Setup
from designer.cpcl.syntax import placeholders
from designer.jobs.checks.findings import Finding, Fix
from designer.jobs.checks.gs1_pairs import pairing_faults
from designer.jobs.variables import unused_name

_KEYS = ("00", "01", "02")
# The linear types that hold a GTIN without an identifier.
_GTIN_CARRIERS = ("EAN", "UPC", "databar")
# The types of BARCODE RSS that take identifiers, as a GS1-128 does. The others hold a GTIN alone.
_DATABAR_WITH_FIELDS = (6, 11, 12)


def _is_meant_as_gs1(fields: gs1.Elements) -> bool:
    """In a barcode that is not GS1-128, "(020) 1234" is a telephone number."""
    starts_with_a_key = bool(fields) and fields[0].code in _KEYS and len(fields[0].data) >= 12
    return starts_with_a_key or (len(fields) > 1 and all(gs1.find_identifier(code) for code, _ in fields))


def _fault(text: str, fields: gs1.Elements, is_unfilled: bool) -> DesignerError | None:
    """While variables have no values, only the fields without them can be judged."""
    try:
        if not is_unfilled:
            gs1.read_elements(text)
            return None
        for field in fields:
            if not any(placeholders.find(field.data)):
                gs1.validate(field)
    except DesignerError as error:
        return error
    return None


def typed_gs1_problem(item: Item) -> Problem | None:
    arguments = item.arguments
    if (
        item.kind != "barcode"
        or not arguments
        or (carrier := carrier_of(arguments.command, item.values)) not in CARRIERS
    ):
        return None
    text = item.printed or ""
    fields = gs1.split_bracketed(text)
    is_built = isinstance(item.state.setup.computed.get(arguments.sole_variable), Gs1Definition)
    if is_built or not text or not (carrier == GS1_128 or _is_meant_as_gs1(fields)):
        return None
    if fault := _fault(text, fields, "data" in arguments.unfilled):
        # Old files use UCCEAN128 for data of their own, which has no brackets.
        return Problem("error" if fields else "warning", fault.code, fault.reason)
    if carrier != GS1_128:
        reason = msg("This is GS1 data in a plain barcode: scanners will read its brackets as text.")
    elif any((found := gs1.find_identifier(code)) and found.needs_separator for code, _ in fields[:-1]):
        reason = msg("A GS1 field of variable length needs a separator after it, which the printer may not add.")
    else:
        return None
    return Problem("warning", "barcode-data", reason)


def drawn_gs1_problem(group: Group, values: Values) -> Problem | None:
    """The same for a barcode object that is sent as dots, and so has no command."""
    # The recipes take a while to load, and most files have none.
    from designer.cpcl.groups.barcode import Barcode

    recipe = recipe_of(group)
    if not isinstance(recipe, Barcode) or any(item.kind == "barcode" for item in group.items):
        return None
    text = placeholders.filled(recipe.data, group.state.setup.plain, values.get)
    fields = gs1.split_bracketed(text)
    is_built = any(isinstance(values.definitions.get(name), Gs1Definition) for name in group.variable_names)
    if is_built or not (recipe.type == GS1_128 or _is_meant_as_gs1(fields)):
        return None
    fault = _fault(text, fields, any(name not in values for name in group.variable_names))
    return Problem("error" if fields else "warning", fault.code, fault.reason) if fault else None


def _as_computed(item: LabelObject, fields: gs1.Elements, document: Document) -> Document:
    name = unused_name(document, "gs1")
    return set_definition(document, name, Gs1Definition(fields)).edit(item, data=placeholder_for(name))


def _barcodes(label: Label) -> Iterator[tuple[int, str, str]]:
    """The line, the carrier and the data as written of each barcode, whether it is a command or is sent as dots."""
    for item in label.printed_items:
        if item.kind == "barcode" and item.arguments:
            carrier, data = carrier_of(item.command, item.values), item.data or ""
            if carrier == "databar":
                # A composite part follows a bar, and "#" ends a field of variable length.
                data, _, composite = data.partition("|")
                carrier = GS1_128 if item.values["subtype"] in _DATABAR_WITH_FIELDS else carrier
                yield from ((item.line, GS1_128, part) for part in composite.split("#") if part)
                yield from ((item.line, carrier, part) for part in data.split("#") if part)
            else:
                yield item.line, carrier, data
    for group in label.every_group:
        if group.is_barcode and not any(item.kind == "barcode" for item in group.printed_items):
            yield group.line, str(group.recipe_values.get("type", "")), str(group.recipe_values.get("data", ""))


def _fields(carrier: str, data: str, setup: Setup) -> list[tuple[str, str | None]] | None:
    """One barcode's identifiers, each with its value if that is known. None where not even those can be told."""
    for variable in placeholders.find(data, setup.plain):
        if isinstance(definition := setup.computed.get(variable.name), Gs1Definition):
            return list(setup.filled.gs1(variable.name) or ((code, None) for code, _ in definition.fields))
    text = placeholders.filled(data, setup.plain, setup.filled.get)
    fields = gs1.split_bracketed(text)
    if carrier != GS1_128 and not _is_meant_as_gs1(fields):
        return []
    try:
        fields = fields or gs1.read_elements(text)
    except DesignerError:
        return None
    return [(code, None if any(placeholders.find(value)) else value) for code, value in fields]


def _holds_plain_gtin(carrier: str, data: str) -> bool:
    if carrier.startswith("I2OF5"):
        # ITF-14, with or without its check digit. Other lengths are someone's own numbers.
        return not data.isdecimal() or len(data) in (13, 14)
    return carrier.startswith(_GTIN_CARRIERS)


def _pairing_findings(label: Label) -> Iterator[Finding]:
    barcodes, lines = list(_barcodes(label)), dict[str, int]()
    found = [(line, _fields(carrier, data, label.state.setup)) for line, carrier, data in barcodes]
    values: dict[str, str] = {}
    for line, fields in found:
        for code, value in fields or ():
            lines.setdefault(code, line)
            if value is not None and values.setdefault(code, value) != value:
                about = {"code": code, "first": values[code], "second": value}
                reason = msg("GS1 field ({code}) is on this label twice, as “{first}” and “{second}”.", **about)
                yield Finding(line, "warning", "gs1-pairing", reason)
    if any(fields is None for _, fields in found):
        return
    has_plain_gtin = any(_holds_plain_gtin(carrier, data) for _, carrier, data in barcodes)
    for code, reason in pairing_faults(lines, has_plain_gtin):
        yield Finding(lines[code], "warning", "gs1-pairing", reason)


def typed_gs1_findings(document: Document) -> Iterator[Finding]:
    for label in document.labels:
        yield from _pairing_findings(label)
        for group in label.every_group:
            if problem := drawn_gs1_problem(group, group.state.setup.filled):
                yield Finding(group.line, *problem)
        for item in label.printed_items:
            if problem := typed_gs1_problem(item):
                fields = (
                    gs1.split_bracketed(item.written_data) if label.editable and problem.severity != "error" else ()
                )
                fix = Fix(msg("Make it a GS1 value"), partial(_as_computed, item, fields))
                yield Finding(item.line, *problem, (fix,) if fields else ())
