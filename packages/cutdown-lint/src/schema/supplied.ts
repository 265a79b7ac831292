import type {VFile} from 'vfile'

const suppliers = new WeakMap<VFile, (key: string) => boolean>()

/** Say which keys a file gets from elsewhere, as from Eleventy's data cascade. Its Meta may lack them. */
export function supplyMetaKeys(file: VFile, has: (key: string) => boolean): void {
  suppliers.set(file, has)
}

export function isSupplied(file: VFile, key: string | undefined): boolean {
  return key !== undefined && suppliers.get(file)?.(key) === true
}
