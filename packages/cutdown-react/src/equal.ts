/** Compares arrays and plain objects by content, since a caller may write them anew at each render. */
export function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (depth > maxDepth || !isPlain(a) || !isPlain(b)) return false
  const keys = Object.keys(a)
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && isEqual(a[key], b[key], depth + 1))
  )
}

/** Ends a cycle. What lies deeper counts as changed, which costs only time. */
const maxDepth = 64

function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  // To React, two results of `memo` are different components, however alike they look.
  if ('$$typeof' in value) return false
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
}
