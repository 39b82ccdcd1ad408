"""Random legal geometry, by every path that OpenGL 1.5 has for it."""
import math
import struct

import random_state as state
from dice import GL_TYPES, Dice, Step, normalised, plain
from script import FORMATS, array, call, packed

POLYGONS = "TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN QUADS QUAD_STRIP POLYGON"
THIN = "POINTS LINES LINE_STRIP LINE_LOOP"
# The types and sizes that each array takes.
ARRAYS = {"Vertex": ("short int float float double", [2, 3, 3, 4]),
          "Color": ("byte ubyte ubyte short ushort int uint float double", [3, 4]),
          "Normal": ("byte short int float double", [3]),
          "TexCoord": ("short int float float double", [1, 2, 2, 3, 4]),
          "SecondaryColor": ("byte ubyte short ushort int uint float double", [3]),
          "FogCoord": ("float double", [1]),
          "EdgeFlag": ("ubyte", [1])}
SWITCHES = {"Vertex": "VERTEX", "Color": "COLOR", "Normal": "NORMAL", "TexCoord": "TEXTURE_COORD",
            "SecondaryColor": "SECONDARY_COLOR", "FogCoord": "FOG_COORD", "EdgeFlag": "EDGE_FLAG"}

Points = list[list[float]]


def primitive(dice: Dice, thin: float) -> str:
    return dice.enum(THIN if dice.chance(thin) else POLYGONS)


