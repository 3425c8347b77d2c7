"""The Debian package: the bundle in /opt, and its place on the desktop."""

import shutil
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
FILES = {
    HERE / "cotadesk.desktop": "applications/cotadesk.desktop",
    HERE / "cotadesk.xml": "mime/packages/cotadesk.xml",
    HERE / "org.cotadesk.cotadesk.metainfo.xml": "metainfo/org.cotadesk.cotadesk.metainfo.xml",
    ROOT / "resources/icons/cotadesk.png": "icons/hicolor/256x256/apps/cotadesk.png",
    ROOT / "resources/icons/cotadesk.svg": "icons/hicolor/scalable/apps/cotadesk.svg",
    ROOT / "LICENSE": "doc/cotadesk/copyright",
}
CONTROL = """\
Package: cotadesk
Version: {version}
Architecture: {architecture}
Maintainer: The cotadesk project <cotadesk@example.invalid>
Installed-Size: {kilobytes}
Depends: {libraries}, fonts-dejavu-core
Section: hamradio
Priority: optional
Description: offline log checker for amateur-radio awards
 Scores a log against an award's rules, gives the reason for every contact,
 and prints the application and a certificate.
"""


def build_deb(bundle: Path, work: Path, target: Path, version: str) -> None:
    shutil.rmtree(work, ignore_errors=True)
    root = work / "root"
    program = shutil.copytree(bundle, root / "opt/cotadesk", symlinks=True)
    for source, place in FILES.items():
        (root / "usr/share" / place).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, root / "usr/share" / place)
    (root / "DEBIAN").mkdir()
    (root / "usr/bin").mkdir()
    (root / "usr/bin/cotadesk").symlink_to("/opt/cotadesk/cotadesk")
    files = [path for path in program.rglob("*") if path.is_file() and not path.is_symlink()]
    control = CONTROL.format(
        version=version,
        architecture=subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip(),
        kilobytes=sum(path.stat().st_size for path in files) // 1024,
        libraries=needed_packages([path for path in files if ".so" in path.suffixes], work),
    )
    (root / "DEBIAN/control").write_text(control)
    subprocess.run(["chmod", "-R", "u=rwX,go=rX", root], check=True)
    subprocess.run(["dpkg-deb", "--root-owner-group", "--build", root, target], check=True)


def needed_packages(libraries: list[Path], work: Path) -> str:
    (work / "debian").mkdir()
    (work / "debian/control").touch()  # dpkg-shlibdeps will not run without one
    own = {f"-l{path.parent}" for path in libraries}
    command = ["dpkg-shlibdeps", "-O", "--ignore-missing-info", "--warnings=0", *own, *libraries]
    return (
        subprocess.check_output(command, cwd=work, text=True)
        .strip()
        .removeprefix("shlibs:Depends=")
    )
