"""A folder of labels: choose what to do, see the dry run file by file, and then write."""

import os
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QFileDialog,
    QLineEdit,
    QListWidgetItem,
    QSizePolicy,
    QSplitter,
    QTabWidget,
    QTreeWidgetItem,
    QWidget,
)

from designer.base.messages import DesignerError, Severity, at_line, msg
from designer.base.progress import Task
from designer.jobs.changes.printing import compare
from designer.jobs.many_files.finding import FoundFile, label_files
from designer.jobs.many_files.proposals import Proposal, propose
from designer.ui.app.language import say, tr
from designer.ui.app.worker import Worker
from designer.ui.dialogs.many_files.pages import CheckPage, ConvertPage, LogoPage, OperationPage, TextPage, logos_among
from designer.ui.dialogs.side_by_side import PagePreview, SideBySide
from designer.ui.widgets.background import Background
from designer.ui.widgets.icons import icon
from designer.ui.widgets.layouts import Notice, button, column, named, row, table
from designer.ui.widgets.plain import GOOD, SEVERITY_ICONS, heading, plain_label, plain_tip
from designer.ui.widgets.wrapping_list import WrappingList

_MOST_SENTENCES = 200


def _sentences(proposal: Proposal) -> Iterator[tuple[Severity, str]]:
    if proposal.error:
        yield "error", say(proposal.error)
    if proposal.output and os.path.exists(proposal.output):
        yield "warning", tr("It replaces {path}.", path=proposal.output)
    for severity, line, reason in proposal.remarks:
        yield severity, say(at_line(line, reason) if line else reason)
    for change in proposal.texts:
        yield "info", tr("Line {line}: {cause}", line=change.line, cause=f"“{change.before}” → “{change.after}”")
    for remark in proposal.conversion:
        yield "warning" if remark.is_loss else "info", say(remark.reason)


def _summary(proposal: Proposal) -> tuple[Severity | None, str]:
    """The mark and the words beside a file's name."""
    severities = [severity for severity, _ in _sentences(proposal)]
    problems = len(severities) - severities.count("info")
    worst: Severity | None = "error" if "error" in severities else "warning" if problems else None
    if proposal.error:
        return worst, tr("Failed")
    if problems:
        return worst, tr("Problems: {count:,}", count=problems)
    return None, tr("Changes: {count:,}", count=proposal.places) if proposal.after and not proposal.output else tr("OK")


def _previews(proposal: Proposal) -> list[PagePreview]:
    """The first label that changes, before and after."""
    before, after = proposal.before, proposal.after
    differing = compare(before, after) if before and after and before.label_at(1) else []
    page = next((each.old for each in differing if each.old is not None), 0)
    labels = (each.label_at(page) for each in (before, after) if each)
    return [PagePreview.of(label) for label in labels if label and not label.refusal]


def _write(proposals: Sequence[Proposal], task: Task) -> list[DesignerError | None]:
    """Each file's error, or None. Cancel stops between two files, and what was written is still told."""
    outcomes: list[DesignerError | None] = []
    for proposal in proposals:
        if task.is_cancelled:
            break
        try:
            proposal.write()
            outcomes.append(None)
        except DesignerError as error:
            outcomes.append(error)
        task.done = len(outcomes) / len(proposals)
    return outcomes


