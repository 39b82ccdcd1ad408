"""A random scene for each seed. Each keeps to a few topics, so that their states meet each other often."""
from collections.abc import Callable

import random_draws as draws
import random_images as images
import random_state as state
from detours import round_faults
from dice import Dice, Step
from script import array, call

Maker = Callable[[Dice], Step]

TEXTURING = [images.texture, images.texture, images.environment, images.environment]
STATE_TOPICS: list[list[Maker]] = [
    [state.lighting], [state.lighting, state.matrices, state.shading], [state.fog], [state.fog, state.matrices],
    TEXTURING, TEXTURING, [images.texture, images.generation, images.texture_matrix],
    [images.texture, images.texture_object, images.depth_texture, images.copied_texture],
    [state.matrices, state.window, state.clip_plane], [state.shading, state.current_values], [state.polygons],
    [state.blending, state.fragment_tests], [state.fragment_tests, state.clear], [state.inert, state.current_values]]
PIXEL_TOPIC = [images.bitmaps, images.pixel_block, images.pixel_block, images.copied_pixels, images.read_back]


def list_call(dice: Dice, name: int) -> Step:
    if dice.chance(0.7):
        return [call("glCallList", name)]
    kind, names = dice.choice([("UNSIGNED_BYTE", array("ubyte", [name - 1])), ("FLOAT", array("float", [name - 1])),
                               ("2_BYTES", array("ubyte", [0, name - 1]))])
    return ["glListBase 1", call("glCallLists", 1, f"GL_{kind}", names)]


class Scene:
    def __init__(self, seed: int, portable: bool) -> None:
        self.dice = dice = Dice(seed, portable)
        self.makers = [maker for topic in dice.sample(STATE_TOPICS, dice.randint(1, 4)) for maker in topic]
        self.thin = 0.6 if dice.chance(0.25) else 0
        if self.thin:
            self.makers += [state.lines_and_points] * 2 + [state.polygon_mode]
        dice.avoids_color_sum = portable and state.fog in self.makers
        self.pixels, self.lists, self.stacks, self.modes = (dice.chance(share) for share in (0.25, 0.35, 0.3, 0.15))
        dice.spares_lists = portable and self.lists
        self.list_count = 0

    def changes(self, most: int) -> list[Step]:
        return [self.dice.choice(self.makers)(self.dice) for _ in range(self.dice.randint(0, most))]

    def draw(self) -> Step:
        if self.pixels and self.dice.chance(0.6):
            return self.dice.choice(PIXEL_TOPIC + [images.accumulation] * (not self.dice.portable))(self.dice)
        return draws.sprites(self.dice) if self.dice.chance(self.thin / 4) else draws.any_draw(self.dice, self.thin)

    def listed(self) -> list[Step]:
        dice = self.dice
        self.list_count += 1
        body = [*self.changes(2), self.draw(), *self.changes(1)]
        if self.list_count > 1 and dice.chance(0.4):
            body += [draws.after_arrays(dice, "GL_TEXTURE0") * dice.portable, list_call(dice, self.list_count - 1)]
        left_out = ("glGet", "glEval") if dice.portable else "glGet"
        record = [call("glNewList", self.list_count, dice.enum("COMPILE COMPILE COMPILE_AND_EXECUTE")),
                  *(line for step in body for line in step if not line.startswith(left_out)), "glEndList"]
        play = draws.lifted(dice, [state.color(dice), *list_call(dice, self.list_count)])
        if dice.portable:  # Mesa loses some of the current values that a list leaves
            for step in (record, play):
                step += draws.after_arrays(dice, "GL_TEXTURE0")
        return [record, *self.changes(2), play]

    def round(self) -> list[Step]:
        dice = self.dice
        if self.lists and dice.chance(0.5):
            return self.listed()
        if self.stacks and dice.chance(0.5):
            return [[state.push_attributes(dice)], *self.changes(4), self.draw(), state.pop_attributes(dice),
                    self.draw()]
        if self.modes and dice.chance(0.5):
            counted = ["glBeginQuery GL_SAMPLES_PASSED 1", *draws.any_draw(dice, 0), "glEndQuery GL_SAMPLES_PASSED",
                       "glGetQueryObjectuiv 1 GL_QUERY_RESULT out:uint*1"]
            filled = ["glPolygonMode GL_FRONT_AND_BACK GL_FILL"] * dice.portable  # the order of edges is left open
            return [filled + dice.choice([draws.selection(dice), draws.feedback(dice), counted])]
        return [draws.burst(dice, self.thin) if dice.chance(0.1 if dice.portable else 0.4) else self.draw()]

    def steps(self) -> list[Step]:
        steps = [state.camera(self.dice), *(maker(self.dice) for maker in self.makers if self.dice.chance(0.7))]
        steps += self.changes(3)
        for _ in range(self.dice.randint(2, 4)):
            steps += [*self.changes(3), *self.round()]
            if self.dice.chance(0.3):
                steps.append(["glGetError"])
        return round_faults(steps) if self.dice.portable else steps
