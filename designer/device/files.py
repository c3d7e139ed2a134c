"""The files stored on a printer."""

from dataclasses import replace

from designer.base import limits
from designer.base.messages import DesignerError, Message, msg
from designer.base.progress import no_progress
from designer.device import replies, timing, uploads
from designer.device.connection import BytesLeft, Expect
from designer.device.printer import TEXT, Printer
from designer.device.replies import Listing, StoredFile

CUT_SHORT = msg("The end of the printer's list did not arrive, so files may be missing from it.")

_LISTING = replace(TEXT, seconds=60, unfinished=lambda reply: not replies.listing_ended(reply))
_DIRECTORY = "file.dir"
_USUAL_SIZE = 64 * 1024


class Files:
    """Lists, fetches, stores and removes the files of one printer."""

    def __init__(self, printer: Printer) -> None:
        self._printer = printer
        self._connection = printer.connection
        self._protocol = printer.protocol

    def listing(self) -> Listing:
        """The directory with the free space. Silence is an error, since it is not an empty printer."""
        listing = self._directory()
        if not listing.raw:
            raise DesignerError(msg("The printer did not list its files; check the printer model."), "silent")
        if listing.understood and listing.free is None and (free := self._printer.fact("free")):
            return listing._replace(free=replies.parse_count(free.encode() + b"\0\0"))
        return listing

    def known_listing(self) -> Listing | None:
        """`listing`, or None from a printer that is silent or can't be asked."""
        try:
            return self.listing()
        except DesignerError as error:
            if error.code in ("silent", "one-way"):
                return None
            raise

    def _directory(self, expect: Expect = _LISTING) -> Listing:
        reply = b""
        for way in ("list", "basic-list", "other-list"):
            if way in self._protocol.requests and not reply.strip(b'"?\0\r\n ' + replies.FLOW_CONTROL):
                reply = self._connection.ask(self._protocol.request(way), expect)
        return replies.parse_listing(reply)

    def names_at_a_glance(self) -> list[str] | None:
        """For just before a job. None unless the whole list comes promptly, and silence is waited for only once."""
        if _DIRECTORY in self._printer.unanswered:
            return None
        listing = self._listing_if_any(replace(_LISTING, first=timing.ADVICE))
        if listing and not listing.raw:
            self._printer.unanswered.add(_DIRECTORY)
        return [each.name for each in listing.files] if listing and listing.understood and listing.whole else None

    def exists(self, name: str) -> bool | None:
        """None where the printer can't say."""
        if self.is_elsewhere(name) or not self._connection.address.two_way:
            return None
        listing = self._directory()
        return True if listing.find(name) else False if listing.understood and listing.whole else None

    def is_elsewhere(self, name: str) -> bool:
        """On a drive that the listing does not cover."""
        return ":" in name and not name.upper().startswith(self._protocol.drive)

    def holds_other(self, name: str, content: bytes) -> bool:
        """Whether storing `content` would lose a file, as far as the printer says."""
        if self.is_elsewhere(name) or not self._connection.address.two_way:
            return False
        listing = self._directory()
        if listed := listing.find(name):
            return self._content(name, listed.size).strip() != content.strip()
        # It may be in the part of the list that never came.
        return listing.understood and not listing.whole

    def fetch(self, name: str, size: int = 0) -> tuple[bytes, Message | None]:
        """A file, and a warning if it is shorter than listed. A known `size` gives it the time it needs."""
        uploads.plain_name(name)
        listing = None if size else self._listing_if_any()
        listed = listing.find(name) if listing else StoredFile(name, size) if size else None
        content = self._content(name, listed.size if listed else 0)
        # A printer may answer with a complaint, which is not the file.
        if content and listing and listing.understood and listing.whole and not listed and not self.is_elsewhere(name):
            raise _missing(name)
        if not content and (listed is None or listed.size):
            reason = msg("The printer sent nothing for {name}; check the name in its list of files.", name=name)
            raise DesignerError(reason, "missing-file")
        if listed is None or len(content) >= listed.size:
            return content, None
        return content, msg(
            "Only {got} of the {size} bytes of {name} arrived; try again.",
            got=len(content),
            size=listed.size,
            name=name,
        )

    def download(self, name: str) -> bytes:
        """A file, whole or not at all."""
        content, shortfall = self.fetch(name)
        if shortfall:
            raise DesignerError(shortfall)
        return content

    def _listing_if_any(self, expect: Expect = _LISTING) -> Listing | None:
        try:
            return self._directory(expect)
        except DesignerError as error:
            # A file is worth having without its size, and a job is worth sending without the list.
            if error.code == "cancelled":
                raise
            return None

    def _content(self, name: str, size: int) -> bytes:
        plain = uploads.plain_name(name)
        seconds = 15 + 2 * max(size, _USUAL_SIZE) / (self._connection.address.speed or _USUAL_SIZE)
        # The reply has no length and may hold anything, so only silence ends it.
        expect = Expect(at_least=max(size, 1), seconds=seconds, limit=limits.REPLY_BYTES, unfinished=self._is_open)
        reply = self._connection.ask(self._protocol.request("type", name=plain, path=self._path(plain)), expect)
        content = replies.parse_content(reply, self._protocol)
        if content is None:
            raise DesignerError(msg("{name} arrived cut short; check the connection and try again.", name=name))
        return content

    def _is_open(self, reply: bytearray) -> bool:
        """Whether a file's opening quote has come, but not its closing one."""
        return self._protocol.quoted_files and reply[:1] == b'"' and not reply[1:][-8:].rstrip(b"\0\r\n").endswith(b'"')

    def _path(self, name: bytes) -> bytes:
        return name if b":" in name else self._protocol.drive.encode() + name

    def upload(self, name: str, data: bytes, *, binary: bool = False, progress: BytesLeft = no_progress) -> bool:
        """Store a file, replacing any of that name. Returns whether reading it back confirmed it."""
        request, content = self.upload_request(name, data, binary=binary)
        self._printer.send(request, check=False, progress=progress)
        if not self._connection.address.two_way:
            return False
        stored = self._content(name, len(content))
        if stored == content and content:
            return True
        if not stored and self.exists(name) is not False:
            return False
        reason = msg("{name} did not read back as it was sent; check the free space and upload it again.", name=name)
        raise DesignerError(reason, "not-stored")

    def upload_request(self, name: str, data: bytes, *, binary: bool = False) -> tuple[bytes, bytes]:
        """What to send, and what the printer will then hold."""
        can_binary = self._protocol.binary_files
        if not binary and uploads.is_text(data) and (data.isascii() or not can_binary):
            return uploads.define_file(name, data)
        if not can_binary:
            reason = msg("This printer model stores text files only; put pictures into the label instead.")
            raise DesignerError(reason)
        return uploads.cisdf(name, data), data

    def delete(self, name: str) -> bool:
        """Returns whether the printer's list confirmed that the file is gone."""
        plain = uploads.plain_name(name)
        existed = self._require(name)
        self._printer.tell("delete", name=plain, path=self._path(plain))
        is_there = self.exists(name) if existed else None
        if is_there:
            raise _unchanged(name)
        return is_there is False

    def rename(self, name: str, new_name: str) -> None:
        old, new = uploads.plain_name(name), uploads.short_name(new_name)
        if old.upper() == new:
            return
        if "rename" not in self._protocol.requests:
            self._rename_by_copying(name, new_name)
            return
        existed = self._require(name)
        path = self._path(old)
        self._printer.tell("rename", name=old, value=new, path=path, destination=path[: path.find(b":") + 1] + new)
        if existed and self.exists(name):
            raise _unchanged(name)

    def _rename_by_copying(self, name: str, new_name: str) -> None:
        if not self.upload(new_name, self.download(name)):
            raise _unchanged(name)
        self.delete(name)

    def run(self, name: str, content: bytes = b"") -> None:
        """`content` is the file, if it has just been fetched."""
        plain = uploads.plain_name(name)
        if "run" in self._protocol.requests:
            if not content:
                self._require(name)
            self._printer.tell("run", name=plain, path=self._path(plain))
        else:
            self._printer.send(content or self.download(name))

    def _require(self, name: str) -> bool:
        """Refuse a file that the printer says it lacks. Returns whether it said that it has it."""
        exists = self.exists(name)
        if exists is False:
            raise _missing(name)
        return bool(exists)


def _missing(name: str) -> DesignerError:
    return DesignerError(msg("The printer has no file {name}.", name=name), "missing-file")


def _unchanged(name: str) -> DesignerError:
    return DesignerError(msg("The printer still has {name}; it may be a protected file.", name=name))


def stored_note(name: str, verified: bool) -> Message:
    if verified:
        return msg("Stored {name} and read it back.", name=name)
    return msg("Sent {name}, but could not read it back to check it.", name=name)


def deleted_note(name: str, verified: bool) -> Message:
    if verified:
        return msg("Deleted {name}; the printer no longer lists it.", name=name)
    return msg("Asked the printer to delete {name}, but could not check that it is gone.", name=name)
