"""Work on saved printers from the window, beside the session of the chosen one."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QObject

from designer.base.messages import DesignerError, msg
from designer.device.fleet import Fleet, PrinterResult, Work, device_of
from designer.device.printer import Printer
from designer.device.saved import DEFAULT_PROFILE, SavedPrinter
from designer.printers.profiles import get_profile
from designer.ui.app.worker import Worker
from designer.ui.panels.device.session import PrinterSession

Finished = Callable[[PrinterResult], object]


class FleetRunner(QObject):
    """The chosen printer is reached through its session, which may hold its only connection."""

    def __init__(self, session: PrinterSession, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self._worker = session, Worker(self)
        self._fleets: list[Fleet] = []
        self._in_session = 0

    def run(self, targets: Sequence[SavedPrinter], work: Work, finished: Finished) -> None:
        """`finished` is called once for each printer, on the window's thread, and never before this returns."""
        chosen = device_of(self._session.target.address)
        for target in targets:
            if device_of(target.address) == chosen:
                self._run_in_session(target, work, finished)
            else:
                self._fleets.append(fleet := Fleet([target], work))
                fleet.start(partial(self._post, fleet, finished))

    def _post(self, fleet: Fleet, finished: Finished, result: PrinterResult) -> None:
        self._worker.post(partial(self._fleets.remove, fleet))
        self._worker.post(partial(finished, result))

    def _run_in_session(self, target: SavedPrinter, work: Work, finished: Finished) -> None:
        def perform(printer: Printer) -> object:
            printer.use_profile(get_profile(target.profile or DEFAULT_PROFILE))
            return work(printer, target)

        def end(value: object = None, error: DesignerError | None = None) -> None:
            self._in_session -= 1
            finished(PrinterResult(target, value, error))

        if self._session.busy and not self._in_session:
            # Cancel here must not stop a job that was started elsewhere.
            refusal = PrinterResult(target, error=DesignerError(msg("The printer is in use; wait, or press Cancel.")))
            self._worker.submit(lambda: refusal, finished, self._session.fail)
            return
        self._in_session += 1
        self._session.run(perform, end, lambda error: end(error=error))

    def cancel(self) -> None:
        for fleet in self._fleets:
            fleet.cancel()
        if self._in_session:
            self._session.cancel()

    def shutdown(self) -> None:
        self.cancel()
        self._worker.stop()
