"""Make every picture of the docs: `xvfb-run -s "-screen 0 1600x900x24" python -m scripts.screenshots`."""

import argparse

from PySide6.QtWidgets import QApplication

from designer.ui.app.language import LANGUAGES

from . import manual, tour, tutorial
from .studio import open_studio

_SETS = {"manual": manual.take_pictures, "tutorial": tutorial.take_pictures, "tour": tour.record}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m scripts.screenshots", description=__doc__)
    parser.add_argument("--only", choices=_SETS, action="append", help="a set to make; the default is all of them")
    names = parser.parse_args().only or _SETS
    QApplication(["screenshots", "-style", "fusion"])
    for name in names:
        for language in LANGUAGES if name == "tutorial" else ["en"]:
            with open_studio(language) as studio:
                _SETS[name](studio)


if __name__ == "__main__":
    main()
