// Gives the viewer the mouse, fingers and keys. `send(name, ...numbers)` calls exports.cpp's viewer_NAME.
'use strict';

// GLFW's numbers for the keys that are not letters or digits.
const KEYS = {
  Space: 32, Escape: 256, Enter: 257, Backspace: 259, Insert: 260, Delete: 261, ArrowRight: 262, ArrowLeft: 263,
  ArrowDown: 264, ArrowUp: 265, PageUp: 266, PageDown: 267, Home: 268, End: 269, NumpadEnter: 335,
  ShiftLeft: 340, ControlLeft: 341, ShiftRight: 344, ControlRight: 345,
};
const NOWHERE = -1e6;
const PINCH_PIXELS_A_NOTCH = 25;
const WHEEL_UNITS_A_NOTCH = [100, 3, 1];  // by deltaMode: pixels, lines, pages

function followPointers(canvas, send) {
  const held = new Map();
  let isDragging = false;

  const moveTo = ({clientX, clientY}) =>
    send('move', clientX * canvas.width / canvas.clientWidth, clientY * canvas.height / canvas.clientHeight);
  const setDragging = (value) => {
    if (value !== isDragging) send('button', 0, value);
    isDragging = value;
  };
  const spread = () => {
    const [a, b] = held.values();
    return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
  };

  canvas.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    held.set(event.pointerId, event);
    if (held.size === 1) moveTo(event);
    setDragging(held.size === 1);
  });
  canvas.addEventListener('pointermove', (event) => {
    if (isDragging ? held.has(event.pointerId) : held.size === 0) moveTo(event);
    if (!held.has(event.pointerId)) return;
    const before = held.size === 2 && spread();
    held.set(event.pointerId, event);
    if (held.size === 2) send('scroll', 0, (spread() - before) / PINCH_PIXELS_A_NOTCH);
  });
  for (const ending of ['pointerup', 'pointercancel']) {
    canvas.addEventListener(ending, (event) => {
      if (held.delete(event.pointerId)) setDragging(false);
    });
  }
  // A lifted finger leaves too, and so hovers over nothing.
  canvas.addEventListener('pointerleave', () => held.size || send('move', NOWHERE, NOWHERE));
  canvas.addEventListener('wheel', (event) => {
    event.preventDefault();
    const notch = WHEEL_UNITS_A_NOTCH[event.deltaMode];
    send('scroll', -event.deltaX / notch, -event.deltaY / notch);
  }, {passive: false});
  // Ctrl-click types into a slider, and on macOS would open a menu.
  canvas.addEventListener('contextmenu', (event) => event.ctrlKey && event.preventDefault());
}

function followKeys(send) {
  const held = new Set();
  const numberOf = ({code}) => KEYS[code] ?? /^(?:Key|Digit)(.)$/.exec(code)?.[1].charCodeAt(0);
  const release = (key) => held.delete(key) && send('key', key, false);
  const type = (text) => [...text].forEach((letter) => send('letter', letter.codePointAt(0)));
  const isForPage = (event) => event.target instanceof HTMLTextAreaElement ||
                               event.target instanceof HTMLButtonElement && /^(Space|Enter)$/.test(event.code);
  // Of the shortcuts, only those that edit a number are the viewer's.
  const isForBrowser = (event) =>
    event.metaKey || event.altKey || event.ctrlKey && /^(Key[^ACXYZ]|Digit)/.test(event.code);

  addEventListener('keydown', (event) => {
    if (isForPage(event) || isForBrowser(event)) return;
    const key = numberOf(event);
    if (key) event.preventDefault();
    if (key && !held.has(key)) {
      held.add(key);
      send('key', key, true);
    }
    if (event.key.length === 1 && !event.ctrlKey) type(event.key);
  });
  addEventListener('keyup', (event) => release(numberOf(event)));
  addEventListener('blur', () => held.forEach(release));
  addEventListener('paste', (event) => {
    // ImGui takes no letters while Ctrl is down.
    held.forEach(release);
    type(event.clipboardData.getData('text').slice(0, 100));
  });
}

function followEvents(canvas, panelButton, send) {
  followPointers(canvas, send);
  followKeys(send);
  panelButton.addEventListener('click', (event) => {
    for (const down of [true, false]) send('key', 'H'.charCodeAt(0), down);
    if (event.detail) panelButton.blur();  // or Space would press it again
  });
}
