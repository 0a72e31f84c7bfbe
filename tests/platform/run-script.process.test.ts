import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { totalmem } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { plugin, project, ROOT, start, TINY } from '../harness/project.ts';

const script = (body) => `(function (module, require, __filename, importForScript) { ${body} })`;
const answering = (word) => script(`module.exports = { answer: () => ${JSON.stringify(word)} };`);

/** Each run is a process of its own, since V8 does not read a cache for a script that it has just compiled. */
function scriptProject(text) {
  const home = project({ 'script.cjs': text });
  const runner = JSON.stringify(pathToFileURL(join(ROOT, 'harness/system/run-script.ts')).href);
  const code = `import { runScript } from ${runner};
    const { exports, cacheCode } = runScript(process.argv[1]);
    console.log(await exports.answer());
    cacheCode();`;
  const argv = [
    process.execPath,
    '--import',
    'tsx',
    '--input-type=module',
    '-e',
    code,
    home.path('script.cjs'),
  ];
  return {
    ...home,
    async answer() {
      const { stdout, stderr } = await start(argv, { cwd: ROOT }).done;
      return (stdout + stderr).trim();
    },
    cachePath: () => home.path(readdirSync(home.folder).find((name) => name.endsWith('.cache'))),
  };
}

test('a sound cache is used as it is, and a script from it can import', async () => {
  const home = scriptProject(
    script("module.exports = { answer: async () => (await importForScript('node:path')).posix.sep };"),
  );
  expect(await home.answer()).toBe('/');
  chmodSync(home.cachePath(), 0o400);
  expect(await home.answer()).toBe('/');
  // A cache that was written again would be a new file, with the usual mode.
  expect(statSync(home.cachePath()).mode & 0o200).toBe(0);
});

test('the cache of another text of the same length is not run', async () => {
  const home = scriptProject(answering('old'));
  expect(await home.answer()).toBe('old');
  home.write({ 'script.cjs': answering('new') });
  expect(await home.answer()).toBe('new');
});

test.each([
  ['altered', (cache) => Buffer.from(cache.toString('latin1').replace('right', 'wrong'), 'latin1')],
  ['cut short', (cache) => cache.subarray(0, cache.length >> 1)],
  ['empty', () => Buffer.alloc(0)],
])('a cache that is %s is replaced', async (_, damage) => {
  const home = scriptProject(answering('right'));
  await home.answer();
  const damaged = damage(readFileSync(home.cachePath()));
  writeFileSync(home.cachePath(), damaged);
  expect(await home.answer()).toBe('right');
  expect(readFileSync(home.cachePath()).equals(damaged)).toBe(false);
});

test('a script runs where its cache cannot be written, and leaves nothing behind', async () => {
  const home = scriptProject(answering('right'));
  await home.answer();
  const path = home.cachePath();
  rmSync(path);
  mkdirSync(path);
  expect(await home.answer()).toBe('right');
  expect(readdirSync(home.folder)).toHaveLength(2);
});

test("a worker's heap may grow to the machine's memory", async () => {
  const body = 'console.log(getHeapStatistics().heap_size_limit); return [];';
  const home = project({
    'tiny.json': TINY,
    'heap.mjs': `import { getHeapStatistics } from 'node:v8'; ${plugin('heap', body)}`,
  });
  const { stderr } = await home.cli('solve', 'tiny.json', '--algorithm', './heap.mjs');
  expect(parseInt(stderr) / totalmem()).toBeGreaterThan(0.99);
});
