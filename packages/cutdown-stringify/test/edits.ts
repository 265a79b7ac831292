import fc from 'fast-check'
import {noise} from './sources.ts'
import {paragraph, text, walk} from './support.ts'

const inlineType = /^(Text|Emphasis|Strong|Strikethrough|Link|Span|Variable|\w+Inline|TextBreak)$/
const isInline = ({type}) => inlineType.test(type)
const isBlock = (node) =>
  !isInline(node) && !/^(Document|Page|Heading|Cell|Row|\w+Item)$/.test(node.type)
const isMovable = ({type}) => !/^(Document|Page|Heading|Cell)$/.test(type)
const takeOut = ({node, parent}) => parent.children.splice(parent.children.indexOf(node), 1)
const putBefore = ({node, parent}, added) =>
  parent.children.splice(parent.children.indexOf(node), 0, added)
const putAfter = ({node, parent}, added) =>
  parent.children.splice(parent.children.indexOf(node) + 1, 0, added)

/** What plugins do. `pick` gives a node that passes a test, with its parent. */
const actions = {
  retype(pick, value) {
    const {node} = pick(({type}) => type === 'Text')
    node.value = node.value.slice(0, 2) + value + node.value.slice(3)
  },
  shout(pick) {
    const {node} = pick(({type}) => type === 'Text')
    node.value = node.value.toUpperCase()
  },
  relink(pick, value) {
    pick(({kind}) => kind === 'external').node.href = value.trim()
  },
  label(pick) {
    pick((node) => isMovable(node) && !/^(Text|Meta)/.test(node.type)).node.attributes = [
      {key: 'rel', value: 'me'}
    ]
  },
  tick(pick) {
    const {node} = pick(({type}) => type === 'TaskItem')
    node.checked = !node.checked
  },
  insertBlock(pick, value) {
    ;(value.length % 2 ? putBefore : putAfter)(pick(isBlock), paragraph(`new${value}.`))
  },
  insertInline(pick, value) {
    putAfter(pick(isInline), {type: 'Strong', children: [text(`${value}.`)]})
  },
  copy(pick) {
    const place = pick(isMovable)
    putAfter(place, structuredClone(place.node))
  },
  wrap(pick) {
    const place = pick(isBlock)
    putBefore(place, {type: 'QuoteBlock', children: [place.node]})
    takeOut(place)
  },
  swap(pick) {
    pick((node) => node.children?.length > 1 && node.type !== 'Section').node.children.reverse()
  },
  move(pick) {
    const from = pick(isBlock)
    const inside = new Set(walk(from.node).map(({node}) => node))
    const to = pick((node) => isBlock(node) && !inside.has(node))
    takeOut(from)
    putBefore(to, from.node)
  },
  remove(pick) {
    takeOut(pick(isMovable))
  },
  forgetPositions(pick) {
    for (const {node} of walk(pick(() => true).node)) delete node.position
  }
}

class NothingToPick extends Error {}

export const steps = fc.array(
  fc.tuple(fc.constantFrom(...Object.keys(actions)), fc.nat(99), noise),
  {
    minLength: 1,
    maxLength: 3
  }
)

/** Make some edits to a tree. Those that find no node to work on do nothing. */
export function applySteps(tree, steps) {
  for (const [name, choice, value] of steps) {
    const pick = (test) => {
      const places = walk(tree).filter(({node}) => test(node))
      if (places.length === 0) throw new NothingToPick()
      return places[choice % places.length]
    }
    try {
      actions[name](pick, value)
    } catch (error) {
      if (!(error instanceof NothingToPick)) throw error
    }
  }
}
