"""The merge: every row is checked first, and then streamed to the printer or a file."""

from collections import ChainMap
from collections.abc import Sequence
from functools import partial
from pathlib import PurePath

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QWidget

from designer.base.messages import DesignerError, Message, Problem, msg
from designer.base.storage import refuse_replacing
from designer.device.history.resuming import skipping_warning
from designer.jobs.output.stored import format_name_for
from designer.jobs.run.plan import Plan, as_template, refreshed
from designer.jobs.run.print_run import PrintRun
from designer.jobs.run.review import Review, Verdicts
from designer.jobs.variables import inputs, variables
from designer.ui.app.language import say, tr
from designer.ui.editing.editor import Editor
from designer.ui.panels.data.binding import Binding
from designer.ui.panels.data.merge_options import PDF_FILE, PRINTER, MergeOptions
from designer.ui.panels.data.merge_parts import ReviewList, ask_about_changed, ask_about_hidden, ask_for_path
from designer.ui.panels.data.merge_run import MergeRun
from designer.ui.panels.data.row_grid import RowGrid
from designer.ui.panels.device.panel import DevicePanel
from designer.ui.widgets import plain
from designer.ui.widgets.background import Background
from designer.ui.widgets.icons import icon
from designer.ui.widgets.layouts import Notice, button, column, row, scrolling
from designer.ui.widgets.plain import ElidedLabel

_PAUSE_MS = 200
_IN_DOUBT = Problem("warning", "in-doubt", msg("This row was sent, but the printer did not confirm it."))
_NO_REVIEW = Review([], frozenset(), 0, [])


