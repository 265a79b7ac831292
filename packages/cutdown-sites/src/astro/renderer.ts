import type {AstroConfig} from 'astro'
import type {Document} from 'cutdown-ast'
import {findMeta} from 'cutdown-ast/internal'
import {readMeta, toIsoTimestamp} from 'cutdown-matter/internal'
import type {VFile} from 'vfile'
import {imagePicker, type ImageSettings} from '../shared/images.ts'
import type {SiteOptions} from '../shared/options.ts'
import {Pipeline, type Adapter, type Page, type Source, type Warn} from '../shared/pipeline.ts'
import {Starlight} from './starlight/starlight.ts'

/** What differs between pages, `cutdownLoader` and Astro's `glob`. */
type Route = Pick<Adapter, 'beforeBridge'> & Pick<ImageSettings, 'onImage' | 'importsMissing'>

const imageTypes = ['avif', 'gif', 'jpeg', 'jpg', 'png', 'svg', 'tiff', 'webp']

/** The shared pipeline, with Astro's data for plugins, its images, and Starlight's markup. */
export class Renderer {
  readonly #pipeline: Pipeline
  readonly #docs: {starlight: Starlight; pipeline: Pipeline} | undefined

  constructor(options: SiteOptions, config: AstroConfig, {beforeBridge, ...images}: Route) {
    const adapter: Adapter = {
      afterMeta(tree, file) {
        if (!options.dates) fixTimeZones(tree, file)
        addFrontmatter(file)
      },
      beforeBridge,
      afterPlugins: imagePicker({...images, types: imageTypes, untrusted: options.untrusted})
    }
    this.#pipeline = new Pipeline(options, adapter)

    const starlight = Starlight.of(config)
    const blocks = starlight?.blocks(options.blocks)
    this.#docs = starlight && {starlight, pipeline: new Pipeline({...options, blocks}, adapter)}
  }

  read(file: VFile): Source {
    return this.#pipeline.read(file)
  }

  /** Run the plugins, and log the file's messages. Rejects if one of them fails the build. */
  render(file: VFile, warn: Warn): Promise<Page> {
    const docs = this.#docs?.starlight.holds(file.path) ? this.#docs : undefined
    return (docs?.pipeline ?? this.#pipeline).render(file, warn)
  }

  /** The last step, which reports nothing and may be slow, so that a cached entry can do without. */
  async finish(page: Page, path: string): Promise<Page> {
    if (this.#docs?.starlight.holds(path)) await this.#docs.starlight.restyle(page, path)
    return page
  }
}

/** Plugins for Astro's Markdown read and add data here. It is `file.data.matter` by another name. */
function addFrontmatter({data}: VFile): void {
  data.astro = {
    get frontmatter() {
      return (data.matter ??= {})
    },
    set frontmatter(matter) {
      data.matter = matter
    }
  }
}

/**
 * `Date` would read `2026-05-02 23:30:00` in the machine's time zone, where Markdown's is in UTC.
 * Variables read the Meta node, so they still print what was typed.
 */
function fixTimeZones(tree: Document, file: VFile): void {
  const meta = findMeta(tree.children[0]?.children ?? [])
  if (!meta || !/\d:\d/.test(meta.value)) return
  const {value} = readMeta(meta, (text) => (text.includes(':') && toIsoTimestamp(text)) || text)
  file.data.matter = {...file.data.matter, ...(value as object | undefined)}
}
