"""Write the exports of opengl32.dll, with the system's ordinals: windows_exports.py GL_XML OUTPUT"""
import sys
from pathlib import Path

from plain_symbols import COUNTED
from registry import Registry

METAFILE = "BeginGlsBlock CloseMetaFile EndGlsBlock EndPlayback InitPlayback PlayGlsRecord"
WGL = """ChoosePixelFormat CopyContext CreateContext CreateLayerContext DeleteContext DescribeLayerPlane
    DescribePixelFormat GetCurrentContext GetCurrentDC GetDefaultProcAddress GetLayerPaletteEntries GetPixelFormat
    GetProcAddress MakeCurrent RealizeLayerPalette SetLayerPaletteEntries SetPixelFormat ShareLists SwapBuffers
    SwapLayerBuffers SwapMultipleBuffers UseFontBitmapsA UseFontBitmapsW UseFontOutlinesA UseFontOutlinesW"""


def main(registry_path: str, output: str) -> None:
    registry = Registry(Path(registry_path))
    names = {*registry.required("GL_VERSION_1_0", "command"), *registry.required("GL_VERSION_1_1", "command"),
             "glDebugEntry", *("Glmf" + name for name in METAFILE.split()), *("wgl" + name for name in WGL.split())}
    lines = [f"    {name} = brume_{'counted_' * (name in COUNTED)}{name} @{ordinal}"
             for ordinal, name in enumerate(sorted(names), 1)]
    Path(output).write_text("\n".join(["LIBRARY opengl32.dll", "EXPORTS", *lines, ""]))


if __name__ == "__main__":
    main(*sys.argv[1:])
