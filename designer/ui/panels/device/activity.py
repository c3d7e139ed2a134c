"""Widgets that follow the printer's session: progress, and the base of the manager's pages."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QFileDialog,
    QProgressBar,
    QWidget,
)

from designer.base.messages import DesignerError
from designer.base.storage import write_file
from designer.ui.app.language import tr
from designer.ui.panels.device.session import PrinterSession
from designer.ui.widgets.layouts import Notice, button, column, row


def save_as(parent: QWidget, session: PrinterSession, name: str, data: bytes) -> None:
    path, _ = QFileDialog.getSaveFileName(parent, tr("Save As"), name)
    try:
        if path:
            write_file(path, data)
            session.succeed(tr("Saved {path}.", path=path))
    except DesignerError as error:
        session.fail(error)


class Activity(QWidget):
    """Progress and Cancel while the printer is in use, and then what came of it."""

    def __init__(self, session: PrinterSession) -> None:
        super().__init__()
        self._session = session
        self.notice, self.bar = Notice(), QProgressBar()
        self.cancel = button(tr("Cancel"), "", session.cancel)
        # It goes away when it is clicked, and would hand the keyboard to whatever comes next.
        self.cancel.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._working = QWidget()
        self._working.setLayout(row(self.bar, self.cancel, grows=self.bar))
        self._working.hide()
        layout = column(self._working, self.notice)
        layout.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setLayout(layout)
        # Also keeps the bar from flashing up for a request that is answered at once.
        self._timer = QTimer(self, interval=120)
        self._timer.timeout.connect(self._show_progress)
        session.busy_changed.connect(self._follow)
        session.reported.connect(self.notice.say)
        self._follow()

    def _follow(self) -> None:
        if not self._session.busy:
            self._timer.stop()
            self._working.hide()
        elif not self._timer.isActive():
            self._timer.start()

    def _show_progress(self) -> None:
        done, is_preparing = self._session.progress
        # Before the first byte and after the last, the printer is waited for, and nobody knows how long.
        self.bar.setRange(0, 100 if 0 < done < 1 else 0)
        self.bar.setValue(round(100 * done))
        self.bar.setFormat(tr("Preparing… {percent}%", percent="%p") if is_preparing else "%p%")
        self._working.show()


class Page(QWidget):
    """A tab of the manager. It asks the printer only once it is looked at."""

    def __init__(self, session: PrinterSession) -> None:
        super().__init__()
        self.session = session
        self._stale = True
        session.target_changed.connect(self._expire)
        session.busy_changed.connect(self._follow_busy)

    @property
    def can_ask(self) -> bool:
        return self.session.target.address.two_way and not self.session.busy

    def reset(self) -> None:
        """Start afresh for another printer or model."""

    def load(self) -> None:
        """Ask the printer for what the page shows."""

    def enable(self) -> None:
        """Enable what can be used now."""

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._stale:
            self._stale = False
            self.reset()
            if self.session.target.address.two_way:
                self.load()
        self.enable()

    def _expire(self) -> None:
        self._stale = not self.isVisible()
        if self.isVisible():
            self.reset()
            self.enable()

    def _follow_busy(self) -> None:
        if self.isVisible():
            self.enable()
