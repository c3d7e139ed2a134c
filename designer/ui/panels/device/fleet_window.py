"""The window that lists every saved printer, and sends to several at once."""

import os
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QFileDialog, QGridLayout, QWidget

from designer.base.messages import DesignerError, Message, msg
from designer.base.storage import write_file
from designer.cpcl.document import Document
from designer.cpcl.loading import load
from designer.device import backup, fleet, restoring, sending
from designer.device.advice import Advice
from designer.device.batch import Watcher
from designer.device.fleet import PrinterResult, Work
from designer.device.printer import Printer, is_risky
from designer.device.saved import DEFAULT_PROFILE, SavedPrinter
from designer.device.specimens import trial_label
from designer.device.tally import BatchStopped
from designer.jobs.output.writer import JobWriter
from designer.jobs.run.plan import Plan, refreshed
from designer.jobs.run.print_run import PrintRun
from designer.printers.profiles import get_profile
from designer.ui.app.language import say, tr
from designer.ui.app.worker import Worker
from designer.ui.panels.device import uploading
from designer.ui.panels.device.fleet_dialogs import (
    DifferencesDialog,
    EverydayChoice,
    FleetRestoreDialog,
    NamedChoice,
    SettingDialog,
)
from designer.ui.panels.device.fleet_list import FleetList
from designer.ui.panels.device.fleet_runner import FleetRunner
from designer.ui.panels.device.sender import first_lines
from designer.ui.panels.device.session import PrinterSession
from designer.ui.panels.device.uploading import Upload
from designer.ui.widgets import plain
from designer.ui.widgets.layouts import Notice, button, column, row, size_text

# What work gives for the list: the kind of mark, and its sentences.
_Told = tuple[str, Sequence[Message]]


def _print(printer: Printer, target: SavedPrinter, run: sending.Sendable, title: str) -> _Told:
    warnings: list[Message] = []

    def refuse(cause: Message) -> None:
        raise DesignerError(msg("{cause} To print it anyway, send it from the Printer tab.", cause=cause))

    def advised(advice: Advice) -> None:
        if advice.runaway_feed:
            refuse(advice.runaway_feed)
        warnings.extend(filter(None, [advice.wrong_language]))

    try:
        watcher = Watcher(advised=advised, warned=warnings.append, lacks_picture=refuse)
        tally = sending.send_run(printer, run, watcher, title=title)
    except BatchStopped as error:
        raise DesignerError(error.account(of_rows=False), error.code) from error
    warnings.extend(filter(None, [fleet.silence_warning(target, tally)]))
    kind = "warning" if warnings or tally.needs_a_look else "good"
    return kind, [tally.verdict(title, size_text(tally.size), target.name), *warnings]


def _store(printer: Printer, upload: Upload) -> _Told:
    verified = upload.store(printer)
    return "good" if verified else "warning", [upload.outcome(verified)]


def _change(printer: Printer, choice: EverydayChoice | NamedChoice) -> _Told:
    confirmation = choice.apply(printer)
    return ("good", [confirmation]) if confirmation else ("warning", [msg("Sent, but it could not be read back.")])


def _checked_runs(document: Document, targets: Sequence[SavedPrinter]) -> tuple[dict[str, PrintRun], list[str]]:
    """A run for each printer, all with one clock, and what to ask about first."""
    document = refreshed(document.at())
    runs: dict[str, PrintRun] = {}
    concerns: dict[object, list[Message]] = {}
    for target in targets:
        plan = Plan.of_file(sending.for_printer(document, target), offset=target.offset)
        run = runs[target.name] = PrintRun(plan, is_rehearsal=target.address.scheme == "virtual")
        if len(targets) > 1:
            fleet.refuse_repeating_numbers(run)
        if (model := target.profile) not in concerns:
            try:
                found = run.check(gravest=True)
                concerns[model] = found.concerns + found.doubts
            except DesignerError as error:
                # That model's printers fail with it, and the others need not.
                concerns[model] = [msg("{name}: {cause}", name=plan.document.profile.name, cause=error.reason)]
    return runs, list(dict.fromkeys(say(each) for found in concerns.values() for each in found))


