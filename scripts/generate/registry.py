"""The parts of Khronos's gl.xml that brume's generators read."""
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

# Games look for these, which bring nothing that another name does not.
UNREGISTERED = ("GL_EXT_texture_edge_clamp", "GL_EXT_texture_rectangle")


@dataclass(frozen=True)
class Parameter:
    type: str
    name: str


@dataclass(frozen=True)
class Command:
    name: str
    result: str
    parameters: tuple[Parameter, ...]
    alias: str | None

    def declaration(self) -> str:
        return ", ".join(f"{p.type} {p.name}" for p in self.parameters) or "void"

    def arguments(self) -> str:
        return ", ".join(p.name for p in self.parameters)


def split_declaration(element: ElementTree.Element) -> Parameter:
    name = element.findtext("name", "")
    before, _, after = "".join(element.itertext()).rpartition(name)
    return Parameter(before.strip() + ("*" if after.strip() else ""), name)


class Registry:
    def __init__(self, path: Path) -> None:
        root = ElementTree.parse(path).getroot()
        self.enums = {e.attrib["name"]: e.attrib["value"] for e in root.iterfind("enums/enum")
                      if e.get("api", "gl") == "gl" and e.get("type") != "ull"}
        self.types = {name: "".join(element.itertext()) for element in root.iterfind("types/type")
                      if (name := element.findtext("name"))}
        self.commands: dict[str, Command] = {}
        for element in root.iterfind("commands/command"):
            head, alias = split_declaration(element[0]), element.find("alias")
            parameters = tuple(map(split_declaration, element.iterfind("param")))
            self.commands[head.name] = Command(head.name, head.type, parameters,
                                               None if alias is None else alias.get("name"))
        self.features = {f.attrib["name"]: f for f in root.iterfind("feature") if f.get("api") == "gl"}
        self.features |= {e.attrib["name"]: e for e in root.iterfind("extensions/extension")
                          if "gl" in e.attrib["supported"].split("|")}
        self.features |= {name: ElementTree.Element("extension") for name in UNREGISTERED}

    def is_in_core_profile(self, feature: str) -> bool:
        """Whether a version after 2.1, or an extension, is one that new code would use."""
        element = self.features[feature]
        return float(element.get("number", 0)) >= 3 or "glcore" in element.get("supported", "").split("|")

    def required(self, feature: str, kind: str) -> list[str]:
        """The names of the commands or enums that a desktop version or extension brings."""
        return [item.attrib["name"] for group in self.features[feature].iterfind("require")
                if group.get("api", "gl") == "gl" for item in group.iterfind(kind)]
