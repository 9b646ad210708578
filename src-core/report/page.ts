import { Html, markup, type Content } from './html.ts'

const STYLE = new Html(`
@page { margin: 16mm; @bottom-right { content: counter(page) ' / ' counter(pages); color: #555e6a; font: 10px system-ui, sans-serif } }
body { max-width: 760px; margin: 24px auto; padding: 0 16px; color: #1b1f24; background: #fff;
  font: 13px/1.45 system-ui, sans-serif; font-variant-numeric: tabular-nums; overflow-wrap: anywhere;
  print-color-adjust: exact }
h1 { margin: 0 0 8px; font-size: 22px }
h2 { margin: 28px 0 8px; padding-bottom: 4px; border-bottom: 1px solid #c9ced6; font-size: 17px }
h2::first-letter { text-transform: uppercase }
h3 { margin: 18px 0 6px; font-size: 14px }
h2, h3 { break-after: avoid }
table { width: 100%; margin: 8px 0; border-collapse: collapse }
th, td { padding: 3px 8px; border-bottom: 1px solid #e3e6ea; text-align: left; vertical-align: top }
th, dt, small, .note { color: #555e6a }
.figure { text-align: right; white-space: nowrap }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 16px }
dd { margin: 0 }
tr, figure, table:not(:has(tr:nth-child(13))) { break-inside: avoid }
figure { margin: 10px 0 }
figcaption { font-weight: 600 }
svg { width: 100%; font-size: 11px }
.columns { display: grid; grid-template-columns: 1fr 1fr; gap: 0 16px }
.legend { display: flex; flex-wrap: wrap; gap: 0 12px; font-size: 11px }
.legend i { display: inline-block; width: 10px; height: 10px; margin-right: 4px }
.pass { color: #11702f; font-weight: 600 }
.fail { color: #b3261e; font-weight: 600 }
`)

/** A printable page in one file. It runs no script and fetches nothing. */
export function reportPage(title: string, body: Content): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
${body}
</body>
</html>
`.markup
}