class FleetWindow(QDialog):
    """Its buttons act on the ticked printers, and each printer's result shows in its own row."""

    def __init__(self, session: PrinterSession, manage: Callable[[SavedPrinter], object], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("All printers"))
        self._session, self._runner, self._checker = session, FleetRunner(session, self), Worker(self)
        # The names of the printers that are at work, and of those that are asked for their overview.
        self.working: set[str] = set()
        self.asking: set[str] = set()
        self._is_checking = False
        self.list, self.notice = FleetList(), Notice()
        self.test = button(tr("Test label"), "label-outline", self._send_test_label)
        self.send = button(tr("Send the open label"), "printer-outline", self._send_label)
        self.upload = button(tr("Upload…"), "upload", self._upload)
        self.setting = button(tr("Setting…"), "tune", self._send_setting)
        self.backup = button(tr("Back up…"), "archive-arrow-down-outline", self._back_up)
        self.restore = button(tr("Restore…"), "backup-restore", self._restore)
        self.compare = button(tr("Compare settings"), "compare-horizontal", self._compare)
        self.compare.setToolTip(tr("Tick two printers."))
        self.manage = button(tr("Manage…"), "", lambda: self.list.current and manage(self.list.current))
        self.refresh = button(tr("Refresh"), "refresh", lambda: self._ask(list(self.list.printers.values())))
        self.cancel = button(tr("Cancel"), "", self._runner.cancel)
        self._for_ticked = (self.test, self.send, self.upload, self.setting, self.backup, self.restore, self.compare)
        buttons = QGridLayout()
        for at, each in enumerate((*self._for_ticked, self.manage)):
            buttons.addWidget(each, *divmod(at, 4))
        last = row(self.notice, None, self.refresh, self.cancel, button(tr("Close"), "", self.close), grows=self.notice)
        self.setLayout(column(self.list, buttons, last, grows=self.list, margin=10))
        self.resize(880, 460)
        session.printers_changed.connect(self._follow_saved)
        for signal in (self.list.ticks_changed, self.list.view.currentItemChanged, session.workspace.editor_changed):
            signal.connect(self._enable)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not event.spontaneous():
            self.list.reload()
            self._ask(list(self.list.printers.values()))

    def shutdown(self) -> None:
        self._runner.shutdown()
        self._checker.stop()
        self.close()

    def _follow_saved(self) -> None:
        if self.isVisible():
            self._ask(self.list.reload())

    def _enable(self) -> None:
        names = {each.name for each in self.list.ticked}
        is_free = bool(names) and not (names & self.working or self._is_checking)
        for each in self._for_ticked:
            each.setEnabled(is_free)
        self.send.setEnabled(is_free and self._session.workspace.editor is not None)
        self.compare.setEnabled(is_free and len(names) == 2)
        self.manage.setEnabled(self.list.current is not None)
        self.cancel.setEnabled(bool(self.working or self.asking))

    def _with_models(self, printers: Sequence[SavedPrinter]) -> list[SavedPrinter]:
        """One that is saved without a model follows the label in front, as it does in the Printer tab."""
        editor = self._session.workspace.editor
        usual = editor.document.profile.id if editor else DEFAULT_PROFILE
        return [each._replace(profile=each.profile or usual) for each in printers]

    def _ask(self, printers: Sequence[SavedPrinter]) -> None:
        def show(result: PrinterResult) -> None:
            self.asking.discard(result.target.name)
            self.list.show_overview(result)
            self._enable()

        printers = [each for each in printers if each.name not in self.asking | self.working]
        for each in printers:
            self.asking.add(each.name)
            self.list.show_asking(each.name)
        self._runner.run(self._with_models(printers), lambda printer, _: fleet.overview(printer), show)
        self._enable()

    def _targets(self) -> list[SavedPrinter]:
        """The ticked printers, or none if they can't be sent to together."""
        targets = self._with_models(self.list.ticked)
        try:
            fleet.refuse_repeats(targets)
        except DesignerError as error:
            self._fail(error)
            return []
        self.notice.say("info", "")
        paths = [path for each in targets if (path := each.address.file) and os.path.isfile(path)]
        may_go_on = not paths or plain.confirm(self, tr("Replace {name}?", name=", ".join(paths)), tr("Replace"))
        return targets if may_go_on else []

    def _fail(self, error: DesignerError) -> None:
        self.notice.say("error", say(error))

    def _run(self, targets: Sequence[SavedPrinter], work: Work, then: Callable[[PrinterResult], object]) -> None:
        def finish(result: PrinterResult) -> None:
            self.working.discard(result.target.name)
            if result.error:
                self.list.show_result(result.target.name, "error", say(result.error))
            then(result)
            self._enable()

        for each in targets:
            self.working.add(each.name)
            self.list.show_result(each.name, "unknown", tr("Working…"))
        self._runner.run(targets, work, finish)
        self._enable()

    def _run_and_count(
        self,
        targets: Sequence[SavedPrinter],
        work: Callable[[Printer, SavedPrinter], _Told],
        ended: Callable[[str], object] = lambda name: None,
    ) -> None:
        """Show each printer's result, and count them. `ended` hears each printer's name."""
        kinds: list[str] = []

        def show(result: PrinterResult) -> None:
            ended(result.target.name)
            kinds.append("error" if result.error else result.value[0])
            if not result.error:
                self.list.show_result(result.target.name, kinds[-1], " ".join(map(say, result.value[1])))
            failed, waiting = kinds.count("error"), len(targets) - len(kinds)
            counts = {"done": kinds.count("good"), "unsure": kinds.count("warning"), "failed": failed}
            kind = "error" if failed else "info" if waiting else "warning" if "warning" in kinds else "good"
            told = tr("Done: {done}. To check: {unsure}. Failed: {failed}. Working: {busy}.", busy=waiting, **counts)
            self.notice.say(kind, told)

        self._run(targets, work, show)

    def _send_test_label(self) -> None:
        title = tr("Test label")

        def send(printer: Printer, target: SavedPrinter) -> _Told:
            job = JobWriter(load(trial_label(printer.profile), printer.profile), offset=target.offset).job()
            return _print(printer, target, sending.ReadyJob(job), title)

        self._run_and_count(self._targets(), send)

    def _send_label(self) -> None:
        def checked(then: Callable[[], object]) -> None:
            self._is_checking = False
            then()
            self._enable()

        workspace = self._session.workspace
        if (editor := workspace.editor) and (targets := self._targets()) and workspace.confirm_shown():
            title, self._is_checking = editor.title, True
            self._checker.submit(
                partial(_checked_runs, editor.shown, targets),
                lambda found: checked(partial(self._send_runs, targets, title, *found)),
                lambda error: checked(partial(self._fail, error)),
            )
            self._enable()

    def _send_runs(
        self, targets: Sequence[SavedPrinter], title: str, runs: dict[str, PrintRun], concerns: list[str]
    ) -> None:
        question = tr("Print all of {title} on each of the {count} ticked printers?", title=title, count=len(targets))
        if not plain.confirm(self, question, tr("Send"), first_lines(concerns)):
            return
        try:
            # Here rather than on the printers' threads, so that the numbers rise down the list.
            for run in runs.values():
                run.reserve()
        except DesignerError as error:
            self._fail(error)
            return
        self._run_and_count(
            targets,
            lambda printer, target: _print(printer, target, runs[target.name], title),
            # This gives back the numbers of a run that never started; any other has ended already.
            lambda name: runs[name].end(finished=False, began=False),
        )

    def _upload(self) -> None:
        if not (targets := self._targets()):
            return
        profiles = [get_profile(each.profile or DEFAULT_PROFILE) for each in targets]
        # A picture is sized for the narrowest head that can have it.
        narrowest = min(profiles, key=lambda each: (not each.stores_pictures, each.head_width))
        try:
            upload = uploading.choose(self, narrowest)
        except DesignerError as error:
            self._fail(error)
            return
        if upload is None:
            return
        question = tr("Store {name} on each of the {count} ticked printers?", name=upload.name, count=len(targets))
        if plain.confirm(self, question, tr("Store"), tr("Any file of that name is replaced.")):
            self._run_and_count(targets, lambda printer, _: _store(printer, upload))

    def _send_setting(self) -> None:
        if not (targets := self._targets()):
            return
        dialog = SettingDialog([get_profile(each.profile or DEFAULT_PROFILE) for each in targets], self)
        is_accepted, choice = dialog.exec(), dialog.choice
        dialog.deleteLater()
        if is_accepted and isinstance(choice, NamedChoice) and is_risky(choice.name):
            more = tr("This can delete data, reset the printer or break the connection.")
            is_accepted = plain.confirm(self, tr("Send {title} anyway?", title=choice.name), tr("Send"), more)
        if is_accepted:
            self._run_and_count(targets, lambda printer, _: _change(printer, choice))

    def _back_up(self) -> None:
        targets = self._targets()
        if not (folder := targets and QFileDialog.getExistingDirectory(self, "", str(self._session.folder))):
            return
        self._session.folder = Path(folder)
        stems = backup.file_stems([each.name for each in targets])
        paths = {name: Path(folder, f"{stem}-backup.zip") for name, stem in stems.items()}

        def take(printer: Printer, target: SavedPrinter) -> _Told:
            taken, path = backup.take(printer), paths[target.name]
            write_file(path, backup.pack(taken))
            told = [msg("Saved {path}.", path=path.name), taken.summary(), *taken.left_out]
            return "warning" if taken.left_out else "good", told

        taken = ", ".join(path.name for path in paths.values() if path.exists())
        if not taken or plain.confirm(self, tr("Replace {name}?", name=taken), tr("Replace")):
            self._run_and_count(targets, take)

    def _restore(self) -> None:
        targets, kinds = self._targets(), f"{tr('Printer backup')} (*.zip);;{tr('All files')} (*)"
        if not (
            path := targets and QFileDialog.getOpenFileName(self, tr("Restore"), str(self._session.folder), kinds)[0]
        ):
            return
        try:
            wanted = backup.read_backup(path)
        except DesignerError as error:
            self._fail(error)
            return
        dialog = FleetRestoreDialog([each.name for each in targets], self)

        def compared(result: PrinterResult) -> None:
            if dialog.isVisible():
                dialog.add(result)
            if not result.error:
                told = tr("Not restored.") if result.value.changes else tr("There is nothing to change.")
                self.list.show_result(result.target.name, "warning" if result.value.changes else "good", told)

        def apply(printer: Printer, target: SavedPrinter) -> _Told:
            restored = restoring.apply(printer, dialog.restorations[target.name])
            kind = "error" if restored.refused else "warning" if restored.unchecked else "good"
            return kind, [restored.summary(), *restored.refused]

        dialog.accepted.connect(
            lambda: self._run_and_count([each for each in targets if each.name in dialog.restorations], apply)
        )
        dialog.open()
        self._run(targets, lambda printer, _: restoring.Comparison(printer, wanted).restoration(False), compared)

    def _compare(self) -> None:
        targets, found = self._targets(), {}

        def read(result: PrinterResult) -> None:
            if not result.error:
                found[result.target.name] = result.value
                told = tr("Settings read: {count}.", count=len(result.value))
                self.list.show_result(result.target.name, "good", told)
            if len(found) == 2:
                names = [each.name for each in targets]
                DifferencesDialog(names, fleet.differences(*(found[name] for name in names)), self).open()

        self._run(targets, lambda printer, _: fleet.settings_to_compare(printer), read)
