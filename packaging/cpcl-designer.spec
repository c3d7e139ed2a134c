# PyInstaller spec for Linux, Windows and macOS: pyinstaller packaging/cpcl-designer.spec
import fnmatch
import sys
from pathlib import Path

from PIL import Image
from PyInstaller.utils.hooks import collect_data_files, collect_submodules

ROOT = Path(SPECPATH).parent
sys.path[:0] = [str(ROOT), SPECPATH]

from licences import licence_files

from designer import __version__
from designer.base.storage import package_folder
from designer.render.glyphs import FACES

NAME = "CPCL Designer"
ICON = ROOT / "resources" / "icons" / "cpcl-designer.png"
# Parts of Qt that its plugins would draw in, and that a window of plain widgets never loads.
UNUSED = [
    "*opengl32sw*", "*[qQ]t6Qml*", "*[qQ]t6Quick*", "*[qQ]t6Pdf*", "*qpdf*", "*irtual[kK]eyboard*", "*EglF[sS]*",
    "*/egldeviceintegrations/*", "*/plugins/generic/*", "*/plugins/tls/*", "*/networkinformation/*", "*qgtk3*",
    "*/xcbglintegrations/*", "*/wayland-graphics-integration-client/*", "*Qt6OpenGL*", "*qeglfs*",
    "*qlinuxfb*", "*qminimal*", "*qvkkhrdisplay*", "*qvnc*", "*qdirect2d*", "*PIL/_avif*", "*libavif*",
    # Windows has its own, and one from the machine that builds would hide it.
    "icuuc.dll", "icu[ud][ct][0-9]*.dll",
]  # fmt: skip
LANGUAGES = [path.stem.removeprefix("designer_") for path in (ROOT / "translations").glob("*.qm")]


def is_used(entry):
    name = Path(entry[0]).as_posix()
    if name.startswith("PySide6/") and name.endswith(".qm"):
        return any(name.endswith(f"/qtbase_{code}.qm") for code in LANGUAGES)
    return not any(fnmatch.fnmatchcase(name, pattern) for pattern in UNUSED)


datas = [(str(ROOT / "resources"), "designer/resources"), (str(ROOT / "docs"), "designer/docs")]
datas += [(str(path), "designer/translations") for path in (ROOT / "translations").glob("*.qm")]
datas += [(str(ROOT / name), "licences") for name in ("LICENSE", "THIRD-PARTY.md")]
# Whole, since text boxes use their bold and italic faces too.
datas += [(str(package_folder(name)), name) for name in {face.package for face in FACES.values()}]
datas += [file for package in ("biip", "chardet", "uniseg") for file in collect_data_files(package)]
datas += collect_data_files("qtawesome", includes=["fonts/materialdesignicons6-*"])

# Subcommands, transports and WinRT's modules are imported by name, and zint's extension module imports pydoc.
by_name = ["designer", "serial.urlhandler", "chardet", *(["winrt"] if sys.platform == "win32" else [])]
analysis = Analysis(
    [str(ROOT / "main.py")],
    pathex=[str(ROOT)],
    datas=datas,
    hiddenimports=["pydoc", *(module for package in by_name for module in collect_submodules(package))],
    excludes=["tkinter", "numpy", "setuptools", "readline", "curses"],
)
if sys.platform == "linux":
    # The system's own get its security updates, and match its graphics drivers and fonts.
    analysis.exclude_system_libraries()
binaries, datas = [*filter(is_used, analysis.binaries)], [*filter(is_used, analysis.datas)]
sources = [source for _, source, _ in (*analysis.pure, *binaries, *datas) if source]
datas += [(f"licences/{name}", str(path), "DATA") for name, path in licence_files(sources).items()]
archive = PYZ(analysis.pure)


def windows_details(name):
    """The icon and the version that Explorer shows. The installer takes the same icon."""
    from PyInstaller.utils.win32 import versioninfo as info

    icon = Path(workpath, "cpcl-designer.ico")
    Image.open(ICON).save(icon)
    numbers = (*map(int, __version__.split(".")), 0)
    texts = {
        "ProductName": NAME, "FileDescription": NAME, "ProductVersion": __version__, "FileVersion": __version__,
        "OriginalFilename": f"{name}.exe", "LegalCopyright": "MIT licence",
    }  # fmt: skip
    # 0409 04B0 is US English in Unicode.
    table = info.StringTable("040904B0", [info.StringStruct(*pair) for pair in texts.items()])
    parts = [info.StringFileInfo([table]), info.VarFileInfo([info.VarStruct("Translation", [0x409, 0x4B0])])]
    return {"icon": str(icon), "version": info.VSVersionInfo(info.FixedFileInfo(numbers, numbers), parts)}


def program(name, console):
    details = windows_details(name) if sys.platform == "win32" else {}
    return EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, **details)


# On Windows and macOS a program is either for the console or not, so the window gets one of its own.
programs = [program("cpcl-designer", console=True)]
if sys.platform != "linux":
    programs.append(program(NAME, console=False))
folder = COLLECT(*programs, binaries, datas, name="cpcl-designer")

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name=f"{NAME}.app",
        icon=str(ICON),
        version=__version__,
        bundle_identifier="app.cpcl-designer",
        info_plist={
            "CFBundleExecutable": NAME,
            "NSBluetoothAlwaysUsageDescription": "To find and print to Bluetooth label printers.",
            "CFBundleDocumentTypes": [
                {"CFBundleTypeName": "CPCL label", "CFBundleTypeRole": "Editor", "CFBundleTypeExtensions": ["lbl", "cpcl"]}
            ],
        },
    )
