import type {RootContent} from 'mdast'
import {classes, text, withAttributes} from './nodes.ts'

const plain = '0123456789+-−=()'
const scripts = {sup: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾', sub: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎'}

/** Raised or lowered text. A number gets characters of its own, so 2¹⁰ is never read as 210. */
export function script(name: 'sub' | 'sup', children: RootContent[]): RootContent {
  const [only] = children
  const value = children.length === 1 && only?.type === 'text' ? only.value : ''
  const characters = Array.from(value, (character) => scripts[name][plain.indexOf(character)])
  return value && characters.every(Boolean)
    ? text(characters.join(''))
    : {type: 'styled', name, children}
}

/** What is pressed on a keyboard. */
export function keys(value: string): RootContent {
  return withAttributes({type: 'inlineCode', value}, [classes('kbd')])
}

/** Code that a site ran in the middle of a sentence. It stays in sight, with a class to find it by. */
export function keptCode(typed: string): RootContent {
  return withAttributes({type: 'inlineCode', value: typed.replace(/\s*\n\s*/g, ' ')}, [
    classes('template')
  ])
}
