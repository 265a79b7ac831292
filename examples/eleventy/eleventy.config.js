import cutdown from 'cutdown/eleventy'

export default function (config) {
  config.addPlugin(cutdown, {dates: true, strict: true})

  config.addPassthroughCopy('src/style.css')
  config.addPassthroughCopy('src/images')
  config.addGlobalData('site', {name: 'Crumb', oven: '240 °C'})
  config.addFilter('day', (date) =>
    date.toLocaleDateString('en-GB', {dateStyle: 'long', timeZone: 'UTC'})
  )

  return {dir: {input: 'src', output: 'dist'}}
}
