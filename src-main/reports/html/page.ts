import { VERSION } from '../json.ts'
import { notes } from './blocks.ts'
import { Markup, markup } from './markup.ts'
import { STYLE } from './style.ts'

/** Whatever might slip through the escaping can neither run nor load anything. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'"
/** A line that the page wraps by itself would not run when it is copied from a PDF. */
const PRINTED_COMMAND_WIDTH = 80

interface Repetition {
  title: string
  where: string
  /** Broken into lines of at most `width`. */
  command(width: number): string
  caveats: string[]
  provenance: [title: string, text: string][]
}

export function repetitionSection({ title, where, command, caveats, provenance }: Repetition): Markup {
  const [whole, broken] = [Infinity, PRINTED_COMMAND_WIDTH].map(command)
  const code = (text: string): Markup =>
    markup`<code>${text.split('\n').map((line, at) => [at > 0 && markup`\n`, line])}</code>`
  return markup`<section id="repeat" class="together"><h2>${title}</h2>
<p>${where}</p>
<pre class="on-screen">${code(whole)}</pre>
<pre class="on-paper">${code(broken)}</pre>
${broken !== whole && markup`<p class="on-paper detail">On Windows, type the command on one line, without the backslashes.</p>`}
${notes(caveats)}
<dl class="provenance">${provenance.map(([term, text]) => markup`<dt>${term}</dt><dd>${text}</dd>`)}</dl>
</section>`
}

/** One HTML file with no script, which loads nothing. */
export function page(title: string, body: Markup): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${new Markup(POLICY)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Maxsum ${VERSION}">
<title>${title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body><main>
${body}
</main></body>
</html>
`.source
}
