"""`fishcore app`."""

import json
import os
import subprocess
import sys
from collections.abc import Mapping
from typing import Any

from fishcore.assessment.settings import Settings
from fishcore.core.notices import FishcoreError
from fishcore.io.paths import APP_FOLDER


def serve(host: str, port: int, lang: str, settings: Mapping[str, Any]) -> int:
    """Become a Streamlit server. Each visitor starts with these settings."""
    try:
        start = Settings(**settings).to_dict()
    except FishcoreError as error:
        print(error, file=sys.stderr)
        return 2
    os.environ["FISHCORE_SETTINGS"] = json.dumps(start)
    if lang != "en":
        os.environ["FISHCORE_LANGUAGE"] = lang
    options = [f"--server.address={host}", f"--server.port={port}"]
    if host in ("0.0.0.0", "::"):
        # Otherwise Streamlit asks a server on the internet for this machine's public address.
        options += ["--server.headless=true", "--browser.serverAddress=localhost"]
    command = [sys.executable, "-m", "streamlit", "run", str(APP_FOLDER / "app.py"), *options]
    command.append("--browser.gatherUsageStats=false")
    if os.name == "nt":
        return subprocess.call(command)
    os.execv(sys.executable, command)
