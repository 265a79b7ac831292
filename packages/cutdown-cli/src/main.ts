import manifest from '../package.json' with {type: 'json'}
import {parseArguments} from './arguments.ts'
import {ExitCode} from './errors.ts'
import {findInputs} from './files/find.ts'
import {help} from './flags.ts'
import {Run, type Command} from './run.ts'
import {stderr} from './standard-streams.ts'
import {complain, print} from './terminal.ts'

const commands = {
  convert: async (): Promise<Command> => (await import('./commands/convert.ts')).convert,
  check: async (): Promise<Command> => (await import('./commands/check.ts')).check,
  format: async (): Promise<Command> => (await import('./commands/format.ts')).format
}

/** Do what the arguments say, and return the exit code. It never throws. */
export async function main(argv: readonly string[]): Promise<number> {
  try {
    const call = parseArguments(argv)
    if (call.help || call.version) {
      await print(call.help ? help(call.command) : `${manifest.version}\n`)
      return ExitCode.fine
    }
    if (call.lsp) return await (await import('cutdown-language-server')).runServer(['--lsp'])
    if (call.paths.length === 0 && process.stdin.isTTY) {
      await print(help(call.command), stderr)
      return ExitCode.failure
    }

    // A plugin may throw from a timer, where no `catch` of ours can see it.
    process.on('uncaughtException', (error) => {
      void complain(error).then(() => process.exit(ExitCode.failure))
    })

    const command = await commands[call.command]()
    if (call.watch) return await (await import('./watch.ts')).watch(call, command)
    return await Promise.race([new Run(call, await findInputs(call)).perform(command), stall()])
  } catch (error) {
    await complain(error)
    return ExitCode.failure
  }
}

/** Rejects when Node has nothing left to wait for. It would otherwise exit with no word. */
function stall(): Promise<never> {
  return new Promise((_, reject) => {
    process.once('beforeExit', () => reject(new Error('A plugin never finished its work')))
  })
}
