"""Write <brume/gl_enums.h>: the types and constants of desktop OpenGL, legacy ones included."""
import sys
from pathlib import Path

from registry import Registry

TYPES = {
    "void": "GLvoid", "char": "GLchar GLcharARB", "int8_t": "GLbyte", "uint8_t": "GLubyte GLboolean",
    "int16_t": "GLshort", "uint16_t": "GLushort GLhalf GLhalfARB", "int": "GLint GLsizei",
    "unsigned int": "GLuint GLenum GLbitfield GLhandleARB", "float": "GLfloat GLclampf",
    "double": "GLdouble GLclampd", "BRUME_GL_WORD": "GLintptr GLintptrARB GLsizeiptr GLsizeiptrARB",
    "int64_t": "GLint64", "uint64_t": "GLuint64",
}


def main(registry_path: str, output: str) -> None:
    registry = Registry(Path(registry_path))
    names = dict.fromkeys(name for feature in registry.features for name in registry.required(feature, "enum"))
    lines = ["/* Generated from gl.xml. */", "#ifndef BRUME_GL_ENUMS_H", "#define BRUME_GL_ENUMS_H",
             "#include <stdint.h>",
             "/* As <KHR/khrplatform.h> has it: on 32 bits, intptr_t is another type. */",
             "#ifdef _WIN64", "#define BRUME_GL_WORD long long", "#else", "#define BRUME_GL_WORD long", "#endif",
             "#ifdef _WIN32", "#define BRUME_GL_APIENTRY __stdcall", "#else", "#define BRUME_GL_APIENTRY", "#endif",
             "/* C99 forbids repeating the typedefs of a glad header that came first. */",
             "#if defined(__cplusplus) || !(defined(GLAD_GL_H_) || defined(__glad_h_))"]
    lines += [f"typedef {base} {name};" for base, aliases in TYPES.items() for name in aliases.split()]
    lines += ["#endif", "#undef BRUME_GL_WORD"]
    lines += [f"#ifndef {name}\n#define {name} {registry.enums[name]}\n#endif"
              for name in names if name in registry.enums]
    Path(output).parent.mkdir(parents=True, exist_ok=True)
    Path(output).write_text("\n".join([*lines, "#endif", ""]))


if __name__ == "__main__":
    main(*sys.argv[1:])
