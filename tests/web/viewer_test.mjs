// The viewer's page, as a user meets it. The arguments are its folder, and that of the native brume and brume-viewer.
// Pictures, heat maps and report.html stay in viewer/ of the working folder.
import assert from 'node:assert/strict';
import {execFile} from 'node:child_process';
import {mkdirSync, readdirSync, readFileSync, rmSync} from 'node:fs';
import {after, test} from 'node:test';
import {promisify} from 'node:util';
import {gzipSync} from 'node:zlib';

import {launch, newPage, shownAt} from './browser.mjs';

const [site, native] = process.argv.slice(2);
const PRESETS = ['dawn', 'clear', 'ember', 'moon', 'wall', 'retro'];
const ADDRESS = 'http://localhost/index.html';

const browser = await launch();
after(() => browser.close());
rmSync('viewer', {recursive: true, force: true});
for (const side of ['desktop', 'page']) mkdirSync(`viewer/${side}`, {recursive: true});

const run = (program, ...words) => promisify(execFile)(`${native}/${program}`, words, {timeout: 120_000})
  .then(({stdout}) => stdout, (error) => assert.fail(`${error.message}${error.stdout}`));

const rest = (page) => page.waitForSelector('#canvas[aria-busy=false]', {state: 'attached'});
const settingsOf = (address) => Object.fromEntries(new URL(address).searchParams);
const canvasSize = (page) => page.evaluate(() => [canvas.width, canvas.height]);

// The page draws no warning or error at all, not even those that browser.mjs forgives a test.
async function blankPage(t, options = {}) {
  const page = await newPage(browser, site, options);
  page.setDefaultTimeout(120_000);
  page.on('console', (message) => page.problems.push(message.text()));
  t.after(() => page.close());
  return page;
}

async function open(page, query) {
  await page.goto(`${ADDRESS}?${query}`);
  await rest(page);
  assert.ok(await page.isHidden('#cover'), await page.textContent('#status'));
}

// The settings in the address, once `isWanted` holds for them.
async function addressWhen(page, isWanted) {
  await page.waitForURL((address) => isWanted(settingsOf(address)), {timeout: 60_000});
  return settingsOf(page.url());
}

async function copiedBy(page, ...points) {
  await page.evaluate(() => navigator.clipboard.writeText(''));
  for (const point of points) await page.mouse.click(...point);
  await rest(page);
  return page.evaluate(() => navigator.clipboard.readText());
}

test('each preset looks as on the desktop', async (t) => {
  const page = await blankPage(t, {viewport: {width: 480, height: 300}});
  await open(page, 'panel=off&antialias=off');
  for (const [number, preset] of PRESETS.entries()) {
    await page.keyboard.press(`Digit${number + 1}`);
    await run('brume-viewer', '--size=480x300', '--no-panel', '--no-antialias', `--preset=${preset}`,
              `--screenshot=viewer/desktop/${preset}.png`);
    await rest(page);
    await page.screenshot({path: `viewer/page/${preset}.png`, style: '#panel { visibility: hidden }'});
  }
  console.log(await run('brume', 'diff', 'viewer/desktop', 'viewer/page', '--tolerance=4', '--max-percent=1.5',
                        '--report=viewer/report.html'));
  assert.deepEqual(page.problems, []);
});

