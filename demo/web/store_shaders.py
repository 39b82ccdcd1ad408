"""store_shaders.py BRUME OUTPUT.cpp: every shader that the panel can show, as stored_shaders.h's table."""
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator


def literal(data: bytes) -> str:
    text = "".join(chr(byte) if 32 <= byte < 127 and byte not in b'"\\?' else f"\\{byte:03o}" for byte in data)
    return f'"{text}"sv'


def rows(folder: Path) -> Iterator[str]:
    for variant in json.loads((folder / "manifest.json").read_text())["variants"]:
        if variant["dither"] or variant["mode"] == "dynamic":
            continue
        key = "{{{mode}, {source}, {distance}, 0}}".format(**variant["key"])
        is_index = int(variant["color"] == "index")
        for target, file in variant["shaders"].items():
            yield f"{{{key}, {is_index}, BRUME_TARGET_{target.upper()}, {literal((folder / file).read_bytes())}}},\n"


def main(brume: str, output: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([brume, "shader", "--all", folder], check=True, stdout=subprocess.DEVNULL)
        table = "".join(rows(Path(folder)))
    Path(output).write_text(f"""#include "stored_shaders.h"
namespace viewer {{
using namespace std::string_view_literals;
constexpr StoredShader shader_table[]{{
{table}}};
constexpr std::span<const StoredShader> stored_shaders = shader_table;
}}
""")


if __name__ == "__main__":
    main(*sys.argv[1:])
