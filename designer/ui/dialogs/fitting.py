"""What the Convert and Import dialogs share: a printer, a size and a turn, with the label before and after."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Generic, NamedTuple, TypeVar

from PySide6.QtCore import QSignalBlocker, QSize, Qt, QTimer
from PySide6.QtWidgets import (
    QButtonGroup,
    QDialog,
    QDialogButtonBox,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QSplitter,
    QWidget,
)

from designer.base import limits
from designer.base.messages import DesignerError
from designer.base.progress import stoppable
from designer.cpcl.model.label import Label
from designer.printers.profiles import Profile, get_profile, profile_ids
from designer.ui.app.language import say, tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.units import Unit, stock_for
from designer.ui.app.worker import Worker
from designer.ui.dialogs.side_by_side import SideBySide
from designer.ui.widgets.icons import icon
from designer.ui.widgets.layouts import Part, column, named, row
from designer.ui.widgets.length_box import LengthBox
from designer.ui.widgets.plain import ERROR, GOOD, INFO, WARNING, dialog_buttons, heading, plain_label
from designer.ui.widgets.wrapping_list import WrappingList

_SIZE = QSize(1080, 660)
_CHOICES_WIDTH, _REMARKS_HEIGHT, _LEAST_LIST_HEIGHT = 240, 190, 44
# In milliseconds: a size that is being typed is not tried digit by digit.
_PAUSE = 120

Size = tuple[int, int]
_Outcome = TypeVar("_Outcome")


class Sentence(NamedTuple):
    """An entry in the list of what changes."""

    text: str
    is_loss: bool


class FittingDialog(QDialog, Generic[_Outcome]):
    """Each choice is one click, and the result follows it. `outcome` is the one that is shown.

    A subclass says how to work the outcome out and how to show it, and calls `offer_stock` when it is ready.
    """

    def __init__(self, parent: QWidget | None, preferences: Preferences, title: str, model: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.preferences = preferences
        self.outcome: _Outcome | None = None
        self._worker, self._request, self._is_accepted = Worker(self), 0, False
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE)
        self._pause.timeout.connect(self._start)
        self.buttons = dialog_buttons(self)
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setText(title)
        self._make_choices(model)
        self.pictures, self.remarks = SideBySide(), WrappingList(tr("What changes"))
        self.before_title, self.after_title = heading(), heading()
        self.finished.connect(self._stop)

    def _make_choices(self, model: str) -> None:
        self.printer, self.stock = named(QListWidget(), tr("Printer")), named(QListWidget(), tr("Size"))
        self._models = profile_ids()
        self.printer.addItems([get_profile(each).name for each in self._models])
        self.printer.setCurrentRow(self._models.index(model) if model in self._models else 0)
        unit = self.preferences.unit_for(get_profile(self.model_id))
        self.label_width, self.label_height = named(LengthBox(unit), tr("Width")), named(LengthBox(unit), tr("Height"))
        self.turn = QButtonGroup(self)
        self.printer.currentRowChanged.connect(lambda: self.offer_stock())
        self.stock.currentRowChanged.connect(self._take_stock)
        self.turn.idClicked.connect(self._take_stock)
        self.label_width.valueChanged.connect(self._take_size)
        self.label_height.valueChanged.connect(self._take_size)

    def lay_out(self, turns: dict[int, str], below_turns: Part = None, above_pictures: Part = None) -> None:
        """`turns` are the titles of the buttons, by their ids; the first is chosen."""
        for number, text in turns.items():
            button = QPushButton(text, autoDefault=False)
            button.setCheckable(True)
            button.setChecked(not self.turn.buttons())
            button.setMinimumWidth(_CHOICES_WIDTH // 7)
            self.turn.addButton(button, number)
        for each in (self.printer, self.stock, self.remarks):
            each.setMinimumHeight(_LEAST_LIST_HEIGHT)
        size = row(self.label_width, plain_label("×"), self.label_height)
        parts: list[Part] = [heading(tr("Printer")), self.printer, heading(tr("Size")), self.stock, size]
        parts += [heading(tr("Turn counter-clockwise")), row(*self.turn.buttons()), *filter(None, [below_turns])]
        choices = QWidget()
        choices.setFixedWidth(_CHOICES_WIDTH)
        choices.setLayout(layout := column(*parts))
        layout.setStretchFactor(self.printer, 3)
        layout.setStretchFactor(self.stock, 2)
        titles = row(self.before_title, self.after_title)
        for title in (self.before_title, self.after_title):
            title.setAlignment(Qt.AlignmentFlag.AlignHCenter)
            title.setMinimumWidth(1)
            titles.setStretchFactor(title, 1)
        halves = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        halves.addWidget(self.pictures)
        halves.addWidget(self.remarks)
        halves.setSizes([_SIZE.height() - _REMARKS_HEIGHT, _REMARKS_HEIGHT])
        result = column(*filter(None, [above_pictures]), titles, halves, grows=halves)
        self.setLayout(column(body := row(choices, result, grows=result), self.buttons, grows=body, margin=10))
        self.resize(_SIZE.boundedTo(self.screen().availableSize() - QSize(20, 40)))

    def work(self) -> Callable[[], _Outcome]:
        """What gives the outcome of the present choices. It is called on the worker's thread."""
        raise NotImplementedError

    def show_outcome(self, outcome: _Outcome) -> None:
        raise NotImplementedError

    def own_size(self) -> Size | None:
        """The size that the label gets when none is chosen, if that is known beforehand."""
        return None

    def needs_a_look(self, outcome: _Outcome) -> bool:
        """Whether a user who accepted before the outcome was there must see it first."""
        return False

    @property
    def model_id(self) -> str:
        return self._models[max(0, self.printer.currentRow())]

    @property
    def profile(self) -> Profile:
        return get_profile(self.model_id)

    @property
    def unit(self) -> Unit:
        return self.preferences.unit_for(self.profile)

    @property
    def chosen_size(self) -> Size | None:
        return (self.label_width.dots(), self.label_height.dots()) if self.stock.currentRow() else None

    def described(self, label: Label) -> str:
        unit = self.preferences.unit_for(label.state.profile).for_paper()
        return f"{label.state.profile.name}, {unit.number(label.width)} × {unit.text(label.height)}"

    def offer_stock(self, name: str = "") -> None:
        """The first entry keeps the label's own size, as far as the printer can. The last is a size that is typed."""
        unit, chosen = self.unit.for_paper(), self.stock.currentItem()
        name = name or (chosen.text() if chosen else "")
        for box, most in ((self.label_width, limits.LABEL_WIDTH), (self.label_height, limits.LABEL_HEIGHT)):
            with QSignalBlocker(box):
                box.set_unit(unit)
                box.setRange(1 / unit.dots, most / unit.dots)
        names = [tr("As it is, or smaller to fit"), *stock_for(self.profile), tr("Custom")]
        with QSignalBlocker(self.stock):
            self.stock.clear()
            self.stock.addItems(names)
            self.stock.setCurrentRow(names.index(name) if name in names else 0)
        self._take_stock()

    def show_size(self, size: Size | None) -> None:
        for box, dots in zip((self.label_width, self.label_height), size or (), strict=False):
            with QSignalBlocker(box):
                box.set_dots(dots)

    def _take_stock(self) -> None:
        is_own = self.stock.currentRow() == 0
        self.show_size(self.own_size() if is_own else stock_for(self.profile).get(self.stock.currentItem().text()))
        self.ask()

    def _take_size(self) -> None:
        with QSignalBlocker(self.stock):
            self.stock.setCurrentRow(self.stock.count() - 1)
        self.ask()

    def _allow_accepting(self, is_allowed: bool) -> None:
        for button in self.buttons.buttons():
            button.setEnabled(is_allowed or self.buttons.buttonRole(button) == QDialogButtonBox.ButtonRole.RejectRole)

    def ask(self) -> None:
        """A choice has changed."""
        self.outcome, self._request = None, self._request + 1
        self.after_title.setText(tr("Converting…"))
        self._allow_accepting(True)
        self._pause.start()

    def _stop(self) -> None:
        self._request += 1
        self._pause.stop()
        self._worker.stop()

    def _start(self) -> None:
        request, work = self._request, self.work()

        def unless_overtaken() -> _Outcome | None:
            with stoppable(lambda: request != self._request):
                return work() if request == self._request else None
            return None

        self._worker.submit(unless_overtaken, partial(self._done, request), partial(self._fail, request))

    def _done(self, request: int, outcome: _Outcome | None) -> None:
        if request == self._request and outcome is not None:
            self.outcome = outcome
            self.show_outcome(outcome)
            if self._is_accepted and not self.needs_a_look(outcome):
                super().accept()
            self._is_accepted = False

    def _fail(self, request: int, error: DesignerError) -> None:
        if request == self._request:
            self._is_accepted = False
            self.after_title.clear()
            self.remarks.clear()
            self.remarks.addItem(QListWidgetItem(icon("alert-circle", ERROR), say(error)))
            self._allow_accepting(False)
            self.pictures.clear_result()

    def list_changes(self, sentences: Sequence[Sentence], if_no_losses: str) -> None:
        self.remarks.clear()
        if not any(each.is_loss for each in sentences):
            self.remarks.addItem(QListWidgetItem(icon("check-circle", GOOD), if_no_losses))
        for text, is_loss in sentences:
            self.remarks.addItem(
                QListWidgetItem(icon("alert", WARNING) if is_loss else icon("information", INFO), text)
            )

    def accept(self) -> None:
        """While the outcome is being worked out, it is accepted as soon as it is there."""
        if self.outcome is None:
            self._is_accepted = True
        else:
            super().accept()
