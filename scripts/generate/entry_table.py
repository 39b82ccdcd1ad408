"""Reads the entry_points.table files. docs/contributing.md describes their format."""
import re
from dataclasses import dataclass, field
from pathlib import Path

from registry import Command

FLAGS = {"list", "begin", "vertex", "-"}


@dataclass(frozen=True)
class Family:
    area: str
    pattern: re.Pattern[str]
    flags: frozenset[str]
    call: str


@dataclass(frozen=True)
class Extension:
    year: int
    name: str
    needs: str  # a field of driver::Caps, or empty


@dataclass(frozen=True)
class Entry:
    """One command with the handler call that its family gives it."""
    command: Command
    family: Family
    handler: str
    arguments: str
    dereferences: str  # the pointer parameter that the arguments read through, if any


@dataclass
class Table:
    families: list[Family] = field(default_factory=list)
    extensions: list[Extension] = field(default_factory=list)

    def read(self, path: Path) -> None:
        for line in re.sub(r"\n[ \t]+", " ", re.sub("#.*", "", path.read_text())).splitlines():
            words = line.split(maxsplit=2)
            if not words:
                continue
            if words[0] == "extension":
                year, _, needs = words[2].partition(" ")
                self.extensions.append(Extension(int(year), words[1], needs.strip()))
                continue
            flags = frozenset(words[1].split(","))
            if not flags <= FLAGS:
                raise SystemExit(f"{path}: unknown flag in: {line}")
            self.families.append(Family(path.parent.name, re.compile("gl" + words[0]), flags, words[2].strip()))

    def entry(self, command: Command) -> Entry | None:
        for family in self.families:
            if match := family.pattern.fullmatch(command.name):
                return expand(command, family, match.expand(family.call))
        return None


def expand(command: Command, family: Family, call: str) -> Entry:
    handler, _, arguments = call.removesuffix(")").partition("(")
    named = set(re.findall(r"(?<![$\w])\w+", arguments))
    rest = [p for p in command.parameters if p.name not in named]
    last = command.parameters[-1] if command.parameters else None
    pointer = last.name if last and "*" in last.type else ""
    name = last.name if last else ""

    def components(convert: str) -> str:
        digit = re.search(r"\d", command.name)
        count = int(digit[0]) if digit else 1
        values = [f"{pointer}[{i}]" for i in range(count)] if pointer else [p.name for p in rest]
        converted = [f"{convert}({value})" for value in values]
        return "Vec4{" + ", ".join(converted + ["0", "0", "0", "1"][len(values):]) + "}"

    def replace(token: re.Match[str]) -> str:
        return {
            "rest": ", ".join(p.name for p in rest),
            "last": name,
            "vector": components("static_cast<float>"),
            "unit": components("to_unit"),
            "matrix": f"state::Mat4::from({name})",
            "answer": f"Answer({name})",
            "params": f"Params::vector({name}, {token[2]})" if pointer else f"Params::scalar({name})",
        }[token[1]]

    reads = pointer if re.search(r"\$(vector|unit|matrix|params)", arguments) else ""
    expanded = re.sub(r"\$(\w+)(?:\[([^]]*)\])?", replace, arguments)
    return Entry(command, family, handler, expanded.strip(", "), reads)
