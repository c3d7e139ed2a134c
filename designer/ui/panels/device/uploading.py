"""Choosing a file for one printer or several. A picture is first made into the dots that they will hold."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QFileDialog, QInputDialog, QWidget

from designer.base.messages import DesignerError, Message
from designer.device import logos, uploads
from designer.device.files import Files, stored_note
from designer.device.logos import Logo
from designer.device.printer import Printer
from designer.jobs.file_names import suggested_name
from designer.printers.fonts import truetype
from designer.printers.profiles import Profile
from designer.render import pictures
from designer.render.picture_files import read_any_picture
from designer.ui.app.language import say, tr
from designer.ui.app.units import DOTS
from designer.ui.dialogs.picture import PictureDialog
from designer.ui.editing.picture_sources import Original
from designer.ui.panels.device.sender import Sender
from designer.ui.panels.device.session import PrinterSession


class Upload(NamedTuple):
    """A file that is ready to be stored. `logo` is the picture that it was converted to, if it was."""

    name: str
    data: bytes
    logo: Logo | None = None

    def store(self, printer: Printer) -> bool:
        """Returns whether reading it back confirmed it."""
        if self.logo:
            logos.require_store(printer.profile)
            logos.require_room(printer.profile, self.logo.size[0])
        is_binary = printer.protocol.binary_files and uploads.early_terminator(self.data) is not None
        verified = Files(printer).upload(self.name, self.data, binary=is_binary)
        # The preview and the font picker then know a TrueType font. Any other name is refused here.
        with suppress(DesignerError):
            truetype.keep_font(self.name, self.data)
        return verified

    def outcome(self, verified: bool) -> Message:
        return self.logo.stored_note(self.name, verified) if self.logo else stored_note(self.name, verified)

    def store_if_agreed(self, session: PrinterSession, sender: Sender, done: Callable[[], object]) -> None:
        """Store it on the chosen printer, asking before it replaces a file. `done` is called if that worked."""

        def stored(verified: bool) -> None:
            session.reported.emit("good" if verified else "warning", say(self.outcome(verified)))
            session.note_stored(self.name)
            done()

        sender.unless_taken(self.name, lambda: session.run(self.store, stored))


def ask_name(parent: QWidget, suggestion: str) -> str:
    name, given = QInputDialog.getText(parent, tr("Files"), tr("Name on the printer"), text=suggestion)
    return name.strip().upper() if given else ""


def choose(parent: QWidget, profile: Profile) -> Upload | None:
    """None if the user cancels. A file that can't be used raises DesignerError."""
    if not (path := QFileDialog.getOpenFileName(parent, tr("Upload…"))[0]):
        return None
    data = uploads.file_bytes(path)
    if not logos.needs_converting(path, data):
        name = ask_name(parent, suggested_name(Path(path).name))
        return Upload(name, data) if name else None
    logos.require_store(profile)
    if (logo := _ask_dots(parent, data, profile)) and (name := ask_name(parent, logos.name_for(path))):
        return Upload(logos.with_pcx_ending(name), logo.data, logo)
    return None


def _ask_dots(parent: QWidget, data: bytes, profile: Profile) -> Logo | None:
    grey = read_any_picture(data, pictures.ROOM_FOR_DRAWING)
    original = Original(grey, pictures.likely_reduction(grey))
    dialog = PictureDialog(parent, original, logos.fitting_size(grey.size, profile), "PCX", DOTS, [])
    is_accepted = dialog.exec()
    dialog.deleteLater()
    return logos.from_dots(dialog.dots) if is_accepted and dialog.dots else None
