import {cjkFriendlyExtension} from 'micromark-extension-cjk-friendly'
import type {Dialect} from '../reading.ts'

/** `**注意：**这是重点`: CommonMark wants a space beside the punctuation, and these scripts have none. */
export const cjk: Dialect = {
  syntax: () => [{micromark: cjkFriendlyExtension()}]
}
