// Opens a folder's pages in headless Chromium, whose WebGL 2 runs on SwiftShader.
import assert from 'node:assert/strict';
import {createRequire} from 'node:module';
import path from 'node:path';

const {chromium} = createRequire(import.meta.url)('playwright-core');

// Chromium says these of what a test itself does: reading pixels, and giving a context back.
const OWN_DOING = /GPU stall due to ReadPixels|CONTEXT_LOST_WEBGL: loseContext/;

export function launch(...flags) {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', ...flags],
  });
}

// A page that gets the files of `folder` as http://localhost/. `lines` has its console, and `problems` the browser's
// warnings and whatever was thrown.
export async function newPage(browser, folder, options = {}) {
  const page = await browser.newPage(options);
  Object.assign(page, {lines: [], problems: []});
  page.on('console', (message) => {
    const text = message.text();
    if (OWN_DOING.test(text)) return;
    page.lines.push(text);
    if (message.type() === 'warning' || /^brume: driver error|^WebGL|^\[\.WebGL/.test(text)) page.problems.push(text);
  });
  page.on('pageerror', (error) => page.problems.push(error.stack ?? String(error)));
  await page.route('http://localhost/**', (route) => {
    const file = path.join(folder, decodeURIComponent(new URL(route.request().url()).pathname));
    return route.fulfill({path: file}).catch(() => route.fulfill({status: 404}));
  });
  return page;
}

// Starts Emscripten's `script` on a white page with one canvas. `module` is the start of its Module.
export async function start(browser, script, module = {}) {
  const page = await newPage(browser, path.dirname(script));
  const body = `<body style="margin:0;background:white"><canvas id="canvas"></canvas>
    <script>
      var Module = Object.assign(${JSON.stringify(module).replaceAll('<', '\\u003c')}, {
        canvas: document.getElementById('canvas'), onExit: (status) => { window.exitStatus = status; }});
      addEventListener('error', () => { window.exitStatus = 'crash'; });
      addEventListener('unhandledrejection', () => { window.exitStatus = 'crash'; });
    </script><script src="${encodeURIComponent(path.basename(script))}"></script>`;
  await page.route('http://localhost/', (route) => route.fulfill({contentType: 'text/html', body}));
  await page.goto('http://localhost/');
  return page;
}

export async function exitStatus(page, seconds = 600) {
  await page.waitForFunction(() => window.exitStatus !== undefined, null, {timeout: seconds * 1000, polling: 100});
  return page.evaluate(() => window.exitStatus);
}

export async function waitForLine(page, pattern, seconds = 120) {
  for (let tries = 0; !page.lines.some((line) => pattern.test(line)); ++tries) {
    assert.ok(tries < seconds * 20 && !page.problems.length,
              `no line like ${pattern}:\n${[...page.lines, ...page.problems].join('\n')}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

// What the user sees at each [x, y] of the page, as [red, green, blue].
export async function shownAt(page, points) {
  const picture = (await page.screenshot()).toString('base64');
  return page.evaluate(async ([picture, points]) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${picture}`)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {willReadFrequently: true});
    context.drawImage(image, 0, 0);
    return points.map(([x, y]) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)]);
  }, [picture, points]);
}
