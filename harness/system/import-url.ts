declare const importForScript: ((url: string) => Promise<unknown>) | undefined;

/** `import()` for code that is bundled. V8 refuses it in a script from its cache, so `runScript` lends its own. */
export function importUrl<Module>(url: string): Promise<Module> {
  return (typeof importForScript === 'function' ? importForScript(url) : import(url)) as Promise<Module>;
}
