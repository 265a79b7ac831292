import type {Builder} from '../builder.ts'
import type {ParseExtension, TokenHandler} from '../options.ts'
import {blockHandlers} from './blocks.ts'
import {fenceHandlers} from './fences.ts'
import {inlineHandlers} from './inline.ts'
import {list} from './list.ts'
import {table} from './table.ts'

/** Handlers by token type. */
export type Handlers = ReadonlyMap<string, TokenHandler<Builder>>

let core: Handlers | undefined

/** The built-in handlers, and over them those of the extensions. */
export function handlersFor(extensions: readonly ParseExtension[] | null | undefined): Handlers {
  core ??= new Map(
    Object.entries({...blockHandlers, ...fenceHandlers, ...inlineHandlers, list, table})
  )
  if (!extensions?.length) return core
  return new Map([
    ...core,
    ...extensions.flatMap(({fromTokens}) => Object.entries(fromTokens ?? {}))
  ])
}
