"""The look of every window: light and dark palettes, over the style and the fonts."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from designer.base.messages import phrase
from designer.ui.app.controls import install_control_style
from designer.ui.app.fonts import with_every_script

ACCENT = "#2f7df6"
# Not just "Light" and "Dark": those are how dark a printer prints, which other languages have other words for.
THEMES = {"": phrase("System"), "light": phrase("Light theme"), "dark": phrase("Dark theme")}

_Role = QPalette.ColorRole
# Light, then dark.
_COLOURS = {
    (_Role.Window,): ("#f3f4f6", "#33363d"),
    (_Role.Base, _Role.ToolTipBase): ("#ffffff", "#1c1e22"),
    (_Role.AlternateBase,): ("#f7f8fa", "#22242a"),
    (_Role.Button,): ("#fafafb", "#41454e"),
    (_Role.Text, _Role.WindowText, _Role.ButtonText, _Role.ToolTipText): ("#22262e", "#e3e5e9"),
    (_Role.PlaceholderText,): ("#667080", "#9aa2b0"),
    (_Role.Highlight, _Role.Accent): (ACCENT, ACCENT),
    (_Role.Link,): ("#1d63d1", "#78abff"),
    (_Role.HighlightedText, _Role.BrightText): ("#ffffff", "#ffffff"),
    (_Role.Light,): ("#ffffff", "#3d4149"),
    (_Role.Midlight,): ("#e6e8ec", "#33363d"),
    (_Role.Mid,): ("#c9cdd4", "#565c68"),
    # The desk that the label lies on.
    (_Role.Dark,): ("#d5d9e0", "#25272c"),
    (_Role.Shadow,): ("#8b919c", "#0e0f11"),
}
_DARK_OUTLINE = "#6a707b"
_DISABLED_TEXT = ("#a3a9b4", "#6a707b")


def is_dark() -> bool:
    return QGuiApplication.palette().window().color().lightness() < 128


def _with_light_outlines(palette: QPalette) -> QPalette:
    """Fusion outlines a menu or a tick box a shade darker than the window, which does not show on a dark one."""
    lighter = QPalette(palette)
    lighter.setColor(_Role.Window, QColor(_DARK_OUTLINE).lighter(160))
    return lighter


def apply_theme(name: str) -> None:
    """Use "light", "dark", or the system's choice for any other name."""
    install_control_style()
    if (font := with_every_script(QApplication.font())) != QApplication.font():
        QApplication.setFont(font)
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    dark = {"light": False, "dark": True}.get(name, system_is_dark)
    palette = QPalette()
    for roles, colours in _COLOURS.items():
        for role in roles:
            palette.setColor(role, QColor(colours[dark]))
    for role in (_Role.Text, _Role.WindowText, _Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED_TEXT[dark]))
    QApplication.setPalette(palette)
    for kind in ("QMenu", "QCheckBox", "QRadioButton"):
        QApplication.setPalette(_with_light_outlines(palette) if dark else palette, kind)  # type: ignore[arg-type]
    # A widget with a style sheet keeps the palette that it had when the sheet was set.
    for widget in QApplication.allWidgets():
        if sheet := widget.styleSheet():
            widget.setStyleSheet(sheet)
