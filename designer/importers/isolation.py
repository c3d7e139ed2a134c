"""Run a reader in a process of its own.

PDFs, pictures and barcodes are decoded by native code, which a bad file can crash, hang or run out of memory. The
process that holds the user's unsaved work only waits for the pages. They travel as pickles in a temporary folder,
since a program without a console has no standard streams on Windows.
"""

import os
import pickle
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path

from designer.base import limits
from designer.base.messages import DesignerError, msg
from designer.base.progress import interruptible
from designer.importers.model import ReadOptions, SourcePage

# A frozen bundle has no Python to start, so main.py calls `serve` when this is its first argument.
_FROZEN_ARGUMENT = "--isolated-reader"
_POLL_SECONDS = 0.004


def _command(folder: str) -> list[str]:
    if getattr(sys, "frozen", False):
        return [sys.executable, _FROZEN_ARGUMENT, folder]
    # -P: a file in the current folder, which may be one of downloads, must not be taken for a module.
    return [sys.executable, "-P", "-m", __name__, folder]


def _start(folder: str) -> "subprocess.Popen[bytes]":
    path = os.pathsep.join([str(Path(__file__).parents[2]), *filter(None, sys.path)])
    null, no_window = subprocess.DEVNULL, getattr(subprocess, "CREATE_NO_WINDOW", 0)
    environment = os.environ | {"PYTHONPATH": path}
    return subprocess.Popen(
        _command(folder), stdin=null, stdout=null, stderr=null, env=environment, creationflags=no_window
    )


def _wait(child: "subprocess.Popen[bytes]", reply: Path) -> None:
    written, since = 0, time.monotonic()
    for _ in interruptible(count()):
        has_ended, size = child.poll() is not None, reply.stat().st_size
        if size > limits.READER_PAGES_BYTES:
            reason = msg(
                "The pages hold more than the limit of {limit} MB of pictures.", limit=limits.READER_PAGES_BYTES >> 20
            )
            raise DesignerError(reason, "too-large")
        if has_ended:
            return
        if size > written:
            written, since = size, time.monotonic()
        elif time.monotonic() - since > limits.READER_PAGE_SECONDS:
            reason = msg(
                "A page takes longer to read than the limit of {limit} seconds.", limit=limits.READER_PAGE_SECONDS
            )
            raise DesignerError(reason, "too-large")
        time.sleep(_POLL_SECONDS)


def _out_of_memory() -> DesignerError:
    reason = msg(
        "The file is damaged, or needs more than the limit of {limit} MB to read.",
        limit=limits.READER_MEMORY_BYTES >> 20,
    )
    return DesignerError(reason, "too-large")


def _replies(reply: Path) -> Iterator[SourcePage]:
    with reply.open("rb") as stream:
        while stream.peek(1):
            each = pickle.load(stream)
            if isinstance(each, DesignerError):
                raise each
            yield each


def read_isolated(
    reader: Callable[[bytes, ReadOptions], Iterable[SourcePage]], data: bytes, reading: ReadOptions
) -> list[SourcePage]:
    """`reader` must be a function of a module, so that the other process can import it."""
    try:
        with tempfile.TemporaryDirectory(prefix="cpcl-designer-", ignore_cleanup_errors=True) as folder:
            reply = Path(folder, "reply")
            reply.touch()
            Path(folder, "request").write_bytes(pickle.dumps((reader, data, reading)))
            with _start(folder) as child:
                try:
                    _wait(child, reply)
                finally:
                    child.kill()
            if child.returncode:
                raise _out_of_memory()
            return list(_replies(reply))
    except OSError as error:
        raise DesignerError(msg("The file can't be imported: {cause}.", cause=error.strerror or error)) from error


def _limit_memory() -> None:
    if sys.platform != "win32":
        import resource

        for kind, most in ((resource.RLIMIT_AS, limits.READER_MEMORY_BYTES), (resource.RLIMIT_CORE, 0)):
            # This fails where the limit is lower already, and on macOS.
            with suppress(ValueError, OSError):
                resource.setrlimit(kind, (most, most))


def _answers(folder: Path) -> Iterator[SourcePage | DesignerError]:
    try:
        reader, data, reading = pickle.loads((folder / "request").read_bytes())
        yield from reader(data, reading)
    except DesignerError as error:
        yield error
    except MemoryError:
        yield _out_of_memory()
    except Exception as error:  # Nobody would see a traceback from this process.
        yield DesignerError(msg("Something unexpected went wrong: {cause}", cause=repr(error)))


def serve(folder: str) -> int:
    """The other process: answer the request in a folder."""
    _limit_memory()
    with Path(folder, "reply").open("ab") as reply:
        for answer in _answers(Path(folder)):
            pickle.dump(answer, reply)
            reply.flush()
    return 0


if __name__ == "__main__":
    sys.exit(serve(sys.argv[1]))
