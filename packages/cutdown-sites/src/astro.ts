export {integration as default} from './astro/integration.ts'
export {cutdownLoader, type LoaderOptions} from './astro/loader.ts'
export type {PageHeading} from 'cutdown-rehype/internal'
export type {SiteOptions} from './shared/options.ts'
