"""What the canvas holds between events: its tool, the gesture or the text in progress, and the marks for them."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QRect, QRectF, Qt, Signal
from PySide6.QtGui import QPainter

from designer.cpcl.model.bitmap_rows import join_rows
from designer.cpcl.model.figures import union
from designer.cpcl.model.item import Item
from designer.cpcl.model.label import Label
from designer.cpcl.types.items import type_of
from designer.ui.app.language import tr
from designer.ui.app.preferences import Preferences
from designer.ui.app.units import Unit
from designer.ui.canvas import handles, marks, names, tools
from designer.ui.canvas.marks import CanvasMarks
from designer.ui.canvas.overlay import Overlay, paint_focus
from designer.ui.canvas.viewport import Viewport
from designer.ui.editing.editor import Editor
from designer.ui.editing.selection import can_enter

if TYPE_CHECKING:
    from designer.ui.canvas.gestures import Gesture
    from designer.ui.canvas.text_editor import TextEditor
    from designer.ui.canvas.typist import Typist

_MOST_PATCHES = 24


class Stage(Viewport):
    """The label, with a tool in hand and at most one gesture or one text open."""

    tool_finished = Signal()
    picture_opened = Signal()
    hinted = Signal(str)

    def __init__(self, editor: Editor, preferences: Preferences) -> None:
        super().__init__(editor)
        self.preferences, self.tool = preferences, tools.SELECT
        self._typist: Typist | None = None
        self.gesture: Gesture | None = None
        self.marks = CanvasMarks()
        self._dragged = False
        self._hinting = self._is_stepping = False
        self.setAccessibleName(tr("Canvas"))
        self.viewport().setMouseTracking(True)
        editor.changed.connect(self._unhover)
        editor.selection_changed.connect(self._describe_selection)
        for signal in (
            editor.selection_changed,
            preferences.changed,
            self.view_changed,
            editor.aids.changed,
            editor.aids.marks_changed,
        ):
            signal.connect(self._redraw)
        self._redraw()

    @property
    def unit(self) -> Unit:
        return self.preferences.unit_for(self.editor.document.profile)

    @property
    def typist(self) -> "Typist":
        if self._typist is None:
            from designer.ui.canvas.typist import Typist

            self._typist = Typist(self)
            self._typist.changed.connect(self._typist_changed)
        return self._typist

    @property
    def text_editor(self) -> "TextEditor | None":
        return self._typist.text_editor if self._typist else None

    @property
    def _drawn_label(self) -> Label | None:
        label = self.editor.label
        return label if label and not label.refusal else None

    def settle(self) -> None:
        """Keep what is being typed and drop any drag, before a command acts on the document."""
        if self._typist:
            self._typist.settle()
        if gesture := self.gesture:
            self._set_gesture(None)
            gesture.cancel()

    def set_tool(self, tool: tools.Tool) -> None:
        is_drawing = tool is not tools.SELECT
        if tool in tools.PICTURE_TOOLS:
            self._hint(tr("Drag a rectangle over the picture."))
        elif tool is not self.tool:
            self._hint(tr("Click or drag on the label, or press Enter.") if is_drawing else "")
        self.tool = tool
        self.viewport().setCursor(Qt.CursorShape.CrossCursor if is_drawing else Qt.CursorShape.ArrowCursor)

    def _hint(self, sentence: str) -> None:
        """Only a hint is cleared: whatever else the status bar says has its own time."""
        if sentence or self._hinting:
            self.hinted.emit(sentence)
        self._hinting = bool(sentence)

    def _typist_changed(self, hint: str) -> None:
        self._hint(hint)
        self._redraw()

    def open_selection(self) -> None:
        """Go into the one selected object: a group's members, a picture's dialog, or anything else's text."""
        label, wholes = self._drawn_label, join_rows(self.editor.objects)
        if label is None or len({each.uid for each in wholes}) != 1:
            return
        target = self.editor.objects[0]
        if self.editor.is_receipt:
            self.typist.open()
        elif not label.editable:
            self.editor.refused.emit(tr("This label uses a stored format. Its values are in Properties."))
        elif target.locked:
            self.editor.refused.emit(tr("This item is locked."))
        elif target.uid in self.editor.aids.hidden:
            self.editor.refused.emit(tr("This item is hidden."))
        elif can_enter(target):
            self.editor.select(target.children[:1])
        elif isinstance(target, Item) and type_of(target).is_picture:
            self.picture_opened.emit()
        else:
            self.typist.open()

    def _set_gesture(self, gesture: "Gesture | None") -> None:
        self._hint("")
        self.gesture, self.steady, self._dragged = gesture, gesture is not None, False
        self._unhover()

    def _unhover(self) -> None:
        self.label_scene.hover(None)
        self._redraw()

    def _describe_selection(self) -> None:
        """For a screen reader, which speaks the canvas's description when it changes."""
        match join_rows(self.editor.objects):
            case []:
                self.setAccessibleDescription("")
            case [whole]:
                self.setAccessibleDescription(names.spoken_name(whole, self.editor.view, self.unit))
            case several:
                self.setAccessibleDescription(tr("{count} objects selected", count=len(several)))

    def _place_handles(self) -> None:
        editor, gesture = self.editor, self.gesture
        is_busy = self.text_editor or (gesture and (gesture.ghost or (self._dragged and not gesture.shows_handles)))
        shows = self._drawn_label and not is_busy and editor.aids.hidden.isdisjoint(editor.selected)
        self.label_scene.show_handles(handles.grips(editor, self.view, self.zoom) if shows else (), self.zoom)

    def _current_marks(self) -> CanvasMarks:
        label, gesture, hovered = self._drawn_label, self.gesture, self.label_scene.hovered
        if label is None:
            return CanvasMarks(has_focus=self.hasFocus())
        found = marks.of_label(self.editor, label)._replace(
            grid=self.unit.grid * self.unit.dots if self.preferences.is_on("grid") else 0,
            hovered=[hovered.target.bounds] if hovered else (),
            has_focus=self.hasFocus(),
        )
        found, typing = found.with_changes(self).with_handles(self), self.text_editor
        if self.editor.objects and not (typing and typing.draws_frame) and not (gesture and gesture.ghost):
            found = found.with_outlines(self)
        return found.with_gesture(gesture) if gesture else found

    def _redraw(self) -> None:
        """Repaint where a mark has come or gone."""
        if self._is_stepping:
            return
        self._place_handles()
        old, self.marks = self.marks, self._current_marks()
        areas = self.marks.areas_changed_from(old)
        if areas is None or len(areas) > _MOST_PATCHES:
            self.viewport().update()
            return
        # A ghost covers much of the view, and one rectangle is quicker to paint than what is left of several.
        for area in [union([*areas])] if areas and self.marks.ghost else areas:
            self.viewport().update(self.around(area))
        for x, y in self.marks.pixels_changed_from(old):
            self.viewport().update(x - 6, y - 6, 13, 13)

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        to_screen, visible = self.viewportTransform(), QRectF(self.viewport().rect())
        painter.save()
        painter.resetTransform()
        if label := self._drawn_label:
            grown = label._replace(height=self.sheet.bounds.height)
            Overlay(painter, to_screen, visible, grown).paint(self.marks, QRectF(rect))
        if self.marks.has_focus:
            paint_focus(painter, visible)
        for handle in self.label_scene.handles:
            handle.draw(painter, to_screen, visible)
        painter.restore()
