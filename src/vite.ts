export * from 'cutdown-sites/vite'
export {default} from 'cutdown-sites/vite'