class ManyFilesDialog(QDialog):
    """Only what a dry run has shown can be written, and any other choice discards that."""

    open_requested = Signal(str)

    def __init__(self, parent: QWidget | None, folder: Path) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Many files"))
        self._proposals: list[Proposal] = []
        self._previewer, self._is_writing = Worker(self), False
        self._make_choices(folder)
        self._make_results()
        self._lay_out()
        self._connect()
        self._start_afresh()

    def _make_choices(self, folder: Path) -> None:
        self.folder, self.subfolders = named(QLineEdit(str(folder)), tr("Folder")), QCheckBox(tr("With subfolders"))
        self._browse_button = button(tr("Browse…"), "", self._browse)
        self.text, self.logo, self.convert, self.check = TextPage(), LogoPage(), ConvertPage(), CheckPage()
        self.tabs = QTabWidget()
        self.tabs.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        titles = tr("Replace a text"), tr("Replace a logo"), tr("Convert"), tr("Check")
        for page, title in zip((self.text, self.logo, self.convert, self.check), titles, strict=True):
            self.tabs.addTab(page, title)
            page.changed.connect(self._forget_dry_run)

    def _make_results(self) -> None:
        self.files, self.remarks = table(tr("File"), tr("Result")), WrappingList(tr("What changes"))
        self.files.setToolTip(tr("Double-click a file to open it."))
        self.pictures, self.notice, self.progress = SideBySide(), Notice(), Background()
        self.pictures.setMinimumHeight(80)
        self.remarks.setMinimumHeight(44)
        self._titles = heading(tr("Before")), heading(tr("After"))
        self.dry_run = button("", "", self._start_dry_run)
        self.dry_run.setDefault(True)
        self.write = button("", "content-save-outline", self._start_writing)

    def _lay_out(self) -> None:
        for title in self._titles:
            title.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        right, halves = QWidget(), QSplitter(childrenCollapsible=False)
        right.setLayout(shown := column(row(*self._titles), self.pictures, self.remarks))
        shown.setStretchFactor(self.pictures, 3)
        shown.setStretchFactor(self.remarks, 1)
        halves.addWidget(self.files)
        halves.addWidget(right)
        halves.setSizes([320, 680])
        where = row(plain_label(tr("Folder")), self.folder, self._browse_button, self.subfolders)
        close = button(tr("Close"), "", self.close)
        buttons = row(self.progress, None, self.dry_run, self.write, close)
        self.setLayout(column(where, self.tabs, halves, self.notice, buttons, grows=halves, margin=10))
        self.resize(1020, 660)

    def _connect(self) -> None:
        self._typing = QTimer(self, singleShot=True, interval=400)
        self._typing.timeout.connect(self._look_for_logos)
        for signal in (self.folder.textChanged, self.subfolders.toggled, self.tabs.currentChanged):
            signal.connect(self._start_afresh)
        self.files.currentItemChanged.connect(self._show_current)
        self.files.itemChanged.connect(self._enable)
        self.files.itemActivated.connect(self._open_current)
        self.finished.connect(self._stop)

    @property
    def _page(self) -> OperationPage:
        page = self.tabs.currentWidget()
        assert isinstance(page, OperationPage)
        return page

    @property
    def _folder(self) -> str:
        return os.path.expanduser(self.folder.text().strip())

    def _browse(self) -> None:
        if name := QFileDialog.getExistingDirectory(self, tr("Folder"), self._folder):
            self.folder.setText(name)

    def _file_search(self) -> Callable[[], list[FoundFile]]:
        if not os.path.isdir(self._folder):
            raise DesignerError(msg("There is no folder {path}.", path=self._folder))
        return partial(label_files, [self._folder], self.subfolders.isChecked(), self._page.output(self._folder))

    def _run(self, work: Callable[[Task], Any], done: Callable[[Any], object]) -> None:
        def end(then: Callable[[Any], object], outcome: object) -> None:
            self._is_writing = False
            then(outcome)
            self._enable()

        self.progress.run(work, partial(end, done), partial(end, self._fail), 100, "%p%")
        self._enable()

    def _stop(self) -> None:
        self._typing.stop()
        self._previewer.stop()
        self.progress.shutdown()

    def _fail(self, error: DesignerError) -> None:
        self.notice.say("info" if error.code == "cancelled" else "error", say(error))

    def _forget_dry_run(self) -> None:
        # The search for logos goes on while the new one is being chosen.
        if self._page is not self.logo or self.logo.old.count():
            self.progress.discard()
        self._show_proposals([])
        self.notice.say("info", "")

    def _start_afresh(self) -> None:
        self.progress.discard()
        self._forget_dry_run()
        self.logo.offer([])
        self._typing.start()

    def _look_for_logos(self) -> None:
        if self._page is self.logo and os.path.isdir(self._folder):
            find = self._file_search()
            self._run(lambda task: logos_among(find(), task), self.logo.offer)

    def _start_dry_run(self) -> None:
        try:
            find, operation_for = self._file_search(), self._page.operation_maker(self._folder)
        except DesignerError as error:
            self._fail(error)
            return
        self._forget_dry_run()

        def dry_run(task: Task) -> list[Proposal]:
            files = find()
            return list(propose(files, operation_for(files), progress=task))

        self._run(dry_run, self._end_dry_run)

    def _end_dry_run(self, proposals: Sequence[Proposal]) -> None:
        failed, changed = sum(bool(each.error) for each in proposals), sum(bool(each.after) for each in proposals)
        shown = [each for each in proposals if each.after or each.error or each.remarks or self._page is self.check]
        # What needs a look comes first.
        self._show_proposals(sorted(shown, key=lambda each: ("error", "warning", None).index(_summary(each)[0])))
        faulty = sum(bool(_summary(each)[0]) for each in shown)
        if self._page is self.check:
            text = tr("Files checked: {count:,}. With problems: {faulty:,}.", count=len(proposals), faulty=faulty)
        else:
            counts = {"count": changed, "all": len(proposals), "failed": failed}
            text = tr(
                "Nothing has been written yet. Files to write: {count:,} of {all:,}. Failed: {failed:,}.", **counts
            )
        self.notice.say("warning" if faulty else "info", text)

    def _show_proposals(self, proposals: Sequence[Proposal]) -> None:
        self.files.clear()
        self._proposals, items = list(proposals), []
        for proposal in proposals:
            severity, words = _summary(proposal)
            items.append(item := QTreeWidgetItem([proposal.file.name, words]))
            item.setIcon(1, icon(*SEVERITY_ICONS[severity]) if severity else icon("check-circle", GOOD))
            item.setToolTip(0, plain_tip(proposal.file.path))
            if proposal.after:
                item.setCheckState(0, Qt.CheckState.Checked)
        self.files.addTopLevelItems(items)
        if items:
            self.files.setCurrentItem(items[0])
        self._show_current()
        self._enable()

    def _current(self) -> Proposal | None:
        at = self.files.currentIndex().row()
        return self._proposals[at] if 0 <= at < len(self._proposals) else None

    def _open_current(self) -> None:
        if (proposal := self._current()) and proposal.before:
            self.open_requested.emit(proposal.file.path)

    def _show_current(self) -> None:
        self.remarks.clear()
        self.pictures.show_pages()
        if (proposal := self._current()) is None:
            return
        for severity, text in list(_sentences(proposal))[:_MOST_SENTENCES]:
            self.remarks.addItem(QListWidgetItem(icon(*SEVERITY_ICONS[severity]), " ".join(text.splitlines())))

        def show(pages: list[PagePreview]) -> None:
            if self._current() is proposal:
                self.pictures.show_pages(*pages)

        self._previewer.submit(partial(_previews, proposal), show, self._fail)

    def _ticked(self) -> list[tuple[QTreeWidgetItem, Proposal]]:
        pairs = ((self.files.topLevelItem(at), each) for at, each in enumerate(self._proposals))
        return [(item, each) for item, each in pairs if item and item.checkState(0) == Qt.CheckState.Checked]

    def _start_writing(self) -> None:
        ticked = self._ticked()
        self._is_writing = True
        self._run(partial(_write, [each for _, each in ticked]), partial(self._end_writing, ticked))

    def _end_writing(
        self, ticked: Sequence[tuple[QTreeWidgetItem, Proposal]], outcomes: Sequence[DesignerError | None]
    ) -> None:
        self.files.blockSignals(True)
        for (item, proposal), error in zip(ticked, outcomes, strict=False):
            item.setData(0, Qt.ItemDataRole.CheckStateRole, None)
            item.setText(1, tr("Failed") if error else tr("Written"))
            self._proposals[self.files.indexOfTopLevelItem(item)] = proposal._replace(error=error, output="")
            if error:
                item.setIcon(1, icon(*SEVERITY_ICONS["error"]))
        self.files.blockSignals(False)
        if unwritten := [item for (item, _), error in zip(ticked, outcomes, strict=False) if error]:
            self.files.setCurrentItem(unwritten[0])
        written, failed = outcomes.count(None), sum(bool(each.error) for each in self._proposals)
        text = tr("Files written: {count:,}. Failed: {failed:,}.", count=written, failed=failed)
        self.notice.say("good" if written == len(ticked) and not failed else "warning", text)
        self._show_current()

    def _enable(self) -> None:
        is_busy, is_check, count = self.progress.task is not None, self._page is self.check, len(self._ticked())
        for choice in (self.folder, self._browse_button, self.subfolders, self.tabs, self.files):
            choice.setEnabled(not self._is_writing)
        for part in (*self._titles, self.write):
            part.setVisible(not is_check)
        self.dry_run.setText(tr("Check") if is_check else tr("Dry run"))
        self.dry_run.setEnabled(not is_busy)
        self.write.setText(tr("Write the files ({count:,})", count=count))
        self.write.setEnabled(count > 0 and not is_busy)
