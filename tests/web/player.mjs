// node player.mjs SCRIPT is tests/scripted/player.cpp for a page: it makes the calls that it reads, and answers alike.
// The browser's warnings go to stderr as errors of the driver.
import {createInterface} from 'node:readline';

import {launch, start} from './browser.mjs';

// Runs in the page.
function definePlay() {
  const SIZE = 64, UNWRITTEN = 0xa5, ZEROS = 1 << 16;
  const {GL, wasmTable, _malloc, _free} = Module;
  let context = 0, kept = [];

  const toHex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const fromHex = (text) => (text.match(/../g) ?? []).map((digits) => parseInt(digits, 16));
  const read = ([at, size]) => toHex(Module.HEAPU8.subarray(at, at + size));
  const int32 = (value) => new Uint8Array(Int32Array.of(value).buffer);
  const real = (text) => Number(text.replace('inf', 'Infinity'));
  function place(blocks, bytes) {
    const at = _malloc(bytes.length + 1);
    Module.HEAPU8.set(bytes, at);
    blocks.push([at, bytes.length]);
    return at;
  }

  function renewContext() {
    if (context) {
      const loser = GL.contexts[context].GLctx.getExtension('WEBGL_lose_context');
      GL.deleteContext(context);
      loser.loseContext();
    }
    for (const [at] of kept.splice(0)) _free(at);
    const canvas = Object.assign(document.createElement('canvas'), {width: SIZE, height: SIZE});
    context = GL.createContext(canvas, {alpha: true, depth: true, stencil: true, antialias: false});
    GL.makeContextCurrent(context);
  }

  function call(name, resultKind, ...words) {
    const inputs = [], outputs = [];
    const convert = {
      i: Number, l: Number, f: real, d: real,
      b: (text) => place(inputs, fromHex(text)),
      k: (text) => place(kept, fromHex(text)),
      s: (text) => place(inputs, int32(place(inputs, fromHex(text)))),
      z: () => place(inputs, new Uint8Array(ZEROS)),
      o: (text) => place(outputs, new Uint8Array(Number(text)).fill(UNWRITTEN)),
    };
    const address = Module._brume_glfwGetProcAddress(place(inputs, new TextEncoder().encode(`${name}\0`)));
    if (!address) throw new Error(`there is no ${name}`);
    const result = wasmTable.get(address)(...words.map((word) => convert[word[0]](word.slice(1))));
    const answer = {
      v: () => '', i: () => toHex(int32(result)), c: () => toHex([result]), p: () => (result ? '01' : '00'),
      s: () => (result ? read([result, Module.HEAPU8.indexOf(0, result) - result]) : ''),
    }[resultKind]() + outputs.map(read).join('');
    for (const [at] of [...inputs, ...outputs]) _free(at);
    return answer;
  }

  window.play = (text) => text.split('\n').map((line) => {
    if (line === 'context') renewContext();
    else if (line.startsWith('kept')) return kept.length ? read(kept.at(-1)) : '';
    else if (!line.startsWith('picture')) return call(...line.split(' '));
    return '';
  }).join('\n');
}

const browser = await launch();
try {
  const page = await start(browser, process.argv[2]);
  await page.waitForFunction(() => Module.calledRun);
  await page.evaluate(definePlay);
  const lines = [];
  for await (const line of createInterface({input: process.stdin})) {
    if (line !== 'end') {
      lines.push(line);
      continue;
    }
    const answers = await page.evaluate((text) => play(text), lines.splice(0).join('\n'));
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    for (const problem of page.problems.splice(0)) console.error(`driver error: ${problem.replace(/^\[.*?\] */, '')}`);
    for (const message of page.lines.splice(0)) console.error(message);
    console.log(answers);
  }
} finally {
  await browser.close();
}
