import {VFile} from 'vfile'
import type {Cascade, EleventyConfig, Language} from './api.ts'
import type {Renderer} from './renderer.ts'
import {readTemplate} from './source.ts'
import {createStringRenderer} from './strings.ts'

/** Cutdown as a template language. */
export function createLanguage(config: EleventyConfig, renderer: Renderer): Language {
  const renderString = createStringRenderer(config)
  /** Lists that we put in a cascade, as against a site's own data named `headings`. */
  const ownHeadings = new WeakSet<object>()

  return {
    getData: (inputPath) => renderer.readData(readTemplate(config, inputPath)),

    compile(content, inputPath) {
      return async (data) => {
        const role = roleOf(content, inputPath, data)
        if (role === 'data') return renderString(content, data)
        if (role === 'fragment') {
          const file = new VFile({path: inputPath, value: content})
          return (await renderer.render({file, variables: data})).html
        }

        const {html, headings} = await renderer.render({
          file: readTemplate(config, inputPath, content),
          variables: data,
          onLinks: (targets) => this.addDependencies(inputPath, targets)
        })
        if (data.headings === undefined || ownHeadings.has(data.headings as object)) {
          ownHeadings.add((data.headings = headings))
        }
        return html
      }
    },

    compileOptions: {
      cache: false,
      permalink: (permalink) =>
        typeof permalink === 'string' ? (data: Cascade) => renderString(permalink, data) : permalink
    }
  }
}

/**
 * Eleventy calls `compile` alike for a page, for each of its `eleventyComputed` strings, and for
 * what another page renders with `renderFile` or `renderTemplate`.
 */
function roleOf(content: string, inputPath: string, {page}: Cascade): 'data' | 'fragment' | 'page' {
  // To learn what a computed string needs, it is first run on data that has no input path.
  if (page && page.inputPath === undefined) return 'data'
  if (page?.inputPath !== inputPath) return 'fragment'
  return content === page.rawInput ? 'page' : 'data'
}
