import {byId, element} from './dom.ts'

const notice = byId('notice')
const lifetime = 3000
let timer: number | undefined

/** Say what has happened, for a moment. */
export function tell(text: string): void {
  clearTimeout(timer)
  notice.replaceChildren(element('p', {}, text))
  timer = window.setTimeout(dismiss, lifetime)
}

/** Say something that must not be missed: it stays until it is closed. */
export function warn(text: string, ...details: Node[]): void {
  clearTimeout(timer)
  const close = element('button', {onclick: dismiss}, 'Close')
  notice.replaceChildren(element('p', {}, text), close, ...details)
}

export function warnOfError(error: unknown): void {
  warn(error instanceof Error ? error.message : String(error))
}

function dismiss(): void {
  notice.replaceChildren()
}
