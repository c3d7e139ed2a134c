"""The problems pane: what would go wrong on paper, checked away from the window's thread."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem, QWidget

from designer.base.messages import DesignerError
from designer.cpcl.document import Document
from designer.cpcl.model.item import Item
from designer.ui.app.language import say, tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.worker import Worker
from designer.ui.editing.editor import Editor
from designer.ui.editing.workspace import Workspace
from designer.ui.panels.problem_sentences import object_at, sentence_for, unknown_font_file
from designer.ui.widgets.icons import icon
from designer.ui.widgets.layouts import button, column, row
from designer.ui.widgets.plain import SEVERITY_ICONS, empty_state, plain_label, plain_menu_text, plain_tip
from designer.ui.widgets.wrapping_list import WrappingList

if TYPE_CHECKING:
    from designer.jobs.checks import Finding, Fix

_PAUSE_MS = 250
_MOST_FIXES = 2
_WORST_FIRST = ("error", "warning", "info")


def problem_list() -> QListWidget:
    """Its entries wrap, since the remedy is at the end of a message."""
    return WrappingList(tr("Problems"))


class ProblemsPanel(QWidget):
    """Checks the file in front soon after each change, lists what it finds, and offers the fixes."""

    # The current findings, in line order.
    found = Signal(list)
    # By each barcode's uid, the text that it scans as, or None. Qt's own dict type takes only text as keys.
    scanned = Signal(object)
    as_image_requested = Signal()
    values_requested = Signal()

    def __init__(self, workspace: Workspace, preferences: Preferences | None = None) -> None:
        super().__init__()
        self._preferences = preferences or Preferences(self)
        self._workspace, self._worker = workspace, Worker(self)
        self.findings: list[Finding] = []
        self._checked: Document | None = None
        # Counts changes, so that a check can tell that it has been overtaken.
        self._round = 0
        self._as_image = self._wants_all = False
        self._followed: Document | None = None
        # The lines of the labels that were checked, where those are not all.
        self._lines: range | None = None
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._make_widgets()
        self._timer.timeout.connect(self._check)
        workspace.editor_changed.connect(self._forget)
        workspace.changed.connect(self._follow)
        self._preferences.changed.connect(self._write_sentences)
        workspace.printer_changed.connect(self._expire)
        self._forget()
        self._expire()

    def _make_widgets(self) -> None:
        self.list = problem_list()
        self.list.setFrameShape(QFrame.Shape.NoFrame)
        self.list.currentRowChanged.connect(self._offer_fixes)
        self.list.itemClicked.connect(self._go_to_current)
        self.list.itemActivated.connect(self._go_to_current)
        self.empty = empty_state("")
        self.fix_buttons = [button("", "auto-fix", partial(self._fix, at)) for at in range(_MOST_FIXES)]
        self.stand_in = button(tr("Choose a stand-in…"), "format-font", self._choose_stand_in)
        self.give_value = button(tr("Give it a value"), "code-braces", self.values_requested.emit)
        self._fix_bar = QWidget()
        self._fix_bar.setLayout(column(self.give_value, *self.fix_buttons, self.stand_in, None))
        self._fix_bar.setContentsMargins(0, 6, 6, 6)
        self._scope, self._scope_bar = plain_label(muted=True), QWidget()
        self.check_all = button(tr("Check the whole file"), "", self._check_all)
        self._scope_bar.setLayout(row(self._scope, self.check_all, None))
        self._scope_bar.setContentsMargins(8, 0, 0, 4)
        self._scope_bar.hide()
        findings = row(self.list, self.empty, self._fix_bar, grows=self.list)
        self.setLayout(column(findings, self._scope_bar, grows=findings))

    @property
    def current(self) -> "Finding | None":
        at = self.list.currentRow()
        return self.findings[at] if 0 <= at < len(self.findings) else None

    @property
    def is_up_to_date(self) -> bool:
        editor = self._workspace.editor
        return editor is not None and editor.shown is self._checked

    @property
    def is_partial(self) -> bool:
        """Whether only some labels of a long file have been checked."""
        return self._lines is not None

    def set_as_image(self, as_image: bool) -> None:
        """Follow the switch for printing exactly as previewed, under which fonts and encodings don't matter."""
        self._as_image = as_image
        self._expire()

    def shutdown(self) -> None:
        self._round += 1
        self._timer.stop()
        self._worker.stop(1)

    def _expire(self) -> None:
        self._round += 1
        self._timer.start()

    def _follow(self) -> None:
        """Turning the page changes no problem, unless it leaves the part of a long file that was checked."""
        editor = self._workspace.editor
        document = editor.shown if editor else None
        line = editor.label.line if editor and editor.label else 1
        if document is not self._followed or (self._lines is not None and line not in self._lines):
            self._followed, self._wants_all = document, False
            self._expire()

    def _check_all(self) -> None:
        self._wants_all, self._lines = True, None
        self._scope.setText(tr("Checking every label…"))
        self.check_all.hide()
        self._expire()

    def _part_to_check(self, editor: Editor) -> Document:
        """Checking a long file takes a while, so that is done on request, and otherwise the labels near the page."""
        document, self._lines = editor.shown, None
        is_partial = document.is_long and not self._wants_all and editor.label is not None
        if is_partial and editor.label:
            first, document = document.part_at(editor.label.line)
            self._lines = range(document.first_line, document.labels[-1].line + 1)
            last = first + len(document.labels)
            several = tr("Only labels {first:,} to {last:,} are checked.", first=first + 1, last=last)
            self._scope.setText(several if last > first + 1 else tr("Only label {last:,} is checked.", last=last))
        self._scope_bar.setVisible(editor.shown.is_long)
        self.check_all.setVisible(is_partial)
        return document

    def _forget(self) -> None:
        self._lines = None
        self._scope_bar.hide()
        self._expire()
        self._show(None, [], {})

    def _check(self) -> None:
        # Imported here, so that a launch does not wait for the checks.
        from designer.jobs.checks import Finding, Report, inspect

        workspace, started = self._workspace, self._round
        if workspace.editor is None:
            return
        if workspace.editor.in_gesture:
            self._timer.start()
            return
        document, part = workspace.editor.shown, self._part_to_check(workspace.editor)
        if document.is_long:
            self.empty.setText(tr("Checking…"))
        about = partial(
            inspect, link_speed=workspace.link_speed, printer_files=workspace.printer_files, as_image=self._as_image
        )

        def is_stale() -> bool:
            return self._round != started

        def done(report: Report) -> None:
            if not is_stale():
                self._scope_bar.setVisible(part is not document)
                self._show(document, report.findings, report.scans)

        def failed(error: DesignerError) -> None:
            done(Report([Finding(1, "error", error.code, error.reason)], {}))

        self._worker.submit(lambda: is_stale() or about(part, stopped=is_stale), done, failed)

    def _show(self, document: Document | None, findings: Sequence["Finding"], scans: object) -> None:
        before, self._checked = self.current, document
        scrolled = self.list.verticalScrollBar().value()
        self.list.clear()
        self.findings = sorted(findings, key=lambda finding: _WORST_FIRST.index(finding.severity))
        for finding in self.findings:
            entry = QListWidgetItem(icon(*SEVERITY_ICONS[finding.severity]), "", self.list)
            entry.setToolTip(plain_tip(finding.code))
        self._write_sentences()
        same = (
            at
            for at, each in enumerate(self.findings)
            if before and (each.line, each.code) == (before.line, before.code)
        )
        self.list.setCurrentRow(next(same, 0))
        self.list.verticalScrollBar().setValue(scrolled)
        self.list.setVisible(bool(self.findings))
        self.empty.setVisible(not self.findings)
        self.empty.setText(tr("No problems found.") if document else "")
        self._offer_fixes()
        self.found.emit(findings)
        self.scanned.emit(scans)

    def _write_sentences(self) -> None:
        if document := self._checked:
            unit = self._preferences.unit_for(document.profile)
            for place, finding in enumerate(self.findings):
                self.list.item(place).setText(sentence_for(finding, document, unit))

    def _fixes(self) -> tuple["Fix", ...]:
        return self.current.fixes[:_MOST_FIXES] if self.current else ()

    def _offer_fixes(self) -> None:
        fixes = self._fixes()
        for at, each in enumerate(self.fix_buttons):
            each.setText(plain_menu_text(say(fixes[at].title)) if at < len(fixes) else "")
            each.setVisible(at < len(fixes))
        has_font_file = bool(self.current and unknown_font_file(self.current))
        self.stand_in.setVisible(has_font_file)
        lacks_value = self.current is not None and self.current.code == "unfilled-variable"
        self.give_value.setVisible(lacks_value)
        self._fix_bar.setVisible(bool(fixes) or has_font_file or lacks_value)

    def _choose_stand_in(self) -> None:
        from designer.ui.dialogs.stand_in_font import choose_stand_in

        if (editor := self._workspace.editor) and (finding := self.current):
            _, target = object_at(editor.shown, finding.line) or (None, None)
            choose_stand_in(self, editor, unknown_font_file(finding), target if isinstance(target, Item) else None)

    def _go_to_current(self) -> None:
        if (editor := self._workspace.editor) and (finding := self.current):
            editor.select_line(finding.line)
            self._workspace.line_requested.emit(finding.line)

    def _fix(self, at: int) -> None:
        editor, fix = self._workspace.editor, self._fixes()[at]
        if fix.edit is None:
            self.as_image_requested.emit()
        elif editor and self.is_up_to_date:
            editor.change(say(fix.title), fix.edit)
        self._timer.stop()
        self._check()