test('with a mouse and keys', async (t) => {
  const page = await blankPage(t, {viewport: {width: 480, height: 620},
                                   permissions: ['clipboard-read', 'clipboard-write']});
  const step = (name, body) => t.test(name, async () => {
    await body();
    assert.deepEqual(page.problems, []);
  });
  // Where the panel has them, at this size. All but the first are after scrolling to its end.
  const AT = {start: [310, 178], glsl: [188, 461], spirv: [416, 461], copyCode: [190, 568], copyLink: [366, 568]};
  const good = 'preset=wall&start=0&end=1&color=336699&yaw=180&time=1e7&antialias=off';
  const bad = ['mode=<img src=x onerror=alert(1)>', 'right-density=-1', 'fog=maybe', '<b>x</b>=1', 'size=99x99',
               'source=coord\0'];

  await step('a link gives its fog; a bad setting is named, as text, and changes nothing', async () => {
    await open(page, `${good}&${new URLSearchParams(bad.map((text) => /(.*?)=(.*)/.exec(text).slice(1)))}`);
    const lines = (await page.textContent('#notice-text')).split('\n');
    assert.equal(lines.length, bad.length);
    assert.equal(lines[0], `The link's “${bad[0]}” is ignored: mode takes one of linear|exp|exp2.`);
    assert.match(lines[3], /“<b>x<\/b>=1” is ignored: there is no such setting/);
    assert.equal(await page.locator('#notice-text *').count(), 0);
    await page.click('#notice-close');
    assert.deepEqual(await shownAt(page, [[40, 100], [40, 500]]), [[0x33, 0x66, 0x99], [0x33, 0x66, 0x99]]);
    assert.ok(page.url().includes('maybe'), 'the address stays, to be corrected');
  });

  await step('a typed number reaches the address', async () => {
    await page.keyboard.down('Control');
    await page.mouse.click(...AT.start);
    await page.keyboard.up('Control');
    await rest(page);
    await page.keyboard.type('-25\n');
    assert.deepEqual(await addressWhen(page, ({start}) => start === '-25'), {
      preset: 'wall', start: '-25', end: '1', color: '0.2,0.4,0.6,1', yaw: '180', time: '1e07', antialias: 'off'});
  });

  await step('it copies the link, the calls and the shaders', async () => {
    await page.mouse.move(110, 130);
    await page.mouse.wheel(0, 2000);
    await rest(page);
    assert.equal(await copiedBy(page, AT.copyLink), page.url());
    assert.match(await copiedBy(page, AT.copyCode), /glFogf\(GL_FOG_START, -25\.0f\);/);
    assert.equal(await copiedBy(page, AT.glsl, AT.copyCode),
                 await run('brume', 'shader', '--mode=linear', '--target=glsl'));
    await run('brume', 'shader', '--mode=linear', '--target=spirv', '--output=viewer/fog.spv');
    const words = (await copiedBy(page, AT.spirv, AT.copyCode)).match(/0x\w{8}/g);
    assert.deepEqual(Buffer.from(Uint32Array.from(words).buffer), readFileSync('viewer/fog.spv'));
  });

  await step('without the clipboard it shows the text', async () => {
    await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', {value: undefined}));
    await page.mouse.click(...AT.copyLink);
    await page.waitForSelector('#notice-copy');
    assert.equal(settingsOf(await page.inputValue('#notice-copy')).code, 'spirv');
    await page.click('#notice-close');
  });

  await step('it follows the window\'s size and pixel ratio', async () => {
    const devtools = await page.context().newCDPSession(page);
    for (const [width, height, deviceScaleFactor] of [[200, 120, 1], [200, 120, 2]]) {
      await devtools.send('Emulation.setDeviceMetricsOverride', {width, height, deviceScaleFactor, mobile: false});
      await page.waitForFunction(([wide, high]) => canvas.width === wide && canvas.height === high,
                                 [width * deviceScaleFactor, height * deviceScaleFactor], {timeout: 30_000});
    }
    await rest(page);
  });

  await t.test('it says when the context is lost', async () => {
    await page.evaluate(() => canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext());
    await page.getByText('Reload the page').waitFor();
  });
});

test('on a phone', async (t) => {
  const page = await blankPage(t, {viewport: {width: 390, height: 520}, deviceScaleFactor: 1.5, hasTouch: true,
                                   isMobile: true});
  const devtools = await page.context().newCDPSession(page);
  async function swipe(...fingers) {
    for (const [type, end] of [['touchStart', 0], ['touchMove', 1]]) {
      const touchPoints = fingers.map((ends, id) => ({id, x: ends[end][0], y: ends[end][1]}));
      await devtools.send('Input.dispatchTouchEvent', {type, touchPoints});
    }
    await devtools.send('Input.dispatchTouchEvent', {type: 'touchEnd', touchPoints: []});
  }

  // The download is held back, to see what shows meanwhile.
  const seen = page.waitForSelector('#progress').then(() => page.textContent('#status'));
  await page.route('**/viewer.wasm', (route) => seen.then(() => route.fallback()));
  await page.addInitScript(() => new MutationObserver(() => {
    window.progressed ||= document.querySelector('progress')?.value;
  }).observe(document, {subtree: true, attributes: true}));
  await open(page, 'preset=wall');
  assert.match(await seen, /^Loading/);
  assert.ok(await page.evaluate(() => window.progressed > 0));
  assert.deepEqual(await canvasSize(page), [585, 780]);
  await page.screenshot({path: 'viewer/phone.png'});

  await page.touchscreen.tap(160, 299);
  await swipe([[100, 150], [200, 150]]);
  await swipe([[150, 150], [100, 150]], [[250, 150], [300, 150]]);
  const {preset, yaw, position} = await addressWhen(page, (settings) => settings.position);
  assert.equal(preset, 'ember');
  assert.ok(Math.abs(yaw - 33.7) < 0.1, `a swipe turned to ${yaw}`);
  assert.ok(position.split(',')[2] < 400, `a pinch flew to ${position}`);

  // A swipe scrolls the panel, and so brings other buttons under the same place.
  await swipe([[30, 450], [30, 450 - 77]]);
  await page.touchscreen.tap(320, 299);
  await page.tap('#panel');
  assert.equal((await addressWhen(page, ({panel}) => panel === 'off')).mode, 'exp2');
  assert.deepEqual(page.problems, []);
});

test('it says when WebGL 2 is missing', async (t) => {
  const without = await launch('--disable-webgl2');
  t.after(() => without.close());
  const page = await newPage(without, site);
  await page.goto(ADDRESS);
  await page.getByText('The viewer needs WebGL 2').waitFor();
  assert.ok(await page.isHidden('#progress'));
});

test('it says when its download fails', async (t) => {
  const page = await blankPage(t);
  await page.route('**/viewer.wasm', (route) => route.fulfill({status: 404}));
  await page.goto(ADDRESS);
  await page.getByText('the server answered 404 for viewer.wasm').waitFor();
});

test('it is small', () => {
  const bytes = readdirSync(site).reduce((sum, file) => sum + gzipSync(readFileSync(`${site}/${file}`)).length, 0);
  console.log(`the page is ${bytes} bytes with gzip`);
  assert.ok(bytes < 700_000);
});
