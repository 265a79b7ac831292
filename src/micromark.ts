export * from 'micromark-extension-cutdown'