def shape(dice: Dice, mode: str, radius: float = 30) -> Points:
    """Corners for a primitive: convex, flat, facing either way, not overlapping, at times with one to spare."""
    def ring(count: int, centre: float, reach: float) -> list[tuple[float, float]]:
        turn = dice.choice([1, 1, -1]) * 2 * math.pi / count
        angles = [turn * (i + dice.uniform(-0.2, 0.2)) for i in range(count)]
        return [(centre + reach * math.cos(angle), reach * math.sin(angle)) for angle in angles]

    if mode.endswith("_STRIP") and mode != "GL_LINE_STRIP":
        count, side = dice.randint(4, 7), dice.choice([1, -1])
        flat = [(i // 2 * 0.6 - 0.9, side * (-1) ** i * dice.uniform(0.5, 0.8)) for i in range(count)]
    elif mode in ("GL_TRIANGLES", "GL_QUADS"):
        count = 3 + (mode == "GL_QUADS")
        flat = ring(count, -0.6, 0.6) + ring(count, 0.6, 0.6) + [(0, 0)] * dice.chance(0.1)
        if dice.portable and mode == "GL_QUADS":  # llvmpipe changes the diagonal in a draw with nothing clipped
            flat = ring(4, 50, 0.1) + flat[:8]
    else:
        flat = ring(dice.randint(3, 7), 0, 1)
    angle, (x0, y0, z0), (a, b) = dice.uniform(0, 7), dice.reals(3, -15, 15), dice.reals(2, -0.6, 0.6)
    turned = [(radius * (x * math.cos(angle) - y * math.sin(angle)),
               radius * (x * math.sin(angle) + y * math.cos(angle)))
              for x, y in flat]
    return [[round(x0 + x, 2), round(y0 + y, 2), round(z0 + a * x + b * y, 2), 1] for x, y in turned]


def lifted(dice: Dice, calls: Step) -> Step:
    """Keeps flat draws from lying in one plane, where the depth test would be a matter of rounding."""
    return [call("glTranslatef", 0, 0, dice.choice([1, -1]) * dice.real(0.5, 2)), *calls]


def takes_edge_flags(dice: Dice, mode: str) -> bool:
    return not dice.portable or mode in ("GL_TRIANGLES", "GL_QUADS", "GL_POLYGON")


def immediate(dice: Dice, mode: str, radius: float = 30, recorded: bool = False) -> Step:
    setters = [setter for setter, probability in zip(state.VERTEX_VALUES, [0.8, 0.6, 0.3, 0.3, 0.1])
               if dice.chance(probability)]
    # Mesa breaks a primitive where an attribute first comes, which moves the diagonals of quads and opens a loop.
    is_fragile = dice.portable and (recorded or dice.spares_lists or mode in ("GL_QUADS", "GL_LINE_LOOP"))
    if is_fragile and state.material in setters:
        setters.remove(state.material)
    if takes_edge_flags(dice, mode) and dice.chance(0.3):
        setters.append(state.edge_flag)
    units = [state.unit(dice) for _ in range(dice.randint(0, 2))]
    often = 1 if is_fragile else dice.choice([1, 1, 0.4])
    size = dice.choice([2, 3, 3, 3, 4])
    calls = [call("glBegin", mode)]
    for point in shape(dice, mode, radius):
        kind = dice.word("short int float float double")
        calls += [setter(dice) for setter in setters if dice.chance(often)]
        calls += [state.texture_coordinate(dice, unit) for unit in units if dice.portable or dice.chance(often)]
        calls.append(dice.spell(f"glVertex{size}", kind, plain(kind, point[:size])))
    return [*calls, "glEnd", *["glEdgeFlag 1"] * dice.portable]


def rectangle(dice: Dice) -> Step:
    kind = dice.word("short int float double")
    corners = plain(kind, [*dice.reals(2, -35, -5), *dice.reals(2, 5, 35)])
    if dice.chance(0.5):
        return [state.color(dice), call(f"glRect{kind[0]}", *corners)]
    return [call(f"glRect{kind[0]}v", array(kind, corners[2:]), array(kind, [corners[0], corners[1]]))]


def element(dice: Dice, name: str, kind: str, point: list[float]) -> list[float]:
    if name in ("Color", "SecondaryColor"):
        return normalised(kind, dice.reals(4, 0, 1))
    if name == "Normal":
        return normalised(kind, [*dice.reals(2, -0.7, 0.7), dice.real(0.3, 1)])
    return plain(kind, {"Vertex": point, "TexCoord": state.texture_point(dice), "FogCoord": [dice.real(0, 150)],
                        "EdgeFlag": [dice.chance(0.7)]}[name])


def source(dice: Dice, target: str, buffer: int, data: bytes, offset: int) -> tuple[Step, str]:
    """Calls that put the data in place, and the pointer to it."""
    if not buffer:
        return [call("glBindBuffer", target, 0)], "keep:hex:" + data.hex()
    calls = [call("glBindBuffer", target, buffer)]
    if dice.chance(0.7):
        calls.append(call("glBufferData", target, offset + len(data), "hex:" + (bytes(offset) + data).hex(),
                          "GL_STATIC_DRAW"))
    else:
        calls += [call("glBufferData", target, offset + len(data), 0, dice.of("BufferUsageARB")),
                  call("glBufferSubData", target, offset, len(data), "hex:" + data.hex())]
    return calls, str(offset)


def pointer(dice: Dice, name: str, points: Points, buffer: int) -> Step:
    kind, size = dice.word(ARRAYS[name][0]), dice.choice(ARRAYS[name][1])
    gap = dice.choice([0, 0, 1, 3]) * struct.calcsize(FORMATS[kind])
    elements = [packed(array(kind, element(dice, name, kind, point)[:size])) for point in points]
    calls, address = source(dice, "GL_ARRAY_BUFFER", buffer, bytes(gap).join(elements), dice.choice([0, 8]))
    implied = {"Normal": 1, "FogCoord": 1, "EdgeFlag": 2}.get(name, 0)
    form = [size, GL_TYPES[kind]][implied:]
    return [*calls, call(f"gl{name}Pointer", *form, len(elements[0]) + gap if gap else 0, address),
            f"glEnableClientState GL_{SWITCHES[name]}_ARRAY"]


def submit(dice: Dice, mode: str, order: list[int]) -> Step:
    """Draws the array elements in `order`."""
    if order == sorted(order):
        return [dice.choice([call("glDrawArrays", mode, order[0], len(order))] * 3 + [
            call("glMultiDrawArrays", mode, array("int", [order[0], 0]), array("int", [len(order), 0]), 2)])]
    if dice.chance(0.25):
        return [call("glBegin", mode), *(call("glArrayElement", index) for index in order), "glEnd"]
    kind = dice.word("ubyte ushort uint")
    calls, address = source(dice, "GL_ELEMENT_ARRAY_BUFFER", dice.choice([0, 0, 9]), packed(array(kind, order)), 4)
    bounds = [min(order), max(order)] * dice.chance(0.3)
    return [*calls, call("glDrawRangeElements"
                         if bounds else "glDrawElements", mode, *bounds, len(order), GL_TYPES[kind], address)]


def after_arrays(dice: Dice, unit: str) -> Step:
    """An array leaves its current value undefined, so each is set again."""
    return [*(f"glDisableClientState GL_{switch}_ARRAY" for switch in SWITCHES.values()),
            *(setter(dice) for setter in (state.color, state.normal, state.secondary_color, state.fog_coordinate)),
            "glEdgeFlag 1", call("glMultiTexCoord2f", unit, *dice.reals(2, 0, 1))]


def arrays(dice: Dice, mode: str, radius: float = 30) -> Step:
    corners, first, unit = shape(dice, mode, radius), dice.choice([0, 0, 3]), state.unit(dice)
    order = list(range(first, first + len(corners)))
    if dice.chance(0.6):
        dice.shuffle(order)
    points = [corners[order.index(index) if index >= first else 0] for index in range(first + len(corners))]
    in_buffers = dice.choice([0, 0, 0.5, 1])
    calls = [call("glClientActiveTexture", unit)]
    for number, name in enumerate(ARRAYS, 1):
        if name == "EdgeFlag" and not takes_edge_flags(dice, mode):
            continue
        if name == "Vertex" or dice.chance(0.6 if number <= 4 else 0.25):
            calls += pointer(dice, name, points, number * dice.chance(in_buffers))
    calls += submit(dice, mode, order) + after_arrays(dice, unit)
    return calls if dice.chance(0.8) else ["glPushClientAttrib GL_CLIENT_VERTEX_ARRAY_BIT", *calls, "glPopClientAttrib"]


def interleaved(dice: Dice, mode: str) -> Step:
    format_, points, unit = dice.of("InterleavedArrayFormat"), shape(dice, mode), state.unit(dice)
    data = b""
    for point in points:
        for part in format_.split("_")[1:]:
            name = {"T": "TexCoord", "C": "Color", "N": "Normal", "V": "Vertex"}[part[0]]
            kind = "ubyte" if part.endswith("UB") else "float"
            data += packed(array(kind, element(dice, name, kind, point)[:int(part[1])]))
    calls, address = source(dice, "GL_ARRAY_BUFFER", dice.choice([0, 0, 1]), data, 0)
    return [call("glClientActiveTexture", unit), *calls, call("glInterleavedArrays", format_, 0, address),
            *submit(dice, mode, list(range(len(points)))), *after_arrays(dice, unit)]


def evaluated(dice: Dice, thin: float) -> Step:
    dimensions = 1 if dice.chance(thin) else 2
    calls = ["glActiveTexture GL_TEXTURE0"]
    for target, size in [("VERTEX_3", 3), *dice.sample([("COLOR_4", 4), ("NORMAL", 3), ("TEXTURE_COORD_2", 2)], 2)]:
        across, up = dice.randint(2, 4), dice.randint(2, 3) if dimensions == 2 else 1
        numbers = dice.reals(across * up * size, 0, 1)
        if target == "VERTEX_3":
            numbers = [round(base + dice.uniform(-4, 4), 2) for u in range(across) for v in range(up)
                       for base in (60 * u / (across - 1) - 30, 50 * v / max(up - 1, 1) - 25, dice.uniform(-9, 9))]
        kind, name = dice.word("float double"), f"GL_MAP{dimensions}_{target}"
        domain = [0, 1, size * up, across, 0, 1, size, up][:4 * dimensions]
        calls += [call(f"glMap{dimensions}{kind[0]}", name, *domain, array(kind, numbers)), dice.switch(name, 0.9),
                  call("glGetMapfv", name, "GL_COEFF", f"out:float*{len(numbers)}")]
    calls += [dice.switch("GL_AUTO_NORMAL", 0.5), call(f"glMapGrid{dimensions}f", *[4, 0, 1, 3, 1, 0][:3 * dimensions])]
    if dimensions == 1:
        return [*calls, call("glEvalMesh1", dice.of("MeshMode1"), 0, 4)]
    if dice.chance(0.6):
        calls += ["glShadeModel GL_SMOOTH", "glPolygonMode GL_FRONT_AND_BACK GL_FILL"] * dice.portable
        return [*calls, call("glEvalMesh2", dice.of("MeshMode2") if dice.chance(thin) else "GL_FILL", 0, 4, 0, 3)]
    return [*calls, "glBegin GL_TRIANGLES", "glEvalPoint2 0 0", "glEvalCoord2f 0.9 0.8", "glEvalCoord2dv double:0.4,0",
            "glEnd"]


def any_draw(dice: Dice, thin: float) -> Step:
    """`thin` is the chance of points or lines."""
    mode, path = primitive(dice, thin), dice.random()
    if path < 0.8:
        return lifted(dice, (immediate if path < 0.4 else arrays if path < 0.72 else interleaved)(dice, mode))
    if path < 0.92:  # Mesa lets evaluators change the current values
        return lifted(dice, evaluated(dice, thin) + after_arrays(dice, "GL_TEXTURE0") * dice.portable)
    return lifted(dice, rectangle(dice))


def sprites(dice: Dice) -> Step:
    calls = ["glEnable GL_POINT_SPRITE", dice.set_one("glTexEnv", "GL_POINT_SPRITE", "GL_COORD_REPLACE", 1),
             dice.set_one("glPointParameter", "GL_POINT_SPRITE_COORD_ORIGIN", dice.enum("LOWER_LEFT UPPER_LEFT")),
             call("glPointSize", dice.real(4, 14)), *immediate(dice, "GL_POINTS")]
    return calls + ["glDisable GL_POINT_SPRITE"] * dice.portable


def burst(dice: Dice, thin: float) -> Step:
    """Many small draws with little between them but matrices, colours and fog: what brume merges."""
    mode = primitive(dice, thin)
    model = immediate(dice, mode, 9, recorded=True)
    calls = ["glDisable GL_LINE_STIPPLE", "glLineWidth 1"] * dice.portable  # each end of a wide line is left open
    calls += ["glNewList 9 GL_COMPILE", *model, "glEndList"]
    for _ in range(dice.choice([3, 6, 12] if dice.portable else [6, 20, 300])):
        change = dice.choice([state.color, state.fog_number, state.fog_number, state.nudge, state.normal])(dice)
        calls += ["glPushMatrix", call("glTranslatef", *dice.reals(3, -25, 25)), change,
                  *dice.choice([["glCallList 9"], ["glCallList 9"], model, model]), "glPopMatrix"]
    return calls + after_arrays(dice, "GL_TEXTURE0") * dice.portable


def selection(dice: Dice) -> Step:
    calls = ["glSelectBuffer 32 keep:hex:" + "00" * 128, "glRenderMode GL_SELECT", "glInitNames", "glPushName 1"]
    for name in range(2, 5):
        calls += [dice.choice([f"glLoadName {name}", f"glPushName {name}"]), *immediate(dice, primitive(dice, 0.4))]
    return [*calls, "glRenderMode GL_RENDER", "kept selection"]


def feedback(dice: Dice) -> Step:
    type_ = dice.of("FeedbackType")
    calls = [call("glFeedbackBuffer", 1000, type_, "keep:hex:" + "00" * 4000), "glRenderMode GL_FEEDBACK"]
    for _ in range(2):
        calls += [call("glPassThrough", dice.real(0, 9)), *immediate(dice, primitive(dice, 0.6))]
    return [*calls, "glRenderMode GL_RENDER", f"kept {type_}"]
