"""The list of changes, with the lines of each, a picture of the difference, and the buttons that take them back."""

from collections.abc import Callable
from functools import partial
from itertools import islice
from typing import NamedTuple

from PIL import Image
from PySide6.QtCore import QSignalBlocker, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QHideEvent, QShowEvent, QTextCursor
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from designer.base.messages import DesignerError
from designer.base.progress import Task
from designer.cpcl.document import Document
from designer.cpcl.model.bitmap_rows import split_rows
from designer.jobs.changes.edits import Change, changed_lines, changes_between, differing_lines
from designer.jobs.changes.printing import Difference, compare
from designer.jobs.changes.sheet import ADDED, REMOVED, pictures
from designer.printers.profiles import get_profile
from designer.ui.app.language import say, say_in, tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.worker import Worker
from designer.ui.dialogs.comparison import ComparisonDialog, FittedPicture
from designer.ui.editing.editor import Editor
from designer.ui.editing.saved_file import digest, digest_on_disk
from designer.ui.editing.workspace import Workspace
from designer.ui.panels.changes import wording
from designer.ui.widgets.icons import icon
from designer.ui.widgets.layouts import Notice, button, column, named, row, text_view
from designer.ui.widgets.plain import plain_tip

_PAUSE_MS = 200
_MOST_CHANGES = 1000
_MOST_TOLD = 3
_TINT = 50


class _Review(NamedTuple):
    """Everything that the panel shows of one document."""

    old: Document
    new: Document
    changes: list[Change]
    lines: set[int]
    # An error where the two could not be drawn.
    differences: list[Difference] | DesignerError
    picture: Image.Image | None


def _review(read_saved: Callable[[], Document], new: Document, page: int, task: Task) -> _Review:
    old = read_saved()
    # A calibration since the file was opened is no change to it.
    if old.profile is not (profile := get_profile(old.profile.id)):
        old = old.with_setup(profile=profile)
    changes = list(islice(changes_between(old, new), _MOST_CHANGES))
    review = _Review(old, new, changes, changed_lines(old, new) if changes else set(), [], None)
    try:
        differences = compare(old, new, task) if changes else []
        drawn = [each for each in differences if each.old is not None or each.new is not None]
        shown = next((each for each in drawn if each.new == page), drawn[0] if drawn else None)
        return review._replace(differences=differences, picture=shown and pictures(old, new, shown).difference)
    except DesignerError as error:
        return review._replace(differences=error)


