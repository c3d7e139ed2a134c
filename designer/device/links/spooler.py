"""The Windows print spooler, through winspool.drv."""

import ctypes
from contextlib import ExitStack
from ctypes import POINTER, c_uint32, c_void_p, c_wchar_p, pointer
from typing import IO, Any

from designer.device.links.base import SpooledLink
from designer.device.links.print_queue import JOB_TITLE, queue_refused

_LOCAL_AND_SHARED = 0x2 | 0x4


class DocumentInfo(ctypes.Structure):
    _fields_ = (("name", c_wchar_p), ("output", c_wchar_p), ("datatype", c_wchar_p))


class PrinterInfo(ctypes.Structure):
    _fields_ = (("name", c_wchar_p), ("server", c_wchar_p), ("attributes", c_uint32))


def library() -> Any:
    return getattr(ctypes, "WinDLL")("winspool.drv", use_last_error=True)  # noqa: B009 (Windows only)


class SpoolerLink(SpooledLink):
    def __init__(self, name: str, spooler: Any) -> None:
        super().__init__()
        self._name = name
        self._spooler = spooler

    def deliver(self, job: IO[bytes]) -> None:
        handle = c_void_p()
        self._call("OpenPrinterW", self._name, pointer(handle), None)
        with ExitStack() as cleanup:
            cleanup.callback(self._spooler.ClosePrinter, handle)
            self._call("StartDocPrinterW", handle, 1, pointer(DocumentInfo(JOB_TITLE, None, "RAW")))
            try:
                self._write_page(handle, job)
            except BaseException:
                self._spooler.AbortPrinter(handle)
                raise
            self._call("EndDocPrinter", handle)

    def _write_page(self, handle: c_void_p, job: IO[bytes]) -> None:
        self._call("StartPagePrinter", handle)
        written = c_uint32()
        while data := job.read(65536):
            self._call("WritePrinter", handle, data, len(data), pointer(written))
            if not written.value:
                raise queue_refused(self._name, "WritePrinter")
            job.seek(written.value - len(data), 1)
        self._call("EndPagePrinter", handle)

    def _call(self, function: str, *arguments: object) -> None:
        if not getattr(self._spooler, function)(*arguments):
            number = getattr(ctypes, "get_last_error", int)()
            raise queue_refused(self._name, f"{function}: {number}")


def queue_names(spooler: Any) -> list[str]:
    needed, count = c_uint32(), c_uint32()
    spooler.EnumPrintersW(_LOCAL_AND_SHARED, None, 4, None, 0, pointer(needed), pointer(count))
    buffer = ctypes.create_string_buffer(needed.value)
    if not spooler.EnumPrintersW(_LOCAL_AND_SHARED, None, 4, buffer, needed, pointer(needed), pointer(count)):
        return []
    printers = ctypes.cast(buffer, POINTER(PrinterInfo))
    return [printers[index].name for index in range(count.value)]
