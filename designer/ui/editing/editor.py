"""One open file: its document, undo history, page and selection."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from designer.base.messages import DesignerError
from designer.base.sequences import differing
from designer.cpcl.document import Document
from designer.cpcl.model.bitmap_rows import BitmapRows, Whole, is_row, join_rows, split_rows
from designer.cpcl.model.figures import Bounds
from designer.cpcl.model.group import Group, LabelObject
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.model.state import Setup
from designer.printers.profiles import get_profile
from designer.ui.app.language import say, tr
from designer.ui.editing import selection
from designer.ui.editing.aids import Aids
from designer.ui.editing.selection import Selection
from designer.ui.editing.turned_view import View, stored_angle

if TYPE_CHECKING:
    from designer.cpcl.groups.table import Cell, Span, TableRecipe
    from designer.ui.editing.picture_sources import Original

Edit = Callable[[Document], Document]

_UNDO_STEPS = 2000


class _Change(QUndoCommand):
    """Documents are immutable, so an undo step is just the one before and the one after."""

    def __init__(self, editor: "Editor", title: str, after: Document, gesture: object) -> None:
        super().__init__(title)
        self._editor, self.gesture = editor, gesture
        self._before, self.after = editor.document, after
        self._page, self._selected = editor.page, editor.selected

    def id(self) -> int:
        return -1 if self.gesture is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Change) or other.gesture != self.gesture:
            return False
        self.after = other.after
        return True

    def redo(self) -> None:
        self._editor.return_to(self.after, self._page)

    def undo(self) -> None:
        self._editor.return_to(self._before, self._page)
        self._editor.select_uids(self._selected)


class Editor(QObject):
    """Views read `document` and change it only through `change`, or `preview` and then `commit`."""

    # The document, the page or the copy.
    changed = Signal()
    selection_changed = Signal()
    # The name, or whether there is unsaved work.
    file_changed = Signal()
    # An edit was refused; the sentence says why.
    refused = Signal(str)
    # The last edit did more than was asked; the sentence says what.
    remarked = Signal(str)

    def __init__(self, document: Document, title: str, path: Path | None = None) -> None:
        super().__init__()
        self.document, self.title, self.path = document, title, path
        # The digest of the file when it was last read or written, to tell when another program changes it.
        self.on_disk: str | None = None
        # For a file that was opened from a printer: stores a document there again, and says whether that worked.
        self.save_back: Callable[[Document], bool] | None = None
        # From the path of a sample's table to that of the copy that saving gave it.
        self.copied_tables: dict[str, str] = {}
        self.page = self.copy = 0
        # The uids of the selected objects.
        self.selected: frozenset[int] = frozenset()
        # A table, as it shows, if one is all that is selected, and its chosen cells.
        self.table: tuple[Group, TableRecipe] | None = None
        self.cells: Span | None = None
        # The cell where that choice began, and the one where it ends.
        self.cell_corners: tuple[Cell, Cell] | None = None
        # Values shown in place of the stored samples, such as one row of a table. They are not an edit.
        self._shown_values: dict[str, str] = {}
        # The values of each of the label's lines, where several rows make one label.
        self._shown_lines: tuple[dict[str, str], ...] = ()
        self._shown_copies: int | None = None
        # Placeholders shown as they are written, while their text is being typed.
        self._as_written: frozenset[str] = frozenset()
        self._shown: Document | None = None
        self._shown_setup: tuple[Setup, Setup] | None = None
        # By page: a view that was chosen with no edit, and the stored angle that it overrules.
        self._looks: dict[int, tuple[int, int]] = {}
        self._before_gesture: Document | None = None
        self._selection = selection.NOTHING
        # What imported pictures were made from, by item uid, so that resizing loses nothing.
        self.originals: dict[int, Original] = {}
        # The page, as it is shown.
        self.label: Label | None = document.label_at(0)
        # Its outermost objects, where they show, with a driver's rows as one picture.
        self.wholes = join_rows(selection.as_printed(self.label.objects if self.label else (), self.label))
        self.aids = Aids(self)
        self.history = QUndoStack(self)
        self.history.setUndoLimit(_UNDO_STEPS)
        self.history.cleanChanged.connect(self.file_changed)

    @property
    def modified(self) -> bool:
        return not self.history.isClean()

    @property
    def shown(self) -> Document:
        """The document as it is previewed and sent: with any shown values filled in."""
        if not (self._shown_values or self._shown_copies or self._as_written):
            return self.document
        if self._shown is None:
            self._shown = replace(self.document, setup=self._setup_to_show())
        return self._shown

    def _setup_to_show(self) -> Setup:
        """Kept from edit to edit, since a statement is laid out again whenever its setup is another."""
        own = self.document.setup
        if self._shown_setup is None or self._shown_setup[0] is not own:
            filled = self.document.with_values(self._shown_values).setup
            position = own.position._replace(lines=self._shown_lines, quantity=self._shown_copies)
            self._shown_setup = own, replace(filled, plain=own.plain | self._as_written, position=position)
        return self._shown_setup[1]

    @property
    def is_receipt(self) -> bool:
        return self.label is not None and self.label.kind == "receipt"

    @property
    def view(self) -> View:
        label = self.label
        if label is None:
            return View(0, Bounds(0, 0, 0, 0))
        stored = stored_angle(label)
        angle, overruled = self._looks.get(self.page, (stored, stored))
        return View(angle if overruled == stored else stored, label.bounds)

    def look(self, angle: int) -> None:
        """Turn the view of this page, and leave the file as it is."""
        if self.label:
            self._looks[self.page] = (angle, stored_angle(self.label))
            self.changed.emit()

    @property
    def objects(self) -> list[LabelObject]:
        """The selected items and groups, in print order."""
        return self._selection.objects

    @property
    def printed_objects(self) -> Sequence[LabelObject]:
        """`objects`, where they show."""
        return selection.as_printed(self.objects, self.label)

    @property
    def pushed_down(self) -> int:
        """How far the growing frames above it have moved the selection from where the file has it."""
        if not (self.objects and self.label and self.label.adaptation.frames):
            return 0
        return selection.frame_of(self.printed_objects).y - selection.frame_of(self.objects).y

    @property
    def selection(self) -> list[Item]:
        """The selected items, with the members of the selected groups, in print order."""
        return selection.items_of(self.objects)

    @property
    def around(self) -> tuple[Group, ...]:
        """The plain groups that hold the selection, outermost first."""
        return self._selection.around

    @property
    def inside(self) -> Group | None:
        """The group that is being worked in."""
        return self.around[-1] if self.around else None

    @property
    def peers(self) -> Sequence[LabelObject]:
        """The objects that lie side by side with the selected ones, and those too."""
        return self.inside.children if self.inside else self.label.objects if self.label else ()

    def _follow_rows(self, before: Sequence[LabelObject], after: Sequence[LabelObject]) -> None:
        """A label that had no rows is searched for them only if the edit is on or beside one."""
        start, _, stop = differing(before, after)
        has_none = self.wholes is before and not any(map(is_row, after[max(0, start - 1) : stop + 1]))
        self.wholes = after if has_none else join_rows(after)

    def _with_new_rows(self, before: Sequence[LabelObject]) -> frozenset[int]:
        """An edit can give a driver's picture more rows. If the others are selected, so are these."""
        uids, known = self._selection.uids, {each.uid for each in before}
        for rows in (each for each in self.wholes if isinstance(each, BitmapRows)):
            own = {row.uid for row in rows.items}
            if own & uids and own & known <= uids:
                uids |= own
        return uids

    def _follow_table(self) -> None:
        self.table = self.cells = None
        match self.objects:
            case [Group() as group] if not group.is_plain:
                # Imported here, so that a launch does not wait for the recipes.
                from designer.cpcl.groups import table_edits
                from designer.cpcl.groups.table import TableRecipe

                if isinstance(table := selection.placed_recipe(group), TableRecipe):
                    self.table = group, table
                    bottom, right = len(table.rows) - 1, len(table.columns) - 1
                    corners = [(min(row, bottom), min(column, right)) for row, column in self.cell_corners or ()]
                    self.cells = table_edits.covering(table, *corners) if corners else None

    @property
    def in_gesture(self) -> bool:
        return self._before_gesture is not None

    def show(self, document: Document, page: int | None = None) -> None:
        self.document, self._shown = document, None
        self.page = max(0, self.page if page is None else page)
        # A long file's labels are counted only when there is no other way.
        if self.shown.label_at(self.page) is None:
            self.page = max(0, len(self.shown.labels) - 1)
        before = self.label.objects if self.label else ()
        self.label = label = self.shown.label_at(self.page)
        had_rows = self.wholes is not before and bool(self.selected)
        self._follow_rows(before, selection.as_printed(label.objects if label else (), label))
        self.copy = max(0, min(self.copy, label.quantity - 1)) if label else 0
        self._selection = self._selection.carried_to(label) if label else selection.NOTHING
        if label and had_rows:
            self._selection = selection.find(label.objects, self._with_new_rows(before))
        self._follow_table()
        self.changed.emit()
        if self._selection.uids != self.selected:
            self._set_selection(self._selection)

    def return_to(self, document: Document, page: int) -> None:
        """Show a step of the history. A calibration, Save As and fetching a picture are not edits, so they stay."""
        profile, now, then = get_profile(document.profile.id), self.document.setup, document.setup
        pictures = {**then.pictures, **now.pictures}
        if document.profile is not profile or then.pictures != pictures:
            document = document.with_setup(profile=profile, pictures=pictures)
        self.show(self.in_folder(document, now.folder), page)

    def in_folder(self, document: Document, folder: Path | None) -> Document:
        """A file remembers its table by a relative path, which has to follow it into another folder."""
        if document.setup.folder == folder:
            return document
        if folder and "table" in document.note:
            from designer.jobs.table_link import moved_to

            document = moved_to(document, folder.absolute(), self.copied_tables)
        return document.with_setup(folder=folder)

    def read_again(self) -> None:
        """Take up the clock, and the pictures and fonts that the label names, as they are now."""
        label = self.label
        if label is None or self.in_gesture:
            return
        has_typeface = any(group.is_redrawn for group in label.every_group)
        names_files = any(item.arguments and item.arguments.reads_outside for item in label.items)
        if has_typeface or names_files or self.document.setup.computed:
            self.show(self.document.with_setup())

    def release(self) -> None:
        """Let go of the history, whose steps refer back to this editor, when the file is closed."""
        self.blockSignals(True)
        self.history.clear()
        self.originals.clear()

    def show_values(
        self, values: dict[str, str], lines: tuple[dict[str, str], ...] = (), copies: int | None = None
    ) -> None:
        self._shown_copies = copies
        self._shown_values, self._shown_lines, self._shown_setup = values, lines, None
        self.show(self.document)

    def show_as_written(self, placeholders: frozenset[str]) -> None:
        if placeholders != self._as_written:
            self._as_written, self._shown_setup = placeholders, None
            self.show(self.document)

    def go_to(self, page: int, copy: int = 0) -> None:
        if (page, copy) != (self.page, self.copy):
            self.copy = copy
            self.show(self.document, page)

    def select(self, objects: Iterable[Whole]) -> None:
        """An object in a plain group is selected inside it; a member of any other group selects that group."""
        self.select_uids(frozenset(each.uid for each in split_rows(objects)))

    def _visible_peers(self) -> list[Whole]:
        return [each for each in join_rows(self.peers) if each.uid not in self.aids.hidden]

    def select_all(self) -> None:
        self.select(self._visible_peers())

    def select_next(self, step: int) -> None:
        """The next object in print order or, with -1, the one before."""
        # The pieces of a receipt's line that wraps share a uid.
        if peers := list({each.uid: each for each in self._visible_peers()}.values()):
            places = [place for place, each in enumerate(peers) if each.uid in self.selected]
            self.select([peers[(places[-1] + step if places else min(0, step)) % len(peers)]])

    def hide_selection(self) -> None:
        """Only from the canvas: it still prints. A selection that is hidden already is shown again."""
        hides = not self.selected <= self.aids.hidden
        self.aids.set_hidden(self.objects, hides)
        if hides:
            self.select(())

    def select_uids(self, uids: frozenset[int]) -> None:
        if uids != self.selected:
            self._set_selection(selection.find(self.label.objects if self.label else (), uids))

    def select_added(self, before: Label | None) -> None:
        self.select(self.label.objects_added_since(before) if self.label else ())

    def _set_selection(self, chosen: Selection) -> None:
        self._selection = chosen
        if (uids := chosen.uids) != self.selected:
            self.selected, self.cell_corners = uids, None
            self._follow_table()
            self.selection_changed.emit()

    def select_cells(self, first: "Cell | None", last: "Cell | None" = None) -> None:
        """Choose a cell of the selected table, the block between two, or none."""
        corners = (first, last or first) if first else None
        if corners != self.cell_corners:
            self.cell_corners = corners
            self._follow_table()
            self.selection_changed.emit()

    def select_line(self, line: int) -> None:
        """Go to the label that holds a line, and select the item on it or the group whose comment it is."""
        first, part = self.shown.part_at(line)
        for page, label in reversed(list(enumerate(part.labels, first))):
            if label.line <= line:
                self.go_to(page, self.copy if page == self.page else 0)
                self.select(selection.on_line(label, line))
                return

    def _edited(self, document: Document, edit: Edit) -> Document:
        """An edit measures what the user sees: the values of the row that is shown, and not their placeholders."""
        if not self._shown_values or self._as_written or document.setup is not self.document.setup:
            return edit(document)
        filled = self.shown if document is self.document else replace(document, setup=self._setup_to_show())
        after = edit(filled)
        if after is filled:
            return document
        # The row must not get into the document, so an edit that makes a new setup is made again without it.
        return replace(after, setup=document.setup) if after.setup is filled.setup else edit(document)

    def _with_snug_text(self, after: Document) -> Document:
        for group in (each for each in self.objects if isinstance(each, Group) and each.kind == "text-box"):
            # Imported here, so that a launch does not wait for the recipes.
            from designer.ui.editing.text_frames import kept_snug

            if after is not self.document and (label := after.label_at(self.page)):
                after = kept_snug(after, group, label)
        return after

    def apply(self, title: str, edit: Edit, gesture: object = None) -> None:
        """Make an edit one undo step, or raise DesignerError. Steps in a row with the same `gesture` merge."""
        self.cancel()
        after = self._with_snug_text(self._edited(self.document, edit))
        if after is not self.document:
            self.history.push(_Change(self, title, after, gesture))

    def change(self, title: str, edit: Edit, gesture: object = None) -> bool:
        """`apply`, but a refusal is announced instead of raised."""
        try:
            self.apply(title, edit, gesture)
        except DesignerError as error:
            self.refused.emit(say(error))
            return False
        return True

    def create(self, title: str, edit: Edit) -> bool:
        """`change`, and select the objects that the edit adds."""
        before = self.label
        if done := self.change(title, edit):
            self.select_added(before)
        return done

    def tell_of_counters(self, before: Document) -> None:
        """After a turn: only a counter can step a barcode whose caption is upside down, but it is not quite COUNT."""
        if names := ", ".join(name for name in self.document.setup.computed if name not in before.setup.computed):
            self.remarked.emit(
                tr("COUNT became the counter {name}, which this program steps when it prints.", name=names)
            )

    def preview(self, edit: Edit) -> bool:
        """Show one step of a gesture. Each step edits the document as it was when the gesture began."""
        self._before_gesture = self._before_gesture or self.document
        try:
            self.show(self._edited(self._before_gesture, edit))
        except DesignerError as error:
            self.refused.emit(say(error))
            return False
        return True

    def commit(self, title: str, gesture: object = None) -> None:
        before, self._before_gesture = self._before_gesture, None
        if before is not None and before is not self.document:
            after, self.document = self.document, before
            self.history.push(_Change(self, title, after, gesture))

    def cancel(self) -> None:
        before, self._before_gesture = self._before_gesture, None
        if before is not None and before is not self.document:
            self.show(before)
