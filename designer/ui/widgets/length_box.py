"""A spin box for a length in the user's unit."""

from PySide6.QtGui import QValidator
from PySide6.QtWidgets import QDoubleSpinBox

from designer.ui.app.language import tr
from designer.ui.app.units import Unit


class LengthBox(QDoubleSpinBox):
    """Takes a point or a comma as the decimal mark, so that neither is dropped as a thousands separator."""

    def __init__(self, unit: Unit) -> None:
        super().__init__()
        self.set_unit(unit)

    def set_unit(self, unit: Unit) -> None:
        self._unit = unit
        self.setDecimals(unit.decimals)
        self.setSingleStep(unit.step)
        self.setSuffix(f" {unit.symbol or tr('dots')}")

    def dots(self) -> int:
        return self._unit.to_dots(self.value())

    def set_dots(self, dots: int) -> None:
        self.setValue(self._unit.from_dots(dots))

    def _with_own_mark(self, text: str) -> str:
        mark = self.locale().decimalPoint()
        return text.replace(",", mark).replace(".", mark)

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        return super().validate(self._with_own_mark(text), position)

    def valueFromText(self, text: str) -> float:
        return super().valueFromText(self._with_own_mark(text))

    def textFromValue(self, value: float) -> str:
        text = super().textFromValue(value)
        return text.rstrip("0").rstrip(self.locale().decimalPoint()) if self.decimals() else text
