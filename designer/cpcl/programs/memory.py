"""Hold a program's variables while it is followed: their scopes, and what each block has changed."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from typing import NamedTuple

from designer.base.messages import Diagnostic
from designer.cpcl.programs.arithmetic import doubted
from designer.cpcl.programs.values import CodeGap, CodeHolder, CodeValue, doubting, joined, listed, not_followed


class _VariableChange(NamedTuple):
    """A variable's new holder or new value. `old` is its value before."""

    name: str
    holder: CodeHolder
    old: CodeValue | None
    is_in_place: bool


class _Scope(NamedTuple):
    """The names that a block declares, each with what it hides."""

    hidden: dict[str, CodeHolder | None]
    is_function: bool


class CodeMemory:
    """A builder, a list or a stream is a variable whose text grows."""

    def __init__(self) -> None:
        self._variables: dict[str, CodeHolder] = {}
        self._scopes: list[_Scope] = []
        self._versions = count(1)
        self._changes: list[_VariableChange] = []
        # Those whose names have ended.
        self._ended: list[CodeHolder] = []
        # A function that opens its stream anew for each line still writes to one printer.
        self._streams: dict[str, CodeHolder] = {}
        # What was added to any variable, in turn.
        self.added: list[CodeValue] = []
        self.remarks: list[Diagnostic] = []

    @property
    def depth(self) -> int:
        return len(self._scopes)

    def texts(self) -> list[CodeValue]:
        return [each.value for each in (*self._ended, *self._variables.values()) if each.value]

    def sent(self) -> list[CodeValue]:
        return [each.value for each in self._streams.values() if each.value]

    def has_open_field(self) -> bool:
        """Whether a label is being built in a variable that any function can reach."""
        local = {name for scope in self._scopes for name in scope.hidden}
        texts = (each.value for name, each in self._variables.items() if name not in local and each.kind != "plain")
        return any(each and each.starts_label and not each.ends_label for each in texts)

    def _key(self, path: str) -> str:
        """A constant may be named through its class, and a field through its object."""
        owner, _, name = path.rpartition(".")
        if path in self._variables or name not in self._variables:
            return path
        is_field = owner in ("this", "self", "Me") and all(name not in each.hidden for each in self._scopes)
        return name if is_field or owner[:1].isupper() else path

    def holder(self, path: str) -> CodeHolder:
        return self._variables.setdefault(self._key(path), CodeHolder())

    def get(self, path: str) -> CodeValue | None:
        holder = self._variables.get(self._key(path))
        if holder is None or holder.value is None:
            return None
        return holder.value._replace(holder=None if holder.kind == "plain" else holder)

    def version(self, path: str) -> int:
        holder = self._variables.get(self._key(path))
        return holder.version if holder else 0

    def touch(self, path: str) -> None:
        """From now on, an expression with this name in it is another variable."""
        self.holder(path).version = next(self._versions)

    def unknown(self, path: str, line: int) -> CodeValue:
        return CodeValue((self._gap(path, line),))

    def _gap(self, path: str, line: int) -> CodeGap:
        return CodeGap(path, path.rpartition(".")[2] or "value", line, version=next(self._versions))

    @contextmanager
    def scope(self, is_function: bool = False) -> Iterator[None]:
        self._scopes.append(_Scope({}, is_function))
        yield
        for name, hidden in self._scopes.pop().hidden.items():
            self._ended.append(self._variables.pop(name))
            self._variables |= {name: hidden} if hidden else {}

    def declare(self, name: str, in_function: bool = False) -> None:
        """In the innermost block, or else in its function, where a second declaration changes nothing."""
        scope = next((each for each in reversed(self._scopes) if each.is_function or not in_function), None)
        if scope and name not in scope.hidden:
            scope.hidden[name] = self._variables.get(name)
        elif in_function:
            return
        elif name in self._variables:
            self._ended.append(self._variables[name])
        self._variables[name] = CodeHolder()

    def is_outer_local(self, name: str) -> bool:
        """Whether an outer block of the same function has this variable."""
        for depth, scope in enumerate(reversed(self._scopes)):
            if name in scope.hidden or scope.is_function:
                return name in scope.hidden and depth > 0
        return bool(self._scopes) and name in self._variables

    def assign(self, path: str, value: CodeValue) -> None:
        holder = value.holder or CodeHolder(value, "plain" if value.items is None else "builder", next(self._versions))
        self._changes.append(_VariableChange(path, holder, self.get(path), is_in_place=False))
        self._variables[self._key(path)] = holder

    def change(self, holder: CodeHolder, value: CodeValue) -> None:
        self._changes.append(_VariableChange("", holder, holder.value, is_in_place=True))
        holder.value, holder.version = value._replace(holder=None), next(self._versions)

    def clear(self, holder: CodeHolder) -> None:
        self.change(holder, listed([]) if holder.value and holder.value.items is not None else CodeValue())

    def add(self, holder: CodeHolder, value: CodeValue, as_item: bool = False) -> None:
        old = holder.value or (listed([]) if as_item else CodeValue())
        is_list = old.items is not None and (as_item or bool(old.items) or value.items is not None)
        items = (value,) if value.items is None else value.items
        new = listed([*(old.items or ()), *items]) if is_list else joined([old, value])
        self.change(holder, new)
        # What goes to a stream without commands is a message.
        self.added += [value] if holder.kind != "stream" or new.has_cpcl else []

    def opened(self, path: str, is_stream: bool) -> CodeHolder:
        """The holder of a variable that a call adds to. One that was made by unknown means starts empty."""
        holder = self.holder(path)
        if holder.kind == "plain" and (holder.value is None or holder.value.is_unknown):
            holder = self._streams.setdefault(path, CodeHolder(kind="stream")) if is_stream else CodeHolder()
            self._variables[self._key(path)] = holder
        if holder.kind == "plain":
            holder.kind = "builder"
        return holder

    def lose_track(self, path: str, code: str, line: int) -> None:
        """`code` changes it in a way that is not followed. Commands are then in doubt, and a value is unknown."""
        value = self.get(path)
        if value and (value.holder or value.has_cpcl):
            self.change(self.holder(path), doubting(value, not_followed(code, line)))
        else:
            self.assign(path, self.unknown(path, line))

    @contextmanager
    def perhaps(self, doubt: Diagnostic, is_for_whole_labels: bool = True) -> Iterator[None]:
        """Around code that may run any number of times, and is followed once."""
        added, changed = len(self.added), len(self._changes)
        yield
        if not is_for_whole_labels and any(each.starts_label for each in self.added[added:]):
            return
        if any(each.has_cpcl for each in self.added[added:]):
            # The numbers that it sets go with its commands.
            self.remarks.append(doubt)
            return
        for change in {each.holder: each for each in reversed(self._changes[changed:])}.values():
            self._unsettle(change, doubt)

    @contextmanager
    def elsewhere(self, doubt: Diagnostic) -> Iterator[None]:
        """Around a function that nothing here calls. It may give a field its first value, but not surely another."""
        changed = len(self._changes)
        yield
        for change in self._changes[changed:]:
            if change.old and not change.is_in_place and not change.old.has_cpcl and change.holder.kind == "plain":
                self._unsettle(change, doubt)

    def _unsettle(self, change: _VariableChange, doubt: Diagnostic) -> None:
        holder, value = change.holder, change.holder.value
        if value is None or value == change.old or (value.is_unknown and holder.kind == "plain"):
            return
        if value.number is not None:
            holder.value = doubted(value, self._gap(change.name, doubt.line))
        elif change.is_in_place or holder.kind != "plain" or value.has_cpcl or "\n" in value.outline:
            holder.value = doubting(value, doubt)
        else:
            holder.value = self.unknown(change.name, doubt.line)
