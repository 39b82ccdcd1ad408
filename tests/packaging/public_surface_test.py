"""Fails when something that users rely on goes away: public_surface.txt lists it all.

Run it with --record to add what is new to the list. Nothing but an edit by hand removes a line.
"""
import re
import sys
import unittest
from collections.abc import Iterator
from pathlib import Path

from common import BUILD, SOURCE, run

RECORD = SOURCE / "tests/packaging/public_surface.txt"
LIBRARIES = ["fog", "shader", "gl"]
HEADERS = [SOURCE / f"emu/include/brume/{name}.h" for name in LIBRARIES]


def exported(library: Path) -> list[str]:
    return run("nm", "--dynamic", "--defined-only", "--format=just-symbols", library).split()


def symbols() -> Iterator[str]:
    for name in LIBRARIES:
        yield from (f"symbol {name} {symbol}" for symbol in exported(BUILD / f"lib/libbrume-{name}.so"))


def header_names() -> Iterator[str]:
    """The public macros, and each constant and struct field with the value or place that the C compiler gives it."""
    code = re.sub(r"/\*.*?\*/", "", "".join(header.read_text() for header in HEADERS), flags=re.S)
    yield from (f"macro {name}" for name in re.findall(r"#define (BRUME_\w+_INIT)\b", code))
    facts = {f"constant {name}": name for body in re.findall(r"enum \{(.*?)\}", code, re.S)
             for name in re.findall(r"BRUME_\w+", body)}
    for struct, body in re.findall(r"struct (\w+) \{(.*?)\}", code, re.S):
        for field in re.findall(r"(\w+)(?:\[\d+\]|\)\(.*\))?;", body):
            facts[f"field {struct}.{field} at"] = f"offsetof({struct}, {field})"
    lines = [f'#include "{header}"' for header in HEADERS] + ["#include <stdio.h>", "int main(void) {"]
    lines += [f'printf("{fact} %d\\n", (int){value});' for fact, value in facts.items()] + ["}"]
    program = BUILD / "tests/packaging/header_facts.c"
    program.write_text("\n".join(lines) + "\n")
    run("cc", "-std=c99", f"-I{SOURCE}/emu/include", f"-I{BUILD}/generated/include", program, "-o",
        program.with_suffix(""))
    yield from run(program.with_suffix("")).splitlines()


def flags_of(*command: str) -> Iterator[str]:
    """Each flag in a command's help, and each of its choices."""
    text = run(BUILD / "bin" / command[0], *command[1:], "--help")
    for names, value in re.findall(r"^  (-\S+) ?(\S*)", text, re.M):
        for name in re.findall(r"-[-\w]+", names):
            yield f"flag {' '.join(command)} {name}"
            yield from (f"choice {' '.join(command)} {name}={word}" for word in value.split("|") if "|" in value)


def flags() -> Iterator[str]:
    yield from flags_of("brume-viewer")
    yield from flags_of("brume")
    for command in re.findall(r"^  (\w+) ", run(BUILD / "bin/brume", "--help").partition("Subcommands:")[2], re.M):
        yield from flags_of("brume", command)


def variables() -> Iterator[str]:
    """Those that the sources hand to a function that reads the environment."""
    for source in (SOURCE / "emu").rglob("*.c*"):
        names = re.findall(r'\b(?:environment_\w+|read|getenv)\(\s*"(BRUME_\w+)"', source.read_text())
        yield from (f"variable {name}" for name in names)


def surface() -> set[str]:
    return {*symbols(), *header_names(), *flags(), *variables()}


def recorded() -> set[str]:
    return set(RECORD.read_text().splitlines())


class PublicSurface(unittest.TestCase):
    present: set[str] = set()

    @classmethod
    def setUpClass(cls) -> None:
        cls.present = surface()

    def test_nothing_has_gone(self) -> None:
        self.assertEqual(sorted(recorded() - self.present), [])

    def test_everything_is_recorded(self) -> None:
        self.assertEqual(sorted(self.present - recorded()), [], f"to keep these, run: python3 {__file__} --record")

    def test_only_the_c_interface_is_exported(self) -> None:
        self.assertEqual([line for line in symbols() if not line.split()[2].startswith("brume_")], [])
        entries = ["__egl_Main", "__glx_Main"]
        self.assertCountEqual(exported(BUILD / "lib/brume/libbrume_vendor.so"), entries)
        self.assertCountEqual(exported(BUILD / "lib/brume/libGLX_brume.so.0"), entries + ["dlclose", "getenv"])

    def test_the_manual_page_names_every_flag_and_variable(self) -> None:
        words = set(re.findall(r"[-\w]+", (SOURCE / "docs/brume.1").read_text().replace("\\-", "-")))
        names = {line.split()[-1] for line in self.present if line.startswith(("flag brume ", "variable "))}
        self.assertEqual(names - words, set())


if __name__ == "__main__":
    if sys.argv[1:] == ["--record"]:
        RECORD.write_text("".join(line + "\n" for line in sorted(recorded() | surface())))
    else:
        unittest.main()
