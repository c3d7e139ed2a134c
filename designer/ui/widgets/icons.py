"""Icons from the Material Design font that QtAwesome ships.

The font is read directly: importing QtAwesome loads all its fonts, which would take a third of the launch.
"""

from functools import cache

from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontDatabase,
    QGuiApplication,
    QIcon,
    QIconEngine,
    QPainter,
    QPalette,
    QPixmap,
)

from designer.base.storage import bundled, package_folder


@cache
def _font() -> tuple[str, bytes]:
    """The family, and the JSON that maps names to characters. Searching it is quicker than parsing its 7,000 names."""
    folder = package_folder("qtawesome") / "fonts"
    handle = QFontDatabase.addApplicationFont(str(max(folder.glob("materialdesignicons6-webfont-*.ttf"))))
    codes = max(folder.glob("materialdesignicons6-webfont-charmap-*.json")).read_bytes()
    return QFontDatabase.applicationFontFamilies(handle)[0], codes


def load_icons() -> None:
    """Adding a font makes Qt forget those that it has found, so this is best done before any text is measured."""
    _font()


@cache
def _character(name: str) -> str:
    _, codes = _font()
    key = f'"{name}":'.encode()
    start = codes.index(key) + len(key)
    return chr(int(codes[start : start + 20].split(b'"')[1], 16))


@cache
def _pixmap(name: str, side: int, colour: int) -> QPixmap:
    family, _ = _font()
    pixmap, font = QPixmap(side, side), QFont(family)
    pixmap.fill(Qt.GlobalColor.transparent)
    font.setPixelSize(side)
    # Every icon is in this font, so Qt need not list the fonts to fall back on.
    font.setStyleStrategy(QFont.StyleStrategy.NoFontMerging)
    painter = QPainter(pixmap)
    painter.setFont(font)
    painter.setPen(QColor.fromRgba(colour))
    painter.drawText(pixmap.rect(), Qt.AlignmentFlag.AlignCenter, _character(name))
    painter.end()
    return pixmap


class _Glyph(QIconEngine):
    """Takes its colour from the palette when it is painted, so it follows the theme."""

    def __init__(self, name: str, colour: str | None) -> None:
        super().__init__()
        self._name, self._colour = name, colour

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        disabled = mode == QIcon.Mode.Disabled
        group = QPalette.ColorGroup.Disabled if disabled else QPalette.ColorGroup.Active
        role = QPalette.ColorRole.HighlightedText if mode == QIcon.Mode.Selected else QPalette.ColorRole.Text
        colour = QGuiApplication.palette().color(group, role)
        if self._colour and not disabled:
            colour = QColor(self._colour)
        return _pixmap(self._name, max(1, min(size.width(), size.height())), colour.rgba())

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        side = min(rect.width(), rect.height())
        square = QRect(
            rect.topLeft() + QPoint((rect.width() - side) // 2, (rect.height() - side) // 2),
            QSize(side, side),
        )
        painter.drawPixmap(square, self.pixmap(square.size() * painter.device().devicePixelRatioF(), mode, state))

    def clone(self) -> QIconEngine:
        return _Glyph(self._name, self._colour)


@cache
def icon(name: str, colour: str | None = None) -> QIcon:
    """A Material Design icon by its name, such as "printer-outline"."""
    return QIcon(_Glyph(name, colour))


def application_icon() -> QIcon:
    return QIcon(str(bundled("resources") / "icons" / "cpcl-designer.png"))
