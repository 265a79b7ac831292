'use client'

import {Cutdown} from 'cutdown/react'
import Link from 'next/link'
import {useEffect, useState} from 'react'
import {Callout} from '../../components/callout'

export default function Page() {
  const {text, done, failed} = useStreamedText('/stream/text')
  return (
    <main aria-busy={!done}>
      <Cutdown components={{a: Link}} blocks={{callout: Callout}} streaming={!done} untrusted>
        {text}
      </Cutdown>
      {failed && <p role="alert">The text could not be loaded to its end.</p>}
    </main>
  )
}

function useStreamedText(url: string) {
  const [state, setState] = useState({text: '', done: false, failed: false})

  useEffect(() => {
    const controller = new AbortController()
    let text = ''

    async function read() {
      const response = await fetch(url, {signal: controller.signal})
      if (!response.ok || !response.body) throw new Error(response.statusText)
      const write = (chunk: string) => setState({text: (text += chunk), done: false, failed: false})
      await response.body.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream({write}))
    }

    read().then(
      () => setState({text, done: true, failed: false}),
      () => controller.signal.aborted || setState({text, done: true, failed: true})
    )
    return () => controller.abort()
  }, [url])

  return state
}
