import {fromMdast, toCutdown, toHast, toMdast, toPandoc} from 'cutdown'
import {expect, test} from 'vitest'

test.each([fromMdast, toCutdown, toHast, toMdast, toPandoc])(
  '%o says that source is no tree',
  (convert) => {
    expect(() => convert('= a')).toThrow(/^Expected a (Cutdown|Markdown) node$/)
  }
)
