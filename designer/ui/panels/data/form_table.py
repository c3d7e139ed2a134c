"""The table in which the print form looks rows up."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath

from PySide6.QtWidgets import QWidget

from designer.base.messages import DesignerError, Message, msg
from designer.cpcl.document import Document
from designer.jobs.form import FormDesign, FormLookup, FoundRow, guessed_form, plain_form, stored_form
from designer.jobs.table_link import read_link
from designer.jobs.tables.reading import read_table
from designer.jobs.variables import variables
from designer.ui.panels.data.binding import Binding, stamp_of
from designer.ui.panels.data.tables import may_open


class FormTable:
    """The open table, or else the one that the label remembers, as it is on disk at each lookup.

    It is read while the form waits, so that what a scanner types meanwhile is kept, and in order.
    """

    def __init__(self, document: Document, binding: Binding | None, parent: QWidget | None) -> None:
        self._document, self._names = document, [each.name for each in variables(document)]
        # A copy, since it is read again by itself.
        self._binding = replace(binding) if binding else None
        self._lookup: FormLookup | None = None
        stored, link = stored_form(document), binding.link if binding else read_link(document)
        is_wanted = stored is None or bool(stored.key)
        self._link = link if link and is_wanted and (binding or may_open(link, document, parent)) else None
        self.name = PurePath(link.source.path).name if link else ""
        self.design = stored or plain_form(document)
        # Whether the key is a guess, since nobody has designed the form.
        self.is_guessed = stored is None
        # Why nothing could be looked up when the form opened.
        self.failure: DesignerError | None = None
        try:
            if stored is None and self._link:
                self.design = self._guessed()
            if self.design.key:
                self._current_lookup()
        except DesignerError as error:
            self.failure = error

    def _guessed(self) -> FormDesign:
        binding = self._current_binding()
        return guessed_form(self._document, binding.columns(self._names), binding.column_of(binding.group_by))

    def _current_binding(self) -> Binding:
        if (link := self._link) is None:
            raise DesignerError(msg("This form looks rows up, but the label's table is not open."), "bad-table")
        if self._binding is None or self._binding.is_stale:
            stamp = stamp_of(link.source.path)
            wanted = {link.columns.get(it.name, it.name) for it in self.design.fields}
            binding = Binding(link.source, read_table(link.source, wanted - {""}), stamp=stamp)
            binding.adopt(link)
            self._binding, self._lookup = binding, None
        return self._binding

    def _current_lookup(self) -> FormLookup:
        binding = self._current_binding()
        if self._lookup is None:
            plan = binding.plan(self._document, [*self._names, self.design.key])
            self._lookup = FormLookup(binding.grouped(plan), self.design)
        return self._lookup

    def doubts(self) -> Iterator[Message]:
        """What the user has to know before a looked-up label prints."""
        if self._link and self._binding:
            yield from self._binding.doubts()
        if self._lookup:
            yield from self._lookup.cautions

    def has(self, key: str) -> bool:
        """In the table as it was last read."""
        return self._lookup is not None and self._lookup.has(key)

    def find(self, key: str) -> FoundRow:
        return self._current_lookup().find(key)
