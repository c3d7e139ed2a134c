"""Every kind of recipe, by the name that files and scripts use."""

from collections.abc import Mapping

from designer.base.messages import DesignerError, msg
from designer.cpcl.groups.barcode import Barcode
from designer.cpcl.groups.picture import PictureRecipe
from designer.cpcl.groups.recipe import Recipe
from designer.cpcl.groups.shapes import Ellipse, Rectangle
from designer.cpcl.groups.table import TableRecipe
from designer.cpcl.groups.text_box import TextBox

_RECIPES: tuple[type[Recipe], ...] = (TextBox, TableRecipe, Rectangle, Ellipse, Barcode, PictureRecipe)
RECIPE_OF_KIND = {recipe.kind: recipe for recipe in _RECIPES}
# A released name. Programs that go through it have values for these kinds only, so it gets no new ones.
KINDS = {kind: RECIPE_OF_KIND[kind] for kind in ("text-box", "table", "rectangle", "ellipse", "barcode")}


def make_recipe(kind: str, values: Mapping[str, object]) -> Recipe:
    """Check values from a file or a script, and raise `DesignerError` if they can't be used."""
    if not isinstance(kind, str) or kind not in RECIPE_OF_KIND or not isinstance(values, Mapping):
        reason = msg(
            "There is no kind of group “{kind}”; choose from {known}.", kind=kind, known=", ".join(RECIPE_OF_KIND)
        )
        raise DesignerError(reason, "bad-parameter")
    return RECIPE_OF_KIND[kind].from_values(values)
