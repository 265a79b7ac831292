import type {ReactNode} from 'react'

interface Props {
  title?: string
  children: ReactNode
}

/** For `:::callout {title="…"}`. */
export function Callout({title = 'Note', children}: Props) {
  return (
    <aside aria-label={title}>
      <strong>{title}</strong>
      {children}
    </aside>
  )
}
