const specialInText = /[&<]/g
const specialInAttribute = /[\0"&'`]/g

/** Text as hast-util-to-html writes it. */
export function escapeText(value: string): string {
  return value === '\n' ? value : escape(value, specialInText)
}

/** The value of an attribute as hast-util-to-html writes it between double quotes. */
export function escapeAttribute(value: string): string {
  return escape(value, specialInAttribute)
}

/** A loop of `test` makes no match objects and calls no function, as `replace` would. */
function escape(value: string, special: RegExp): string {
  let html = ''
  let start = 0
  for (special.lastIndex = 0; special.test(value); start = special.lastIndex) {
    const index = special.lastIndex - 1
    html += value.slice(start, index) + referenceTo(value.charCodeAt(index))
  }
  return start === 0 ? value : html + value.slice(start)
}

const references: string[] = []

function referenceTo(code: number): string {
  return (references[code] ??= `&#x${code.toString(16).toUpperCase()};`)
}
