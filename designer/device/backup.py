"""A printer's settings and files in one archive: a ZIP file with printer.json and a files/ folder."""

import io
import json
import zipfile
import zlib
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from designer.base import limits
from designer.base.messages import DesignerError, Message, msg
from designer.device import masking, settings, uploads
from designer.device.files import CUT_SHORT, Files
from designer.device.printer import BRIEF, Printer

FORMAT = 1
_INDEX, _FOLDER = "printer.json", "files/"
_MOST_FILES = 2000
_INDEX_BYTES = 4 * 1024 * 1024


class Backup(NamedTuple):
    """`left_out` says what the printer would not give, or what an archive held that can't be trusted."""

    model: str
    settings: Mapping[str, str]
    files: Mapping[str, bytes]
    left_out: tuple[Message, ...] = ()

    def summary(self) -> Message:
        return msg("Settings: {settings}. Files: {files}.", settings=len(self.settings), files=len(self.files))


def is_file_name(name: str) -> bool:
    """A name with no drive and no folder, which can't end a command early."""
    return uploads.is_plain_name(name) and ":" not in name and ".." not in name


def file_stem(printer_name: str) -> str:
    """How the files that are kept of a printer are named on this computer."""
    return uploads.local_name(printer_name.rpartition("://")[2].replace(":", "-"))


def file_stems(printer_names: Sequence[str]) -> dict[str, str]:
    """For printers whose files share a folder: names that would come out alike are numbered."""
    stems: dict[str, str] = {}
    for name in printer_names:
        taken, stem, number = {each.casefold() for each in stems.values()}, file_stem(name), 1
        while stem.casefold() in taken:
            number += 1
            stem = f"{file_stem(name)}-{number}"
        stems[name] = stem
    return stems


def take(printer: Printer) -> Backup:
    """Passwords and keys are never taken, so that a backup can be passed around."""
    _require_answer(printer)
    values = {name: each.value for name, each in settings.read_all(printer).items()}
    secret = [name for name in values if masking.is_secret(name)]
    files, left_out = _take_files(Files(printer))
    if not values and not files:
        raise DesignerError(msg("The printer gave no settings and no files; check the printer model."), "silent")
    if secret:
        left_out.append(msg("Passwords and keys are left out: {names}.", names=", ".join(secret)))
    if not values:
        left_out.append(msg("The printer gave no settings."))
    kept = {name: value for name, value in values.items() if name not in secret}
    return Backup(printer.profile.name, kept, files, tuple(left_out))


def _require_answer(printer: Printer) -> None:
    """A printer that hangs would otherwise be waited for once for each way of asking for settings and files."""
    if not (printer.status().raw or printer.connection.ask(printer.protocol.request("marker"), BRIEF)):
        reason = msg("The printer does not answer; check that it is on and awake, and check the printer model.")
        raise DesignerError(reason, "silent")


def _take_files(store: Files) -> tuple[dict[str, bytes], list[Message]]:
    listing = store.known_listing()
    if listing is None or not listing.understood:
        return {}, [msg("The printer did not list its files, so none is in the backup.")]
    files, left_out = {}, [] if listing.whole else [CUT_SHORT]
    for name, size in listing.files:
        try:
            content, shortfall = store.fetch(name, size) if size else (b"", None)
        except DesignerError as error:
            if error.code not in ("failed", "missing-file"):
                raise
            content, shortfall = b"", error.reason
        if masking.is_key_file(name) or masking.holds_secret(content):
            # Masking would not do: a restored file would set the key to the mask.
            shortfall = msg("It holds a password, a PIN or a key.")
        if shortfall:
            left_out.append(msg("{name} is left out: {cause}", name=name, cause=shortfall))
        else:
            files[name] = content
    return files, left_out


def pack(backup: Backup) -> bytes:
    index = {"format": FORMAT, "model": backup.model, "settings": backup.settings}
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(_INDEX, json.dumps(index, indent=1))
        for name, content in backup.files.items():
            archive.writestr(_FOLDER + name, content)
    return stream.getvalue()


def read_backup(path: str) -> Backup:
    """Nothing is unpacked to disk, and no size or name is taken on trust."""
    data = uploads.file_bytes(path)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return _unpack(archive)
    except (zipfile.BadZipFile, zlib.error, LookupError, ValueError, RuntimeError, EOFError, OSError) as error:
        raise DesignerError(msg("{path} is not a printer backup, or is damaged.", path=path)) from error


def _unpack(archive: zipfile.ZipFile) -> Backup:
    members = [each for each in archive.infolist() if each.filename != _INDEX and not each.is_dir()]
    if len(members) > _MOST_FILES or sum(each.file_size for each in members) > limits.FILE_BYTES:
        reason = msg(
            "A backup holds at most {files} files and {size} MB.", files=_MOST_FILES, size=limits.FILE_BYTES >> 20
        )
        raise DesignerError(reason, "too-large")
    model, values = _index(json.loads(_read(archive, archive.getinfo(_INDEX), _INDEX_BYTES)))
    files, left_out = {}, []
    for member in members:
        name = member.filename.removeprefix(_FOLDER)
        if member.filename.startswith(_FOLDER) and is_file_name(name):
            files[name.upper()] = _read(archive, member, member.file_size)
        else:
            left_out.append(msg("{name} is left out: it is not a printer's file name.", name=member.filename))
    return Backup(model, values, files, tuple(left_out))


def _read(archive: zipfile.ZipFile, member: zipfile.ZipInfo, most: int) -> bytes:
    # The other methods unpack a whole block, however little is asked for.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError(member.compress_type)
    with archive.open(member) as stream:
        return stream.read(most + 1)


def _index(index: object) -> tuple[str, dict[str, str]]:
    if not isinstance(index, dict) or not isinstance(values := index["settings"], dict):
        raise ValueError(index)
    if index["format"] != FORMAT:
        raise DesignerError(msg("This backup was made by a later version of the program."))
    if not all(isinstance(value, str) for value in values.values()):
        raise ValueError(values)
    return str(index.get("model", "")), values
