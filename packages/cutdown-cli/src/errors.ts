export {explain, FileError, UsageError} from 'cutdown-project'

export const ExitCode = {fine: 0, findings: 1, failure: 2} as const
