"""What the canvas marks over the label, as a value: comparing two shows which parts need painting again."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage

from designer.cpcl.interpret.resolve import drawing_of
from designer.cpcl.model.bitmap_rows import join_rows
from designer.cpcl.model.figures import Bounds, union
from designer.cpcl.model.group import Group
from designer.cpcl.model.label import Label
from designer.ui.canvas import snapping
from designer.ui.canvas.sheet_item import REACH
from designer.ui.canvas.viewport import Viewport
from designer.ui.editing.editor import Editor
from designer.ui.editing.selection import as_printed, frame_of

if TYPE_CHECKING:
    from designer.ui.canvas.gestures import Gesture

# An axis, 0 for x and 1 for y, and the place on it.
Straight = tuple[int, int]
Pixel = tuple[int, int]

_MOST_OUTLINES = 60
# In pixels.
_SMALLEST_OUTLINE = 7


class CanvasMarks(NamedTuple):
    """Areas are in the label's dots; the places of handles, which keep their size at any zoom, in pixels."""

    grid: float = 0
    head_width: int = 0
    guides: Sequence[Straight] = ()
    # The objects of the group that is being worked in.
    inside: Sequence[Bounds] = ()
    ghost: tuple[QImage, Bounds] | None = None
    alignments: Sequence[Straight] = ()
    # A rubber band, or chosen cells.
    tinted: Sequence[Bounds] = ()
    hovered: Sequence[Bounds] = ()
    selected: Sequence[Bounds] = ()
    locked: Sequence[Bounds] = ()
    # The frame around several selected objects.
    block: Sequence[Bounds] = ()
    # Objects with no ink, which could not be found otherwise.
    blanks: Sequence[Bounds] = ()
    overflows: Sequence[Bounds] = ()
    handles: Sequence[Pixel] = ()
    # What differs from the file on disk.
    changed: Sequence[Bounds] = ()
    removed: Sequence[Bounds] = ()
    has_focus: bool = False

    def with_outlines(self, canvas: Viewport) -> "CanvasMarks":
        printed = canvas.editor.printed_objects
        objects = outlined = join_rows(printed)
        if len(objects) > _MOST_OUTLINES:
            # The outlines of hundreds of tiny objects would hide what they make.
            outlined = [each for each in objects if min(each.bounds[2:]) * canvas.zoom >= _SMALLEST_OUTLINE]
        return self._replace(
            selected=[each.bounds for each in outlined if not each.locked],
            locked=[each.bounds for each in outlined if each.locked],
            block=[frame_of(printed)] if len(objects) > 1 else (),
            tinted=_chosen_cells(canvas.editor),
        )

    def with_handles(self, canvas: Viewport) -> "CanvasMarks":
        """The handles paint themselves; their places say where to paint again."""
        room, transform = QRectF(canvas.viewport().rect()), canvas.viewportTransform()
        centres = (transform.map(item.grip.centre) for item in canvas.label_scene.handles)
        pixels = (centre.toPoint() for centre in centres if room.contains(centre))
        return self._replace(handles=[(pixel.x(), pixel.y()) for pixel in pixels])

    def with_changes(self, canvas: Viewport) -> "CanvasMarks":
        aids = canvas.editor.aids
        return self._replace(changed=canvas.label_scene.frames_of(aids.marked), removed=aids.removed)

    def with_gesture(self, gesture: "Gesture") -> "CanvasMarks":
        return self._replace(
            guides=[*self.guides, gesture.guide] if gesture.guide else self.guides,
            tinted=[gesture.band] if gesture.band else self.tinted,
            ghost=gesture.ghost,
            alignments=list(gesture.snapper.lines),
        )

    @property
    def _backdrop(self) -> object:
        return self.grid, self.head_width, self.guides, self.inside, self.has_focus

    def _areas(self) -> list[Sequence[Bounds]]:
        lines = [
            REACH._replace(y=at, height=1) if axis else REACH._replace(x=at, width=1) for axis, at in self.alignments
        ]
        ghost = [self.ghost[1]] if self.ghost else []
        return [
            lines,
            ghost,
            self.tinted,
            self.hovered,
            self.selected,
            self.locked,
            self.block,
            self.blanks,
            self.overflows,
            self.changed,
            self.removed,
        ]

    def areas_changed_from(self, old: "CanvasMarks") -> set[Bounds] | None:
        """None if the change is everywhere."""
        if self._backdrop != old._backdrop:
            return None
        pairs = zip(self._areas(), old._areas(), strict=True)
        return {area for now, before in pairs if now != before for area in {*now} ^ {*before}}

    def pixels_changed_from(self, old: "CanvasMarks") -> set[Pixel]:
        return {*self.handles} ^ {*old.handles}


def _members(group: Group, label: Label) -> list[Bounds]:
    outlined = group.children if len(group.children) <= _MOST_OUTLINES else [group]
    return [each.bounds for each in as_printed(outlined, label)]


def _chosen_cells(editor: Editor) -> list[Bounds]:
    span = editor.cells
    if editor.table is None or span is None:
        return []
    _, table = editor.table
    return [
        union([table.cell_box(*cell).bounds for cell in (span.cells[0], span.cells[-1])]).moved(0, editor.pushed_down)
    ]


def _overflows(group: Group, label: Label) -> list[Bounds]:
    down = label.adaptation.frames.get(group.uid, group.bounds).y - group.bounds.y
    return [frame.moved(group.state.offset, down) for frame in drawing_of(group).overflows]


def of_label(editor: Editor, label: Label) -> CanvasMarks:
    """The marks that show whatever is selected."""
    groups = [group for group in label.every_group if group.uid not in editor.aids.hidden]
    return CanvasMarks(
        head_width=editor.document.profile.head_width,
        guides=snapping.all_guides(label),
        inside=_members(editor.inside, label) if editor.inside else (),
        blanks=[each.bounds for each in as_printed([group for group in groups if not group.printed_items], label)],
        overflows=[frame for group in groups for frame in _overflows(group, label)],
    )
