"""Where the program's files live, and how any file is written safely."""

import importlib.util
import os
import shutil
import stat
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO, TypeVar

from designer.base.messages import DesignerError, msg

# The code of the error for an output that is whole, but under another name than was asked for.
KEPT_ASIDE = "kept-aside"

_PACKAGE = Path(__file__).parent.parent
# Only Windows lets a program that has a file open keep others from it.
_HELD_SECONDS = 3.0 if sys.platform == "win32" else 0.0
_RETRY_SECONDS = 0.05

T = TypeVar("T")


def bundled(folder: str) -> Path:
    """`resources` or `translations`: inside the package in a wheel, beside it in a checkout."""
    inside = _PACKAGE / folder
    return inside if inside.is_dir() else _PACKAGE.parent / folder


def package_folder(name: str) -> Path:
    """Where an installed package's data files are, found without importing it."""
    if getattr(sys, "frozen", False):
        return _PACKAGE.parent / name
    spec = importlib.util.find_spec(name)
    if spec is None or spec.origin is None:
        raise DesignerError(msg("The package {name} is missing; install the program again.", name=name))
    return Path(spec.origin).parent


def user_folder() -> Path:
    """The folder of settings, printers, profiles and recovery files. It may not exist yet."""
    if chosen := os.environ.get("CPCL_DESIGNER_HOME"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_config_path("cpcl-designer", appauthor=False)


def unwritable(path: str | os.PathLike[str], error: OSError) -> DesignerError:
    return DesignerError(msg("Can't write {path}: {cause}.", path=os.fspath(path), cause=error.strerror or error))


def unreadable(path: str | os.PathLike[str], error: OSError) -> DesignerError:
    reason = msg("Can't read {path}: {cause}.", path=os.fspath(path), cause=error.strerror or error)
    return DesignerError(reason, "missing-file")


def refuse_replacing(output: str | None, *sources: str | os.PathLike[str] | None) -> None:
    """An output must not be one of the files that it is made from."""
    for source in filter(None, sources):
        if output and os.path.isfile(output) and os.path.exists(source) and os.path.samefile(source, output):
            raise DesignerError(msg("The output would replace {path}; choose another name.", path=source))


def retry_while_held(action: Callable[[], T]) -> T:
    """Replace, move or delete a file that an antivirus or OneDrive may be holding for a moment."""
    deadline = time.monotonic() + _HELD_SECONDS
    while True:
        try:
            return action()
        except PermissionError:
            if time.monotonic() >= deadline:
                raise
        time.sleep(_RETRY_SECONDS)


@contextmanager
def atomic_write(path: str | os.PathLike[str], *, keeps_aside: bool = True) -> Iterator[BinaryIO]:
    """Write a file whole or not at all, keeping its permissions, its owner and any link that leads to it.

    With `keeps_aside`, a finished file that can't take the old one's place stays beside it, and the error names it.
    """
    try:
        if os.path.exists(path) and not os.path.isfile(path):
            # Renaming over a device or a pipe would destroy it.
            with open(path, "wb") as stream:
                yield stream
        else:
            with _replacing(Path(os.path.realpath(path)), keeps_aside) as replacement:
                yield replacement
    except OSError as error:
        raise unwritable(path, error) from error


def _takes_over(new: Path, old: Path) -> bool:
    """Give a new file all that the old one has beside its bytes. False if a rename would still lose something."""
    was, now = old.stat(), new.stat()
    if was.st_nlink > 1:
        return False
    if sys.platform == "win32":
        from designer.base.windows_files import rename_would_lose

        if rename_would_lose(new, old):
            return False
    elif (was.st_uid, was.st_gid) != (now.st_uid, now.st_gid):
        try:
            os.chown(new, was.st_uid, was.st_gid)
        except OSError:
            return False
    with suppress(OSError):
        new.chmod(stat.S_IMODE(was.st_mode))
    if sys.platform == "linux":
        # Access lists are among the extended attributes.
        with suppress(OSError):
            for name in os.listxattr(old):
                os.setxattr(new, name, os.getxattr(old, name))
    return True


def _copy_into(finished: Path, target: Path) -> None:
    """Write over a file in place. It is lengthened first, so that a full disk leaves the old bytes whole."""
    old_size = target.stat().st_size
    with open(finished, "rb") as source, open(target, "r+b") as stream:
        try:
            source.seek(old_size)
            stream.seek(old_size)
            shutil.copyfileobj(source, stream)
            stream.flush()
            os.fsync(stream.fileno())
        except OSError:
            os.ftruncate(stream.fileno(), old_size)
            raise
        source.seek(0)
        stream.seek(0)
        shutil.copyfileobj(source, stream)
        stream.truncate()
        stream.flush()
        os.fsync(stream.fileno())


def _put_in_place(finished: Path, target: Path) -> None:
    if not target.exists() or _takes_over(finished, target):
        os.replace(finished, target)
    else:
        _copy_into(finished, target)


def _set_aside(finished: Path, target: Path) -> Path:
    """Give a finished file a free name beside the target, or leave it its own if it is held too."""
    names = (target.with_name(f"{target.stem} ({number}){target.suffix}") for number in count(2))
    free = next(each for each in names if not os.path.lexists(each))
    try:
        return retry_while_held(lambda: finished.rename(free))
    except OSError:
        return finished


def _refuse_read_only(target: Path) -> None:
    """A rename would go through even there. On Windows, opening would also fail for a file that is only held."""
    if sys.platform != "win32":
        os.close(os.open(target, os.O_WRONLY))
    elif not os.access(target, os.W_OK):
        raise DesignerError(msg("Can't write {path}: {cause}.", path=target, cause=msg("it is read-only")))


@contextmanager
def _replacing(target: Path, keeps_aside: bool) -> Iterator[BinaryIO]:
    if target.exists():
        _refuse_read_only(target)
    kept = None
    temporary = target.with_name(f".{target.name[:40]}.{os.urandom(4).hex()}.tmp")
    try:
        with open(temporary, "xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        try:
            retry_while_held(lambda: _put_in_place(temporary, target))
        except PermissionError as error:
            if not keeps_aside:
                raise
            kept = _set_aside(temporary, target)
            reason = msg(
                "Can't replace {path}; another program may have it open. The new file is beside it, as {name}.",
                path=target,
                name=kept.name,
            )
            raise DesignerError(reason, KEPT_ASIDE) from error
    finally:
        if kept is None and os.path.exists(temporary):
            with suppress(OSError):
                retry_while_held(temporary.unlink)


def write_file(path: str | os.PathLike[str], data: bytes) -> None:
    """For bytes that the caller still has if this fails."""
    with atomic_write(path, keeps_aside=False) as stream:
        stream.write(data)


def read_file(path: str | os.PathLike[str], limit: int) -> bytes:
    """Read at most `limit` + 1 bytes, so that the caller can tell a file that is too large."""
    try:
        with open(path, "rb") as stream:
            size = os.fstat(stream.fileno()).st_size
            return stream.read(min(size or limit, limit) + 1)
    except OSError as error:
        raise unreadable(path, error) from error
    except ValueError as error:
        # A name with a NUL in it, or one that the file system's encoding lacks.
        raise unreadable(path, OSError(str(error))) from error
