import {randomUUID} from 'node:crypto'
import {Uri, type Webview} from 'vscode'

/**
 * The empty page that the preview fills. The server's HTML is already safe, and this policy is a
 * second guard: it allows only our own script, and no inline style, frame, form or connection.
 */
export function pageFor(webview: Webview, extension: Uri): string {
  const nonce = randomUUID()
  const asset = (name: string): string =>
    webview.asWebviewUri(Uri.joinPath(extension, name)).toString()
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource}`,
    `img-src ${webview.cspSource} https: data:`,
    `media-src ${webview.cspSource} https:`
  ].join('; ')

  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="stylesheet" href="${asset('preview.css')}">
<link rel="stylesheet" href="${asset('callouts.css')}">
</head>
<body><main></main><script type="module" nonce="${nonce}" src="${asset('webview.js')}"></script></body>
</html>`
}
