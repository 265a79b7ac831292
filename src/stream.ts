export * from 'cutdown-parse/stream'
