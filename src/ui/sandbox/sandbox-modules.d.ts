/** Made by tools/sandbox-modules.ts. */
declare module 'virtual:sandbox-modules' {
  export const moduleAddresses: ReadonlyMap<string, string>;
}
