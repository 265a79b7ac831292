export {default} from 'cutdown-editor/textmate'
