export * from 'cutdown-sites/eleventy'
export {default} from 'cutdown-sites/eleventy'
