export * from 'cutdown-react'
