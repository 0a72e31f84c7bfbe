import assemble from 'watr/compile';

export type Kernel = (...parameters: number[]) => number;

const PAGE_BYTES = 1 << 16;

const compiled = new Map<string, WebAssembly.Module>();
/** V8 collects all its garbage before it refuses, so it is not asked twice. */
let fewestRefusedPages = Infinity;

/**
 * The functions of a module in the WebAssembly text format, over a fresh memory of `bytes`.
 * Nothing on an old processor, with --jitless, or under a cluster's limit on address space.
 */
export function instantiate<Name extends string>(
  text: string,
  bytes: number,
): { buffer: ArrayBuffer; kernels: Record<Name, Kernel> } | undefined {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  if (pages >= fewestRefusedPages) return undefined;
  try {
    if (!compiled.has(text)) compiled.set(text, new WebAssembly.Module(assemble(text)));
    const memory = new WebAssembly.Memory({ initial: pages });
    const { exports } = new WebAssembly.Instance(compiled.get(text)!, { rows: { memory } });
    return { buffer: memory.buffer, kernels: exports as Record<Name, Kernel> };
  } catch {
    fewestRefusedPages = pages;
    return undefined;
  }
}
