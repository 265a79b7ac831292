import {refusal} from 'cutdown-tokenizer/internal'

/** The message to throw when indentation and marks make a formatted text too long to read again. */
export function tooLong(maxLength: number): Error {
  const reason = `The formatted text would be longer than the limit of ${maxLength} UTF-16 units; the option \`maxLength\` raises it`
  const message = refusal('max-length', reason, {line: 1, column: 1, offset: 0})
  message.note = 'The document was not formatted.'
  return message
}
