import type {Attribute} from 'cutdown-ast'

const entry =
  /[\s,]*(?:(?<sigil>[#.])(?<name>[^\s{}"'=,#]+)|(?<key>[A-Za-z_][\w:.-]*)(?:=(?:"(?<double>(?:[^"\\]|\\.)*)"|'(?<single>[^']*)'|\{(?<braced>[^{}]*)\}|(?<bare>[^\s"'{},]+(?:,\d[\d-]*)*)))?(?![^\s,]))/y

/** Read `#id .class key="value" flag` for as long as it is well formed. */
export function readAttributes(list: string): {attributes: Attribute[]; rest: string} {
  const attributes: Attribute[] = []
  let end = (entry.lastIndex = 0)
  for (let groups; (groups = entry.exec(list)?.groups); end = entry.lastIndex) {
    const {sigil, name = '', key = '', double, single, braced, bare} = groups
    if (sigil === '#') attributes.push({key: 'id', value: name})
    else if (sigil) attributes.push({key: 'class', value: name.split('.').filter(Boolean)})
    else
      attributes.push(
        attribute(key, double?.replace(/\\(["\\])/g, '$1') ?? single ?? braced ?? bare ?? '')
      )
  }
  return {
    attributes,
    rest: list
      .slice(end)
      .replace(/^[\s,]+/, '')
      .trimEnd()
  }
}

/** The attributes of a list that is well formed to its end. */
export function parseAttributes(list: string): Attribute[] | undefined {
  const {attributes, rest} = readAttributes(list)
  return rest === '' && attributes.length > 0 ? attributes : undefined
}

/** An attribute in the form that the parser would give it. */
export function attribute(key: string, value: string): Attribute {
  return {
    key,
    value: key === 'class' ? (value.match(/\S+/g) ?? []) : value.replace(/[\t\r\n]\s*/g, ' ')
  }
}
