// As a namespace, since the React of server components lacks most hooks, and a named import would fail.
import * as React from 'react'
import type {CutdownHooksProps, CutdownProps} from './props.ts'
import {View, type Result} from './view.ts'

/**
 * Show Cutdown, as a server component or in the browser. Safe by default.
 *
 * @throws A fatal `VFileMessage` for a text that passes a limit, or an error if a plugin is async.
 */
export function Cutdown(props: CutdownProps): React.ReactElement {
  const view = React.useMemo(() => new View(), [])
  const result = view.render(props)
  const report = (): void => view.report(result, props.onMessage)
  // A server runs no effects. In a browser `onMessage` may set state, which a render must not do.
  if (typeof document === 'undefined' || !React.useEffect) report()
  React.useEffect?.(report)
  return result.element
}

/** As `Cutdown`, for a server component whose plugins may be async. */
export async function CutdownAsync(props: CutdownProps): Promise<React.ReactElement> {
  const view = new View()
  const result = await view.renderAsync(props)
  view.report(result, props.onMessage)
  return result.element
}

/**
 * As `Cutdown`, for a client component whose plugins may be async. It shows `fallback` at first,
 * and later keeps the last result until the next is ready.
 */
export function CutdownHooks(props: CutdownHooksProps): React.ReactNode {
  const [view] = React.useState(() => new View())
  const [outcome, setOutcome] = React.useState<{result?: Result; error?: unknown}>({})
  const queue = React.useRef({latest: props, last: Promise.resolve()})

  // One run at a time, with the newest props: slow plugins then neither pile up nor starve.
  React.useEffect(() => {
    const {current} = queue
    current.latest = props
    current.last = current.last.then(async () => {
      if (current.latest !== props) return
      try {
        setOutcome({result: await view.renderAsync(props)})
      } catch (error) {
        setOutcome({error})
      }
    })
  }, [props, view])

  React.useEffect(() => {
    if (outcome.result) view.report(outcome.result, props.onMessage)
  })

  if ('error' in outcome) throw outcome.error
  return outcome.result?.element ?? props.fallback
}
