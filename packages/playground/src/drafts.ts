import {fromFragment, holdsDocument} from './link.ts'
import tour from './tour.cutdown?raw'

/** Where a document comes from: the fragment of the page's URL, or `own`. */
export type Address = string

export const own: Address = 'own'
export const tourAddress: Address = '#tour'

/** What was saved since the page loaded, even if the browser would not store it. */
const remembered = new Map<Address, string>()

export function addressOf(fragment: string): Address {
  return fragment === tourAddress || holdsDocument(fragment) ? fragment : own
}

/** The text as this tab last had it, or else the original. */
export async function load(address: Address): Promise<string> {
  const draft = remembered.get(address) ?? read('sessionStorage', address)
  if (draft !== null) return draft
  if (address === own) return read('localStorage', own) ?? tour
  return address === tourAddress ? tour : fromFragment(address)
}

/**
 * Each tab keeps its drafts, so that a reload never brings another tab's text. Only the visitor's
 * own document outlives the tab, and no link has its address.
 *
 * @returns Whether the browser took it.
 */
export function save(address: Address, source: string): boolean {
  remembered.set(address, source)
  try {
    if (address === own) localStorage.setItem(keyOf(own), source)
    sessionStorage.setItem(keyOf(address), source)
    return true
  } catch {
    return false
  }
}

function read(storage: 'localStorage' | 'sessionStorage', address: Address): string | null {
  try {
    return window[storage].getItem(keyOf(address))
  } catch {
    // Storage is turned off, which `save` reports at the first edit.
    return null
  }
}

function keyOf(address: Address): string {
  return `cutdown-playground:${address}`
}
