import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Instance } from '../problem/instance.ts';

/** A new folder, which goes when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'submodbench-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function storedInstance(name: string): Instance {
  return JSON.parse(readFileSync(`benchmarks/instances/${name}.json`, 'utf8'));
}

/** Writes it into `folder`, over the one before, and returns its path. */
export function savedInstance(folder: string, instance: Instance): string {
  const file = join(folder, 'instance.json');
  writeFileSync(file, JSON.stringify(instance));
  return file;
}
