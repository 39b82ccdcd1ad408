// Loads the viewer, runs its frames and keeps its settings in the URL. Text reaches the page only as textContent.
'use strict';

const ADDRESS_DELAY_MS = 400;  // Safari allows 100 changes of the address in 30 seconds
const MOST_FAULTS_SHOWN = 8;

const element = (id) => document.getElementById(id);
const canvas = element('canvas');
let hasStopped = false;

function showProgress(text, share) {
  element('status').textContent = text;
  if (share === undefined) element('progress').removeAttribute('value');
  else element('progress').value = share;
}

function stop(reason) {
  if (hasStopped) return;
  hasStopped = true;
  element('status').textContent = reason;
  element('progress').hidden = true;
  element('cover').hidden = false;
  canvas.ariaBusy = 'false';
}

function notify(text, toCopy = '') {
  element('notice-text').textContent = text;
  Object.assign(element('notice-copy'), {value: toCopy, hidden: !toCopy});
  element('notice').hidden = false;
  if (toCopy) element('notice-copy').select();
}

async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    notify('The browser keeps this page from the clipboard. Copy the text from here:', text);
  }
}

function addressWith(query) {
  return Object.assign(new URL(location.href), {search: query}).href;
}

async function download(file) {
  const response = await fetch(file);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${file}`);
  // The length of a compressed answer is not that of what arrives here.
  const total = response.headers.has('Content-Encoding') ? 0 : Number(response.headers.get('Content-Length'));
  const reader = response.body.getReader();
  const parts = [];
  for (let received = 0, part; !(part = await reader.read()).done;) {
    parts.push(part.value);
    received += part.value.length;
    showProgress(`Loading the viewer… ${Math.round(received / 1000)} kB`, total ? received / total : undefined);
  }
  return new Blob(parts).arrayBuffer();
}

function takeSettings(viewer) {
  const brief = (text) => text.length > 40 ? `${text.slice(0, 40)}…` : text;
  const faults = [];
  for (const pair of new URLSearchParams(location.search)) {
    // C would stop reading at a zero.
    const [name, value] = pair.map((text) => text.replaceAll('\0', '\ufffd'));
    const fault = viewer.ccall('viewer_take_setting', 'string', ['string', 'string'], [name, value]);
    if (fault) faults.push(`The link's “${brief(name)}=${brief(value)}” is ignored: ${fault}.`);
  }
  const more = faults.splice(MOST_FAULTS_SHOWN).length;
  if (more) faults.push(`So are ${more} more.`);
  if (faults.length) notify(faults.join('\n'));
}

// Gives a function to call after each frame. The address stays as it came until a setting changes.
function addressKeeper(viewer) {
  const currentQuery = () => viewer.ccall('viewer_query', 'string');
  let written = currentQuery();
  let timer = 0;
  const write = () => {
    timer = 0;
    const query = currentQuery();
    if (query !== written) history.replaceState(null, '', addressWith(query));
    written = query;
  };
  return () => timer ||= setTimeout(write, ADDRESS_DELAY_MS);
}

const nextAnimationFrame = () => new Promise(requestAnimationFrame);
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

// WebGL's glFinish does not wait. Without this, a slow driver would fall ever further behind the user.
async function driverFinished(gl) {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  do await pause(1);
  while (!gl.isContextLost() && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED);
  gl.deleteSync(fence);
}

// Gives the canvas a pixel for each of the screen's, as far as the driver allows, and returns how many fit a CSS pixel.
function fitCanvas(gl) {
  const sides = [canvas.clientWidth, canvas.clientHeight];
  const ratio = Math.min(devicePixelRatio, gl.getParameter(gl.MAX_RENDERBUFFER_SIZE) / Math.max(...sides, 1));
  const [width, height] = sides.map((side) => Math.max(1, Math.round(side * ratio)));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, {width, height});
  if (gl.drawingBufferWidth < width && !gl.isContextLost()) {
    Object.assign(canvas, {width: gl.drawingBufferWidth, height: gl.drawingBufferHeight});
  }
  return ratio * canvas.width / width;
}

function onPixelRatioChange(then) {
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', () => {
    onPixelRatioChange(then);
    then();
  }, {once: true});
}

async function runFrames(viewer) {
  const gl = canvas.getContext('webgl2');
  const keepAddress = addressKeeper(viewer);
  let isDue = true;
  let resume = () => {};
  const wake = () => {
    isDue = true;
    canvas.ariaBusy = 'true';
    resume();
  };
  new ResizeObserver(wake).observe(canvas);
  onPixelRatioChange(wake);
  followEvents(canvas, element('panel'), (name, ...numbers) => {
    if (hasStopped) return;
    viewer[`_viewer_${name}`](...numbers);
    wake();
  });

  for (await nextAnimationFrame(); !hasStopped && !gl.isContextLost(); await nextAnimationFrame()) {
    const ratio = fitCanvas(gl);
    isDue = viewer._viewer_draw_frame(canvas.width, canvas.height, ratio);
    await driverFinished(gl);
    viewer._viewer_frame_finished();
    keepAddress();
    element('cover').hidden = !hasStopped;
    element('panel').hidden = false;
    if (isDue) continue;
    canvas.ariaBusy = 'false';
    await new Promise((resolve) => resume = resolve);
  }
}

function hasWebGl2() {
  return Boolean(document.createElement('canvas').getContext('webgl2'));
}

async function main() {
  if (!hasWebGl2()) {
    return stop('The viewer needs WebGL 2, and this browser does not offer it. ' +
                'Turn on hardware acceleration in its settings, or try another browser.');
  }
  if (location.protocol === 'file:') {
    return stop('A browser cannot load the viewer from a file. Serve this folder over HTTP: scripts/demo --web does.');
  }
  element('notice-close').addEventListener('click', () => element('notice').hidden = true);
  canvas.addEventListener('webglcontextlost', () => stop('The browser has taken WebGL away. Reload the page.'));
  canvas.ariaBusy = 'true';

  const wasmBinary = await download('viewer.wasm');
  showProgress('Building the landscape…');
  const viewer = await createViewer({canvas, wasmBinary, copyText, copyLink: (query) => copyText(addressWith(query))});
  // The next call blocks, so let the words show first.
  await nextAnimationFrame();
  await pause(0);
  takeSettings(viewer);
  const fault = viewer.ccall('viewer_start', 'string');
  if (fault) throw new Error(fault);
  await runFrames(viewer);
}

main().catch((error) => {
  console.error(error);
  stop(`The viewer cannot run: ${error.message ?? error}.`);
});