class MergePanel(QWidget):
    """It stands beside the canvas, which is its preview, and follows edits to the label while no merge is running."""

    # Show a row on the canvas.
    row_requested = Signal(int)
    # The binding has another column for copies.
    copies_chosen = Signal()
    # The table has changed on disk, and the user wants its new rows.
    reading_requested = Signal()
    labels_changed = Signal()
    # A run has finished or stopped, and `outcome` says how.
    ended = Signal()
    closed = Signal()

    def __init__(
        self, editor: Editor, binding: Binding, device: DevicePanel, earlier: "MergePanel | None" = None
    ) -> None:
        """`earlier` is the merge of the same table before it was read again."""
        super().__init__()
        self.editor, self._binding, self._device = editor, binding, device
        self.table, self.table_path = binding.table, binding.source.path
        self._printer, self._basis = device.target, self._current_basis()
        self.options, self.grid = MergeOptions(self._whole_plan()), RowGrid(self.table)
        # The chosen rows of each label, where several rows make one.
        self.labels: list[Sequence[int]] = []
        # The plan that `_review` is about; None while there is none that could be run.
        self._checked: Plan | None = None
        self._review, self._verdicts = _NO_REVIEW, Verdicts()
        # What `_verdicts` holds for, whichever rows are chosen.
        self._verdicts_for: object = None
        self._starts_when_checked = False
        self._copies_column = binding.copies_column
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._make_widgets()
        self._run = MergeRun(device, self.progress)
        if earlier:
            self._carry_on(earlier)
        self._connect()
        self._check()

    def _carry_on(self, earlier: "MergePanel") -> None:
        lost = self.options.take_over(earlier.options)
        self.grid.search.setText(earlier.grid.search.text())
        self._run.was_broken = earlier._run.was_broken
        told = [earlier.outcome.text()] if self._run.was_broken else []
        if lost:
            told.append(tr("Ticked rows that were not found again, and so are not ticked: {count:,}.", count=lost))
        elif self.options.is_narrowed:
            told.append(tr("The table was read again; check the ticked rows and “Start at row”."))
        self.outcome.say("warning", " ".join(told))

    def _make_widgets(self) -> None:
        heading = ElidedLabel(f"{tr('Rows to merge')}: {self.editor.title}, {PurePath(self.table_path).name}")
        self.problems = ReviewList()
        self.unmatched, self.summary, self.outcome, self.progress = Notice(), Notice(), Notice(), Background()
        self.skip = QCheckBox(tr("Leave out the refused rows"))
        self.fix = button("", "auto-fix", self._apply_fix)
        self.start = button("", "", self._start)
        self.close_button = button(tr("Close"), "", self._stop_or_close)
        # On a small screen the choices scroll, so that what is wrong and the buttons stay in sight.
        choices = scrolling(column(self.grid, self.options, grows=self.grid))
        notices = (self.unmatched, self.summary, self.problems, row(self.fix, None), self.progress, self.outcome)
        buttons = row(self.skip, None, self.start, self.close_button)
        layout = column(heading, choices, *notices, buttons, margin=8)
        layout.setStretchFactor(choices, 5)
        layout.setStretchFactor(self.problems, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.grid.search)

    def _connect(self) -> None:
        self._timer.timeout.connect(self._check)
        self.options.changed.connect(self._expire)
        self.grid.model.ticks_changed.connect(lambda: self.options.show_ticked(self.grid.model.ticked))
        self.grid.row_chosen.connect(self.row_requested)
        self.problems.row_chosen.connect(self._show_row)
        self.options.copies.activated.connect(self._choose_copies)
        self.progress.progressed.connect(self._show_marks)
        self.skip.toggled.connect(self._enable)
        self._run.waiting.connect(partial(self.outcome.say, "warning"))
        self._run.ended.connect(self._end)
        self._device.session.target_changed.connect(self.follow)

    @property
    def is_running(self) -> bool:
        return self._run.is_running

    def _current_basis(self) -> object:
        """All that the rows' problems depend on, beside the options."""
        document, binding = self.editor.document, self._binding
        return (
            document.statements,
            document.profile,
            dict(binding.chosen),
            binding.group_by,
            binding.copies_column,
            self._device.session.target,
        )

    def follow(self) -> None:
        if not self.is_running and (basis := self._current_basis()) != self._basis:
            self._basis, self._printer = basis, self._device.session.target
            if self._copies_column != self._binding.copies_column:
                self._copies_column = self._binding.copies_column
                self.options.show_copies(self._binding.column_of(self._copies_column))
            self._expire()

    def _whole_plan(self) -> Plan:
        document, binding = as_template(self.editor.document), self._binding
        plan = binding.plan(document, (variable.name for variable in variables(document)))
        columns = plan.columns
        needed = inputs(document.with_values(dict.fromkeys(columns, "")))
        self._without_column = [each.name for each in needed if each.name not in columns]
        self._as_written = {
            each.name: each.spellings[0] for each in needed if each.name not in {**document.setup.values, **columns}
        }
        as_image, name = self._device.as_image.isChecked(), format_name_for(self.editor.title)
        return plan._replace(document=document.with_values(self._as_written), as_image=as_image, format_name=name)

    def _choose_copies(self, index: int) -> None:
        self._binding.copies_column = self._copies_column = self.table.columns[index - 1] if index else ""
        self.copies_chosen.emit()

    def abandon(self) -> None:
        self._timer.stop()
        self.progress.shutdown()
        self.grid.shutdown()
        self.closed.emit()

    def close_when_done(self) -> None:
        """For a file that has been closed. A batch that is under way is not broken off for that."""
        if self.is_running:
            self.ended.connect(self.abandon)
        else:
            self.abandon()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._stop_or_close()
        else:
            super().keyPressEvent(event)

    def _stop_or_close(self) -> None:
        """Closing a running merge only stops it, so that the user sees where to resume."""
        if self.is_running:
            self.progress.cancel()
        else:
            self.abandon()

    def _enable(self) -> None:
        to_printer, refused = self.options.output.currentIndex() == PRINTER, len(self._review.refused)
        is_ready = self._checked is not None and (
            not refused or (self.skip.isChecked() and refused < self._checked.size)
        )
        count = self._checked.size - refused if self._checked else 0
        is_grouped = self._checked is not None and bool(self._checked.groups)
        counted = tr("Print labels: {count:,}", count=count) if is_grouped else tr("Print rows: {count:,}", count=count)
        self.start.setText(tr("Save…") if not to_printer else counted if count else tr("Print"))
        self.start.setIcon(icon("printer-outline" if to_printer else "content-save-outline"))
        self.start.setEnabled(is_ready and not self.is_running)
        for part in (self.options, self.grid, self.skip, self.fix):
            part.setEnabled(not self.is_running)
        self.skip.setVisible(bool(refused))
        self.fix.setText(say(self.problems.fix.title) if self.problems.fix else "")
        self.fix.setVisible(self.problems.fix is not None)

    def _expire(self) -> None:
        # A click on Print may be what ended the edit.
        self._checked, self._starts_when_checked = None, self.start.isDown()
        if self.outcome.kind == "good":
            self.outcome.say("info", "")
        self.grid.model.show_included(None)
        self.progress.discard()
        self._enable()
        self._timer.start()

    def _check(self) -> None:
        self._enable()
        self.options.output.setItemText(PRINTER, self._printer.name)
        try:
            self.grid.model.show_ticked(self.options.chosen())
            whole = self._whole_plan()
            if lost := self._binding.lost_columns(whole.document, whole.columns):
                raise DesignerError(lost[0], "unfilled-variable")
            plan = self.options.plan(whole, self._printer, self._binding.grouped)
        except DesignerError as error:
            self._show_labels([])
            self._show_review(None, _NO_REVIEW, error)
            return
        self._show_labels(list(plan.groups.values()))
        self.grid.model.show_included(plan.line_spans)
        names = ", ".join(self._without_column)
        self.unmatched.say(
            "warning", names and tr("With no column, these are the same on every label: {names}", names=names)
        )
        self.summary.say("unknown", tr("Checking the rows…"))
        failed = partial(self._show_review, None, _NO_REVIEW)
        basis = self._basis, plan.copies_column, plan.as_image, plan.format_name, plan.offset, plan.groups
        if basis != self._verdicts_for:
            self._verdicts, self._verdicts_for = Verdicts(), basis
        check = partial(PrintRun(plan).check, known=self._verdicts, gravest=True)
        self.progress.run(check, partial(self._show_review, plan), failed, plan.size)

    def _show_labels(self, labels: list[Sequence[int]]) -> None:
        if labels != self.labels:
            self.labels = labels
            self.labels_changed.emit()

    def _show_marks(self) -> None:
        if not self.is_running:
            doubts = dict.fromkeys(self._run.in_doubt, _IN_DOUBT)
            self.grid.show_problems(ChainMap(doubts, self._verdicts.problems) if doubts else self._verdicts.problems)

    def _show_review(self, plan: Plan | None, found: Review, error: DesignerError | None = None) -> None:
        self._checked, self._review = plan, found
        self.problems.present(found, self.table.problems)
        self._show_marks()
        if error:
            self.summary.say("error", say(error))
        elif plan:
            counts = {"count": plan.size, "refused": len(found.refused), "warned": found.warned}
            kind = (
                "error" if found.refused or found.in_template else "warning" if self.problems.list.count() else "good"
            )
            if plan.groups:
                self.summary.say(kind, tr("Labels: {count}. Refused: {refused}. With a warning: {warned}.", **counts))
            else:
                self.summary.say(kind, tr("Rows: {count}. Refused: {refused}. With a warning: {warned}.", **counts))
        self._enable()
        if self._starts_when_checked:
            self._starts_when_checked = False
            self.start.click()

    def _apply_fix(self) -> None:
        if (fix := self.problems.fix) and fix.edit:
            self.editor.change(say(fix.title), fix.edit)
            self.follow()

    def _show_row(self, number: int) -> None:
        self.grid.go_to(number)
        self.row_requested.emit(number)

    def _start(self) -> None:
        self.follow()
        self._starts_when_checked = self._checked is None
        if self._checked is None or not self._may_use_table() or not self._settle_hidden_ticks():
            return
        plan = self._review.without_refused(self._checked)
        plan = plan._replace(document=refreshed(plan.document))
        self.outcome.say("info", "")
        if self.options.output.currentIndex() != PRINTER:
            self._write(plan)
        elif self._device.jobs.unfinished:
            self.outcome.say("warning", tr("The printer has not finished another job; print this one after it."))
        elif self._device.jobs.agreed(self.editor.title, self._concerns(plan)):
            self._run.send(plan, self.editor.title)
            self.grid.show_problems(self._verdicts.problems)
        if self.is_running:
            # Qt would hand the keyboard to Close, where a stray Space stops the batch.
            self.summary.setFocus()
        self._enable()

    def _may_use_table(self) -> bool:
        """Someone who has corrected a price in the spreadsheet expects the new one."""
        if not self._binding.is_stale:
            return True
        wants_new = ask_about_changed(self, PurePath(self.table_path).name)
        if wants_new:
            self.reading_requested.emit()
        return wants_new is False

    def _settle_hidden_ticks(self) -> bool:
        """After a search, the user may well think that only what it shows will print. Gives whether to go on now."""
        hidden = self.grid.hidden_ticks()
        wants_hidden = ask_about_hidden(self, hidden) if hidden else True
        if wants_hidden is False:
            self.grid.untick_hidden()
            self._starts_when_checked = True
        return bool(wants_hidden)

    def _write(self, plan: Plan) -> None:
        doubts = [say(each) for each in (skipping_warning(plan, None), *self._table_doubts()) if each]
        if doubts and not plain.confirm(self, tr("Merge anyway?"), tr("Merge"), "\n".join(doubts)):
            return
        start = PurePath(self.table_path).with_name(f"{PurePath(self.editor.title).stem}-merged")
        path = ask_for_path(self, start, wants_pdf=self.options.output.currentIndex() == PDF_FILE)
        try:
            refuse_replacing(path, self.editor.path, self.table_path)
        except DesignerError as error:
            self.outcome.say("error", say(error))
            return
        if path:
            self._run.write(plan, path)

    def _table_doubts(self) -> list[Message]:
        return [*self._binding.samples_in_use(self.editor.document), *self._binding.doubts()]

    def _concerns(self, plan: Plan) -> list[Message]:
        concerns = self._review._replace(unfilled=", ".join(self._as_written.values())).concerns
        concerns += self._table_doubts()
        known = self._device.session.workspace.printer_files
        if plan.format_name and (known is None or plan.format_name.upper() in known):
            concerns.append(msg("This stores a file on the printer, replacing any of the same name."))
        return concerns

    def _end(self, next_row: int, kind: str, outcome: str) -> None:
        if next_row:
            self.options.first_row.setValue(next_row)
        self._show_marks()
        self._enable()
        self.follow()
        self.outcome.say(kind, outcome)
        self.ended.emit()
