export {default} from 'cutdown-editor/prettier'
