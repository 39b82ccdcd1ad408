"""Seeded choices, in the shapes that GL calls take."""
import random
from collections.abc import Sequence

from script import array, call, group

Step = list[str]  # calls that are legal together, whichever other steps are left out

RANGES = {"byte": 127, "ubyte": 255, "short": 32767, "ushort": 65535, "int": 2**31 - 1, "uint": 2**32 - 1}
SUFFIXES = {"byte": "b", "ubyte": "ub", "short": "s", "ushort": "us", "int": "i", "uint": "ui", "float": "f",
            "double": "d"}
GL_TYPES = {kind: "GL_" + kind.replace("u", "unsigned_", kind[0] == "u").upper() for kind in SUFFIXES}


def normalised(kind: str, fractions: Sequence[float]) -> list[float]:
    return [round(fraction * RANGES[kind]) if kind in RANGES else fraction for fraction in fractions]


def plain(kind: str, numbers: Sequence[float]) -> list[float]:
    return [round(number) if kind in RANGES else number for number in numbers]


class Dice(random.Random):
    """With `portable`, scenes keep clear of what OpenGL leaves open and of what docs/differences.md lists."""

    def __init__(self, seed: int, portable: bool) -> None:
        super().__init__(seed)
        self.portable = portable
        self.color_sizes = [self.randint(3, 4)] if portable else [3, 4]
        self.coordinate_sizes = [self.choice([1, 2, 2, 3, 4])] if portable else [1, 2, 2, 2, 3, 4]
        self.avoids_color_sum = False
        self.spares_lists = False  # from what Mesa records wrongly

    def chance(self, probability: float) -> bool:
        return self.random() < probability

    def real(self, low: float, high: float) -> float:
        return float(f"{self.uniform(low, high):.4g}")

    def reals(self, count: int, low: float, high: float) -> list[float]:
        return [self.real(low, high) for _ in range(count)]

    def word(self, words: str) -> str:
        return self.choice(words.split())

    def enum(self, names: str) -> str:
        return "GL_" + self.word(names)

    def of(self, group_name: str) -> str:
        return self.choice(group(group_name, "1.5"))

    def switch(self, capability: str, on: float = 0.8) -> str:
        return call("glEnable" if self.chance(on) else "glDisable", capability)

    def spell(self, stem: str, kind: str, numbers: Sequence[float], *before: object) -> str:
        """One spelling of a call such as glColor3ub or glColor3ubv."""
        if self.chance(0.5):
            return call(stem + SUFFIXES[kind], *before, *numbers)
        return call(stem + SUFFIXES[kind] + "v", *before, array(kind, numbers))

    def set_one(self, stem: str, *arguments: object) -> str:
        """One spelling of a call such as glFogf, whose last argument is a single value."""
        *names, value = arguments
        kind = "float" if isinstance(value, float) else self.word("int float")
        if self.chance(0.7):
            return call(stem + SUFFIXES[kind], *names, value)
        return call(stem + SUFFIXES[kind] + "v", *names, array(kind, [value]))

    def set_color(self, stem: str, *names: object, brightest: float = 1) -> str:
        kind = self.word("float" if self.spares_lists else "float float int")
        return call(stem + SUFFIXES[kind] + "v", *names, array(kind, normalised(kind, self.reals(4, 0, brightest))))
