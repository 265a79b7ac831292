// Compiled under `strict` against the installed package. Nothing here may need a cast.
import {callouts, cutdownLint, cutdownMention, mentionExtension, rehypeHeadingIds} from 'cutdown'
import {Cutdown, CutdownAsync, CutdownHooks, type BlockProps, type Components} from 'cutdown/react'
import Image from 'next/image'
import Link from 'next/link'
import {Component, memo, type ComponentProps, type ReactNode} from 'react'

interface IconProps {
  name: string
  size?: 'small' | 'large'
}

const Icon = ({name}: IconProps) => <i>{name}</i>
const Box = ({children, title}: BlockProps) => <div title={title}>{children}</div>
const Code = (props: ComponentProps<'code'>) => <code {...props} />
const Later = async ({children}: {children: ReactNode}) => children

class Old extends Component<{kind: string}> {}

const components: Components = {
  a: Link,
  code: Code,
  h1: 'h2',
  img: ({alt, src}) => <Image alt={alt} src={src} fill />,
  pre: ({children, node}) => <pre title={node?.tagName}>{children}</pre>,
  table: null
}

export const accepted = [
  <Cutdown
    components={components}
    blocks={{...callouts, box: Box, later: Later, old: Old}}
    spans={{icon: Icon, memo: memo(Icon), key: ({children, name}) => <kbd>{name ?? children}</kbd>}}
    cutdownPlugins={[cutdownMention, [cutdownLint, {rules: {'missing-alt': false}}]]}
    rehypePlugins={[rehypeHeadingIds]}
    resolveLink={({target}) => `/${target}`}
    onMessage={({line, reason}) => console.log(line, reason)}
  >
    a
  </Cutdown>,
  <CutdownAsync extensions={[mentionExtension()]} maxLength={1000} untrusted />,
  <CutdownHooks fallback={<p>Wait</p>} streaming={null} />
]

export const refused = [
  // @ts-expect-error: the text is a string
  <Cutdown>{1}</Cutdown>,
  // @ts-expect-error: a link has no `name`
  <Cutdown components={{a: Icon}} />,
  // @ts-expect-error: this is no component
  <Cutdown blocks={{box: 1}} />
]
