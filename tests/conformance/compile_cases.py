"""Write cases.txt as GoogleTest source, for a platform that Python cannot call into: compile_cases.py CASES OUTPUT"""
import re
import sys
from pathlib import Path

import case_player
import harness

HEAD = """#include "support/rendered_test.h"

using namespace brume::test;

class Case : public RenderedTest {
protected:
    Case() : RenderedTest({65, 65}) {}
    void SetUp() override { RenderedTest::SetUp(); glDisable(GL_DITHER); }
};

template <class T>
void expect_near(const T* got, std::initializer_list<double> wanted, double tolerance, const char* step) {
    for (const double value : wanted) EXPECT_NEAR(*got++, value, tolerance) << step;
}
"""


class Writer(case_player.Steps):
    def __init__(self) -> None:
        super().__init__()
        self.lines = [HEAD]
        self.arrays = 0

    def context(self) -> None:
        self.lines.append("renew_context(); glDisable(GL_DITHER);")

    def call(self, name: str, words: tuple[str, ...]) -> None:
        arguments = []
        for param, word in zip(self.commands[name], words, strict=True):
            kind, is_array, values = self.argument(param, word)
            items = ", ".join(f"{kind}({value!r})" for value in values)
            if is_array:
                self.arrays += 1
                self.lines.append(f"{kind} array{self.arrays}[] = {{{items}}};")
            arguments.append(f"array{self.arrays}" if is_array else items)
        self.lines.append(f"{name}({', '.join(arguments)});")

    def expect_array(self, wanted: list[float], tolerance: float) -> None:
        values = ", ".join(repr(float(value)) for value in wanted)
        self.lines.append(f'expect_near(array{self.arrays}, {{{values}}}, {tolerance}, "for {values}");')

    def expect_error(self, wanted: float) -> None:
        self.lines.append(f"EXPECT_TRUE(error_is({wanted}));")


def main(cases: str, output: str) -> None:
    writer = Writer()
    for name, steps in harness.read_cases(Path(cases)).items():
        writer.lines.append(f"TEST_F(Case, {re.sub(r'[^a-z0-9]', '_', name)}) {{")
        writer.play(steps)
        writer.lines.append("}")
    Path(output).write_text("\n".join(writer.lines) + "\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
