export * from 'cutdown-ast'
