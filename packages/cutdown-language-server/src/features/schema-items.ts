import type {Schema} from 'cutdown-lint'
import {CompletionItemKind, type CompletionItem} from 'vscode-languageserver'
import type {Snapshot} from '../snapshot.ts'
import type {ValueSchema} from './value-schema.ts'

export function schemaOf({configuration}: Snapshot): Schema {
  return configuration.settings.schema ?? {}
}

/** The keys that are not taken yet, with the required ones first. */
export function keyItems(schema: ValueSchema, taken: readonly string[]): CompletionItem[] {
  return schema.keys
    .filter((key) => !taken.includes(key))
    .map((label) => ({
      label,
      kind: CompletionItemKind.Property,
      detail: schema.at(label).description,
      sortText: `${schema.requires(label) ? 0 : 1}${label}`
    }))
}

export function valueItems(
  schema: ValueSchema,
  write: (value: unknown) => string
): CompletionItem[] {
  return schema.choices.map(({value, description}) => ({
    label: String(value),
    kind: CompletionItemKind.EnumMember,
    detail: description,
    insertText: write(value)
  }))
}
