import {report} from 'cutdown-ast/internal'
import {visitElements, words} from 'cutdown-rehype/internal'
import type {Element, Root} from 'hast'
import {runInNewContext} from 'node:vm'
import type {VFile} from 'vfile'

/** A `<code>` element that names its language and holds only text, so no plugin has rendered it. */
export interface Snippet {
  code: Element
  /** The element around it, if it is a block. */
  pre: Element | undefined
  language: string
  value: string
  position: Element['position']
}

const plainLanguages = new Set(['plain', 'plaintext', 'text', 'txt'])

/** The math to typeset and the code to highlight, each in the order of the page. */
export function findSnippets(root: Root): {formulas: Snippet[]; listings: Snippet[]} {
  const formulas: Snippet[] = []
  const listings: Snippet[] = []
  let lastPre: Element | undefined

  visitElements(root, (code) => {
    if (code.tagName === 'pre') lastPre = code
    const [content, next] = code.children
    if (code.tagName !== 'code' || content?.type !== 'text' || next) return
    const className = words(code.properties.className).find((name) => name.startsWith('language-'))
    const language = className?.slice('language-'.length).toLowerCase()
    if (!language || plainLanguages.has(language)) return
    const pre = lastPre?.children[0] === code ? lastPre : undefined
    const snippets = language === 'math' ? formulas : listings
    snippets.push({code, pre, language, value: content.value, position: (pre ?? code).position})
  })
  return {formulas, listings}
}

/**
 * Call `render` on each snippet, but give up after many times what ordinary ones take.
 *
 * On odd code a highlighter's patterns take quadratic time, and TeX's macros can take more.
 */
export function renderInTime(
  snippets: readonly Snippet[],
  file: VFile,
  render: (snippet: Snippet) => void
): void {
  const milliseconds = snippets.reduce((sum, {value}) => sum + 2 + value.length / 50, 5000)
  let done = 0
  const renderAll = (): void => {
    for (; done < snippets.length; done++) render(snippets[done]!)
  }

  try {
    // Only a script's timeout can interrupt a regular expression.
    runInNewContext('renderAll()', {renderAll}, {timeout: Math.ceil(milliseconds)})
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
    const snippet = snippets[done]
    if (!snippet) return
    const isMath = snippet.language === 'math'
    report(file, {
      code: 'too-slow',
      reason: `It takes too long to ${isMath ? 'typeset this math' : 'highlight this code'}`,
      note: `It is shown as typed, and so is the ${isMath ? 'math' : 'code'} after it.`,
      place: snippet.position
    })
  }
}
