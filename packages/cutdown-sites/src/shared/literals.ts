/** A string as JavaScript. Tools search modules for `import.meta` and `process.env` as plain text. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(/(?<=import|process)\.(?=meta|env)/g, '\\u002e')
}

/** Data as JavaScript. In an object literal, the key `__proto__` would set the prototype. */
export function dataLiteral(value: object): string {
  return `/* @__PURE__ */ JSON.parse(${stringLiteral(JSON.stringify(value))})`
}

/** As `dataLiteral`, but a `Date` stays one. Each string starts with a letter that says which it is. */
export function datedLiteral(value: object): string {
  const json = JSON.stringify(value, function (this: Record<string, unknown>, key, item: unknown) {
    return typeof item === 'string' ? (this[key] instanceof Date ? 'd' : 's') + item : item
  })
  const revive = "typeof v === 'string' ? (v[0] === 'd' ? new Date(v.slice(1)) : v.slice(1)) : v"
  return `/* @__PURE__ */ JSON.parse(${stringLiteral(json)}, (_, v) => (${revive}))`
}
