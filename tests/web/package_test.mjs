// node package_test.mjs CMAKE BUILD TOOLCHAIN installs that build, and plays a game that is linked to the package.
import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import {mkdtempSync, renameSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {fileURLToPath} from 'node:url';

import {launch, shownAt, start, waitForLine} from './browser.mjs';

const [cmake, build, toolchain] = process.argv.slice(2);
const run = (...words) => execFileSync(cmake, words, {stdio: 'inherit'});
const scratch = mkdtempSync(`${tmpdir()}/brume-package-`);
const browser = await launch();
try {
  run('--install', build, '--prefix', `${scratch}/first`);
  renameSync(`${scratch}/first`, `${scratch}/moved`);
  run('-S', fileURLToPath(new URL('package', import.meta.url)), '-B', `${scratch}/build`, '-G', 'Ninja',
      `-DCMAKE_TOOLCHAIN_FILE=${toolchain}`, `-Dbrume_DIR=${scratch}/moved/lib/cmake/brume`);
  run('--build', `${scratch}/build`);
  const page = await start(browser, `${scratch}/build/game.js`);
  await waitForLine(page, /^done$/);
  assert.deepEqual(await shownAt(page, [[32, 96]]), [[0, 255, 0]]);
} finally {
  await browser.close();
  rmSync(scratch, {recursive: true});
}
