"""Scenes of many small draws with one or two changes of state between them: where brume decides what to merge."""
import random_draws as draws
import random_images as images
import random_state as state
from dice import Dice, Step
from script import array, call

TEXTURE_NAMES = [1, 2, 3]
LIST_NAMES = [1, 2]


def texels(dice: Dice, side: int) -> str:
    return call("GL_RGBA GL_UNSIGNED_BYTE", "hex:" + dice.randbytes(4 * side * side).hex())


def texture(dice: Dice, name: int) -> Step:
    return [call("glBindTexture GL_TEXTURE_2D", name),
            call("glTexParameteri GL_TEXTURE_2D GL_TEXTURE_MIN_FILTER", dice.enum("NEAREST LINEAR")),
            call("glTexImage2D GL_TEXTURE_2D 0", dice.enum("RGBA RGBA RGB"), 4, 4, 0, texels(dice, 4))]


def fog(dice: Dice) -> Step:
    return [state.fog_number(dice) if dice.chance(0.8) else dice.switch("GL_FOG", 0.6)]


def matrices(dice: Dice) -> Step:
    def on(stack: str, reach: float) -> Step:
        return [call("glMatrixMode", stack), state.nudge(dice, reach), "glMatrixMode GL_MODELVIEW"]

    return dice.choice([state.camera(dice), [*state.camera(dice), state.nudge(dice)], on("GL_TEXTURE", 0.5),
                        [*state.camera(dice), *on("GL_PROJECTION", 2)]])


def material(dice: Dice) -> Step:
    return [state.material(dice) if dice.chance(0.8) else dice.switch(dice.enum("LIGHTING COLOR_MATERIAL"), 0.6)]


def shade_model(dice: Dice) -> Step:
    return [call("glShadeModel", dice.enum("FLAT SMOOTH"))]


def alpha_test(dice: Dice) -> Step:
    return [dice.choice([call("glAlphaFunc", dice.enum("GREATER GREATER LEQUAL ALWAYS"), dice.real(0.2, 0.8)),
                         dice.switch("GL_ALPHA_TEST", 0.6)])]


def textures(dice: Dice) -> Step:
    name = dice.choice(TEXTURE_NAMES)
    if dice.chance(0.5):
        return [call("glBindTexture GL_TEXTURE_2D", name)]
    return dice.choice([
        [dice.switch("GL_TEXTURE_2D", 0.6)], texture(dice, name),
        [call("glDeleteTextures", 1, array("uint", [name])), *texture(dice, name)],
        [call("glTexSubImage2D GL_TEXTURE_2D 0 1 1 2 2", texels(dice, 2))],
        [call("glTexParameteri GL_TEXTURE_2D GL_TEXTURE_WRAP_S", dice.enum("REPEAT CLAMP_TO_EDGE"))],
        [call("glTexEnvi GL_TEXTURE_ENV GL_TEXTURE_ENV_MODE", dice.enum("MODULATE BLEND"))],
        [dice.set_color("glTexEnv", "GL_TEXTURE_ENV", "GL_TEXTURE_ENV_COLOR")]])


def current_values(dice: Dice) -> Step:
    return [dice.choice([state.color(dice), state.normal(dice), state.texture_coordinate(dice, "GL_TEXTURE0")])]


def anything(dice: Dice) -> Step:
    return dice.choice([state.blending, state.fragment_tests, state.polygons, state.window, state.clip_plane,
                        state.lighting, images.environment, images.bitmaps])(dice) + ["glActiveTexture GL_TEXTURE0"]


CHANGES = [fog, matrices, material, shade_model, alpha_test, textures, current_values]


def small_draw(dice: Dice, mode: str) -> Step:
    if dice.chance(0.25):
        return draws.arrays(dice, mode, radius=9)
    calls = draws.immediate(dice, mode, 9)
    if dice.chance(0.3):
        return calls
    return [line for old in calls
            for line in [state.texture_coordinate(dice, "GL_TEXTURE0")] * old.startswith("glVertex") + [old]]


def steps(seed: int) -> list[Step]:
    dice = Dice(seed, portable=False)
    changes = dice.sample(CHANGES, dice.choice([1, 2, 3, len(CHANGES)])) * 4 + [anything] * dice.chance(0.3)
    modes = [draws.primitive(dice, 0.1) for _ in range(dice.randint(1, 2))]
    models = [small_draw(dice, dice.choice(modes)) for _ in range(dice.randint(1, 3))]

    def change() -> Step:
        return dice.choice(changes)(dice)

    def placed(draw: Step) -> Step:
        return ["glPushMatrix", call("glTranslatef", *dice.reals(3, -25, 25)), *draw, "glPopMatrix"]

    scene = [state.camera(dice), ["glEnable GL_LIGHT0", "glFogf GL_FOG_DENSITY 0.006", "glFogf GL_FOG_END 200"],
             ["glAlphaFunc GL_GREATER 0.4", "glBlendFunc GL_SRC_ALPHA GL_ONE_MINUS_SRC_ALPHA"],
             *(texture(dice, name) for name in TEXTURE_NAMES)]
    for switch, changer in [("FOG", fog), ("LIGHTING", material), ("ALPHA_TEST", alpha_test),
                            ("TEXTURE_2D", textures), ("BLEND", None), ("DEPTH_TEST", None)]:
        scene.append([dice.switch(f"GL_{switch}", 0.9 if changer in changes else 0.4)])
    for name in LIST_NAMES:
        body = dice.choice(models) if dice.chance(0.6) else [*dice.choice(models), *change(), *placed(models[0])]
        scene.append([call("glNewList", name, "GL_COMPILE"), *body, "glEndList"])
    ways = dice.sample([*models, *([call("glCallList", name)] for name in LIST_NAMES)], dice.randint(1, 3))
    for _ in range(dice.choice([8, 20, 40, 300] if len(changes) < 9 else [8, 20, 40])):
        scene += [*(change() for _ in range(dice.choice([0, 1, 1, 2]))), placed(dice.choice(ways))]
    return scene
