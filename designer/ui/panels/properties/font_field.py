"""The font picker: the printer's fonts as the renderer draws them, and then this computer's typefaces."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QStandardItemModel
from PySide6.QtWidgets import QComboBox, QInputDialog, QStyledItemDelegate, QStyleOptionViewItem

from designer.base.messages import phrase
from designer.printers import fonts
from designer.printers.fonts.choices import PrinterFont, offered_fonts
from designer.printers.profiles import Profile
from designer.ui.app.language import tr
from designer.ui.app.units import unit_on
from designer.ui.panels.properties import font_samples
from designer.ui.panels.properties.choice_fields import ChoiceField
from designer.ui.panels.properties.rows import Choices, FormRow

# In a TEXT command, this font with a group's number as its size takes the largest of the group that fits.
FONT_GROUP = "FG"
_LIST_WIDTH, _SAMPLE_WIDTH = 470, 160
_FACES = {"mono": phrase("Fixed"), "tiny": phrase("Fixed"), "serif": phrase("Serif"), "script": phrase("Script")}
Index = QModelIndex | QPersistentModelIndex


@dataclass(frozen=True)
class Typeface:
    """One of this computer's font families, or a font file. Text in it is sent as a picture."""

    name: str


# Lines of the list that are no font.
_OTHER, _HEADING = object(), object()
# Among a row's choices, the place where the typefaces are listed.
TYPEFACES = (object(), "")


def printer_font(name: str, size: int, magnify: tuple[int, int] = (0, 0)) -> PrinterFont:
    """In the one form that the picker lists, however the file writes it."""
    times = (magnify[0] or 1, magnify[1] or 1)
    return PrinterFont(
        name if fonts.is_font_file(name) else fonts.font_key(name), size, (0, 0) if times == (1, 1) else times
    )


def describe_font(profile: Profile, choice: PrinterFont) -> str:
    """As in "Unison, 11.2 mm, bold (font 4)"."""
    if choice.font.upper() == FONT_GROUP:
        return tr("Font group {number}", number=choice.size)
    font, key = choice.resolve(profile), fonts.font_key(choice.font)
    name = profile.fonts[key].get("name") if key in profile.fonts else ""
    words = [name or tr(_FACES.get(font.face, phrase("Sans"))), unit_on(profile, "mm").rounded().text(font.line_height)]
    if font.is_heavy:
        words.append(tr("bold"))
    if font.across != font.down:
        words.append(tr("wide") if font.across > font.down else tr("narrow"))
    return tr("{looks} (font {number})", looks=", ".join(words), number=choice.font)


@lru_cache(maxsize=16)
def _described(profile: Profile, language: str) -> list[tuple[PrinterFont, str]]:
    return [(each, describe_font(profile, each)) for each in offered_fonts(profile)]


def font_choices(profile: Profile, magnified: bool = True) -> Choices:
    """The printer's fonts, smallest first; without `magnified`, only those that need no SETMAG."""
    # Any translated word tells the languages apart.
    return [(font, text) for font, text in _described(profile, tr("Font")) if magnified or font.magnify == (0, 0)]


def size_choices(profile: Profile, name: str) -> Choices:
    if name.upper() == FONT_GROUP:
        return [(number, str(number)) for number in range(10)]
    unit = unit_on(profile, "mm").rounded()
    heights = {size: fonts.resolve(profile, name, size).line_height for size in fonts.font_sizes(profile, name)}
    return [(size, f"{size}: {unit.text(height)}") for size, height in heights.items()]


class _Samples(QStyledItemDelegate):
    """Shows a few letters beside each font's name."""

    def __init__(self, box: QComboBox, profile: Profile, values: Sequence[object]) -> None:
        super().__init__(box)
        self._profile, self._values = profile, values

    def _font(self, index: Index) -> fonts.Font | None:
        value = self._values[index.row()]
        if isinstance(value, PrinterFont) and value.font.upper() != FONT_GROUP:
            return value.resolve(self._profile)
        return None

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        size, font = super().sizeHint(option, index), self._font(index)
        return QSize(_LIST_WIDTH - 30, max(size.height() + 6, font_samples.height_of(font) + 2 if font else 0))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        if font := self._font(index):
            sample = font_samples.of_printer_font(font)
        elif isinstance(value := self._values[index.row()], Typeface):
            sample = font_samples.of_typeface(value.name)
        else:
            return
        paper = option.rect.adjusted(option.rect.width() - _SAMPLE_WIDTH, 1, -1, -1)
        painter.save()
        painter.setClipRect(paper)
        painter.fillRect(paper, QColor("white"))
        painter.drawImage(
            paper.x() + 4, paper.center().y() - sample.deviceIndependentSize().toSize().height() // 2, sample
        )
        painter.restore()


class _Box(QComboBox):
    """Tells when its list is about to be seen."""

    opening = Signal()

    def showPopup(self) -> None:
        self.opening.emit()
        super().showPopup()


class FontField(ChoiceField):
    """Its value is a PrinterFont or a Typeface. Typefaces are looked for only when the list is first opened."""

    def __init__(self, row: FormRow, profile: Profile) -> None:
        box = _Box()
        listed = [choice for choice in row.choices if choice is not TYPEFACES]
        super().__init__(row._replace(choices=[*listed, (_OTHER, tr("Another font of the printer…"))]), box)
        self.row, self._profile, self._lacks_typefaces = row, profile, TYPEFACES in row.choices
        # A list that scrolls, in place of a menu as tall as the screen.
        box.setStyleSheet("QComboBox { combobox-popup: 0; }")
        box.view().setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        box.setItemDelegate(_Samples(box, profile, self._values))
        box.opening.connect(self.complete_list)

    def complete_list(self) -> None:
        self.box.view().setMinimumWidth(_LIST_WIDTH)
        if not self._lacks_typefaces:
            return
        from designer.printers.fonts.typefaces import families

        self._lacks_typefaces = False
        # The typeface in use has been put at the top, and is no printer's font.
        first = next(place for place, value in enumerate(self._values) if not isinstance(value, Typeface))
        self._add_heading(first, tr("The printer's fonts; typefaces are further down"))
        self._add_heading(self.box.count(), tr("This computer's typefaces, sent as a picture"))
        names = [name for name in families() if Typeface(name) not in self._values]
        self._values += map(Typeface, names)
        self.box.addItems(names)

    def _add_heading(self, place: int, text: str) -> None:
        self._values.insert(place, _HEADING)
        self.box.insertItem(place, text)
        if isinstance(model := self.box.model(), QStandardItemModel):
            model.item(place).setEnabled(False)
            model.item(place).setBackground(self.palette().window())
            model.item(place).setForeground(self.palette().placeholderText())

    def _describe(self, value: Any) -> str:
        if isinstance(value, PrinterFont):
            return describe_font(self._profile, value)
        return value.name if isinstance(value, Typeface) else str(value)

    def _chosen(self, index: int) -> None:
        if self._values[index] is not _OTHER:
            super()._chosen(index)
            return
        question = tr("The number of a font, or the name of a font file on the printer:")
        name, accepted = QInputDialog.getText(self, tr("Font"), question)
        if accepted and name.strip():
            self._emit(PrinterFont(name.strip()))
        else:
            self._show(self._shown)
