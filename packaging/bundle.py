"""Builds this system's bundle, and its installer or archives, into dist/."""

import platform
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

from linux.deb import build_deb
from PIL import Image

from cotadesk.version import __version__

ROOT = Path(__file__).resolve().parent.parent
DIST, BUILD = ROOT / "dist", ROOT / "build"
BUNDLE = DIST / "cotadesk"
NAME = f"cotadesk-{__version__}"


def freeze() -> None:
    places = ["--distpath", DIST, "--workpath", BUILD, ROOT / "packaging" / "cotadesk.spec"]
    subprocess.run(
        [sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level", "WARN", *places],
        check=True,
    )


def for_linux() -> None:
    with tarfile.open(DIST / f"{NAME}-linux-{platform.machine()}.tar.gz", "w:gz") as archive:
        archive.add(BUNDLE, NAME)
    if not shutil.which("dpkg-shlibdeps"):
        sys.exit("The portable archive is built. The .deb needs: sudo apt-get install dpkg-dev")
    build_deb(BUNDLE, BUILD / "deb", DIST, __version__)


def for_windows() -> None:
    makensis = shutil.which("makensis") or shutil.which(r"C:\Program Files (x86)\NSIS\makensis.exe")
    if not makensis:
        sys.exit("The bundle is built. The installer needs NSIS.")
    Image.open(ROOT / "resources" / "icons" / "cotadesk.png").save(BUILD / "cotadesk.ico")
    values = {
        "VERSION": __version__,
        "BUNDLE": BUNDLE,
        "ICON": BUILD / "cotadesk.ico",
        "OUTPUT": DIST / f"{NAME}-setup.exe",
    }
    script = ROOT / "packaging" / "windows" / "cotadesk.nsi"
    subprocess.run(
        [
            makensis,
            "-V2",
            "-WX",
            "-INPUTCHARSET",
            "UTF8",
            *(f"-D{key}={value}" for key, value in values.items()),
            script,
        ],
        check=True,
    )


def for_macos() -> None:
    archive = DIST / f"{NAME}-macos-{platform.machine()}.zip"
    subprocess.run(
        ["ditto", "-c", "-k", "--keepParent", DIST / "cotadesk.app", archive], check=True
    )


if __name__ == "__main__":
    freeze()
    {"win32": for_windows, "darwin": for_macos}.get(sys.platform, for_linux)()
    print(*(path for path in sorted(DIST.iterdir()) if path.is_file()), sep="\n")
