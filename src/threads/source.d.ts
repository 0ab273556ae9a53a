/** The text of `program.ts` with all that it imports. A plugin in tsdown.config.ts makes this module. */
declare module 'virtual:thread-source' {
  const source: string;
  export default source;
}
