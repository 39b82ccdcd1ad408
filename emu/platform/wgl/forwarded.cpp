// The exports that brume has no part in. GDI's pixel-format functions come through these too.

#include "platform/wgl/system_gl.h"

// The system exports these, and no header declares them.
extern "C" {
int WINAPI wglChoosePixelFormat(HDC, const PIXELFORMATDESCRIPTOR*);
int WINAPI wglDescribePixelFormat(HDC, int, UINT, PIXELFORMATDESCRIPTOR*);
int WINAPI wglGetPixelFormat(HDC);
BOOL WINAPI wglSetPixelFormat(HDC, int, const PIXELFORMATDESCRIPTOR*);
PROC WINAPI wglGetDefaultProcAddress(const char*);
int WINAPI glDebugEntry(int, int);
BOOL WINAPI GlmfBeginGlsBlock(HDC);
BOOL WINAPI GlmfCloseMetaFile(HDC);
BOOL WINAPI GlmfEndGlsBlock(HDC);
BOOL WINAPI GlmfEndPlayback(HDC);
BOOL WINAPI GlmfInitPlayback(HDC, void*, void*);
BOOL WINAPI GlmfPlayGlsRecord(HDC, DWORD, void*, void*);
}

// NOLINTBEGIN(bugprone-macro-parentheses)
#define FORWARD(result, name, parameters, arguments) \
    BRUME_EXPORT(result, name) parameters {          \
        return BRUME_SYSTEM(name) arguments;         \
    }
// NOLINTEND(bugprone-macro-parentheses)

// clang-format off
FORWARD(int, wglChoosePixelFormat, (HDC dc, const PIXELFORMATDESCRIPTOR* wanted), (dc, wanted))
FORWARD(int, wglDescribePixelFormat, (HDC dc, int format, UINT size, PIXELFORMATDESCRIPTOR* out), (dc, format, size, out))
FORWARD(int, wglGetPixelFormat, (HDC dc), (dc))
FORWARD(BOOL, wglSetPixelFormat, (HDC dc, int format, const PIXELFORMATDESCRIPTOR* wanted), (dc, format, wanted))
FORWARD(BOOL, wglDescribeLayerPlane, (HDC dc, int format, int plane, UINT size, LAYERPLANEDESCRIPTOR* out),
        (dc, format, plane, size, out))
FORWARD(int, wglGetLayerPaletteEntries, (HDC dc, int plane, int first, int count, COLORREF* out),
        (dc, plane, first, count, out))
FORWARD(int, wglSetLayerPaletteEntries, (HDC dc, int plane, int first, int count, const COLORREF* colors),
        (dc, plane, first, count, colors))
FORWARD(BOOL, wglRealizeLayerPalette, (HDC dc, int plane, BOOL realize), (dc, plane, realize))
FORWARD(HDC, wglGetCurrentDC, (), ())
FORWARD(PROC, wglGetDefaultProcAddress, (const char* name), (name))
FORWARD(int, glDebugEntry, (int first, int second), (first, second))
FORWARD(BOOL, GlmfBeginGlsBlock, (HDC dc), (dc))
FORWARD(BOOL, GlmfCloseMetaFile, (HDC dc), (dc))
FORWARD(BOOL, GlmfEndGlsBlock, (HDC dc), (dc))
FORWARD(BOOL, GlmfEndPlayback, (HDC dc), (dc))
FORWARD(BOOL, GlmfInitPlayback, (HDC dc, void* header, void* area), (dc, header, area))
FORWARD(BOOL, GlmfPlayGlsRecord, (HDC dc, DWORD size, void* record, void* area), (dc, size, record, area))
// clang-format on
