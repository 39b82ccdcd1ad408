// game.c, in each of its builds, as the user sees it. The argument is their folder.
import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {after, test} from 'node:test';
import {gzipSync} from 'node:zlib';

import {launch, shownAt, start, waitForLine} from './browser.mjs';

const folder = process.argv[2];
const browser = await launch();
after(() => browser.close());

const FOGGED_RED = [191, 0, 64], YELLOW = [255, 255, 0], GREEN = [0, 255, 0], BLACK = [0, 0, 0];
const SQUARES = [[32, 32], [96, 32], [32, 96], [96, 96], [1, 1]];

async function play(name, brume = {}) {
  const page = await start(browser, `${folder}/${name}.js`, {brume});
  await waitForLine(page, /^done$/);
  return page;
}

async function assertShows(page, points, colors) {
  const shown = await shownAt(page, points);
  const isNear = colors.flat().every((value, i) => Math.abs(value - shown.flat()[i]) <= 1);
  assert.ok(isNear, `${JSON.stringify(shown)} for ${JSON.stringify(colors)}`);
  assert.deepEqual(page.problems, []);
}

const messages = (page) => page.lines.filter((line) => line.startsWith('brume:'));

for (const [name, version] of Object.entries({glfw: 1.5, sdl: 1.5, glut: 1.5, glsl: 2.1, arb: 2.1, arb_fixed: 1.5})) {
  test(`${name} shows its frame, on OpenGL ${version}`, async () => {
    const page = await play(name);
    await assertShows(page, SQUARES, [FOGGED_RED, YELLOW, GREEN, FOGGED_RED, BLACK]);
    assert.ok(page.lines[0].startsWith(`version ${version} brume`), page.lines[0]);
    assert.equal(page.lines[1], `fog coordinates 1, shaders ${Number(version > 2)}`);
    assert.deepEqual(messages(page), []);
    await page.close();
  });
}

test('brume::gl draws on a context of the program\'s own', async () => {
  const page = await play('own_context');
  await assertShows(page, [SQUARES[0], SQUARES[2]], [FOGGED_RED, GREEN]);
  assert.deepEqual(messages(page), []);
});

test('settings come from Module', async () => {
  const page = await play('glfw', {fogDistance: 'radial', fogScale: 0.75, noFog: false, 'gl-version': 'new'});
  const [x, y] = [96.5 / 64 - 1, 1 - 96.5 / 64];
  const fog = Math.hypot(x, y, 0.5) / (2 * 0.75);
  await assertShows(page, [SQUARES[3]], [[255 * (1 - fog), 0, 255 * fog]]);
  assert.match(messages(page).join('\n'), /^brume: BRUME_GL_VERSION=new is ignored[^\n]*$/);
});

test('a lost context is reported once, and the game lives on', async () => {
  const page = await play('glfw');
  await page.evaluate(() => Module.canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext());
  await waitForLine(page, /^brume: the browser has taken the WebGL context away/);
  await page.evaluate(() => { window.isLost = true; });
  await waitForLine(page, /^alive$/);
  assert.equal(messages(page).length, 1, messages(page).join('\n'));
});

test('a browser without WebGL 2 is reported', async () => {
  const old = await launch('--disable-webgl2');
  try {
    await waitForLine(await start(old, `${folder}/glfw.js`), /^brume: this browser gives no WebGL 2/);
  } finally {
    await old.close();
  }
});

test('a game grows by no more than the manual says', (context) => {
  const size = (name) => ['js', 'wasm'].reduce(
      (sum, ending) => sum + gzipSync(readFileSync(`${folder}/${name}.${ending}`), {level: 9}).length, 0);
  for (const [name, limit] of Object.entries({glfw: 400e3, arb_fixed: 400e3, glsl: 1.8e6})) {
    const growth = size(name) - size('empty');
    context.diagnostic(`${name}: ${growth} bytes more, gzipped`);
    assert.ok(growth <= limit, `${name} grows by ${growth} bytes`);
  }
});
