"""Write the commands that the core profile removed, as the items of a sorted C array."""
import sys
from pathlib import Path
from xml.etree import ElementTree


def main(registry_path: str, output: str) -> None:
    removed: set[str] = set()
    for feature in ElementTree.parse(registry_path).iterfind("feature[@api='gl']"):
        # A later version may bring one back.
        removed -= {command.attrib["name"] for command in feature.iterfind("require/command")}
        removed |= {command.attrib["name"] for command in feature.iterfind("remove/command")}
    Path(output).parent.mkdir(parents=True, exist_ok=True)
    Path(output).write_text("".join(f'"{name}",\n' for name in sorted(removed)))


if __name__ == "__main__":
    main(*sys.argv[1:])
