export * from 'cutdown-sites/astro'
export {default} from 'cutdown-sites/astro'
