import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {Application, PageEvent, ReflectionKind} from 'typedoc'
import {urlBetween} from './paths.ts'

/** typedoc puts the same URL on pages of every depth, so links out of it are mended afterwards. */
const siteRoot = 'site-root:'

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
    useFirstParagraphOfCommentAsSummary: true,
    groupOrder: ['Functions', 'Variables', '*'],
    kindSortOrder: ['Module', 'Function', 'Variable'],
    validation: {notExported: false},
    navigationLinks: {
      Manual: `${siteRoot}index.html`,
      Playground: `${siteRoot}playground/index.html`
    },
    customCss: join(import.meta.dirname, 'styles', 'api.css'),
    favicon: join(repository, 'packages', 'playground', 'src', 'icon.svg'),
    logLevel: 'Warn'
  })
  typedoc.renderer.on(PageEvent.END, (page) => {
    const root = urlBetween(`api/${page.url}`, '.')
    page.contents = page.contents?.replaceAll(`href="${siteRoot}`, `href="${root}/`)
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
