/** On a shorter text, too little code gets hot to be worth loading `node:v8`. */
const shortestLength = 64 * 1024

/**
 * Before work on a long text, make V8 wait about 15 times as long before it optimizes a function.
 *
 * On a book, Node 20 spends half of the processor time on optimized code that comes too late to be
 * used. Longer runs still get such code. Later versions of V8 do not have this flag.
 */
export function delayOptimizer(text: string): void {
  if (text.length < shortestLength || !process.versions.node.startsWith('20.')) return
  process.getBuiltinModule('node:v8').setFlagsFromString('--interrupt-budget=1000000')
}
