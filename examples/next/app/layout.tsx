import Link from 'next/link'
import type {ReactNode} from 'react'
import './style.css'

export const metadata = {title: 'The tea shelf'}

export default function Layout({children}: {children: ReactNode}) {
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/">On the server</Link>
          <Link href="/stream">Streaming</Link>
        </nav>
        {children}
      </body>
    </html>
  )
}
