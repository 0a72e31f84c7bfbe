import { accessSync, constants, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import { Script } from 'node:vm';
import { writeAtomically } from './atomic-write.ts';
import { digest } from './digest.ts';

// Node has `module.enableCompileCache` from version 22 on. On 20 there is v8-compile-cache, which breaks `import()`.

export interface RunningScript<Exports> {
  exports: Exports;
  /** Keeps what V8 has compiled by now beside the script, for later starts, unless a sound cache is there. */
  cacheCode(): void;
}

/** Runs a `compiledScript`. */
export function runScript<Exports>(path: string): RunningScript<Exports> {
  const text = readFileSync(path);
  const cachePath = `${path}.${cachedDataVersionTag()}.cache`;
  const cachedData = readCache(cachePath, text);
  const script = new Script(text.toString('latin1'), { filename: path, cachedData });
  const module = { exports: {} as Exports };
  script.runInThisContext()(module, createRequire(path), path, (url: string) => import(url));
  let isCached = cachedData !== undefined && !script.cachedDataRejected;
  const cacheCode = (): void => {
    if (!isCached) writeCache(cachePath, text, script);
    isCached = true;
  };
  return { exports: module.exports, cacheCode };
}

/** V8 would run a damaged cache, or that of another text of the same length, so a digest of both comes first. */
function readCache(path: string, text: Buffer): Buffer | undefined {
  try {
    const stored = readFileSync(path);
    const sealLength = stored.indexOf('\n');
    const data = stored.subarray(sealLength + 1);
    return stored.toString('latin1', 0, sealLength) === digest(text, data) ? data : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(path: string, text: Buffer, script: Script): void {
  try {
    accessSync(dirname(path), constants.W_OK);
    const data = script.createCachedData();
    writeAtomically(path, Buffer.concat([Buffer.from(`${digest(text, data)}\n`), data]));
  } catch {
    // An installation that cannot be written to compiles at each start.
  }
}
