"""Random legal textures, bitmaps and pixel rectangles."""
import struct
from collections.abc import Callable

import random_state as state
from dice import GL_TYPES, Dice, Step, normalised, plain
from script import FORMATS, array, call, group

COMPONENTS = {"GL_RGBA": 4, "GL_BGRA": 4, "GL_RGB": 3, "GL_BGR": 3, "GL_LUMINANCE_ALPHA": 2, "GL_LUMINANCE": 1,
              "GL_ALPHA": 1, "GL_RED": 1, "GL_GREEN": 1, "GL_BLUE": 1}
PACKED = {"GL_UNSIGNED_BYTE_3_3_2": 1, "GL_UNSIGNED_BYTE_2_3_3_REV": 1, "GL_UNSIGNED_SHORT_5_6_5": 2,
          "GL_UNSIGNED_SHORT_5_6_5_REV": 2, "GL_UNSIGNED_SHORT_4_4_4_4": 2, "GL_UNSIGNED_SHORT_1_5_5_5_REV": 2,
          "GL_UNSIGNED_INT_8_8_8_8": 4, "GL_UNSIGNED_INT_8_8_8_8_REV": 4, "GL_UNSIGNED_INT_2_10_10_10_REV": 4}
FINE_FORMATS = ("ALPHA LUMINANCE LUMINANCE_ALPHA INTENSITY RGB RGBA RGB RGBA ALPHA8 ALPHA16 LUMINANCE8 LUMINANCE12 "
                "LUMINANCE8_ALPHA8 LUMINANCE16_ALPHA16 INTENSITY8 INTENSITY16 RGB8 RGB10 RGB16 RGBA8 RGBA12")
COARSE_FORMATS = "ALPHA4 LUMINANCE4 LUMINANCE6_ALPHA2 INTENSITY4 R3_G3_B2 RGB4 RGB5 RGBA2 RGBA4 RGB5_A1 RGB10_A2"
TARGETS = ["GL_TEXTURE_1D", "GL_TEXTURE_2D", "GL_TEXTURE_3D", "GL_TEXTURE_CUBE_MAP", "GL_TEXTURE_RECTANGLE_ARB"]
CUBE_FACES = [f"GL_TEXTURE_CUBE_MAP_{sign}_{axis}" for axis in "XYZ" for sign in ("POSITIVE", "NEGATIVE")]


