import type {MatterOptions} from 'cutdown-matter'
import type {ParseExtension, ParseSettings} from 'cutdown-parse'
import type {HastExtension, RehypeOptions} from 'cutdown-rehype'
import type {Element} from 'hast'
import type {JSX, JSXElementConstructor, ReactNode} from 'react'
import type {PluggableList} from 'unified'
import type {VFile} from 'vfile'

export type Message = VFile['messages'][number]

/** What the component for a block or a span gets: each attribute as a string, and the content. */
export type BlockProps = {children?: ReactNode} & {[attribute: string]: string | undefined}

/**
 * The author decides which props there are, so a component may declare any. The first member types
 * the props of one that is written in place.
 */
export type BlockComponent =
  ((props: BlockProps) => ReactNode | Promise<ReactNode>) | CallableFunction | NewableFunction

type ByName = Readonly<Record<string, BlockComponent | null | undefined>>

/** An element that lacks these is never given to a component. */
interface CertainProps {
  a: {href: string}
  img: {alt: string; src: string}
}

type PropsOf<TagName extends keyof JSX.IntrinsicElements> = JSX.IntrinsicElements[TagName] &
  (TagName extends keyof CertainProps ? CertainProps[TagName] : unknown) & {node?: Element}

/** What to render in place of HTML elements, by tag name. */
export type Components = {
  readonly [TagName in keyof JSX.IntrinsicElements]?:
    JSXElementConstructor<PropsOf<TagName>> | keyof JSX.IntrinsicElements | null | undefined
}

/** The props that decide what a text becomes. */
export interface Options
  extends ParseSettings, MatterOptions, Omit<RehypeOptions, 'blocks' | 'spans'> {
  /** Components for HTML elements, by tag name. */
  components?: Components | null | undefined
  /** Components for `:::name`, by name. A function of two parameters is a handler of the bridge. */
  blocks?: ByName | null | undefined
  /** Components for `::name`, by name. A function of two parameters is a handler of the bridge. */
  spans?: ByName | null | undefined
  /** Give each of `components` its hast element, as the prop `node`. Default: `false`. */
  passNode?: boolean | null | undefined
  /** Extensions, for the parser and the bridge alike. */
  extensions?: ReadonlyArray<ParseExtension & HastExtension> | null | undefined
  /** Plugins for Markdown's tree, whose changes are kept. They run first. */
  remarkPlugins?: Readonly<PluggableList> | null | undefined
  /** Plugins for the Cutdown tree. They run next. */
  cutdownPlugins?: Readonly<PluggableList> | null | undefined
  /** Plugins for the HTML tree. They run last. */
  rehypePlugins?: Readonly<PluggableList> | null | undefined
}

/** Props of `Cutdown` and `CutdownAsync`: these, and the options of the parser and the bridge. */
export interface CutdownProps extends Options {
  /** The text. */
  children?: string | null | undefined
  /** Set while more text is coming, so that half-written markup stays hidden. Default: `false`. */
  streaming?: boolean | null | undefined
  /** Called once with each message about the text, when it is no longer streaming. */
  onMessage?: ((message: Message) => void) | null | undefined
}

/** Props of `CutdownHooks`. */
export interface CutdownHooksProps extends CutdownProps {
  /** What to show until the plugins have finished for the first time. */
  fallback?: ReactNode
}
