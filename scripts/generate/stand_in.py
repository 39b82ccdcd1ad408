"""<brume/gl_features.h>: what <GL/gl.h> and <GL/glext.h> have beyond constants and the commands that brume builds."""
import re
from collections.abc import Callable

from gl_enums import TYPES
from registry import Command, Registry

# <GL/gl.h> declares these whether or not GL_GLEXT_PROTOTYPES is defined.
ALWAYS_DECLARED = {"GL_ARB_imaging"}


def further_types(registry: Registry) -> list[str]:
    known = " ".join(TYPES.values()).split()
    lines = ["struct _cl_context;", "struct _cl_event;"]
    for name, text in registry.types.items():
        if name not in known and text.startswith("typedef"):
            plain = re.sub(r"khronos_(\w+_t)", r"\1", text)
            lines.append(plain.replace("( *", "(APIENTRY *").replace("(*", "(APIENTRY *"))
    return lines


def pointer_type(command: Command) -> str:
    return f"PFN{command.name.upper()}PROC"


def stand_in_header(registry: Registry, is_built: Callable[[Command], bool]) -> list[str]:
    lines = ["#ifndef BRUME_GL_FEATURES_H", "#define BRUME_GL_FEATURES_H",
             "/* A loader's header may have some of these types too, which only pedantic C99 minds. */",
             "#ifdef __GNUC__", "#pragma GCC system_header", "#endif",
             "/* <GL/glcorearb.h> brings this in only where GL_VERSION_1_0 is not yet defined. */",
             "#ifdef __has_include", "#if __has_include(<KHR/khrplatform.h>)", "#include <KHR/khrplatform.h>", "#endif",
             "#endif",
             "#ifndef APIENTRY", "#define APIENTRY GLAPIENTRY", "#endif",
             "#ifndef APIENTRYP", "#define APIENTRYP APIENTRY *", "#endif",
             "#ifndef GLAPIENTRYP", "#define GLAPIENTRYP GLAPIENTRY *", "#endif",
             "#ifdef __cplusplus", 'extern "C" {', "#endif", *further_types(registry)]
    of_new_code = {name for feature in registry.features if registry.is_in_core_profile(feature)
                   for name in registry.required(feature, "command")}
    always = {name for feature in ALWAYS_DECLARED for name in registry.required(feature, "command")}
    seen: set[str] = set()
    for feature, element in registry.features.items():
        commands = [registry.commands[name] for name in dict.fromkeys(registry.required(feature, "command"))
                    if name not in seen]
        seen.update(command.name for command in commands)
        # glad has a version's macro without the commands that its profile lacks.
        lines.append(f"#if !defined({feature}) || defined(GLAD_GL_H_) || defined(__glad_h_)")
        for command in commands:
            name = command.name
            lines += [f"#ifndef {name}",
                      f"typedef {command.result} (APIENTRYP {pointer_type(command)})({command.declaration()});"]
            if not is_built(command):
                # New code's commands are the system's. The others are brume's, which says that it lacks them.
                looked_up = f'#define {name} (({pointer_type(command)})brume_gl_get_proc_address("{name}"))'
                declared = f"GLAPI {command.result} APIENTRY {name}({command.declaration()});"
                lines += [looked_up] if name in always else [
                    "#ifdef GL_GLEXT_PROTOTYPES", declared if name in of_new_code else looked_up, "#endif"]
            lines.append("#endif")
        # A later <GL/glcorearb.h> must still be able to declare the versions that brume does not have.
        is_later_version = float(element.get("number", 0)) >= 3
        lines += [f"#if !defined({feature})" + " && defined(GL_GLEXT_PROTOTYPES)" * is_later_version,
                  f"#define {feature} 1", "#endif", "#endif"]
    return [*lines, "#ifdef __cplusplus", "}", "#endif", "#endif"]
