"""How text looks in a text box, a table or some of its cells."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from designer.cpcl.commands.table import COMMANDS, supports
from designer.cpcl.document import Document
from designer.cpcl.groups.text.style import LARGEST_POINTS, SMALLEST_POINTS
from designer.cpcl.types.properties import MAGNIFY_TIP
from designer.printers import fonts
from designer.printers.fonts.choices import PrinterFont
from designer.printers.profiles import Profile
from designer.ui.app.language import tr
from designer.ui.panels.properties.font_field import TYPEFACES, Typeface, font_choices, printer_font
from designer.ui.panels.properties.rows import ALIGN_ICONS, COLUMNS, FormRow, RowKind, common, folded

# A recipe's keys, whose types go with their names.
Keys = Mapping[str, Any]

_VALIGN_ICONS = ("format-vertical-align-top", "format-vertical-align-center", "format-vertical-align-bottom")


class Subject(NamedTuple):
    """Recipes or cells: their keys as they are now, and the edit that changes each by what a function says."""

    current: Callable[[], Sequence[Keys]]
    edit: Callable[[Document, Callable[[Keys], Keys]], Document]

    def row(self, name: str, label: str, kind: RowKind, low: int | None = None, high: int | None = None) -> FormRow:
        """A row that is simply one key."""
        row = self.derived(name, label, kind, lambda keys: keys[name], lambda _, value: {name: value})
        return row._replace(low=low, high=high)

    def derived(
        self, name: str, label: str, kind: RowKind, read: Callable[[Keys], object], changes: Callable[[Keys, Any], Keys]
    ) -> FormRow:
        def write(document: Document, value: object) -> Document:
            return self.edit(document, lambda keys: changes(keys, value))

        return FormRow(name, label, kind, lambda: common([read(keys) for keys in self.current()]), write)


def font_row(subject: Subject, profile: Profile, *, typefaces: bool) -> FormRow:
    def read(keys: Keys) -> PrinterFont | Typeface:
        if keys.get("typeface"):
            return Typeface(keys["typeface"])
        return printer_font(keys["font"] or profile.default_font, keys["size"], keys["magnify"])

    def changes(keys: Keys, font: PrinterFont | Typeface) -> Keys:
        was = read(keys)
        if isinstance(font, PrinterFont):
            return font._asdict() | ({"typeface": ""} if typefaces else {})
        if isinstance(was, Typeface):
            return {"typeface": font.name}
        # As tall as the printer's font was.
        points = round(was.resolve(profile).line_height / fonts.LINE_PER_EM / profile.dots_per_point)
        return {"typeface": font.name, "points": min(max(points, SMALLEST_POINTS), LARGEST_POINTS)}

    choices = [*font_choices(profile), *([TYPEFACES] if typefaces else [])]
    return subject.derived("font", tr("Font"), "font", read, changes)._replace(choices=choices, span=COLUMNS)


def _magnification(subject: Subject, axis: int, label: str) -> FormRow:
    def changes(keys: Keys, times: int) -> Keys:
        magnify = [each or 1 for each in keys["magnify"]]
        magnify[axis] = times
        return {"magnify": (0, 0) if magnify == [1, 1] else tuple(magnify)}

    row = subject.derived(f"magnify_{'xy'[axis]}", label, "integer", lambda keys: keys["magnify"][axis] or 1, changes)
    return row._replace(low=1, high=16, pairs=not axis, tip=tr(MAGNIFY_TIP))


def _stretch(subject: Subject) -> FormRow:
    row = subject.derived(
        "stretch",
        tr("Letter width (%)"),
        "integer",
        lambda keys: round(100 * keys["stretch"]),
        lambda _, percent: {"stretch": percent / 100},
    )
    return row._replace(low=20, high=500, live=False)


def _lettering(subject: Subject, profile: Profile) -> Iterator[FormRow]:
    in_typefaces = [bool(keys["typeface"]) for keys in subject.current()]
    font = font_row(subject, profile, typefaces=True)
    if all(in_typefaces):
        yield font._replace(span=2, narrow=True)
        yield subject.row("points", tr("Size"), "points", SMALLEST_POINTS, LARGEST_POINTS)
    else:
        yield font
    yield subject.derived("bold", tr("Bold"), "switch", lambda keys: bool(keys["bold"]), lambda _, on: {"bold": on})
    if all(in_typefaces):
        yield subject.row("italic", tr("Italic"), "switch")
    if (
        all(in_typefaces)
        or supports(profile, COMMANDS["UNDERLINE"])
        or any(each["underline"] for each in subject.current())
    ):
        yield subject.row("underline", tr("Underline"), "switch")
    yield subject.row("strike", tr("Struck out"), "switch")


def alignment_rows(subject: Subject) -> Iterator[FormRow]:
    across = [("left", tr("Left")), ("center", tr("Centre")), ("right", tr("Right"))]
    down = [("top", tr("Top")), ("middle", tr("Middle")), ("bottom", tr("Bottom"))]
    yield subject.row("align", tr("Align ↔"), "icons")._replace(choices=across, icons=ALIGN_ICONS, starts_line=True)
    yield subject.row("valign", tr("Align ↕"), "icons")._replace(choices=down, icons=_VALIGN_ICONS)


def _ink(subject: Subject) -> FormRow:
    def read(keys: Keys) -> str:
        return "reverse" if keys["reverse"] else "white" if keys["white"] else "black"

    def changes(keys: Keys, ink: str) -> Keys:
        return {"reverse": ink == "reverse", "white": ink == "white"}

    choices = [("black", tr("Black")), ("reverse", tr("White on black")), ("white", tr("White on a filled shape"))]
    icons = ("format-text-variant", "alpha-a-box", "alpha-a-circle")
    return subject.derived("ink", tr("Colour"), "icons", read, changes)._replace(choices=choices, icons=icons)


def style_rows(subject: Subject, profile: Profile) -> Iterator[FormRow]:
    yield from _lettering(subject, profile)
    yield from alignment_rows(subject)
    yield subject.row("padding", tr("Padding"), "length", 0)
    yield _ink(subject)
    tip = tr("Steps down through smaller fonts until the text fits its frame.")
    yield subject.row("shrink", tr("Shrink to fit"), "switch")._replace(tip=tip, span=2)
    section = tr("Spacing and letter shape")
    yield folded(section, subject.row("line_spacing", tr("Line spacing"), "length"), 0)
    yield folded(section, subject.row("spacing", tr("Letter spacing"), "dots", 0, 255), 0)
    if all(keys["typeface"] for keys in subject.current()):
        yield folded(section, _stretch(subject), 100)
    if not any(keys["typeface"] for keys in subject.current()):
        for axis, label in enumerate((tr("Times wider"), tr("Times taller"))):
            row = _magnification(subject, axis, label)
            # The font picker sets these too, which is no reason to unfold them.
            yield folded(section, row, row.read())
