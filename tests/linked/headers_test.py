"""<brume/gl.h> beside the headers that a port already has, and the porting guide's code beside the port's."""
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BRUME = "brume/gl.h"
GLAD, GLFW, SDL, SDL_GL = "glad/gl.h", "GLFW/glfw3.h", "SDL2/SDL.h", "SDL2/SDL_opengl.h"
WARNINGS = ["-Wall", "-Wextra", "-pedantic", *(["-Werror"] if os.environ["STRICT"] == "1" else [])]
COMPILERS = [[os.environ["CC"], "-xc", "-std=c99"], [os.environ["CXX"], "-xc++", "-std=c++11"]]

OLD_CODE = """
void draw(void) {
    glEnable(GL_FOG); glFogi(GL_FOG_MODE, GL_EXP2); glFogCoordfEXT(1);
    glActiveTextureARB(GL_TEXTURE0_ARB); glBindBuffer(GL_ARRAY_BUFFER, 0);
    gluPerspective(60, 1, 1, 9); glBegin(GL_QUADS); glEnd(); glDrawArrays(GL_QUADS, 0, 4);
}
"""

SDL_GAME = """
#include <stdio.h>
int main(void) {
    const GLfloat blue[] = {0, 0, 1, 1};
    GLubyte pixel[4];
    brume_gl_config config = BRUME_GL_CONFIG_INIT;
    SDL_Init(SDL_INIT_VIDEO);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    SDL_GL_CreateContext(SDL_CreateWindow("game", 0, 0, 32, 32, SDL_WINDOW_OPENGL | SDL_WINDOW_HIDDEN));
    config.load_pointer = SDL_GL_GetProcAddress;
    if (!brume_gl_create(&config)) return 1;
    glEnable(GL_FOG); glFogi(GL_FOG_MODE, GL_LINEAR); glFogfv(GL_FOG_COLOR, blue);
    glTranslatef(0, 0, -0.25f); glColor3f(1, 0, 0); glRecti(-1, -1, 1, 1);
    glReadPixels(16, 16, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("%d %d %d", pixel[0], pixel[1], pixel[2]);
    return 0;
}
"""


class HeadersTest(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.output = str(Path(scratch.name) / "output")

    def compile(self, compiler: list[str], headers: list[str], code: str, *options: str) -> None:
        folders = [SOURCE / "emu/include", os.environ["GENERATED"], *([os.environ["GLAD"]] if GLAD in headers else [])]
        text = "".join(f"#include <{header}>\n" for header in headers) + code
        done = subprocess.run([*compiler, *WARNINGS, "-", "-o", self.output, *options,
                               *(f"-I{folder}" for folder in folders)], input=text, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stderr[:2000])

    def called(self) -> set[str]:
        listing = subprocess.run(["nm", "-uj", self.output], capture_output=True, text=True, check=True).stdout
        return {name for name in listing.split() if "gl" in name}

    def test_old_code_reaches_brume_in_any_order_of_includes(self) -> None:
        expected = {"brume_" + name for name in re.findall(r"\bgl\w+", OLD_CODE)}
        for others in [[], [GLAD], [GLFW], [GLAD, GLFW], [SDL, SDL_GL], [GLAD, SDL], ["GL/gl.h", "GL/glext.h"],
                       ["GL/glu.h"], ["GL/glcorearb.h"]]:
            for place in range(len(others) + 1):
                for compiler in COMPILERS:
                    headers = [*others[:place], BRUME, *others[place:]]
                    with self.subTest(headers=headers, language=compiler[1]):
                        self.compile(compiler, headers, OLD_CODE, "-c")
                        self.assertEqual(self.called(), expected)

    def test_it_has_the_macros_and_types_of_the_systems_headers(self) -> None:
        system = "".join(Path("/usr/include/GL", name).read_text() for name in ["gl.h", "glext.h"])
        types = set(re.findall(r"APIENTRYP (PFNGL\w+(?:ARB|EXT|NV|ATI|SGIS)PROC)\)", system))
        registry = Path(os.environ["REGISTRY"]).read_text()  # may be older than those headers
        commands = {name.upper() for name in re.findall(r"<name>(gl\w+)</name>", registry)}
        code = "".join(f"extern {name} a_{name};\n" for name in sorted(types) if name[3:-4] in commands)
        self.assertGreater(code.count("\n"), 1000)
        for macro in ["GL_VERSION_1_1", "GL_VERSION_1_4", "GL_VERSION_2_1", "GL_EXT_fog_coord", "GL_NV_fog_distance",
                      "GL_ARB_multitexture", "GL_SGIS_fog_function"]:
            code += f"#if !{macro}\n#error {macro}\n#endif\n"
        code += "void APIENTRY callback(void);\nPFNGLFOGCOORDFEXTPROC pointer = glFogCoordfEXT;\n"
        for compiler in COMPILERS:
            self.compile(compiler, [BRUME], code, "-c")

    def test_prefixed_names_leave_glad_alone(self) -> None:
        code = "void draw(void) { brume_glEnable(GL_FOG); glEnable(GL_BLEND); }\n"
        for headers in [[GLAD, BRUME], [BRUME, GLAD]]:
            for compiler in COMPILERS:
                with self.subTest(headers=headers, language=compiler[1]):
                    # With brume first, glad repeats its typedefs, which only pedantic C99 minds.
                    self.compile(compiler, headers, code, "-c", "-DBRUME_GL_PREFIXED", "-Wno-pedantic")
                    self.assertEqual(self.called(), {"brume_glEnable", "glad_glEnable"})

    def test_a_c_game_on_sdl_draws_fog(self) -> None:
        library = Path(os.environ["LIBRARY"])
        self.compile(COMPILERS[0], [SDL, BRUME], SDL_GAME, "-xnone", str(library), f"-Wl,-rpath,{library.parent}",
                     "-lSDL2")
        self.assertEqual(subprocess.run([self.output], capture_output=True, text=True).stdout, "191 0 64")

    def test_the_guide_quotes_the_port(self) -> None:
        def squeezed(text: str) -> str:
            return " ".join(text.split())

        tested = [*SOURCE.glob("docs/port/*.*"), *SOURCE.glob("tests/port/*.cpp"),
                  SOURCE / "tests/packaging/port/CMakeLists.txt"]
        port = squeezed("".join(path.read_text() for path in tested))
        guide = "".join((SOURCE / "docs" / page).read_text() for page in ["porting.md", "own-context.md"])
        blocks = re.findall(r"^```(?:c|cmake)\n(.*?)^```", guide, re.M | re.S)
        self.assertTrue(blocks)
        self.assertEqual([block for block in blocks if squeezed(block) not in port], [])


if __name__ == "__main__":
    unittest.main()
