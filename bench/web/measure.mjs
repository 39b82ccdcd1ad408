// node measure.mjs SCRIPT WORKLOAD PICTURE prints, as JSON, a frame's CPU time on the page's thread and its WebGL calls.
import {launch, start} from '../../tests/web/browser.mjs';

const [script, workload, picture] = process.argv.slice(2);
const WARMING_FRAMES = 4, TIMED_FRAMES = 4;

// Reading a pixel waits for the GPU process, so that no frame waits for the one before.
const play = (page, frames) => page.evaluate(async (frames) => {
  for (let frame = 0; frame < frames; ++frame) {
    await Module._draw_frame(frame);
    Module.ctx.readPixels(0, 0, 1, 1, Module.ctx.RGBA, Module.ctx.UNSIGNED_BYTE, new Uint8Array(4));
  }
}, frames);

const countCalls = (page) => page.evaluate(async () => {
  let calls = 0;
  const gl = Module.ctx;
  for (const name in gl) {
    const call = gl[name];
    if (typeof call === 'function') gl[name] = (...values) => (++calls, call.apply(gl, values));
  }
  await new Promise(requestAnimationFrame);
  await Module._draw_frame(1);
  return calls;
});

const browser = await launch();
try {
  const page = await start(browser, script, {arguments: [workload]});
  await page.waitForFunction(() => Module.calledRun || window.exitStatus !== undefined);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const threadSeconds = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({name}) => name === 'ThreadTime').value;

  await play(page, WARMING_FRAMES);
  const before = await threadSeconds();
  await play(page, TIMED_FRAMES);
  const frame_ms = 1000 * (await threadSeconds() - before) / TIMED_FRAMES;
  const calls = await countCalls(page);
  await page.locator('canvas').screenshot({path: picture});
  console.log(JSON.stringify({frame_ms, calls}));
} catch (error) {
  console.log(error.message);
  process.exitCode = 1;
} finally {
  await browser.close();
}
