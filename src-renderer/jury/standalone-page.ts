import type { ListeningTest } from '../../src-core/jury/schema.ts'
import { escapeHtml } from '../../src-core/report/html.ts'
import { blind } from './runner/blind-test.ts'
import styles from './runner/runner.css?raw'
// Vite bundles a worker into one file of its own, which is what the page needs inside it.
import scriptUrl from './runner/standalone.ts?worker&url'

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; media-src data:; img-src data:"

function dataUrl(wav: Uint8Array): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as string)
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(new Blob([wav as Uint8Array<ArrayBuffer>], { type: 'audio/wav' }))
  })
}

/** One HTML file that holds the test, its sounds and its script, and can reach nothing outside itself. */
export async function standalonePage(
  test: ListeningTest,
  wavs: readonly Uint8Array[],
): Promise<string[]> {
  const script = await (await fetch(scriptUrl)).text()
  const sounds = await Promise.all(wavs.map(dataUrl))
  return [
    '<!doctype html><html lang="en"><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="dark">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    `<title>${escapeHtml(test.name)}</title><style>body { margin: 0; background: #111317; }\n${styles}</style></head>`,
    '<body><main class="listening"><p>Loading. If this message stays, open the file in a web browser and not in a preview.</p></main>',
    ...sounds.map((url) => `<audio preload="none" src="${url}"></audio>\n`),
    `<script type="application/json" id="test">${JSON.stringify(blind(test)).replaceAll('<', '\\u003c')}</script>`,
    `<script type="module">${script.replaceAll('</script', '<\\/script')}</script></body></html>\n`,
  ]
}