class Layout:
    """A format, a type and the pixel store, and images laid out by them to the byte."""

    def __init__(self, dice: Dice, side: str = "UNPACK", format_: str = "", kinds: str = "") -> None:
        self.dice, self.side = dice, side
        self.format = format_ or dice.choice([*COMPONENTS, "GL_RGBA", "GL_RGBA", "GL_RGB"])
        self.kind = dice.word(kinds or "ubyte ubyte ubyte byte ushort short uint int float")
        self.type = GL_TYPES[self.kind]
        self.pixel_size = COMPONENTS.get(self.format, 1) * struct.calcsize(FORMATS[self.kind])
        if not format_ and not kinds and dice.chance(0.15):
            self.type, self.pixel_size = dice.choice(list(PACKED.items()))
            self.format = "GL_RGB" if self.type.removesuffix("_REV").count("_") == 5 else dice.enum("RGBA BGRA")
        self.store = {}
        if dice.chance(0.4):
            options = {"ALIGNMENT": dice.choice([1, 2, 8]), "ROW_LENGTH": dice.randint(20, 23), "SWAP_BYTES": 1,
                       "SKIP_ROWS": dice.randint(1, 2), "LSB_FIRST": 1}
            self.store = dict(dice.sample(list(options.items()), 2))
            if dice.portable and "SWAP_BYTES" in self.store:
                self.store = {"SWAP_BYTES": 1}
            if "ROW_LENGTH" in self.store:
                self.store["SKIP_PIXELS"] = dice.randint(0, 3)

    def around(self, calls: Step) -> Step:
        def store(values: dict[str, int]) -> Step:
            return [call("glPixelStorei", f"GL_{self.side}_{name}", value) for name, value in values.items()]

        return [*store(self.store), *calls, *store({name: 4 * (name == "ALIGNMENT") for name in self.store})]

    def row_starts(self, width: int, rows: int, bits: int) -> list[int]:
        alignment = self.store.get("ALIGNMENT", 4)
        pitch = -(-self.store.get("ROW_LENGTH", width) * bits // (8 * alignment)) * alignment
        return [(self.store.get("SKIP_ROWS", 0) + row) * pitch for row in range(rows)]

    def size(self, width: int, rows: int, bits: int = 0) -> int:
        bits = bits or 8 * self.pixel_size
        return self.row_starts(width, rows, bits)[-1] + -(-(self.store.get("SKIP_PIXELS", 0) + width) * bits // 8)

    def data(self, width: int, rows: int, value: Callable[[], float] | None = None) -> str:
        size = self.size(width, rows)
        if self.type in PACKED:
            return "hex:" + self.dice.randbytes(size).hex()
        code = FORMATS[self.kind]
        count = size // struct.calcsize(code)
        numbers = [value() for _ in range(count)] if value else normalised(self.kind, self.dice.reals(count, 0, 1))
        return "hex:" + struct.pack(f"{'>' if 'SWAP_BYTES' in self.store else '<'}{count}{code}", *numbers).hex()

    def output(self, width: int, rows: int) -> str:
        return f"out:{self.kind}*{self.size(width, rows) // struct.calcsize(FORMATS[self.kind])}"


def reading_layout(dice: Dice, format_: str = "") -> Layout:
    layout = Layout(dice, "PACK", format_, "ubyte ubyte byte ushort short uint int float")
    layout.store.pop("SWAP_BYTES", None)  # swapped values could not be compared to a tolerance
    return layout


def with_transfer(dice: Dice, calls: Step) -> Step:
    if dice.chance(0.75) or dice.portable and any("_SKIP_" in line or "glCopyTex" in line for line in calls):
        return calls
    if dice.chance(0.3):
        maps = [call("glPixelMapfv", f"GL_PIXEL_MAP_{c}_TO_{c}", 2, array("float", dice.reals(2, 0, 1)))
                for c in "RGBA"]
        return [*maps, "glPixelTransferi GL_MAP_COLOR 1", *calls, "glPixelTransferi GL_MAP_COLOR 0"]
    scale, bias = (f"glPixelTransferf GL_{dice.word('RED GREEN BLUE ALPHA')}_{name}" for name in ("SCALE", "BIAS"))
    return [call(scale, dice.real(0.3, 1.5)), call(bias, dice.real(-0.2, 0.3)), *calls, call(scale, 1), call(bias, 0)]


def on_unit(dice: Dice, calls: Step) -> Step:
    return [call("glActiveTexture", state.unit(dice)), *calls]


def texture_parameter(dice: Dice, target: str) -> str:
    flat = target == "GL_TEXTURE_RECTANGLE_ARB"
    wrap = dice.enum("CLAMP CLAMP_TO_EDGE CLAMP_TO_BORDER" + " REPEAT MIRRORED_REPEAT" * (not flat))
    options: list[tuple[str, object]] = [(dice.enum("TEXTURE_WRAP_S TEXTURE_WRAP_T TEXTURE_WRAP_R"), wrap)] * 4
    options += [("GL_TEXTURE_MAG_FILTER", dice.enum("NEAREST LINEAR")), ("GL_TEXTURE_PRIORITY", dice.real(0, 1))]
    if not flat:
        options += [("GL_TEXTURE_MIN_FILTER", dice.of("TextureMinFilter")), ("GL_TEXTURE_LOD_BIAS", dice.real(-1, 4)),
                    (dice.enum("TEXTURE_BASE_LEVEL TEXTURE_MAX_LEVEL TEXTURE_MIN_LOD"), dice.randint(0, 2))]
    if dice.chance(0.15):
        return dice.set_color("glTexParameter", target, "GL_TEXTURE_BORDER_COLOR")
    return dice.set_one("glTexParameter", target, *dice.choice(options))


def texture_images(dice: Dice, target: str, side: int, levels: int) -> Step:
    dimensions = {"GL_TEXTURE_1D": 1, "GL_TEXTURE_3D": 3}.get(target, 2)
    layout, internal, value = Layout(dice), dice.choice([dice.enum(FINE_FORMATS)] * 5 + [dice.randint(1, 4)]), None
    if dice.chance(0.15):  # how many bits these keep is the driver's choice
        layout, internal, value = Layout(dice, kinds="ubyte"), dice.enum(COARSE_FORMATS), lambda: dice.choice([0, 255])
    calls = []
    for level in range(levels):
        size = [side >> level] * dimensions
        for face in CUBE_FACES if target == "GL_TEXTURE_CUBE_MAP" else [target]:
            calls.append(call(f"glTexImage{dimensions}D", face, level, internal, *size, 0, layout.format, layout.type,
                              layout.data(size[0], size[0] ** (dimensions - 1), value)))
    if value:
        return layout.around(calls)
    if dice.chance(0.3):
        calls.append(call(f"glTexSubImage{dimensions}D", face, 0, *[1] * dimensions, *[2] * dimensions, layout.format,
                          layout.type, layout.data(2, 2 ** (dimensions - 1))))
    calls = with_transfer(dice, layout.around(calls))
    if dice.chance(0.3):
        back = reading_layout(dice, dice.enum("RGBA BGRA RGB BGR LUMINANCE GREEN") * dice.portable)
        calls += back.around([call("glGetTexImage", face, 0, back.format, back.type,
                                   back.output(side, side ** (dimensions - 1)))])
    return calls


def bind(dice: Dice, target: str) -> str:
    return call("glBindTexture", target, dice.choice([0, *[1 + 3 * TARGETS.index(target) + i for i in range(3)]]))


def alone(dice: Dice, target: str, on: float = 0.8) -> Step:
    """Where the first of several enabled textures is incomplete, Mesa takes the next."""
    return [*(call("glDisable", other) for other in TARGETS if dice.portable), dice.switch(target, on)]


def texture(dice: Dice) -> Step:
    target = dice.choice(TARGETS + ["GL_TEXTURE_2D"] * 5)
    mipmaps = "none" if "RECTANGLE" in target else dice.word("none none given generated")
    side = 4 if target in ("GL_TEXTURE_3D", "GL_TEXTURE_CUBE_MAP") else dice.choice([4, 8])
    calls = [bind(dice, target)]
    if mipmaps == "none":
        calls.append(call("glTexParameteri", target, "GL_TEXTURE_MIN_FILTER", dice.enum("NEAREST LINEAR")))
    if mipmaps == "generated":
        calls.append(call("glTexParameteri", target, "GL_GENERATE_MIPMAP", 1))
    calls += texture_images(dice, target, side, side.bit_length() if mipmaps == "given" else 1)
    calls += [texture_parameter(dice, target) for _ in range(dice.randint(0, 3))]
    return on_unit(dice, [*calls, *alone(dice, target, 0.95)])


def depth_texture(dice: Dice) -> Step:
    target, layout = "GL_TEXTURE_2D", Layout(dice, format_="GL_DEPTH_COMPONENT", kinds="ushort uint float")
    parameters = {"GL_TEXTURE_MIN_FILTER": "GL_NEAREST",
                  "GL_DEPTH_TEXTURE_MODE": dice.enum("LUMINANCE INTENSITY ALPHA"),
                  "GL_TEXTURE_COMPARE_MODE": dice.enum("NONE COMPARE_R_TO_TEXTURE"),
                  "GL_TEXTURE_COMPARE_FUNC": dice.enum("LEQUAL GEQUAL")}
    image = call("glTexImage2D", target, 0, dice.enum("DEPTH_COMPONENT DEPTH_COMPONENT16 DEPTH_COMPONENT24"), 4, 4, 0,
                 layout.format, layout.type, layout.data(4, 4))
    return on_unit(dice, [call("glBindTexture", target, 20), *layout.around([image]), *alone(dice, target),
                          *(call("glTexParameteri", target, *pair) for pair in parameters.items()),
                          ])


def copied_texture(dice: Dice) -> Step:
    target, corner = "GL_TEXTURE_2D", [dice.randint(10, 40), dice.randint(10, 40)]
    calls = [call("glCopyTexImage2D", target, 0, dice.enum(FINE_FORMATS), *corner, 8, 8, 0),
             call("glCopyTexSubImage2D", target, 0, 1, 2, *reversed(corner), 4, 3)]
    return on_unit(dice, [bind(dice, target), call("glTexParameteri", target, "GL_TEXTURE_MIN_FILTER", "GL_LINEAR"),
                          *with_transfer(dice, calls), *alone(dice, target)])


def texture_object(dice: Dice) -> Step:
    target = dice.choice(TARGETS + ["GL_TEXTURE_2D"] * 5)
    return on_unit(dice, dice.choice([
        [bind(dice, target)], [texture_parameter(dice, target)], alone(dice, target),
        [call("glDeleteTextures", 1, array("uint", [dice.randint(1, 15)])), call("glIsTexture", dice.randint(0, 15))]]))


def environment(dice: Dice) -> Step:
    def set_(name: str, value: object) -> str:
        return dice.set_one("glTexEnv", "GL_TEXTURE_ENV", name, value)

    calls = [dice.set_color("glTexEnv", "GL_TEXTURE_ENV", "GL_TEXTURE_ENV_COLOR")]
    if dice.chance(0.1):
        calls.append(dice.set_one("glTexEnv", "GL_TEXTURE_FILTER_CONTROL", "GL_TEXTURE_LOD_BIAS", dice.real(-1, 4)))
    if dice.chance(0.5):
        # OpenGL leaves GL_DECAL undefined for the formats without colour.
        modes = "REPLACE MODULATE BLEND ADD" + " DECAL" * (not dice.portable)
        return on_unit(dice, [*calls, set_("GL_TEXTURE_ENV_MODE", dice.enum(modes))])
    functions = "REPLACE MODULATE ADD ADD_SIGNED INTERPOLATE SUBTRACT"
    sources = "TEXTURE TEXTURE CONSTANT PRIMARY_COLOR PREVIOUS" + " TEXTURE0 TEXTURE1" * (not dice.portable)
    calls += [set_("GL_TEXTURE_ENV_MODE", "GL_COMBINE"), set_("GL_COMBINE_ALPHA", dice.enum(functions)),
              set_("GL_COMBINE_RGB", dice.enum(functions + " DOT3_RGB DOT3_RGBA")),
              set_(dice.enum("RGB_SCALE ALPHA_SCALE"), dice.choice([1, 1, 2, 4]))]
    for _ in range(dice.randint(1, 4)):
        argument, part = dice.randrange(3), dice.word("RGB ALPHA")
        operands = "SRC_ALPHA ONE_MINUS_SRC_ALPHA" + " SRC_COLOR ONE_MINUS_SRC_COLOR" * (part == "RGB")
        calls += [set_(f"GL_SRC{argument}_{part}", dice.enum(sources)),
                  set_(f"GL_OPERAND{argument}_{part}", dice.enum(operands))]
    return on_unit(dice, calls)


def generation(dice: Dice) -> Step:
    calls = []
    for axis in dice.choice(["ST", "STR", "S", "T", "STRQ"]):
        modes = "OBJECT_LINEAR EYE_LINEAR" + " NORMAL_MAP REFLECTION_MAP" * (axis != "Q")
        modes += " SPHERE_MAP" * (axis in "ST")
        plane = [*dice.reals(3, -0.002, 0.002), 1] if axis == "Q" else [*dice.reals(3, -0.02, 0.02), dice.real(0, 1)]
        kind = dice.word("float double")
        calls += [dice.set_one("glTexGen", f"GL_{axis}", "GL_TEXTURE_GEN_MODE", dice.enum(modes)),
                  *(call(f"glTexGen{kind[0]}v", f"GL_{axis}", name, array(kind, plane))
                    for name in ("GL_OBJECT_PLANE", "GL_EYE_PLANE")),
                  dice.switch(f"GL_TEXTURE_GEN_{axis}")]
    return on_unit(dice, calls)


def texture_matrix(dice: Dice) -> Step:
    change = dice.choice([state.nudge(dice, 0.5), state.nudge(dice, 0.5), "glLoadIdentity", "glPushMatrix",
                          "glPopMatrix"])
    return on_unit(dice, ["glMatrixMode GL_TEXTURE", change, "glMatrixMode GL_MODELVIEW"])


def raster_position(dice: Dice) -> str:
    kind, size = dice.word("short int float double"), dice.randint(2, 3)
    if dice.chance(0.3):
        return dice.spell(f"glWindowPos{size}", kind, plain(kind, [*dice.reals(2, -4, 55), dice.real(0, 1)])[:size])
    size = dice.randint(2, 4)
    return dice.spell(f"glRasterPos{size}", kind, plain(kind, [*dice.reals(3, -35, 30), 1])[:size])


def at_raster_position(dice: Dice, calls: Step) -> Step:
    off = ["GL_FOG", "GL_COLOR_SUM", "GL_POLYGON_STIPPLE", *["GL_LIGHTING"] * dice.spares_lists]
    plain_state = [call("glDisable", name) for name in off]
    for unit in (7, 2, 1, 0):
        plain_state.append(f"glActiveTexture GL_TEXTURE{unit}")
        plain_state += [call("glDisable", name) for name in [*TARGETS, *(f"GL_TEXTURE_GEN_{axis}" for axis in "STRQ")]]
    return [*plain_state * dice.portable, call("glColor4f", *dice.reals(4, 0, 1)), raster_position(dice), *calls]


def bitmaps(dice: Dice) -> Step:
    layout, calls = Layout(dice), []
    for _ in range(dice.randint(1, 3)):
        width, height = dice.randint(1, 16), dice.randint(1, 16)
        calls.append(call("glBitmap", width, height, *dice.reals(2, -2, 3), dice.real(0, 12), dice.real(-4, 4),
                          "hex:" + dice.randbytes(layout.size(width, height, 1)).hex()))
    return at_raster_position(dice, layout.around(calls))


def zoomed(dice: Dice, calls: Step) -> Step:
    return [call("glPixelZoom", *(dice.choice([1, 1, 2, 3, -1, -2]) for _ in "xy")), *calls]


def pixel_block(dice: Dice) -> Step:
    format_, value = dice.choice(["", "", "", "", "GL_DEPTH_COMPONENT", "GL_STENCIL_INDEX", "GL_COLOR_INDEX"]), None
    layout, width, height, maps = Layout(dice, format_=format_), dice.randint(1, 12), dice.randint(1, 12), []
    if "INDEX" in format_:
        if dice.portable:
            layout.store, width = {}, 8
        value = lambda: dice.randrange(8)  # noqa: E731
        maps = [call("glPixelMapfv", f"GL_PIXEL_MAP_I_TO_{c}", 4, array("float", dice.reals(4, 0, 1))) for c in "RGBA"]
    block = layout.around([call("glDrawPixels", width, height, layout.format, layout.type,
                                layout.data(width, height, value))])
    return at_raster_position(dice, maps + zoomed(dice, block if format_ else with_transfer(dice, block)))


def copied_pixels(dice: Dice) -> Step:
    copy = call("glCopyPixels", *(dice.randint(4, 24) for _ in range(4)), dice.enum("COLOR COLOR DEPTH STENCIL"))
    return at_raster_position(dice, zoomed(dice, with_transfer(dice, [copy])))


def read_back(dice: Dice) -> Step:
    """Reads a corner that it has just cleared, so that only the conversion can differ."""
    layout = reading_layout(dice, dice.choice(["", "", "", "GL_DEPTH_COMPONENT", "GL_STENCIL_INDEX"]))
    width, height = dice.randint(1, 5), dice.randint(1, 5)
    read = call("glReadPixels", 0, 0, width, height, layout.format, layout.type, layout.output(width, height))
    return ["glEnable GL_SCISSOR_TEST", "glScissor 0 0 5 5", "glColorMask 1 1 1 1",
            "glDepthMask 1", "glStencilMask 255", *state.clear(dice)[:-1],
            "glClear GL_COLOR_BUFFER_BIT|GL_DEPTH_BUFFER_BIT|GL_STENCIL_BUFFER_BIT",
            *with_transfer(dice, layout.around([read])), "glDisable GL_SCISSOR_TEST"]


def accumulation(dice: Dice) -> Step:
    operations = [call("glAccum", dice.choice(group("AccumOp")), dice.real(0.05, 0.25)) for _ in range(2)]
    return [call("glClearAccum", *dice.reals(4, 0, 0.2)), "glClear GL_ACCUM_BUFFER_BIT", "glAccum GL_ACCUM 0.3",
            *operations, call("glAccum", "GL_RETURN", dice.real(1, 2))]
