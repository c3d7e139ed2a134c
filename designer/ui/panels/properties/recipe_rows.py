"""The rows of text boxes, tables, shapes and barcodes that are made from a recipe."""

from collections.abc import Callable, Iterator, Sequence
from functools import singledispatch

from designer.cpcl.commands.drawing import MATRIX_CODES, RSS
from designer.cpcl.commands.symbologies import RATIOS, SYMBOLOGIES
from designer.cpcl.document import Document
from designer.cpcl.encoders.databar import SUBTYPES
from designer.cpcl.groups import symbols
from designer.cpcl.groups.barcode import LARGEST_MODULE, Barcode
from designer.cpcl.groups.picture import PictureRecipe
from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.groups.shapes import Outlined, Rectangle
from designer.cpcl.groups.table import TableRecipe
from designer.cpcl.groups.text.style import Styled
from designer.cpcl.groups.text_box import TextBox
from designer.cpcl.interpret.groups import recipe_of
from designer.cpcl.model.group import Group
from designer.printers.profiles import Profile
from designer.ui.app.language import tr
from designer.ui.panels.properties.adapting_rows import adapting_rows, picture_rows
from designer.ui.panels.properties.barcode_types import matrix_option, retyped, type_choices
from designer.ui.panels.properties.rows import ALIGN_ICONS, COLUMNS, FormRow, shared_rows
from designer.ui.panels.properties.style_rows import Keys, Subject, font_row, style_rows
from designer.ui.panels.properties.table_rows import grid_rows

_QR_LEVELS = (("L", "L  7%"), ("M", "M  15%"), ("Q", "Q  25%"), ("H", "H  30%"))


def recipes_subject(groups: Callable[[], Sequence[Group]]) -> Subject:
    def edit(document: Document, changes_for: Callable[[Keys], Keys]) -> Document:
        for group in groups():
            document = document.edit(group, **changes_for(group.recipe_values))
        return document

    return Subject(lambda: [group.recipe_values for group in groups()], edit)


def recipe_rows(groups: Callable[[], Sequence[Group]], profile: Profile) -> list[FormRow]:
    """The rows that all of some groups have. `groups` gives them as they are at the time."""
    recipes = [recipe for group in groups() if (recipe := recipe_of(group)) is not None]
    samples = {(recipe.kind, recipe.get("type"), recipe.get("filled")): recipe for recipe in recipes}
    subject = recipes_subject(groups)
    if all(isinstance(recipe, Outlined) for recipe in recipes) or len({recipe.kind for recipe in recipes}) == 1:
        return shared_rows([[*_rows_of(recipe, subject, profile)] for recipe in samples.values()])
    # Text boxes and tables share their style, and nothing else has anything in common.
    return [*style_rows(subject, profile)] if all(isinstance(recipe, Styled) for recipe in recipes) else []


@singledispatch
def _rows_of(recipe: Recipe, subject: Subject, profile: Profile) -> Iterator[FormRow]:
    yield from ()


@_rows_of.register
def _text_box(recipe: TextBox, subject: Subject, profile: Profile) -> Iterator[FormRow]:
    yield subject.row("data", tr("Text"), "text")._replace(span=COLUMNS)
    yield from style_rows(subject, profile)
    yield from adapting_rows(subject, recipe.kind)


@_rows_of.register
def _picture(recipe: PictureRecipe, subject: Subject, profile: Profile) -> Iterator[FormRow]:
    yield from picture_rows(subject)


@_rows_of.register
def _table(recipe: TableRecipe, subject: Subject, profile: Profile) -> Iterator[FormRow]:
    yield from grid_rows(subject)
    yield from style_rows(subject, profile)
    yield from adapting_rows(subject, recipe.kind)


@_rows_of.register
def _shape(recipe: Outlined, subject: Subject, profile: Profile) -> Iterator[FormRow]:
    yield subject.row("thickness", tr("Thickness"), "length", 1)._replace(enabled=not recipe.filled)
    if isinstance(recipe, Rectangle):
        yield subject.row("radius", tr("Corner radius"), "length", 0)
    yield subject.row("filled", tr("Filled"), "switch")


@_rows_of.register
def _barcode(recipe: Barcode, subject: Subject, profile: Profile) -> Iterator[FormRow]:
    yield subject.row("data", tr("Data"), "line" if recipe.is_linear else "text")._replace(span=COLUMNS)
    kind = subject.derived("type", tr("Type"), "choice", lambda keys: keys["type"], retyped)
    yield kind._replace(choices=type_choices(profile), span=COLUMNS)
    if recipe.type != "MAXICODE":
        yield subject.row("module", tr("Narrow bar") if recipe.is_linear else tr("Module"), "dots", 1, LARGEST_MODULE)
    yield from _linear(recipe, subject, profile) if recipe.is_linear else _matrix(recipe, subject)
    sides = [("left", tr("Left")), ("center", tr("Centre")), ("right", tr("Right"))]
    tip = tr("Which end, or the middle, stays in place when the data changes.")
    yield subject.row("align", tr("Justify"), "icons")._replace(choices=sides, icons=ALIGN_ICONS, tip=tip)


def _linear(recipe: Barcode, subject: Subject, profile: Profile) -> Iterator[FormRow]:
    symbology = SYMBOLOGIES[recipe.type]
    yield subject.row("height", tr("Height"), "length", 1)
    if symbology.two_widths:
        ratios = [(code, f"{tenths / 10} : 1") for code, tenths in RATIOS.items() if code >= 20 or tenths > 30]
        yield subject.derived(
            "ratio", tr("Ratio"), "choice", lambda keys: _plainest_ratio(keys["ratio"]), lambda _, code: {"ratio": code}
        )._replace(choices=[(0, "1.5 : 1"), *sorted(ratios, key=lambda choice: choice[1])])
    yield subject.row("caption", tr("Print the data below"), "switch")._replace(span=COLUMNS)
    if recipe.caption and symbology.encoder in symbols.RETAIL:
        yield subject.row("retail", tr("Retail layout, with long guard bars"), "switch")._replace(span=COLUMNS)
    if recipe.caption and not recipe.is_retail:
        yield font_row(subject, profile, typefaces=False)._replace(name="caption_font")
        yield subject.row("offset", tr("Offset"), "length", 0)._replace(name="caption_offset")


def _plainest_ratio(code: int) -> int:
    """CPCL has two codes for some ratios."""
    return RATIOS[code] if RATIOS[code] in RATIOS else code


def _matrix(recipe: Barcode, subject: Subject) -> Iterator[FormRow]:
    if recipe.type == "RSS":
        subtypes = [(number, each.title) for number, each in SUBTYPES.items()]
        yield subject.row("subtype", tr("Variant"), "choice")._replace(choices=subtypes)
    if recipe.type == "QR":
        yield subject.row("level", tr("Error correction"), "choice")._replace(choices=_QR_LEVELS)
    for parameter in MATRIX_CODES.get(recipe.type, RSS).parameters:
        if parameter.name in recipe and parameter.name not in ("x", "y", "data", "module", "subtype"):
            row = _option(subject, parameter.name, tr(parameter.label), parameter.default)
            yield from matrix_option(row._replace(low=parameter.low, high=parameter.high))


def _option(subject: Subject, name: str, label: str, default: object) -> FormRow:
    """A key that is None until the user sets it."""

    def read(keys: Keys) -> object:
        if keys[name] is not None:
            return keys[name]
        return 3 * keys["module"] if name == "row_height" else default

    return subject.derived(
        name,
        label,
        "dots" if name in ("row_height", "height", "separator") else "integer",
        read,
        lambda _, n: {name: n},
    )
