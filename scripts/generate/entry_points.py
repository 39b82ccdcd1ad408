"""Write the gl* entry points from gl.xml and the tables: entry_points.py GL_XML OUTPUT_FOLDER TABLE..."""
import re
import sys
from pathlib import Path

from entry_table import Entry, Table
from gl_enums import TYPES
from registry import Command, Parameter, Registry
from stand_in import stand_in_header

NOTE = "/* Generated from gl.xml and the entry_points.table files. */"
KNOWN_TYPES = {"void", *" ".join(TYPES.values()).split()}

# The types of commands that brume only passes through, as others of the same size.
STAND_INS = {"GLfixed": "GLint", "GLclampx": "GLint", "GLhalfNV": "GLushort", "GLint64EXT": "GLint64",
             "GLuint64EXT": "GLuint64", "GLvdpauSurfaceNV": "GLintptr"}


def opaque(command: Command) -> Command:
    def plain(name: str) -> str:
        return name if name in KNOWN_TYPES else STAND_INS.get(name, "void*")
    parameters = tuple(Parameter(plain(p.type), f"a{i}") for i, p in enumerate(command.parameters))
    return Command(command.name, plain(command.result), parameters, None)


def join(*parts: str) -> str:
    return ", ".join(part for part in parts if part)


def head(command: Command, prefix: str = "brume_") -> str:
    return f"{command.result} BRUME_GL_APIENTRY {prefix}{command.name}({command.declaration()})"


def pass_through(command: Command, number: int) -> str:
    return f"pass_through<{command.result}>({join(str(number), command.arguments())})"


def definition(command: Command, number: int, body: list[str]) -> list[str]:
    return [f"{head(command)} {{",
            "    Context* const context = routing.context;",
            f"    if (!context) [[unlikely]] return {pass_through(command, number)};",
            *("    " + line for line in body), "}"]


def emulation(entry: Entry) -> list[str]:
    command, flags = entry.command, entry.family.flags
    name = f'"{command.name}"'
    body = []
    if entry.dereferences:
        body.append(f"if (!{entry.dereferences}) [[unlikely]] return reject_null(*context, {name});")
    if "vertex" in flags:
        return [*body, f"{entry.handler}({join('*context', name, entry.arguments)});"]
    traits = f"{str('list' in flags).lower()}, {str('begin' in flags).lower()}, {entry.handler}"
    arguments = join("*context", name, entry.arguments)
    wrapper = f"call<{traits}>" if command.result == "void" else f"ask<{entry.handler}>"
    return [*body, "try {", f"    return {wrapper}({arguments});", "} catch (const std::exception&) {",
            f"    report_exception(*context, {name});", *([] if command.result == "void" else ["    return {};"]), "}"]


class Generator:
    def __init__(self, registry: Registry, table: Table) -> None:
        self.table = table
        names = sorted({name for feature in registry.features for name in registry.required(feature, "command")})
        self.commands = [registry.commands[name] for name in names]
        self.entries = {c.name: entry for c in self.commands if (entry := table.entry(c))}
        self.aliases = {c.name: self.entries[c.alias] for c in self.commands
                        if c.name not in self.entries and c.alias in self.entries and self.is_plain(c)}
        used = {entry.family for entry in self.entries.values()}
        if unused := [family.pattern.pattern for family in table.families if family not in used]:
            raise SystemExit(f"no command of gl.xml matches {unused}")
        if unknown := [e.name for e in table.extensions if e.name not in registry.features]:
            raise SystemExit(f"gl.xml has no {unknown}")

    @staticmethod
    def is_plain(command: Command) -> bool:
        return set(re.findall(r"GL\w+", command.result + " " + command.declaration())) <= KNOWN_TYPES

    def is_built(self, command: Command) -> bool:
        return command.name in self.entries or command.name in self.aliases

    def area(self, area: str) -> list[str]:
        lines = [f'#include "api/{area}/calls.h"', '#include "api/dispatch.h"', "#define BRUME_GL_PREFIXED",
                 "#include <brume/gl_calls.h>", "using namespace brume;", "using namespace brume::api;"]
        for number, command in enumerate(self.commands):
            if (entry := self.entries.get(command.name)) and entry.family.area == area:
                lines += definition(command, number, emulation(entry))
            elif (entry := self.aliases.get(command.name)) and entry.family.area == area:
                lines += definition(command, number, [f"return brume_{entry.command.name}({command.arguments()});"])
        return lines

    def directory(self) -> list[str]:
        lines = ['#include "api/routing.h"', "#define BRUME_GL_PREFIXED", "#include <brume/gl_calls.h>",
                 "namespace brume::api {", "namespace {"]
        for number, command in enumerate(self.commands):
            if not self.is_built(command):
                stub = opaque(command)
                lines.append(f"{head(stub)} {{ "
                             f"return unsupported<{stub.result}>({join(str(number), stub.arguments())}); }}")
        lines.append("const EntryPoint table[] = {")
        lines += [f'    {{"{c.name}", reinterpret_cast<Proc>(brume_{c.name}), {int(self.is_built(c))}}},'
                  for c in self.commands]
        return [*lines, "};", "}", "std::span<const EntryPoint> entry_points() { return table; }", "}"]

    def extensions(self) -> list[str]:
        return [f'{{"{e.name}", {e.year}, {"&driver::Caps::" + e.needs if e.needs else "nullptr"}}},'
                for e in sorted(self.table.extensions, key=lambda e: (e.year, e.name))]

    def header(self) -> list[str]:
        built = [c for c in self.commands if self.is_built(c)]
        return ["#ifndef BRUME_GL_CALLS_H", "#define BRUME_GL_CALLS_H", "#include <brume/gl_enums.h>",
                "#if defined(BRUME_GL_CALL)", "#elif defined(__GNUC__) && !defined(_WIN32)",
                '#define BRUME_GL_CALL __attribute__((visibility("default")))',
                "#else", "#define BRUME_GL_CALL", "#endif",
                "#ifdef __cplusplus", 'extern "C" {', "#endif",
                *(f"BRUME_GL_CALL {head(c)};" for c in built),
                "#ifdef __cplusplus", "}", "#endif", "#ifndef BRUME_GL_PREFIXED",
                *(f"#undef {c.name}\n#define {c.name} brume_{c.name}" for c in built), "#endif", "#endif"]


def write_if_changed(path: Path, lines: list[str]) -> None:
    text = "\n".join([NOTE, *lines, ""])
    if not path.exists() or path.read_text() != text:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)


def main(registry_path: str, output: str, *tables: str) -> None:
    table, folder = Table(), Path(output)
    for path in tables:
        table.read(Path(path))
    registry = Registry(Path(registry_path))
    generator = Generator(registry, table)
    for path in tables:
        area = Path(path).parent.name
        write_if_changed(folder / "api" / f"{area}_entry_points.cpp", generator.area(area))
    write_if_changed(folder / "api" / "directory.cpp", generator.directory())
    write_if_changed(folder / "api" / "extensions.inc", generator.extensions())
    write_if_changed(folder / "include" / "brume" / "gl_calls.h", generator.header())
    write_if_changed(folder / "include" / "brume" / "gl_features.h", stand_in_header(registry, generator.is_built))


if __name__ == "__main__":
    main(*sys.argv[1:])
