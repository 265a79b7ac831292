function setOf(names: string): ReadonlySet<string> {
  return new Set(names.split(' '))
}

/** Elements that hold nothing, and so have no end tag. */
export const voidNames: ReadonlySet<string> = setOf(
  'area base br col embed hr img input link meta param source track wbr'
)

/** Elements that end the paragraph in which they stand. */
export const blockNames: ReadonlySet<string> = setOf(
  'address article aside blockquote caption center colgroup dd details dialog div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre section summary table tbody td tfoot th thead tr ul'
)

/** Elements that only run, style or ask for something. A reader is shown none of their source. */
export const programNames: ReadonlySet<string> = setOf(
  'area base canvas datalist input link map math meta noembed noframes param script select style svg textarea title'
)

/** Elements whose content is shown as it is, since their look has no form in Cutdown. */
export const plainNames: ReadonlySet<string> = setOf(
  'abbr acronym bdi bdo big body button data font head html label meter nobr noscript output progress rb rp ruby small span time'
)
