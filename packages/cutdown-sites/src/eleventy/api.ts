// Eleventy ships no type declarations. These are the parts of its API that we use.

/** A page's data cascade. */
export interface Cascade {
  page?: {inputPath?: string; rawInput?: string}
  [key: string]: unknown
}

/** A compiled template. */
export type Template = (data: Cascade) => unknown

/** `this` in a template language's `compile`. */
export interface CompileContext {
  addDependencies(inputPath: string, dependencies: string[]): void
}

/** `this` in a filter. */
export interface FilterContext {
  page?: Cascade['page']
}

/** A template language. */
export interface Language {
  getData(inputPath: string): unknown
  compile(this: CompileContext, content: string, inputPath: string): Template
  compileOptions: {
    cache: boolean
    permalink(permalink: unknown): unknown
  }
}

/** What Eleventy's configuration function is given. */
export interface EleventyConfig {
  directories: {input: string}
  frontMatterParsingOptions: {
    delimiters?: string | string[]
    excerpt?: boolean | string | ((file: object, options: object) => void)
    excerpt_alias?: string
    excerpt_separator?: string
    language?: string
  }
  logger: {
    logWithOptions(options: {message: string; type: 'warn'; color: string; force: boolean}): void
  }
  virtualTemplates: Record<string, {content: unknown} | undefined>
  addTemplateFormats(formats: string): void
  addExtension(extension: string, language: Language): void
  addAsyncFilter(
    name: string,
    filter: (this: FilterContext, ...values: unknown[]) => Promise<string>
  ): void
  addNunjucksAsyncFilter(
    name: string,
    filter: (this: FilterContext, ...values: unknown[]) => void
  ): void
  on<Value>(event: string, listener: (value: Value) => void): void
}
