"""Make a printer model of the user's own from an existing one."""

import itertools
import re
from functools import partial

from designer.base.messages import DesignerError, msg
from designer.base.storage import retry_while_held, unwritable, user_folder
from designer.printers import profiles
from designer.printers.charsets import codec_name
from designer.printers.profiles import MM_PER_INCH, Profile, get_profile, profile_ids
from designer.printers.settings_files import read_section, read_settings, write_settings

# What a header says, and the dots a millimetre that it stands for.
RESOLUTIONS = {200: 8, 300: 12, 600: 24}


def _resolution_values(resolution: int) -> dict[str, object]:
    if resolution not in RESOLUTIONS:
        raise DesignerError(msg("{value} is not a usable value for {name}.", value=resolution, name="resolution"))
    per_mm = RESOLUTIONS[resolution]
    per_inch = round(per_mm * MM_PER_INCH)
    return {
        "resolution": resolution,
        "resolutions": [resolution, per_inch],
        "dots_per_unit": {"mm": per_mm, "cm": 10 * per_mm, "inch": per_inch},
    }


def _free_id(name: str) -> str:
    """An ID is typed on the command line and names a file, so it keeps to ASCII letters, digits and dashes."""
    stem = "-".join(re.findall("[a-z0-9]+", name.lower()))[:40].strip("-")
    if not stem[:1].isalpha() or re.fullmatch(r"con|prn|aux|nul|(com|lpt)\d", stem):
        stem = f"model-{stem}".strip("-")
    candidates = itertools.chain([stem], (f"{stem}-{number}" for number in itertools.count(2)))
    return next(each for each in candidates if each not in profile_ids())


def make_model(like: str, name: str, head_width: int, resolution: int, encoding: str) -> Profile:
    """Store a model that differs from the profile `like` in these values. It starts with that one's corrections."""
    name, original = " ".join(name.split()), get_profile(like)
    if not name:
        raise DesignerError(msg("Give the model a name."))
    if name.casefold() in (get_profile(each).name.casefold() for each in profile_ids()):
        raise DesignerError(msg("There is already a model called {name}.", name=name))
    values: dict[str, object] = {"name": name, "head_width": head_width, "encoding": codec_name(encoding) or encoding}
    if resolution != original.resolution:
        values |= _resolution_values(resolution)
    profiles.require_usable(like, values)
    file = profiles.model_file(like)
    family = like if like in profiles.bundled_ids() else read_settings(file)["extends"]
    inherited = profiles.merged(read_section(file, "values"), profiles.corrections(like))
    profile_id = _free_id(name)
    write_settings(profiles.model_file(profile_id), extends=family, values=profiles.merged(inherited, values))
    get_profile.cache_clear()
    return get_profile(profile_id)


def remove_model(profile_id: str) -> None:
    """Forget one of the user's own models, and its corrections. Labels that name it open with a guessed model."""
    if profile_id not in profiles.own_ids():
        raise DesignerError(msg("{name} is not one of your own models.", name=profile_id))
    for file in (profiles.model_file(profile_id), profiles.corrections_file(profile_id)):
        try:
            retry_while_held(partial((user_folder() / file).unlink, missing_ok=True))
        except OSError as error:
            raise unwritable(user_folder() / file, error) from error
    get_profile.cache_clear()
