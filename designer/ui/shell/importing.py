"""Open, drop and paste lead here with whatever is not CPCL, and on to the Import dialog."""

from collections import deque
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QBuffer, QMimeData, QObject
from PySide6.QtGui import QGuiApplication, QImage

from designer.base import limits
from designer.base.messages import DesignerError
from designer.base.storage import read_file
from designer.ui.app.language import say, tr
from designer.ui.app.preferences import Preferences
from designer.ui.shell.actions import Actions
from designer.ui.shell.docks import Docks
from designer.ui.shell.tab import Tab
from designer.ui.widgets.plain import show_error

if TYPE_CHECKING:
    from designer.ui.dialogs.importing import ImportDialog

Dropped = Path | QImage | str


class Importer(QObject):
    """Shows the dialog for one source after another. The importers are loaded when they are first needed."""

    def __init__(self, actions: Actions, docks: Docks, preferences: Preferences) -> None:
        super().__init__(actions.window)
        self._actions, self._files, self._docks, self._preferences = actions, actions.files, docks, preferences
        self._waiting = deque[tuple[Path | bytes, str]]()
        self.dialog: ImportDialog | None = None
        self._files.import_requested.connect(self.offer)

    def offer(self, source: Path | bytes, name: str) -> None:
        self._waiting.append((source, name))
        self._show_next()

    def _show_next(self) -> None:
        from designer.device.saved import DEFAULT_PROFILE
        from designer.importers.importing import source_bytes
        from designer.ui.dialogs.importing import ImportDialog

        while self.dialog is None and self._waiting:
            source, name = self._waiting.popleft()
            try:
                data = source_bytes(source)
            except DesignerError as error:
                show_error(self._actions.window, f"{name}\n\n{say(error)}")
                continue
            model = self._docks.device.session.target.profile or self._preferences.text("profile", DEFAULT_PROFILE)
            self.dialog = ImportDialog(self._actions.window, self._preferences, data, name, model)
            self.dialog.finished.connect(lambda is_accepted, source=source: self._finish(source, is_accepted))
            self.dialog.open()

    def _finish(self, source: Path | bytes, is_accepted: int) -> None:
        dialog, self.dialog = self.dialog, None
        assert dialog
        dialog.deleteLater()
        if is_accepted and dialog.outcome:
            self._files.add_untitled(dialog.outcome.imported.document)
            if isinstance(source, Path):
                self._preferences.remember_file(str(source))
            if dialog.wants_printing:
                self._docks.send()
        self._show_next()

    def take(self, dropped: list[Dropped]) -> list[Dropped]:
        """Import what was dropped or pasted. Gives the rest: CPCL, and parts for the label in front.

        Files of one kind go the same way, so a carrier's label that has no barcode follows the others.
        """
        from designer.importers.sources import source_format

        kinds: list[str | None] = []
        imported: set[str] = set()
        for each in dropped:
            kinds.append(kind := source_format(data) if (data := _bytes_of(each)) else None)
            if kind and (kind in imported or not self._files.current or _needs_the_dialog(data, kind, each)):
                imported.add(kind)
        rest = []
        for each, its_kind in zip(dropped, kinds, strict=True):
            if its_kind not in imported:
                rest.append(each)
            elif isinstance(each, Path):
                self.offer(each, each.name)
            else:
                self.offer(_bytes_of(each), tr("Clipboard"))
        return rest

    def take_clipboard(self) -> bool:
        contents = QGuiApplication.clipboard().mimeData()
        sources = _sources_in(contents) if contents else []
        return len(self.take(sources)) < len(sources)


def _sources_in(contents: QMimeData) -> list[Dropped]:
    if paths := [Path(url.toLocalFile()) for url in contents.urls() if url.isLocalFile()]:
        return [*paths]
    # A spreadsheet offers a picture of its cells beside their text.
    return [QImage(contents.imageData()) if contents.hasImage() and "\t" not in contents.text() else contents.text()]


def _bytes_of(dropped: Dropped) -> bytes:
    """Empty for a file that can't be read: opening it says why."""
    if isinstance(dropped, Path):
        with suppress(DesignerError):
            return read_file(dropped, limits.FILE_BYTES)
        return b""
    if isinstance(dropped, str):
        return dropped.encode("utf-8", "replace")
    buffer = QBuffer()
    if dropped.width() * dropped.height() <= limits.PICTURE_PIXELS:
        dropped.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def _needs_the_dialog(data: bytes, kind: str, dropped: Dropped) -> bool:
    """A logo, and a few lines of code of which nothing is lost, belong on the label in front."""
    from designer.cpcl.programs.reading import read_program
    from designer.importers.picture import looks_like_a_label

    if kind == "picture":
        with suppress(DesignerError):
            return looks_like_a_label(data)
        return False
    if kind == "code" and isinstance(dropped, str) and "! " not in dropped:
        with suppress(DesignerError):
            return any(each.severity != "info" for each in read_program(dropped).remarks)
    return True


def lift_barcodes_and_rules(tab: Tab) -> None:
    from designer.importers import bitmap_jobs

    if label := tab.editor.label:
        title = tr("Lift barcodes and rules")
        tab.editor.change(title, lambda document: bitmap_jobs.lift_barcodes_and_rules(document, label))
