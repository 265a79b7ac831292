import type {NodeData} from 'cutdown-ast'
import type {Element, ElementContent, Nodes} from 'hast'
import {element} from './build.ts'

/** Obey `hName`, `hProperties` and `hChildren`, as mdast-util-to-hast does. */
export function applyNodeData<Type extends Nodes>(data: NodeData, target: Type): Element | Type {
  const {hChildren, hName, hProperties} = data
  let result: Element | Type = target

  if (typeof hName === 'string') {
    const content = 'children' in target ? target.children : [target]
    if (target.type === 'element') target.tagName = hName
    else result = element(hName, {}, content as ElementContent[])
  }
  if (hProperties && result.type === 'element') {
    Object.assign(result.properties, structuredClone(hProperties))
  }
  if (hChildren && 'children' in result) result.children = hChildren
  return result
}
