import {byId} from '../dom.ts'
import type {View} from '../worker/analyze.ts'

/** The row of views. It is one stop for Tab, and the arrow keys move within it. */
export class Tabs {
  readonly #tabs = Array.from(byId('tabs').querySelectorAll('button'))
  view: View = 'preview'

  constructor(onChange: () => void) {
    const choose = (tab: HTMLButtonElement): void => {
      this.#mark(tab)
      tab.focus()
      // The history entry keeps it over a reload.
      history.replaceState(tab.value, '')
      onChange()
    }

    for (const [index, tab] of this.#tabs.entries()) {
      const moves: Partial<Record<string, number>> = {
        ArrowLeft: index - 1,
        ArrowRight: (index + 1) % this.#tabs.length,
        Home: 0,
        End: -1
      }
      tab.onclick = () => choose(tab)
      tab.onkeydown = (event) => {
        const target = moves[event.key]
        if (target === undefined || event.altKey) return
        event.preventDefault()
        choose(this.#tabs.at(target)!)
      }
    }
    this.#mark(this.#tabs.find(({value}) => value === history.state) ?? this.#tabs[0]!)
  }

  #mark(chosen: HTMLButtonElement): void {
    this.view = chosen.value as View
    byId('result').setAttribute('aria-labelledby', chosen.id)
    for (const tab of this.#tabs) {
      tab.setAttribute('aria-selected', String(tab === chosen))
      tab.tabIndex = tab === chosen ? 0 : -1
    }
  }
}
