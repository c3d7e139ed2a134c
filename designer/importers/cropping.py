"""Crop a page that was read from commands, and so has no picture to cut."""

from dataclasses import replace

from designer.base.messages import msg
from designer.importers.fitting import Transform, area_of
from designer.importers.model import Area, Crop, ImportRemark, SourcePage


def cropped(page: SourcePage, crop: Crop) -> SourcePage:
    """`crop` is of the page as it prints. What lies wholly outside it is left out."""
    left, top, right, bottom = (1 - crop[side - 2] for side in range(4)) if page.upside_down else crop
    width, height = max(1, (right - left) * page.width), max(1, (bottom - top) * page.height)
    window = Area(round(left * page.width), round(top * page.height), round(width), round(height))
    inside = (each for each in page.elements if area_of(each).overlaps(window))
    kept = [Transform(dx=-window.x, dy=-window.y).element(each) for each in inside]
    remarks = [ImportRemark(msg("What is outside the frame was left out."))] * (len(kept) < len(page.elements))
    return replace(page, width=window.width, height=window.height, elements=kept, remarks=page.remarks + remarks)
