# PyInstaller spec for Linux, Windows and macOS: pyinstaller packaging/cpcl-designer.spec
import sys
from importlib.metadata import distribution
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules

ROOT = Path(SPECPATH).parent
sys.path.insert(0, str(ROOT))

from designer import __version__
from designer.base.storage import package_folder
from designer.render.glyphs import FACES

ICON = str(ROOT / "resources" / "icons" / "cpcl-designer.png")
# What the bundle holds of others' work; THIRD-PARTY.md describes each.
BUNDLED = [
    "PySide6-Essentials", "shiboken6", "QtAwesome", "Pillow", "Babel", "biip", "bleak", "chardet", "lzallright",
    "platformdirs", "python-barcode", "python-bidi", "uharfbuzz", "uniseg", "xlrd",
    "pypdfium2", "resvg-py", "pyserial", "qrcode", "zint-bindings", "zxing-cpp", *{face.package for face in FACES.values()},
    *(["dbus-fast"] if sys.platform == "linux" else []),
]


def licence_files(name):
    files = distribution(name).files or ()
    notices = (file for file in files if any(word in file.name.upper() for word in ("LICEN", "COPYING", "NOTICE", "OFL")))
    return [(str(file.locate()), f"licences/{name}") for file in notices if file.suffix not in (".py", ".pyc")]


datas = [(str(ROOT / "resources"), "designer/resources")]
datas += [(str(path), "designer/translations") for path in (ROOT / "translations").glob("*.qm")]
datas += [(str(ROOT / name), "licences") for name in ("LICENSE", "THIRD-PARTY.md")]
# Whole, since text boxes use their bold and italic faces too.
datas += [(str(package_folder(name)), name) for name in {face.package for face in FACES.values()}]
datas += [(str(ROOT / "docs"), "designer/docs")]
datas += [file for package in ("biip", "chardet", "uniseg") for file in collect_data_files(package)]
datas += collect_data_files("qtawesome", includes=["fonts/materialdesignicons6-*"])
datas += [file for name in BUNDLED for file in licence_files(name)]
# Qt's wheels carry no licence text. Debian and its kin have it; elsewhere, add it to the bundle by hand.
datas += [(str(path), "licences/Qt") for path in Path("/usr/share/common-licenses").glob("*GPL-3")]

analysis = Analysis(
    [str(ROOT / "main.py")],
    pathex=[str(ROOT)],
    datas=datas,
    # Subcommands and transports are imported by name, and zint's extension module imports pydoc.
    hiddenimports=["pydoc", *collect_submodules("designer"), *collect_submodules("serial.urlhandler"),
                   *collect_submodules("chardet")],
    excludes=["tkinter", "numpy", "setuptools"],
)
archive = PYZ(analysis.pure)


def program(name, console):
    icon = None if sys.platform == "linux" else ICON
    return EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon)


# On Windows and macOS a program is either for the console or not, so the window gets one of its own.
programs = [program("cpcl-designer", console=True)]
if sys.platform != "linux":
    programs.append(program("CPCL Designer", console=False))
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="cpcl-designer")

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="CPCL Designer.app",
        icon=ICON,
        version=__version__,
        bundle_identifier="app.cpcl-designer",
        info_plist={
            "CFBundleExecutable": "CPCL Designer",
            "NSBluetoothAlwaysUsageDescription": "To find and print to Bluetooth label printers.",
            "CFBundleDocumentTypes": [
                {"CFBundleTypeName": "CPCL label", "CFBundleTypeRole": "Editor", "CFBundleTypeExtensions": ["lbl", "cpcl"]}
            ],
        },
    )
