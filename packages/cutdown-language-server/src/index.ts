export {runServer} from './launch.ts'
