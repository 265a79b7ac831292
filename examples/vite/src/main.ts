import 'cutdown/callouts.css'
import {html as welcome} from './welcome.cutdown'

type Post = typeof import('*.cutdown')

const posts = Object.entries(import.meta.glob<Post>('../posts/*.cutdown', {eager: true}))
  .map(([path, post]) => ({...post, name: path.slice('../posts/'.length, -'.cutdown'.length)}))
  .sort((a, b) => timeOf(b.matter.date) - timeOf(a.matter.date))

const main = document.querySelector('main')!
const wanted = new URLSearchParams(location.search).get('post')
const post = posts.find(({name}) => name === wanted)

if (post) {
  document.title = `${post.matter.title} · Small Loops`
  main.innerHTML = post.html
  main.prepend(day(post.matter.date), element('h1', post.matter.title))
  for (const {slug, text} of post.headings) {
    document.querySelector('nav')!.append(link(`#${slug}`, text))
  }
} else {
  main.innerHTML = welcome
  for (const {name, matter} of posts) {
    const card = link(`?post=${name}`, '')
    card.className = 'card'
    card.append(day(matter.date), element('h2', matter.title), element('p', matter.summary))
    main.append(card)
  }
}

/** `html` is safe to insert. Meta is the author's raw data, so it goes in as text. */
function element(name: string, text: unknown): HTMLElement {
  return Object.assign(document.createElement(name), {textContent: String(text)})
}

/** YAML and TOML give a `Date`. JSON has no dates, and gives a string. */
function timeOf(date: unknown): number {
  return date instanceof Date ? date.getTime() : Date.parse(String(date))
}

function day(date: unknown): HTMLElement {
  const format = new Intl.DateTimeFormat('en-GB', {dateStyle: 'long', timeZone: 'UTC'})
  return element('time', format.format(timeOf(date)))
}

function link(href: string, text: string): HTMLElement {
  return Object.assign(element('a', text), {href})
}
