/** Gives the value for a date that was written without quotes, or nothing if there is no such date. */
export type DateReader = (text: string) => unknown

/** YAML's timestamps, of which TOML's dates are a subset. */
const timestamp =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(\d\d?):(\d\d):(\d\d)(\.\d+)?(?:[ \t]*(?:[Zz]|([-+])(\d\d?)(?::(\d\d))?))?)?$/

/** Whether a text has the form of a date, with or without a time. */
export function isTimestamp(text: string): boolean {
  return timestamp.test(text)
}

/** Whether a text such as `2023-02-28` names a day that there is. `Date` would move on to another. */
export function isCalendarDay(text: string): boolean {
  const date = new Date(`${text}T00:00:00Z`)
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text)
}

/**
 * A timestamp in the one form that `Date` reads alike in every time zone. As in YAML, a time
 * without a zone is in UTC.
 */
export function toIsoTimestamp(text: string): string | undefined {
  const [, year, month, day, hour, minute, second, fraction = '', sign, zoneHour, zoneMinute] =
    timestamp.exec(text) ?? []
  const date = `${year}-${pad(month)}-${pad(day)}`
  if (!isCalendarDay(date)) return undefined
  if (hour === undefined) return date

  const zone = sign ? `${sign}${pad(zoneHour)}:${pad(zoneMinute)}` : 'Z'
  const iso = `${date}T${pad(hour)}:${minute}:${second}${fraction}${zone}`
  return Number.isNaN(Date.parse(iso)) ? undefined : iso
}

export function toDate(text: string): Date | undefined {
  const iso = toIsoTimestamp(text)
  return iso === undefined ? undefined : new Date(iso)
}

function pad(digits = ''): string {
  return digits.padStart(2, '0')
}
