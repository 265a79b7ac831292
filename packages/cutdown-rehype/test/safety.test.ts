import {describe, expect, test} from 'vitest'
import {html, render} from './render.ts'

/** A link and an image with a URL, whether or not Cutdown has a way to type it. */
const withUrl = (url: string, options = {}) =>
  render('[a](u)![b](u)', options, ([{children}]) => {
    children[0].href = children[1].src = url
  })

describe('URLs', () => {
  test.each([
    'javascript:alert(1)',
    'JaVaScRiPt:alert(1)',
    ' \u0001javascript:alert(1)',
    'java\tscr\nipt :alert(1)',
    '\uFEFF\u00A0java\u200Bscript:alert(1)',
    'vbscript:x',
    'file:///notes.txt',
    'data:text/html,x',
    'data:image/svg+xml,x',
    'data:image/pngx,x',
    'data:,x'
  ])('%j is left out', (url) => {
    expect(withUrl(url)).toMatchObject({
      html: '<p><a>a</a><img alt="b"></p>',
      codes: ['unsafe-url', 'unsafe-url']
    })
  })

  test.each([
    ['https://example.com/a?b=c#d', 'https://example.com/a?b=c#d'],
    ['tel:+123', 'tel:+123'],
    ['./javascript:x', './javascript:x'],
    ['data:image/PNG;base64,AA==', 'data:image/PNG;base64,AA=='],
    ['a b%20c%"é', 'a%20b%20c%25%22%C3%A9'],
    ['\uD800', '%EF%BF%BD']
  ])('%j passes', (url, expected) => {
    expect(withUrl(url)).toMatchObject({
      html: `<p><a href="${expected}">a</a><img src="${expected}" alt="b"></p>`,
      codes: []
    })
  })

  test('a scheme that is split over lines or escaped is still seen', () => {
    expect(render('[a](java\nscript\\:x)').codes).toEqual(['unsafe-url'])
  })

  test('`allowDangerousProtocol` lets all pass', () => {
    expect(withUrl('javascript:x', {allowDangerousProtocol: true})).toMatchObject({
      html: '<p><a href="javascript:x">a</a><img src="javascript:x" alt="b"></p>',
      codes: []
    })
  })
})

describe('attributes', () => {
  test('the safe ones pass, under hast’s names', () => {
    const source = 'a {#i .c title=t lang=de dir=rtl role=note aria-labelledby="x y" data-a-b=1}'
    expect(render(source).hast.children[0].properties).toEqual({
      id: 'i',
      className: ['c'],
      title: 't',
      lang: 'de',
      dir: 'rtl',
      role: 'note',
      ariaLabelledBy: ['x', 'y'],
      dataAB: '1'
    })
  })

  test.each([
    ...['onclick', 'onClick', 'style', 'STYLE', 'href', 'xlink:href', 'srcdoc', 'name', 'width'],
    ...['className', 'constructor', '__proto__', 'dangerouslySetInnerHTML', 'data', 'a.b-1']
  ])('`%s` becomes data', (key) => {
    expect(html(`[a](u){${key}=x}`)).toBe(`<p><a href="u" data-${key.toLowerCase()}="x">a</a></p>`)
  })

  test('one that the element already has is dropped, with a message', () => {
    expect(render('[a][#t]{tag=x} **b**{k=1 data-k=2}')).toMatchObject({
      html: '<p><span data-tag="t">a</span> <em data-k="1">b</em></p>',
      codes: ['attributes-dropped', 'attributes-dropped']
    })
  })

  test('`allowDangerousAttributes` lets all pass, and win', () => {
    const source = '[a](u){href=v style="color: red" onclick=f() hidden constructor=x}'
    expect(html(source, {allowDangerousAttributes: true})).toBe(
      '<p><a href="v" style="color: red" onclick="f()" hidden data-constructor="x">a</a></p>'
    )
  })
})
