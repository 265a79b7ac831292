export * from 'cutdown-ast'
export * from 'cutdown-tokenizer'
export * from 'cutdown-parse'
export * from 'cutdown-remark'
