"""Write the table behind brume::shader::source: every file under shaders/, and the layer's GLSL 330 fog."""
import subprocess
import sys
from pathlib import Path


def layer_fog(shaders: Path, glslang: str, spirv_cross: str, module: Path) -> bytes:
    """The functions of fog.glsl as GLSL 330, with each specialisation constant as a macro."""
    subprocess.run([glslang, "--quiet", "-V", "-Od", "-o", module, shaders / "fog_layer.frag"], check=True)
    text = subprocess.run([spirv_cross, module, "--version", "330", "--no-es", "--no-420pack-extension"],
                          check=True, stdout=subprocess.PIPE, text=True).stdout
    lines = text.splitlines()
    return "\n".join(lines[1:lines.index("void main()")]).encode()


def literal(content: bytes) -> str:
    """A C string of any bytes, a line of the file to a line of source."""
    def spell(byte: int) -> str:
        return chr(byte) if 32 <= byte < 127 and chr(byte) not in '"\\?' else f"\\{byte:03o}"
    return "\n".join('"' + "".join(map(spell, line)) + '"' for line in content.splitlines(True) or [b""]) + "sv"


def main(folder: str, glslang: str, spirv_cross: str, output: str) -> None:
    shaders, table = Path(folder), Path(output)
    table.parent.mkdir(parents=True, exist_ok=True)
    files = {path.relative_to(shaders).as_posix(): path.read_bytes() for path in shaders.rglob("*") if path.is_file()}
    files["generated/layer_fog.glsl"] = layer_fog(shaders, glslang, spirv_cross, table.with_name("layer_fog.spv"))
    table.write_text("".join(f"{{{literal(name.encode())},\n{literal(files[name])}}},\n" for name in sorted(files)))


if __name__ == "__main__":
    main(*sys.argv[1:])
