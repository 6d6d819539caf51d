"""Builds the package for pip (PEP 517). It needs no library, since its work is to run Maven and to zip some files."""

from __future__ import annotations

import base64
import hashlib
import io
import re
import shutil
import subprocess
import tarfile
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import Optional

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent
# A source archive has the jar, and nothing of the checkout around it.
IS_SOURCE_ARCHIVE = (HERE / "PKG-INFO").exists()

METADATA = """\
Metadata-Version: 2.1
Name: bfo
Version: {version}
Summary: Optimizes costly functions without derivatives. It needs Java 25 or later.
License: Apache-2.0
Project-URL: Source, https://github.com/bfojava/bfo
Classifier: Typing :: Typed
Requires-Python: >=3.9
"""
WHEEL = "Wheel-Version: 1.0\nGenerator: bfo\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
ENTRY_POINTS = "[console_scripts]\nbfo = bfo.__main__:main\n"

Settings = Optional[Mapping[str, str]]


def build_wheel(wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None) -> str:
    """The setting `jar` names one that has been built already."""
    return _wheel(wheel_directory, _package(config_settings))


def build_editable(
    wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None
) -> str:
    _jar(config_settings)
    return _wheel(wheel_directory, {"bfo.pth": f"{HERE}\n".encode()})


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    files = _package(config_settings)
    files.update({name: (HERE / name).read_bytes() for name in ("pyproject.toml", "wheel_backend.py")})
    files.update({"PKG-INFO": _metadata(), "LICENSE": _licence()})
    folder = f"bfo-{_version()}"
    with tarfile.open(Path(sdist_directory, f"{folder}.tar.gz"), "w:gz") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(f"{folder}/{name}")
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return f"{folder}.tar.gz"


def _package(settings: Settings) -> dict[str, bytes]:
    sources = [*sorted(HERE.glob("bfo/*.py")), HERE / "bfo" / "py.typed"]
    return {**{f"bfo/{file.name}": file.read_bytes() for file in sources}, "bfo/bfo.jar": _jar(settings).read_bytes()}


def _jar(settings: Settings) -> Path:
    if settings and "jar" in settings:
        return Path(settings["jar"])
    if IS_SOURCE_ARCHIVE:
        return HERE / "bfo" / "bfo.jar"
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("Building bfo needs Maven 3.10 (mvn) and JDK 25, or later ones. A wheel needs only Java.")
    command = [maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip=true", "-pl", "bfo-cli", "-am", "package"]
    if subprocess.call(command, cwd=CHECKOUT) != 0:
        raise SystemExit("Maven's build failed. It needs JDK 25 and Maven 3.10, or later ones.")
    return CHECKOUT / "bfo-cli" / "target" / "bfo.jar"


def _version() -> str:
    if IS_SOURCE_ARCHIVE:
        return str(re.findall("^Version: (.+)", (HERE / "PKG-INFO").read_text(), re.MULTILINE)[0])
    maven = re.findall("<version>(.+?)</version>", (CHECKOUT / "pom.xml").read_text(encoding="utf-8"))[0]
    return str(maven).replace("-SNAPSHOT", ".dev0")


def _metadata() -> bytes:
    return METADATA.format(version=_version()).encode()


def _licence() -> bytes:
    return ((HERE if IS_SOURCE_ARCHIVE else CHECKOUT) / "LICENSE").read_bytes()


def _wheel(directory: str, package: dict[str, bytes]) -> str:
    info = f"bfo-{_version()}.dist-info"
    files = {
        **package,
        f"{info}/METADATA": _metadata(),
        f"{info}/LICENSE": _licence(),
        f"{info}/WHEEL": WHEEL.encode(),
        f"{info}/entry_points.txt": ENTRY_POINTS.encode(),
    }
    record = "".join(f"{name},sha256={_digest(content)},{len(content)}\n" for name, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    wheel = f"bfo-{_version()}-py3-none-any.whl"
    with zipfile.ZipFile(Path(directory, wheel), "w") as archive:
        for name, content in files.items():
            # It has no date, so the same sources give the same bytes.
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
