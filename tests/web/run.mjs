// node run.mjs SCRIPT [setting=value...] [--argument...] runs an Emscripten program to its exit, and prints its console.
// It fails if the program does, or if the browser warns.
import {exitStatus, launch, start} from './browser.mjs';

const [script, ...words] = process.argv.slice(2);
const isArgument = (word) => word.startsWith('-');
const brume = Object.fromEntries(words.filter((word) => !isArgument(word)).map((word) => word.split('=')));
const browser = await launch();
try {
  const page = await start(browser, script, {brume, arguments: words.filter(isArgument)});
  const status = await exitStatus(page);
  await page.waitForTimeout(200);  // the GPU process reports late
  console.log(page.lines.join('\n'));
  for (const problem of page.problems) console.log(`PROBLEM: ${problem}`);
  process.exitCode = status === 0 && !page.problems.length ? 0 : 1;
} finally {
  await browser.close();
}
