"""Runs brume diff in a scratch folder, as a user does. BRUME names the program."""
import base64
import io
import json
import os
import subprocess
import tempfile
import unittest
from html.parser import HTMLParser
from pathlib import Path
from typing import Any, Optional

from PIL import Image


class Page(HTMLParser):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.tags: set[str] = set()
        self.sources: list[str] = []
        self.text = ""
        self.feed(path.read_text(errors="replace"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, Optional[str]]]) -> None:
        self.tags.add(tag)
        self.sources += [value or "" for name, value in attrs if name in ("src", "href")]

    def handle_data(self, data: str) -> None:
        self.text += data

    def pictures(self) -> list[Any]:
        encoded = [source.removeprefix("data:image/png;base64,") for source in self.sources]
        return [Image.open(io.BytesIO(base64.b64decode(text, validate=True))) for text in encoded]


class CommandTest(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.root = Path(scratch.name)

    def put(self, name: str, data: bytes) -> None:
        (self.root / name).parent.mkdir(parents=True, exist_ok=True)
        (self.root / name).write_bytes(data)

    def diff(self, status: Optional[int], *arguments: str) -> "subprocess.CompletedProcess[str]":
        done = subprocess.run([os.environ["BRUME"], "diff", *arguments], cwd=self.root, capture_output=True,
                              text=True, errors="replace", timeout=60)
        self.assertIn(done.returncode, (0, 1) if status is None else (status,), done.stdout + done.stderr)
        return done

    def results(self, status: Optional[int], *arguments: str) -> dict[str, Any]:
        return {file["name"]: file for file in json.loads(self.diff(status, "--json", *arguments).stdout)["files"]}
