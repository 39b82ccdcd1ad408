"""Every advertised entry point, called wrongly. The driver's own profile says which error is due."""
import re
import unittest

import player
from dice import Dice
from queries import FRAME, whole_state
from scenes import Scene
from script import ENUMS, required
from wrong_calls import BUFFER, PROGRAM, TEXTURES, Caller, drivers_errors, errors, prologue

DRAW = ["glRectf -1 -1 1 1", "glBegin GL_LINE_STRIP", "glVertex2f 0 0", "glVertex2f 1 1", "glEnd", "glFinish"]
# Calls on which the specification sides with brume, and the error that it names. docs/differences.md lists them.
SPECIFIED = [
    (r"gl(Fog|Light|LightModel|Material|TexEnv|TexGen|PointParameter)[ifd](ARB|EXT)? (\S+ )?GL_\w*"
     r"(AMBIENT|DIFFUSE|SPECULAR|EMISSION|_COLOR|INDEXES|PLANE|POSITION|DIRECTION|DISTANCE_ATTENUATION) ",
     "GL_INVALID_ENUM"),
    (r"glMultiTexCoord\w+ \d{5}", "GL_INVALID_ENUM"),
    (r"glBlendFunc\w* (.*GL_SRC1_|(\S+ \S+ )?\S+ GL_SRC_ALPHA_SATURATE)", "GL_INVALID_ENUM"),
    (r"glVertexAttribPointer\w* \d \S+ GL_UNSIGNED_INT_2_10_10_10_REV \S+ \d", "GL_INVALID_ENUM"),
    (r"glArrayElement\w* -|glDrawArrays\w* GL_\w+ -", "GL_INVALID_VALUE"),
    (r"glCompressedTexImage2D\w* (\S+ ){5}(-1|77777) ", "GL_INVALID_VALUE"),
    (r"glCompressedTexImage3D\w* (\S+ ){6}(-1|77777) ", "GL_INVALID_VALUE"),
    (r"glCompressedTexImage3D\w* GL_(PROXY_)?TEXTURE_3D \d \S+_S3TC_\S+ (\d ){3}0 ", "GL_INVALID_ENUM"),
    (r"glGetInfoLogARB 77777", "GL_INVALID_VALUE"),
]


def due(line: str, drivers_error: int) -> int:
    return next((ENUMS[error] for pattern, error in SPECIFIED if re.match(pattern, line)), drivers_error)


def brief(line: str) -> str:
    return re.sub(r"(:[^,]*),\S*", r"\1,...", line)


