import {Cutdown} from 'cutdown/react'
import Link from 'next/link'
import {readFile} from 'node:fs/promises'
import {Callout} from '../components/callout'
import {Timer} from '../components/timer'

/** A server component: the browser gets HTML and the timer, and no parser. */
export default async function Page() {
  const source = await readFile('content/sencha.cutdown', 'utf8')
  return (
    <main>
      <Cutdown
        components={{a: Link}}
        blocks={{callout: Callout}}
        spans={{timer: Timer}}
        onMessage={(message) => console.warn(`content/sencha.cutdown:${message}`)}
      >
        {source}
      </Cutdown>
    </main>
  )
}
