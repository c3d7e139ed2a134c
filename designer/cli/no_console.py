"""Running without standard streams, as a Windows program with no console does."""

import io
import sys
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

_KEPT_BYTES = 4000
_SHOWN_LINES = 12
_ERROR_ICON = 0x10


class _LastOutput(io.BytesIO):
    """Keeps only the end of what is written, since `watch` may run for months."""

    def write(self, data: "ReadableBuffer", /) -> int:
        kept = (self.getvalue() + bytes(data))[-_KEPT_BYTES:]
        self.seek(0)
        super().write(kept)
        return len(bytes(data))

    def lines(self) -> list[str]:
        return self.getvalue().decode(errors="replace").splitlines()[-_SHOWN_LINES:]


def _show(text: str) -> None:
    try:
        from designer.ui.application import show_failure
    except ImportError:
        # The failure may be that Qt can't start.
        if sys.platform == "win32":
            import ctypes

            ctypes.windll.user32.MessageBoxW(None, text, "CPCL Designer", _ERROR_ICON)
    else:
        show_failure(text)


def run_without_console(command: Callable[[], int]) -> int:
    """Stand in for the missing streams. If the command fails, a dialog shows the last that it wrote to them."""
    output = _LastOutput()
    stream = io.TextIOWrapper(output, "utf-8", "backslashreplace", write_through=True)
    with redirect_stdout(sys.stdout or stream), redirect_stderr(sys.stderr or stream):
        try:
            status = command()
        except SystemExit as wrong_usage:
            status = int(wrong_usage.code or 0)
    if status and sys.stderr is None and output.lines():
        _show("\n".join(output.lines()))
    return status
