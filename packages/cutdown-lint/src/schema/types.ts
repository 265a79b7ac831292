/** A JSON Schema. `true` allows any value, and `false` none. */
export type JsonSchema = boolean | object

/** What a schema says about the spans of one name. */
export interface SpanSchema {
  /** What it is for. Editors show this. */
  description?: string | null | undefined
  /** Describes its attributes as one object. `id` and `class` are always allowed. */
  attributes?: JsonSchema | null | undefined
}

/** What a schema says about the named blocks of one name. */
export interface BlockSchema extends SpanSchema {
  /** The nearest named block around it must have one of these names. With `[]`, there is none. */
  parents?: readonly string[] | null | undefined
  /** The named blocks whose nearest named block it is must have one of these names. */
  children?: readonly string[] | null | undefined
}

/** The Meta, named blocks and spans that documents may have. What is left out is not checked. */
export interface Schema {
  /** Describes the data in a Meta. */
  meta?: JsonSchema | null | undefined
  /** All named blocks that are allowed, by name. */
  blocks?: Readonly<Record<string, BlockSchema | null | undefined>> | null | undefined
  /** All spans that are allowed, by name. */
  spans?: Readonly<Record<string, SpanSchema | null | undefined>> | null | undefined
}