class WrongCalls(unittest.TestCase):
    maxDiff = None
    brume: player.Player
    driver: player.Player
    calls: dict[str, dict[str, bool]]
    verdicts: dict[str, int] = {}  # brume's
    faults: list[str] = []

    @classmethod
    def setUpClass(cls) -> None:
        cls.brume = cls.enterClassContext(player.brume("--debug", "--no-cache"))
        cls.driver = cls.enterClassContext(player.driver())
        features, dice = cls.brume.features(), Dice(1, portable=True)
        caller = Caller(features)
        cls.calls = {name: caller.calls(dice, cls.driver, name, 12 if player.LONG else 2)
                     for name in required(features, "command")}
        for name, calls in cls.calls.items():
            lines = sorted(calls, key=lambda line: not calls[line])
            try:
                cls.verdicts |= zip(lines, errors(cls.brume, name, lines, DRAW))
            except player.Crash as crash:
                cls.faults.append(f"{name}: {crash}")
            cls.faults += [f"{name}: {line}" for line in cls.brume.messages.splitlines() if "driver error" in line]

    def assert_none(self, faults: list[str]) -> None:
        if faults:
            self.fail("\n".join(["", *faults]))

    def refused(self) -> list[str]:
        """The calls that brume refuses from the start, one after the other."""
        lines = [line for line, error in self.verdicts.items() if error]
        while not all(verdicts := errors(self.brume, "Program", lines)):
            lines = [line for line, error in zip(lines, verdicts) if error]
        self.assertGreater(len(lines), 1000)
        return lines

    def test_nothing_crashes_or_upsets_the_driver(self) -> None:
        self.assert_none(self.faults)
        self.assertGreater(sum(any(calls.values()) for calls in self.calls.values()), 0.9 * len(self.calls))

    def test_each_gets_its_error(self) -> None:
        faults = []
        for name, calls in self.calls.items():
            lines = [line for line, judged in calls.items() if judged]
            faults += [f"{line}: {self.verdicts[line]:#x} for {due(line, error):#x}"
                       for line, error in zip(lines, drivers_errors(self.driver, name, lines))
                       if error is not None and line in self.verdicts and self.verdicts[line] != due(line, error)]
        self.assert_none(faults)

    def test_between_begin_and_end(self) -> None:
        lines = [next(iter(calls)) for name, calls in self.calls.items() if name != "glEnd"]
        lines = [line for line in lines if not due(line, 0)]
        script = prologue("Program") + [part for line in lines
                                        for part in ("glBegin GL_POINTS", line, "glEnd", "glGetError")]
        theirs, ours = (side.play(script)[len(prologue("Program")) + 3::4] for side in (self.driver, self.brume))
        self.assert_none([f"{line}: {b[::-1].hex()} for {a[::-1].hex()}" for line, a, b in zip(lines, theirs, ours)
                          if a != b])

    def test_a_refused_call_changes_nothing_and_the_next_frame_is_right(self) -> None:
        frame = ["glUseProgram 0", "glClear GL_COLOR_BUFFER_BIT|GL_DEPTH_BUFFER_BIT|GL_STENCIL_BUFFER_BIT",
                 *(line for step in Scene(1, portable=True).steps() for line in step), *FRAME]
        looks = ["glGetError", *whole_state(), *frame]
        clean, abused = (self.brume.play([*TEXTURES, *BUFFER, *PROGRAM, *wrong, *looks])[-len(looks):]
                         for wrong in ([], self.refused()))
        self.assertNotEqual(clean[0], abused[0])
        self.assert_none([line for line, a, b in zip(looks, clean, abused) if a != b][1:])

    def test_the_first_error_is_the_one_reported(self) -> None:
        lines = self.refused()
        first = errors(self.brume, "Program", lines)
        others = Dice(2, portable=True).sample(lines, len(lines))
        script = [part for pair in zip(lines, others) for part in (*pair, "glGetError", "glGetError")]
        answers = [int.from_bytes(answer, "little")
                   for answer in self.brume.play(prologue("Program") + script)[-len(script):]]
        self.assert_none([f"{brief(line)}, then {brief(other)}: {got:#x}, {then:#x}"
                          for line, other, error, got, then in zip(lines, others, first, answers[2::4], answers[3::4])
                          if (got, then) != (error, 0) and not line.startswith("glBegin ")])

    def test_a_list_raises_the_error_once(self) -> None:
        lines = [line for line in self.refused() if not re.match("gl(Begin|End|NewList|EndList)\\b", line)]
        direct = errors(self.brume, "Program", lines)
        script = [part for line in lines for part in ("glNewList 5 GL_COMPILE", line, "glEndList", "glGetError",
                                                      "glCallList 5", "glGetError")]
        answers = [int.from_bytes(answer, "little")
                   for answer in self.brume.play(prologue("Program") + script)[-len(script):]]
        self.assert_none([f"{brief(line)}: {compiled:#x}, {called:#x} for {error:#x}"
                          for line, error, compiled, called in zip(lines, direct, answers[3::6], answers[5::6])
                          if sorted([compiled, called]) != [0, error]])

    def test_with_no_current_context(self) -> None:
        self.brume.play(["release", *self.verdicts])
        self.assertEqual(self.brume.ask("glGetError"), (0,))
