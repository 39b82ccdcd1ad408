"""Random legal changes of state, but for textures. The world is some 80 units across, and 100 before the eye."""
from dice import Dice, Step, normalised, plain
from script import array, call, group

FACES = "FRONT BACK FRONT_AND_BACK"
ATTRIBUTE_BITS = [bit for bit in group("AttribMask", "1.5") if bit != "GL_ALL_ATTRIB_BITS"]


def camera(dice: Dice) -> Step:
    side = dice.real(35, 50)
    lens = (call("glOrtho", -side, side, -side, side, 10, 300) if dice.chance(0.4) else
            call("glFrustum", -side / 4, side / 4, -side / 4, side / 4, 25, 300))
    return ["glMatrixMode GL_PROJECTION", "glLoadIdentity", lens, "glMatrixMode GL_MODELVIEW", "glLoadIdentity",
            "glTranslatef 0 0 -100"]


def nudge(dice: Dice, reach: float = 10) -> str:
    """Multiplies the current matrix by one that is not far from the identity."""
    suffix = dice.word("f d")
    matrix = [round((i % 5 == 0) + dice.real(-0.2, 0.2) * (i % 4 != 3), 3) for i in range(16)]
    kind = {"f": "float", "d": "double"}[suffix]
    return dice.choice([
        call("glTranslate" + suffix, *dice.reals(3, -reach, reach)),
        call("glRotate" + suffix, dice.real(-50, 50), *dice.reals(3, -1, 1)),
        call("glScale" + suffix, dice.real(0.7, 1.3) * dice.choice([1, 1, -1]), *dice.reals(2, 0.7, 1.3)),
        call("glMultMatrix" + suffix, array(kind, matrix)),
        call("glMultTransposeMatrix" + suffix, array(kind, [matrix[i % 4 * 4 + i // 4] for i in range(16)]))])


def matrices(dice: Dice) -> Step:
    return dice.choice([[nudge(dice)], ["glPushMatrix", nudge(dice)], ["glPopMatrix"], camera(dice)])


def window(dice: Dice) -> Step:
    box = [dice.randint(0, 12), dice.randint(0, 12), dice.randint(36, 52), dice.randint(36, 52)]
    return dice.choice([[call("glViewport", *box)], [call("glScissor", *box), dice.switch("GL_SCISSOR_TEST")],
                        [call("glDepthRange", *dice.reals(2, -0.1, 1.1))]])


def color(dice: Dice) -> str:
    kind, size = dice.word("byte ubyte ubyte short ushort int uint float float double"), dice.choice(dice.color_sizes)
    fractions = dice.reals(size, -0.1, 1.2) if kind == "float" else dice.reals(size, 0.1, 1)
    return dice.spell(f"glColor{size}", kind, normalised(kind, fractions))


def secondary_color(dice: Dice) -> str:
    kind = dice.word("byte ubyte short ushort int uint float double")
    return dice.spell("glSecondaryColor3", kind, normalised(kind, dice.reals(3, 0, 0.5)))


def normal(dice: Dice) -> str:
    kind = dice.word("byte short int float float double")
    return dice.spell("glNormal3", kind, normalised(kind, [*dice.reals(2, -0.7, 0.7), dice.real(0.3, 1)]))


def texture_point(dice: Dice) -> list[float]:
    return [*dice.reals(3, -0.4, 1.4), dice.real(0.8, 1.5)]


def texture_coordinate(dice: Dice, target: str = "") -> str:
    kind, size = dice.word("short int float float float double"), dice.choice(dice.coordinate_sizes)
    numbers = plain(kind, texture_point(dice)[:size])
    target = target or unit(dice)
    if target == "GL_TEXTURE0" and dice.chance(0.8):
        return dice.spell(f"glTexCoord{size}", kind, numbers)
    return dice.spell(f"glMultiTexCoord{size}", kind, numbers, target)


def unit(dice: Dice) -> str:
    return f"GL_TEXTURE{dice.choice([0, 0, 0, 1, 1, 2, 7])}"


def fog_coordinate(dice: Dice) -> str:
    return dice.spell("glFogCoord", dice.word("float double"), [dice.real(0 if dice.portable else -50, 150)])


def edge_flag(dice: Dice) -> str:
    flag = int(dice.chance(0.7))
    return dice.choice([call("glEdgeFlag", flag), call("glEdgeFlagv", array("ubyte", [flag]))])


def material(dice: Dice) -> str:
    if dice.chance(0.2):
        return dice.set_one("glMaterial", dice.enum(FACES), "GL_SHININESS", dice.choice([0, 1, 8, dice.real(0, 128)]))
    name = dice.enum("AMBIENT DIFFUSE SPECULAR EMISSION AMBIENT_AND_DIFFUSE")
    return dice.set_color("glMaterial", dice.enum(FACES), name, brightest=0.3 if name == "GL_EMISSION" else 1)


VERTEX_VALUES = [color, normal, secondary_color, fog_coordinate, material]


def current_values(dice: Dice) -> Step:
    return [dice.choice(VERTEX_VALUES)(dice), texture_coordinate(dice),
            dice.spell("glIndex", dice.word("ubyte short int float"), [dice.randrange(99)])]


def light(dice: Dice) -> Step:
    name = f"GL_LIGHT{dice.choice([0, 0, 1, 2, dice.randrange(8)])}"
    position = [*dice.reals(2, -40, 40), dice.real(-20, 80), dice.choice([0, 1, 1, 2])]
    kind = dice.word("float int")
    options = [
        dice.set_color("glLight", name, "GL_AMBIENT", brightest=0.3),
        dice.set_color("glLight", name, "GL_DIFFUSE"),
        dice.set_color("glLight", name, "GL_SPECULAR"),
        call(f"glLight{kind[0]}v", name, "GL_POSITION", array(kind, plain(kind, position))),
        call("glLightfv", name, "GL_SPOT_DIRECTION", array("float", [*dice.reals(2, -0.5, 0.5), -1])),
        dice.set_one("glLight", name, "GL_SPOT_CUTOFF", dice.choice([180, 90, dice.real(15, 70)])),
        dice.set_one("glLight", name, "GL_SPOT_EXPONENT", dice.choice([0, 2, dice.real(0, 20)])),
        dice.set_one("glLight", name, "GL_CONSTANT_ATTENUATION", dice.real(0.3, 1.5)),
        dice.set_one("glLight", name, "GL_LINEAR_ATTENUATION", dice.real(0, 0.02)),
        dice.set_one("glLight", name, "GL_QUADRATIC_ATTENUATION", dice.real(0, 0.0003))]
    return [*dice.sample(options, dice.randint(1, 8)), dice.switch(name), dice.switch("GL_LIGHTING", 0.9)]


def lighting(dice: Dice) -> Step:
    return dice.choice([
        light(dice), light(dice), light(dice), [material(dice), material(dice), material(dice)],
        [dice.set_one("glLightModel", dice.enum("LIGHT_MODEL_TWO_SIDE LIGHT_MODEL_LOCAL_VIEWER"),
                      int(dice.chance(0.8)))],
        [dice.set_one("glLightModel", "GL_LIGHT_MODEL_COLOR_CONTROL",
                      dice.enum("SINGLE_COLOR" + " SEPARATE_SPECULAR_COLOR" * (not dice.avoids_color_sum)))],
        [dice.set_color("glLightModel", "GL_LIGHT_MODEL_AMBIENT", brightest=0.5)],
        [*["glDisable GL_COLOR_MATERIAL"] * dice.portable,
         call("glColorMaterial", dice.enum(FACES), dice.of("ColorMaterialParameter")),
         dice.switch("GL_COLOR_MATERIAL")],
        [dice.switch(dice.enum("NORMALIZE RESCALE_NORMAL COLOR_MATERIAL"), 0.7)]])


def shading(dice: Dice) -> Step:
    return dice.choice([[call("glShadeModel", dice.enum("FLAT FLAT SMOOTH"))],
                        [secondary_color(dice), dice.switch("GL_COLOR_SUM", 0 if dice.avoids_color_sum else 0.8)]])


def fog_number(dice: Dice) -> str:
    return dice.choice([
        dice.set_one("glFog", "GL_FOG_MODE", dice.enum("LINEAR EXP EXP2")),
        dice.set_one("glFog", "GL_FOG_DENSITY", dice.real(0, 0.02)),
        dice.set_one("glFog", "GL_FOG_START", dice.randint(-20, 90)),
        dice.set_one("glFog", "GL_FOG_END", dice.real(110, 200)),
        dice.set_color("glFog", "GL_FOG_COLOR")])


def fog(dice: Dice) -> Step:
    step = [call("glFogf", "GL_FOG_DENSITY", dice.real(0, 0.02)), call("glFogf", "GL_FOG_END", dice.real(110, 200)),
            fog_number(dice), fog_number(dice), dice.set_one("glFog", "GL_FOG_INDEX", dice.real(0, 9)),
            dice.set_one("glFog", "GL_FOG_COORD_SRC", dice.enum("FRAGMENT_DEPTH FRAGMENT_DEPTH FOG_COORD"))]
    if not dice.portable:
        step.append(call("glFogi", "GL_FOG_DISTANCE_MODE_NV",
                         dice.enum("EYE_PLANE_ABSOLUTE_NV EYE_PLANE EYE_RADIAL_NV")))
    return [*step, dice.switch("GL_FOG", 0.9)]


def clip_plane(dice: Dice) -> Step:
    plane = dice.of("ClipPlaneName")
    return [call("glClipPlane", plane, array("double", [*dice.reals(3, -1, 1), dice.real(5, 25)])), dice.switch(plane)]


def polygons(dice: Dice) -> Step:
    stipple = dice.randbytes(128).hex()
    return dice.choice([
        [call("glCullFace", dice.enum("FRONT BACK BACK " + FACES)), dice.switch("GL_CULL_FACE")],
        [call("glFrontFace", dice.enum("CW CCW"))],
        [call("glPolygonStipple", "hex:" + stipple), dice.switch("GL_POLYGON_STIPPLE"),
         "glGetPolygonStipple out:ubyte*128"],
        [call("glPolygonOffset", dice.real(-2, 2), dice.real(-9000, 9000)),
         dice.switch(dice.enum("POLYGON_OFFSET_FILL POLYGON_OFFSET_FILL POLYGON_OFFSET_LINE POLYGON_OFFSET_POINT"))]])


def polygon_mode(dice: Dice) -> Step:
    return [call("glPolygonMode", dice.enum(FACES), dice.enum("POINT LINE LINE FILL"))]


def lines_and_points(dice: Dice) -> Step:
    attenuation = [dice.real(0.2, 1), dice.real(0, 0.01), dice.real(0, 0.0001)]
    options = [
        [call("glLineWidth", dice.choice([1, 2, 3, 5]))],
        [call("glLineStipple", dice.randint(1, 4), dice.getrandbits(16)),
         dice.switch("GL_LINE_STIPPLE", 0 if dice.spares_lists else 0.8)],
        [call("glPointSize", dice.choice([1, 2, 5, 8, dice.real(1, 9)]))],
        [call("glPointParameterfv", "GL_POINT_DISTANCE_ATTENUATION", array("float", attenuation))],
        [dice.set_one("glPointParameter", "GL_POINT_SIZE_MIN", dice.randint(1, 3)),
         dice.set_one("glPointParameter", "GL_POINT_SIZE_MAX", dice.randint(4, 12))]]
    if not dice.portable:
        options.append([dice.switch(dice.enum("POINT_SMOOTH LINE_SMOOTH POLYGON_SMOOTH"))])
    return dice.choice(options)


def blending(dice: Dice) -> Step:
    def factor() -> str:
        return dice.choice([name for name in group("BlendingFactor", "1.5")
                            if "SRC1" not in name and "SAT" not in name])

    return dice.choice([
        ["glBlendFunc GL_SRC_ALPHA GL_ONE_MINUS_SRC_ALPHA", dice.switch("GL_BLEND")],
        [call("glBlendFunc", factor(), factor()), dice.switch("GL_BLEND")],
        [call("glBlendFuncSeparate", "GL_SRC_ALPHA_SATURATE", factor(), factor(), factor()), dice.switch("GL_BLEND")],
        [call("glBlendEquation", dice.of("BlendEquationModeEXT")), call("glBlendColor", *dice.reals(4, 0, 1))],
        [call("glColorMask", *(int(dice.chance(0.8)) for _ in range(4)))],
        # Mixing the bits of two colours would magnify a difference of one step.
        [call("glLogicOp", dice.enum("INVERT COPY_INVERTED SET NOOP") if dice.portable else dice.of("LogicOp")),
         dice.switch("GL_COLOR_LOGIC_OP", 0.5)]])


def fragment_tests(dice: Dice) -> Step:
    def function() -> str:
        return dice.enum("LESS LEQUAL GREATER GEQUAL ALWAYS NOTEQUAL") if dice.chance(0.9) else dice.of("AlphaFunction")

    return dice.choice([
        [call("glAlphaFunc", function(), dice.real(0.2, 0.8)), dice.switch("GL_ALPHA_TEST")],
        [call("glDepthFunc", function()), dice.switch("GL_DEPTH_TEST")],
        [dice.switch("GL_DEPTH_TEST"), call("glDepthMask", int(dice.chance(0.8)))],
        [call("glStencilFunc", function(), dice.randrange(3), dice.choice([255, 1, 6])),
         call("glStencilOp", *(dice.of("StencilOp") for _ in range(3))), dice.switch("GL_STENCIL_TEST")],
        [call("glStencilMask", dice.choice([255, 15, 2]))]])


def clear(dice: Dice) -> Step:
    bits = dice.sample(["GL_COLOR_BUFFER_BIT", "GL_DEPTH_BUFFER_BIT", "GL_STENCIL_BUFFER_BIT"], dice.randint(1, 3))
    return [call("glClearColor", *dice.reals(4, 0, 1)), call("glClearDepth", dice.real(0.5, 1.1)),
            call("glClearStencil", dice.randrange(4)), call("glClear", "|".join(bits))]


def inert(dice: Dice) -> Step:
    """State that changes no pixel here, and is still stored, saved and reported."""
    return [dice.choice([
        call("glHint", dice.enum("POINT_SMOOTH_HINT LINE_SMOOTH_HINT POLYGON_SMOOTH_HINT FOG_HINT"),
             dice.of("HintMode")),
        call("glClearIndex", dice.randrange(9)), call("glIndexMask", dice.randrange(256)),
        call("glClearAccum", *dice.reals(4, -1.2, 1.2)), call("glSampleCoverage", dice.real(0, 1), dice.randrange(2)),
        call("glPointParameterf", "GL_POINT_FADE_THRESHOLD_SIZE", dice.real(0, 1)),
        dice.switch(dice.enum("DITHER INDEX_LOGIC_OP SAMPLE_COVERAGE SAMPLE_ALPHA_TO_ONE MULTISAMPLE"), 0.5),
        call("glMaterialfv", dice.enum(FACES), "GL_COLOR_INDEXES", array("float", dice.reals(3, 0, 9)))])]


def push_attributes(dice: Dice) -> str:
    bits = dice.sample(ATTRIBUTE_BITS, dice.choice([1, 3, 10, len(ATTRIBUTE_BITS)]))
    if dice.portable and "GL_ENABLE_BIT" in bits:
        bits.append("GL_LIGHTING_BIT")
    return call("glPushAttrib", "|".join(bits))


def pop_attributes(dice: Dice) -> Step:
    if not dice.portable:
        return ["glPopAttrib"]
    # Mesa restores current values only once a query has made it notice them, and these two not at all.
    return ["glGetFloatv GL_CURRENT_COLOR out:float*4", "glPopAttrib", "glDisable GL_COLOR_SUM",
            "glFogi GL_FOG_COORD_SRC GL_FRAGMENT_DEPTH"]
