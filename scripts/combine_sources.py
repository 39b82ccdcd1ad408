"""combine_sources.py BUILD OUTPUT: a compile_commands.json in which each target's C++ files are one unit.

Most of the time of clang-tidy, or of a compiler, goes on the standard headers. This way a target reads them once.
"""
import json
import re
import sys
from pathlib import Path

Entry = dict[str, str]


def combined(build: Path, output: Path) -> list[Entry]:
    groups: dict[str, list[Entry]] = {}
    entries = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        if entry["file"].endswith(".cpp") and not Path(entry["file"]).is_relative_to(build):
            # By all that comes before the object's own name: the flags, and the target's folder.
            groups.setdefault(re.sub(r"\.dir/\S+ -c .*", "", entry["command"]), []).append(entry)
        else:
            entries.append(entry)

    output.mkdir(parents=True, exist_ok=True)
    for number, (command, members) in enumerate(groups.items()):
        unit = output / f"{number}_{command.rpartition('/')[2]}.cpp"
        unit.write_text("".join(f'#include "{member["file"]}"  // NOLINT(bugprone-suspicious-include)\n'
                                for member in members))
        entries.append({**members[0], "file": str(unit), "command": f'{command}.dir/all.o -c "{unit}"'})
    return entries


def main(build: str, output: str) -> None:
    folder = Path(output).resolve()
    entries = combined(Path(build).resolve(), folder)
    (folder / "compile_commands.json").write_text(json.dumps(entries, indent=1))


if __name__ == "__main__":
    main(*sys.argv[1:])
