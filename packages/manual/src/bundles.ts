import {copyFileSync} from 'node:fs'
import {join} from 'node:path'
import {build} from 'vite'

const playground = join(import.meta.dirname, '..', '..', 'playground')

/** Build the playground into a folder of the site, with a link back to the manual. */
export async function buildPlayground(folder: string): Promise<void> {
  await build({
    configFile: join(playground, 'vite.config.js'),
    logLevel: 'warn',
    build: {outDir: folder, emptyOutDir: true},
    plugins: [
      {
        name: 'link-to-manual',
        transformIndexHtml: (html) =>
          html.replace('<!-- manual -->', '<a href="../index.html">Manual</a>')
      }
    ]
  })
}

/** Write `manual.css`, its fonts and the icon into a folder. */
export async function buildAssets(folder: string): Promise<void> {
  await build({
    configFile: false,
    root: import.meta.dirname,
    base: './',
    logLevel: 'warn',
    build: {
      outDir: folder,
      emptyOutDir: true,
      assetsInlineLimit: 0,
      rolldownOptions: {
        input: join(import.meta.dirname, 'styles', 'manual.css'),
        output: {assetFileNames: '[name][extname]'}
      }
    }
  })
  copyFileSync(join(playground, 'src', 'icon.svg'), join(folder, 'icon.svg'))
}
