import type {EleventyConfig} from './api.ts'

type Data = Record<string, unknown>

/**
 * Eleventy cuts its excerpt from the whole file, Meta included. Cut it again from the body, by the
 * same rules, into `data`, which wins over what Eleventy found.
 */
export function addExcerpt(config: EleventyConfig, data: Data, body: string): void {
  const options = config.frontMatterParsingOptions
  if (!options.excerpt) return

  const file: {content: string; data: Data; excerpt?: string} = {content: body, data}
  if (typeof options.excerpt === 'function') {
    options.excerpt(file, options)
  } else {
    const end = body.indexOf(separatorOf(config, data))
    if (end > 0) file.excerpt = body.slice(0, end)
  }

  const keys = (options.excerpt_alias ?? 'page.excerpt').split('.')
  const name = keys.pop() ?? ''
  const parent = keys.reduce((object, key) => (object[key] ??= {}) as Data, data)
  if (file.excerpt) parent[name] = file.excerpt
  // Eleventy may have found one that is nothing but Meta.
  else parent[name] ??= undefined
}

/**
 * Eleventy takes the separator out of `content`, along with the blank lines around it. That would
 * join two blocks in Cutdown, and move every later message, so put those lines back.
 */
export function restoreExcerptBreak(
  config: EleventyConfig,
  source: string,
  content: string
): string {
  const {excerpt: isOn, excerpt_separator: separator = '---'} = config.frontMatterParsingOptions
  const end = isOn ? source.indexOf(separator) : -1
  if (end <= 0 || !/^\r?\n/.test(source.slice(end + separator.length))) return content
  const excerpt = source.slice(0, end)
  const trimmed = `${excerpt.trim()}\n`
  const isCut = content.startsWith(trimmed) && !content.startsWith(excerpt + separator)
  return isCut ? `${excerpt}\n${content.slice(trimmed.length)}` : content
}

function separatorOf({frontMatterParsingOptions: options}: EleventyConfig, data: Data): string {
  const [delimiter = '---'] = [options.delimiters ?? []].flat()
  const choices = [options.excerpt, data.excerpt_separator, options.excerpt_separator]
  return choices.find((choice) => typeof choice === 'string') ?? delimiter
}
