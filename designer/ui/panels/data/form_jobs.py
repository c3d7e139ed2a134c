"""The print form's jobs: each is checked and sent without a question, and listed with what became of it."""

from collections.abc import Callable, Iterable
from datetime import datetime
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication, QListWidgetItem

from designer.base.messages import DesignerError, Message, at_line
from designer.cpcl.document import Document
from designer.jobs.run.print_run import PrintRun
from designer.jobs.run.review import Review
from designer.ui.app.language import say, tr
from designer.ui.panels.device.panel import DevicePanel
from designer.ui.panels.device.transfer import Transfer
from designer.ui.panels.problems import problem_list
from designer.ui.widgets.icons import icon
from designer.ui.widgets.layouts import named
from designer.ui.widgets.plain import ERROR, GOOD

_MOST_LOGGED = 200


class FormJobs:
    """The fields move on while a label prints, so `log` keeps the values of one that fails."""

    def __init__(self, device: DevicePanel, title: str) -> None:
        self._device, self._title = device, title
        self._agreed_for, self.is_closed = "", False
        self.log = named(problem_list(), tr("From this form"))
        self.log.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def send(
        self, document: Document, copies: int | None, typed: Iterable[str], keeps: Callable[[list[Message]], bool]
    ) -> list[Message] | None:
        """Gives the label's warnings, or None if the user declined. Raises why it can't be printed.

        `keeps` is given the ways in which the values may have been misread, and says whether to go on.
        """
        run = self._device.jobs.file_run(document, copies, self._device.as_image.isChecked(), in_series=True)
        found = run.check(gravest=True)
        # A question would take the keyboard from the scanner.
        if errors := found.in_template + [each.problem.reason for each in found.listed if each.row in found.refused]:
            raise DesignerError(errors[0])
        if not (keeps([*found.misreadings]) and self._is_agreed(found)):
            return None
        # At once, so that the preview and the log show the numbers while the label waits its turn.
        self._device.jobs.reserve(run)
        transfer = self._device.jobs.send_run(run, self._title)
        transfer.finished.connect(partial(self._end, self._add_entry(run, typed, copies), transfer))
        transfer.waiting.connect(self._sound)
        return [*found.doubts, *found.omitted]

    def _is_agreed(self, found: Review) -> bool:
        """Commands that change the printer are asked about once for each printer."""
        name = self._device.session.target.name
        concerns = [at_line(each.line, each.reason) for each in found.hazards]
        if self._agreed_for != name and self._device.jobs.agreed(self._title, concerns):
            self._agreed_for = name
        return self._agreed_for == name

    def _add_entry(self, run: PrintRun, typed: Iterable[str], copies: int | None) -> QListWidgetItem:
        values = run.plan.document.setup.filled
        texts = [*map(values.get, run.counters), *typed]
        summary = " · ".join(filter(None, texts)) or self._title
        if copies and copies > 1:
            summary = f"{copies} × {summary}"
        return self._log(icon("clock-outline"), summary)

    def note_refusal(self, reason: str) -> None:
        """The next scan wipes the notice, and the label that is missing may not have been seen to be."""
        self._log(icon("close-circle", ERROR), reason)

    def _log(self, mark: QIcon, text: str) -> QListWidgetItem:
        entry = QListWidgetItem(mark, f"{datetime.now():%H:%M}  {text}")
        self.log.insertItem(0, entry)
        self.log.takeItem(_MOST_LOGGED)
        return entry

    def _sound(self, trouble: str) -> None:
        """Someone who scans may not be looking, and would take the next label that comes out for this one."""
        if trouble and not self.is_closed:
            QApplication.beep()

    def _end(self, entry: QListWidgetItem, transfer: Transfer, error: DesignerError | None) -> None:
        if not self.is_closed:
            outcome = say(error) if error else tr("Printed") if transfer.tally.printed else tr("Sent")
            entry.setText(f"{entry.text()} — {outcome}")
            entry.setIcon(icon("close-circle", ERROR) if error else icon("check-circle", GOOD))
            self._sound(outcome if error else "")
