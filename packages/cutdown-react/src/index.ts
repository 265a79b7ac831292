export {Cutdown, CutdownAsync, CutdownHooks} from './components.ts'
export type {BlockProps, Components, CutdownHooksProps, CutdownProps} from './props.ts'
