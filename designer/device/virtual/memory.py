"""The virtual printer's flash memory."""

from contextlib import suppress
from pathlib import Path

from designer.base.messages import DesignerError
from designer.base.storage import retry_while_held, write_file
from designer.device.uploads import is_plain_name, local_name
from designer.jobs.file_names import bare_name

CAPACITY = 16 * 1024 * 1024
_MOST_FILES = 1000


class Memory:
    """Files by upper-case name. With a `folder` they outlast the program, as plain files."""

    def __init__(self, folder: Path | None = None) -> None:
        self._folder = folder
        self._files: dict[str, bytes] = {}
        with suppress(OSError):
            if folder:
                for path in sorted(folder.iterdir()):
                    if _key(path.name) == path.name and path.is_file() and path.stat().st_size <= self.free:
                        self._files[path.name] = path.read_bytes()

    @property
    def free(self) -> int:
        return CAPACITY - sum(map(len, self._files.values()))

    def sizes(self) -> dict[str, int]:
        return {name: len(self._files[name]) for name in sorted(self._files)}

    def directory(self, drive: str = "") -> bytes:
        """The listing in the newer layout, which names a drive, or else in the older."""
        sizes = self.sizes().items()
        if drive:
            entries = (f"* {drive}{name} {size:>8}" for name, size in sizes)
            lines = ["", f"- DIR {drive}*.*", *entries, f"- {self.free} bytes free {drive}"]
        else:
            entries = ("{:<8}{}{:<3} {:>8}".format(*name.partition("."), size) for name, size in sizes)
            lines = ["Directory", *entries, f"{self.free} Bytes Free"]
        return "".join(f"{line}\r\n" for line in lines).encode()

    def read(self, name: str) -> bytes | None:
        return self._files.get(_key(name))

    def write(self, name: str, data: bytes) -> bool:
        key = _key(name)
        room = self.free + len(self._files.get(key, b""))
        if not key or len(data) > room or len({*self._files, key}) > _MOST_FILES:
            return False
        self._files[key] = data
        if self._folder:
            with suppress(OSError, DesignerError):
                self._folder.mkdir(parents=True, exist_ok=True)
                write_file(self._folder / key, data)
        return True

    def delete(self, pattern: str) -> None:
        """`*` stands for a whole name or a whole extension, as in *.FMT."""
        stem, _, extension = bare_name(pattern).partition(".")
        for name in list(self._files):
            if stem in ("*", name.partition(".")[0]) and extension in ("*", name.partition(".")[2]):
                del self._files[name]
                if self._folder:
                    with suppress(OSError):
                        retry_while_held((self._folder / name).unlink)

    def rename(self, name: str, new_name: str) -> None:
        data = self.read(name)
        if data is not None and _key(name) != _key(new_name) and self.write(new_name, data):
            self.delete(name)


def _key(name: str) -> str:
    """The name without its drive, or nothing if it could not be a file in the folder."""
    bare = bare_name(name)
    return bare if is_plain_name(bare) and local_name(bare) == bare else ""
