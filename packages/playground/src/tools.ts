import {wrap, type Remote} from 'comlink'
import {warn} from './notice.ts'
import type {Tools} from './worker/worker.ts'

const worker = new Worker(new URL('./worker/worker.ts', import.meta.url), {type: 'module'})
worker.onerror = () => warn('A part of the playground did not load. Reload the page.')

/** The worker's functions. */
export const tools: Remote<Tools> = wrap(worker)