class ChangesPanel(QWidget):
    """While it shows, the changed objects are marked on the canvas. `saved` gives what reads the front file's disk."""

    # The changed lines, for the code pane.
    lines_marked = Signal(object)
    save_requested = Signal()

    def __init__(
        self, workspace: Workspace, preferences: Preferences, saved: Callable[[], Callable[[], Document]]
    ) -> None:
        super().__init__()
        self._workspace, self._preferences, self._saved = workspace, preferences, saved
        self._worker, self._task = Worker(self), Task()
        self._review: _Review | None = None
        # The editor whose objects are marked.
        self._marked: Editor | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self.refresh)
        self._make_widgets()
        self.list.currentRowChanged.connect(self._show_lines)
        self.list.itemClicked.connect(self._go_to_change)
        self.list.itemActivated.connect(self._go_to_change)
        self.picture.clicked.connect(self.compare.click)
        workspace.editor_changed.connect(self._clear)
        workspace.changed.connect(self.follow)
        self._clear()

    def _make_widgets(self) -> None:
        self.summary, self.list = Notice(), named(QListWidget(), tr("Changes"))
        self.list.setWordWrap(True)
        self.list.setIconSize(QSize(16, 16))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setMinimumHeight(48)
        self.lines = text_view(tr("The lines of the chosen change"))
        self.lines.setMinimumHeight(40)
        self.picture = FittedPicture(tr("The difference"))
        self.revert = button(tr("Revert"), "undo-variant", self._revert)
        self.revert_all = button(tr("Revert all"), "", self._revert_all)
        self.compare = button(tr("Before and after…"), "compare", self._compare)
        self.save = button(tr("Save"), "content-save-outline", self.save_requested.emit)
        reverting, ending = row(self.revert, self.revert_all, None), row(self.compare, None, self.save)
        layout = column(self.summary, self.list, self.lines, reverting, self.picture, ending, margin=8)
        for part, share in ((self.list, 3), (self.lines, 2), (self.picture, 4)):
            layout.setStretchFactor(part, share)
        self.setLayout(layout)
        self.setFocusProxy(self.list)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        self._clear()

    def shutdown(self) -> None:
        self._task.cancel()
        self._worker.stop()

    def follow(self) -> None:
        """The document, or the file on disk, has changed."""
        if self.isVisible():
            self._task.cancel()
            self._enable()
            self._pause.start()

    def refresh(self) -> None:
        self._pause.stop()
        self._task.cancel()
        if (editor := self._workspace.editor) is None or editor.in_gesture:
            return
        task = self._task = Task()
        if editor.document.is_long:
            self.summary.say("unknown", tr("Comparing…"))
        work = partial(task.run, partial(_review, self._saved(), editor.document, editor.page))
        self._worker.submit(work, partial(self._show, task), partial(self._fail, task))

    def _clear(self) -> None:
        self._task.cancel()
        self._present(None)
        self.summary.say("info", "")

    def _fail(self, task: Task, error: DesignerError) -> None:
        if not task.is_cancelled:
            self._present(None)
            self.summary.say("error", say(error))

    def _show(self, task: Task, review: _Review) -> None:
        if not task.is_cancelled:
            self._present(review)
            self.summary.say(*self._verdict(review))

    def _verdict(self, review: _Review) -> tuple[str, str]:
        differences, editor = review.differences, self._workspace.editor
        if isinstance(differences, DesignerError):
            return "error", tr("The two can't be drawn. {cause}", cause=differences.reason)
        if not review.changes:
            is_saved = editor is not None and editor.path is not None
            return "good", tr("It is the same as the file on disk.") if is_saved else tr("Nothing has been changed.")
        if not differences:
            return "good", tr("It prints the same as before.")
        unit = self._preferences.unit_for(review.new.profile)
        told = [
            f"{say(each.title)}: {' '.join(say_in(reason, unit) for reason in each.reasons)}"
            for each in differences[:_MOST_TOLD]
        ]
        if len(differences) > _MOST_TOLD:
            told.append(tr("Further differences: {count:,}.", count=len(differences) - _MOST_TOLD))
        if len(review.changes) == _MOST_CHANGES:
            told.append(tr("Only the first {count:,} changes are listed.", count=_MOST_CHANGES))
        return "info", "\n".join(told)

    def _present(self, review: _Review | None) -> None:
        self._review, chosen = review, self.list.currentRow()
        changes = review.changes if review else []
        has_pages = review is not None and review.new.label_at(1) is not None
        with QSignalBlocker(self.list):
            self.list.clear()
            for change in changes:
                text = wording.describe(change)
                if has_pages and change.page is not None:
                    text = tr("Label {number}", number=change.page + 1) + f": {text}"
                QListWidgetItem(icon(wording.ICONS[wording.verb_of(change)]), text, self.list).setToolTip(
                    plain_tip(text)
                )
            self.list.setCurrentRow(min(max(chosen, 0), len(changes) - 1))
        self.picture.show_picture(review.picture if review else None)
        self.lines_marked.emit(review.lines if review else set())
        self._mark(changes)
        self._show_lines()

    def _mark(self, changes: list[Change]) -> None:
        if self._marked is not None and self._marked is not self._workspace.editor:
            self._marked.aids.mark_changes(())
        editor = self._workspace.editor
        self._marked = editor if changes else None
        if editor is not None:
            uids = (each.uid for change in changes for each in split_rows(change.new.objects))
            gone = (change for change in changes if change.page == editor.page and not change.new.objects)
            editor.aids.mark_changes(uids, [each.bounds for change in gone for each in change.old.objects])

    def _current(self) -> _Review | None:
        """The review, unless an edit has overtaken it."""
        editor, review = self._workspace.editor, self._review
        return review if review and editor and editor.document.statements is review.new.statements else None

    def _chosen(self) -> Change | None:
        review, number = self._current(), self.list.currentRow()
        return review.changes[number] if review and number >= 0 else None

    def _enable(self) -> None:
        review = self._current()
        self.revert.setEnabled(self._chosen() is not None)
        self.revert_all.setEnabled(bool(review and review.changes))
        self.compare.setEnabled(bool(review and review.changes and isinstance(review.differences, list)))
        self.save.setEnabled(self._workspace.editor is not None)

    def _show_lines(self) -> None:
        self._enable()
        review, change = self._current(), self._chosen()
        lines = differing_lines(change, review.old, review.new) if review and change else []
        self.lines.setPlainText("\n".join(f"{sign} {text}" for sign, text in lines))
        for number, (sign, _) in enumerate(lines):
            cursor = QTextCursor(self.lines.document().findBlockByNumber(number))
            style = cursor.blockFormat()
            style.setBackground(QColor(*(ADDED if sign == "+" else REMOVED), _TINT))
            cursor.setBlockFormat(style)

    def _go_to_change(self) -> None:
        editor, change = self._workspace.editor, self._chosen()
        if editor and change:
            editor.go_to(editor.page if change.page is None else change.page)
            editor.select(change.new.objects)
            self._workspace.reveal_requested.emit()
            self._workspace.line_requested.emit(change.line)

    def _revert(self) -> None:
        if (editor := self._workspace.editor) and (change := self._chosen()):
            self._take_back(editor, tr("Revert"), change.revert)

    def _revert_all(self) -> None:
        if (editor := self._workspace.editor) and (review := self._current()):
            self._take_back(editor, tr("Revert all"), lambda: review.old)

    def _take_back(self, editor: Editor, title: str, revert: Callable[[], Document]) -> None:
        """It is an edit, so Undo brings the changes back."""
        # The button is about to be disabled, and Qt would hand the keyboard on to Save.
        self.list.setFocus()
        editor.change(title, lambda _: revert())
        if editor.path and digest_on_disk(editor.path) == (now := digest(editor.document.to_bytes())):
            editor.on_disk = now
            editor.history.setClean()
        self.refresh()

    def _compare(self) -> None:
        editor, review = self._workspace.editor, self._current()
        if editor and review and isinstance(review.differences, list):
            unit = self._preferences.unit_for(review.new.profile)
            ComparisonDialog(self, editor, review.old, review.differences, unit).open()
