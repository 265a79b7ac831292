import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {Application, ReflectionKind} from 'typedoc'

/** Write typedoc's reference for each entry of the root package. */
export async function buildApi(repository: string, folder: string): Promise<void> {
  const manifest = readFileSync(join(repository, 'package.json'), 'utf8')
  const entries = Object.keys((JSON.parse(manifest) as {exports: object}).exports)
    .filter((subpath) => /^\.(\/[a-z]+)?$/.test(subpath))
    .map((subpath) => subpath.slice(2) || 'index')

  const typedoc = await Application.bootstrap({
    name: 'Cutdown API',
    entryPoints: entries.map((name) => join(repository, 'src', `${name}.ts`)),
    tsconfig: join(repository, 'tsconfig.json'),
    readme: 'none',
    // `pnpm typecheck` does that.
    skipErrorChecking: true,
    excludeExternals: true,
    disableSources: true,
    hideGenerator: true,
    sortEntryPoints: false,
    validation: {notExported: false},
    navigationLinks: {Manual: '../index.html', Playground: '../playground/index.html'},
    customCss: join(import.meta.dirname, 'styles', 'api.css'),
    favicon: join(repository, 'packages', 'playground', 'src', 'icon.svg'),
    logLevel: 'Warn'
  })
  const project = await typedoc.convert()
  if (!project) throw new Error('typedoc could not read the source')

  // Named as users import them.
  for (const entry of project.getChildrenByKind(ReflectionKind.Module)) {
    entry.name = entry.name === 'index' ? 'cutdown' : `cutdown/${entry.name}`
  }
  await typedoc.generateDocs(project, folder)
  if (typedoc.logger.hasErrors()) throw new Error('typedoc could not write the API reference')
}
