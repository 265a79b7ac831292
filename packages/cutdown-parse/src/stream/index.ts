export {createStream, type CutdownStream} from './stream.ts'
