/** The frame of an exported page: one file that needs no server. */
import { sha256 } from '@noble/hashes/sha2.js';
import { toBase64 } from '../../text/base64';
import { linkTo } from '../markup/anchors';
import { LABELS, type PageLanguage } from './labels';
import styles from './page.css?raw';
import { startPage } from './page-script';
import { type Html, html } from './template';

export interface PageOptions {
  readonly generated: Date;
  /** By default, the reader's system decides. */
  readonly theme?: 'light' | 'dark';
  readonly language?: PageLanguage;
}

export interface PageContent {
  readonly title: string;
  readonly facts: readonly string[];
  /** List items. */
  readonly navigation: Html;
  /** Sections. A search shows only those that hold a matching `data-entry`. */
  readonly main: Html;
}

export function page({ title, facts, navigation, main }: PageContent, options: PageOptions): string {
  const { generated, theme, language = 'en' } = options;
  const labels = LABELS[language];
  const script = `(${startPage})()`;
  const hash = toBase64(sha256(new TextEncoder().encode(script)));
  // Behind the sanitiser, this lets no script but the page's own run.
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src * data: file:; base-uri 'none'`;
  return html`<!doctype html>
<html lang="${language}"${theme && html` data-theme="${theme}"`}>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Robopad">
<title>${title}</title>
<style>${{ html: styles }}</style>
</head>
<body>
<header>
<h1>${title}</h1>
<p>${facts.join(' · ')}</p>
<input type="search" aria-label="${labels.search}" placeholder="${labels.search}" autocomplete="off">
<button type="button" data-switch-theme>${labels.theme}</button>
</header>
<nav aria-label="${title}"><ul>${navigation}</ul></nav>
<main>
${main}
<p data-no-matches role="status" hidden>${labels.noMatches}</p>
<footer>${labels.generated} ${generated.toISOString().slice(0, 10)}</footer>
</main>
<script>${{ html: script }}</script>
</body>
</html>
`.html;
}

/** `entry` ties it to the `data-entry` that it is hidden with. */
export function navigationItem(anchor: string, title: string, entry?: string): Html {
  return html`<li${entry !== undefined && html` data-for="${entry}"`}><a href="${linkTo(anchor)}">${title}</a></li>\n`;
}

export function tagButtons(tags: readonly string[]): Html[] {
  return tags.map((tag) => html` <button type="button" data-tag>${tag}</button>`);
}
