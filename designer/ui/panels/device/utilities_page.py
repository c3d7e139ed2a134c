"""The utility and escape commands that the model takes."""

from collections.abc import Callable

from PySide6.QtWidgets import (
    QComboBox,
    QGridLayout,
    QLineEdit,
    QPushButton,
    QSpinBox,
    QWidget,
)

from designer.device import controls
from designer.device.controls import Control
from designer.ui.app.language import tr
from designer.ui.panels.device.activity import Page
from designer.ui.panels.device.session import PrinterSession
from designer.ui.widgets import plain
from designer.ui.widgets.layouts import button, column, row, scrolling

_ON_SETTINGS_PAGE = ("tone", "speed")


def _field(control: Control) -> tuple[QWidget | None, Callable[[], str]]:
    """The widget that takes a control's value, and how to read it."""
    if control.choices:
        box = QComboBox()
        box.addItems(list(control.choices))
        box.setCurrentText(control.default)
        return box, box.currentText
    if control.numbers:
        spin = QSpinBox(minimum=control.numbers[0], maximum=control.numbers[-1], value=int(control.default))
        return spin, lambda: str(spin.value())
    if control.character:
        line = QLineEdit(control.default, maxLength=1)
        return line, line.text
    return None, str


class UtilitiesPage(Page):
    """A row for each command, with its value and a Send button."""

    def __init__(self, session: PrinterSession) -> None:
        super().__init__(session)
        self.buttons: dict[str, QPushButton] = {}
        self.fields: dict[str, QWidget] = {}
        self._area = scrolling(QWidget())
        self.setLayout(column(self._area))

    def reset(self) -> None:
        self.buttons, self.fields = {}, {}
        sheet, grid = QWidget(), QGridLayout()
        for at, (name, control) in enumerate(controls.controls_of(self.session.protocol, self.session.profile).items()):
            if name not in _ON_SETTINGS_PAGE:
                self._add(grid, at, name, control)
        grid.setColumnMinimumWidth(1, 110)
        grid.setHorizontalSpacing(16)
        sheet.setLayout(column(row(grid, None), None, margin=12))
        self._area.setWidget(sheet)
        sheet.setAutoFillBackground(False)
        self._area.viewport().setAutoFillBackground(False)

    def _add(self, grid: QGridLayout, at: int, name: str, control: Control) -> None:
        field, read = _field(control)
        self.buttons[name] = button(tr("Send"), "", lambda: self._operate(name, control, read()))
        self.buttons[name].setAccessibleName(tr(control.title))
        grid.addWidget(plain.plain_label(tr(control.title)), at, 0)
        grid.addWidget(self.buttons[name], at, 2)
        if field:
            self.fields[name] = field
            field.setFixedWidth(110)
            field.setAccessibleName(tr(control.title))
            grid.addWidget(field, at, 1)

    def enable(self) -> None:
        for name, each in self.buttons.items():
            each.setEnabled(self.can_ask if controls.CONTROLS[name].answers else not self.session.busy)

    def _operate(self, name: str, control: Control, value: str) -> None:
        title = f"{tr(control.title)}: {value}" if value else tr(control.title)
        if not control.warning or plain.confirm(self, title, tr("Send"), tr(control.warning)):
            self.session.run(lambda printer: controls.operate(printer, name, value), self.session.acknowledge)
