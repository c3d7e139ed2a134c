"""What a file has on Windows beside its bytes."""

import ctypes
import stat
import sys
from pathlib import Path

_OWNER_AND_ACCESS_LIST = 0x1 | 0x4
_ATTRIBUTES = stat.FILE_ATTRIBUTE_HIDDEN | stat.FILE_ATTRIBUTE_SYSTEM | stat.FILE_ATTRIBUTE_ENCRYPTED


def _permissions(path: Path) -> bytes:
    """The security descriptor. It is empty on a drive that keeps none."""
    if sys.platform == "win32":
        read, size = ctypes.windll.advapi32.GetFileSecurityW, ctypes.c_ulong()
        read(str(path), _OWNER_AND_ACCESS_LIST, None, 0, ctypes.byref(size))
        descriptor = ctypes.create_string_buffer(size.value)
        if read(str(path), _OWNER_AND_ACCESS_LIST, descriptor, size, ctypes.byref(size)):
            return descriptor.raw
    return b""


def rename_would_lose(new: Path, old: Path) -> bool:
    """Whether the old file has an owner, permissions or attributes that a new one in its folder does not get."""
    return bool(getattr(old.stat(), "st_file_attributes", 0) & _ATTRIBUTES) or _permissions(new) != _permissions(old)
