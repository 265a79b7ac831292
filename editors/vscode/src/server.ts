import {runServer} from 'cutdown-language-server'

process.exitCode = await runServer()
