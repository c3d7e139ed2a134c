"""Writing over a file changes its bytes and nothing else about it."""

import ctypes
import os
import stat
import sys
import threading
from pathlib import Path
from types import SimpleNamespace

import pytest

from designer.base import storage
from designer.base.messages import DesignerError
from designer.base.storage import atomic_write, write_file


@pytest.mark.parametrize("new", [b"n", b"much longer than before"])
def test_a_hard_link_sees_the_new_bytes(tmp_path, new):
    (tmp_path / "a").write_bytes(b"old bytes")
    os.link(tmp_path / "a", tmp_path / "b")
    write_file(tmp_path / "a", new)
    assert (tmp_path / "b").read_bytes() == new
    assert sorted(os.listdir(tmp_path)) == ["a", "b"]


@pytest.mark.skipif(not hasattr(os, "geteuid") or os.geteuid(), reason="only root can give a file away")
@pytest.mark.parametrize("may_give_away", [True, False])
def test_the_owner_and_group_stay(tmp_path, monkeypatch, may_give_away):
    def refuse(*_):
        raise PermissionError

    (path := tmp_path / "a").write_bytes(b"old")
    os.chown(path, 1234, 5678)
    path.chmod(0o660)
    if not may_give_away:
        monkeypatch.setattr(os, "chown", refuse)
    write_file(path, b"new")
    after = path.stat()
    assert (after.st_uid, after.st_gid, after.st_mode & 0o777, path.read_bytes()) == (1234, 5678, 0o660, b"new")


def test_a_full_disk_leaves_a_linked_file_whole(tmp_path, monkeypatch):
    def full_the_second_time(_):
        if calls.pop():
            raise OSError(28, "No space left on device")

    calls = [True, False]
    (tmp_path / "a").write_bytes(b"old")
    os.link(tmp_path / "a", tmp_path / "b")
    monkeypatch.setattr(os, "fsync", full_the_second_time)
    with pytest.raises(DesignerError, match="No space"):
        write_file(tmp_path / "a", b"new and longer")
    assert (tmp_path / "b").read_bytes() == b"old"


@pytest.fixture
def held(tmp_path, monkeypatch):
    """A file that can't be replaced for the next `held.tries` tries, as on Windows while an antivirus reads it."""
    held, replace = SimpleNamespace(path=tmp_path / "out.lbl", tries=10**6), os.replace

    def refusing(source, target):
        if target == held.path and held.tries:
            held.tries -= 1
            raise PermissionError(13, "Access is denied")
        replace(source, target)

    held.path.write_bytes(b"old")
    monkeypatch.setattr(os, "replace", refusing)
    monkeypatch.setattr(storage, "_HELD_SECONDS", 0.1)
    return held


def contents(folder):
    return {each.name: each.read_bytes() for each in folder.iterdir()}


def test_a_file_that_is_held_for_a_moment_is_replaced(held, tmp_path, monkeypatch):
    monkeypatch.setattr(storage, "_HELD_SECONDS", 30)
    held.tries = 3
    write_file(held.path, b"new")
    assert contents(tmp_path) == {"out.lbl": b"new"}


def test_a_save_that_fails_leaves_nothing_behind(held, tmp_path):
    with pytest.raises(DesignerError, match="Access is denied"):
        write_file(held.path, b"new")
    assert contents(tmp_path) == {"out.lbl": b"old"}


def test_a_finished_output_is_kept_beside_a_file_that_stays_held(held, tmp_path):
    (tmp_path / "out (2).lbl").write_bytes(b"mine")
    with pytest.raises(DesignerError, match=r"beside it, as out \(3\).lbl"), atomic_write(held.path) as stream:
        stream.write(b"new")
    assert contents(tmp_path) == {"out.lbl": b"old", "out (2).lbl": b"mine", "out (3).lbl": b"new"}


def test_it_is_kept_even_if_it_is_held_itself(held, tmp_path, monkeypatch):
    monkeypatch.setattr(Path, "rename", lambda *_: os.replace(None, held.path))
    with pytest.raises(DesignerError) as failure, atomic_write(held.path) as stream:
        stream.write(b"new")
    assert contents(tmp_path) == {"out.lbl": b"old", failure.value.reason.values["name"]: b"new"}


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows holds a file that is open")
def test_a_reader_really_holds_a_file_on_windows(tmp_path):
    (path := tmp_path / "a").write_bytes(b"old")
    with path.open("rb") as reader:
        threading.Timer(0.3, reader.close).start()
        write_file(path, b"new")
    assert contents(tmp_path) == {"a": b"new"}


@pytest.mark.skipif(sys.platform != "win32", reason="these are Windows' attributes")
def test_a_hidden_file_stays_hidden_and_a_read_only_one_is_refused(tmp_path):
    (path := tmp_path / "a").write_bytes(b"old")
    ctypes.windll.kernel32.SetFileAttributesW(str(path), stat.FILE_ATTRIBUTE_HIDDEN)
    write_file(path, b"new")
    assert path.stat().st_file_attributes & stat.FILE_ATTRIBUTE_HIDDEN
    path.chmod(stat.S_IREAD)
    with pytest.raises(DesignerError, match=r"Can't write .*: it is read-only"):
        write_file(path, b"newer")
    assert contents(tmp_path) == {"a": b"new"}


@pytest.mark.skipif(sys.platform != "win32", reason="these are Windows' permissions")
@pytest.mark.parametrize("has_its_own", [True, False])
def test_a_file_with_its_own_access_list_stays_the_same_file(tmp_path, monkeypatch, has_its_own):
    (path := tmp_path / "a").write_bytes(b"old")
    if has_its_own:
        monkeypatch.setattr("designer.base.windows_files._permissions", lambda each: each.name.encode())
    before = path.stat().st_ino
    write_file(path, b"new")
    assert (path.stat().st_ino == before, contents(tmp_path)) == (has_its_own, {"a": b"new"})
