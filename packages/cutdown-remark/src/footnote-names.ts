/**
 * A name of its own for each footnote. The first to ask for a name keeps it; the others, and those
 * whose name has no `key` in the other language, get a new one.
 */
export function nameFootnotes<Note>(
  notes: readonly Note[],
  nameOf: (note: Note) => string,
  keyOf: (name: string) => string | undefined
): Map<Note, string> {
  const names = new Map<Note, string>()
  const taken = new Set<string>()
  for (const note of notes) {
    const key = keyOf(nameOf(note))
    if (key === undefined || taken.has(key)) continue
    taken.add(key)
    names.set(note, nameOf(note))
  }

  let count = 0
  for (const note of notes) {
    while (!names.has(note)) {
      if (!taken.has(`note-${++count}`)) names.set(note, `note-${count}`)
    }
  }
  return names
}
