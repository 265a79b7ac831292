export * from 'cutdown-markdown'
