"""Builds as scikit-build-core does, and then lets auditwheel put the shared libraries in the wheel.

They get names of their own there. Under the system's names they would take the place of those that
other packages bring, such as the Clp of OR-Tools.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from scikit_build_core import build
from scikit_build_core.build import (
    build_sdist,
    get_requires_for_build_sdist,
    get_requires_for_build_wheel,
)

__all__ = ["build_sdist", "build_wheel", "get_requires_for_build_sdist", "get_requires_for_build_wheel"]


def build_wheel(
    wheel_directory: str,
    config_settings: dict[str, Any] | None = None,
    metadata_directory: str | None = None,
) -> str:
    with tempfile.TemporaryDirectory() as folder:
        plain = Path(folder, build.build_wheel(folder, config_settings))
        whole = Path(folder, "whole")
        subprocess.run([sys.executable, "-m", "auditwheel", "repair", "-z", "1", "-w", whole, plain], check=True)
        [wheel] = whole.iterdir()
        Path(wheel_directory).mkdir(parents=True, exist_ok=True)
        shutil.copy(wheel, wheel_directory)
        return wheel.name
