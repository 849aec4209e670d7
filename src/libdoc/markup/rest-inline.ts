import { escapeAttribute, escapeHtml } from '../../text/html';
import { normalizeText } from '../../text/normalize';
import { textToHtml } from './html';

export interface RestTargets {
  readonly named: Map<string, string>;
  /** Each `name__` takes the next one. */
  readonly anonymous: string[];
}

/** The bounds keep a text that is full of unclosed markers from taking quadratic time. */
const MARKUP = new RegExp(
  [
    /\\(?<escaped>[\s\S])/,
    /(?<![\w*])\*\*(?<strong>[^\s*][^*]{0,1000})(?<=\S)\*\*(?!\w)/,
    /(?<![\w*])\*(?<emphasis>[^\s*][^*]{0,1000})(?<=\S)\*(?!\w)/,
    /(?<![\w`])``(?<literal>\S[\s\S]{0,1000}?)``(?![\w`])/,
    /(?<![\w`])(?<role>:[\w:-]{1,30}:)?`(?<phrase>[^\s`][^`]{0,1000})`(?<phraseMark>__?)?(?!\w)/,
    /(?<![^\s(])(?<word>[A-Za-z\d][\w.-]{0,100}?)(?<wordMark>__?)(?![^\s).,:;!?])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

export function formatRestInline(text: string, targets: RestTargets): string {
  let html = '';
  let done = 0;
  for (const { 0: whole, index, groups = {} } of text.matchAll(MARKUP)) {
    html += textToHtml(text.slice(done, index)) + (formatMarkup(groups, targets) ?? escapeHtml(whole));
    done = index + whole.length;
  }
  return html + textToHtml(text.slice(done));
}

function formatMarkup(found: Partial<Record<string, string>>, targets: RestTargets): string | undefined {
  const { escaped, strong, emphasis, literal, role, phrase, phraseMark, word, wordMark } = found;
  if (escaped !== undefined) return escapeHtml(escaped.trim());
  if (strong !== undefined) return `<strong>${escapeHtml(strong)}</strong>`;
  if (emphasis !== undefined) return `<em>${escapeHtml(emphasis)}</em>`;
  if (literal !== undefined) return `<code>${escapeHtml(literal)}</code>`;
  const name = phrase ?? word ?? '';
  const mark = phraseMark ?? wordMark;
  if (mark !== undefined) return formatReference(name, mark === '__', targets);
  return role === undefined ? `<cite>${escapeHtml(name)}</cite>` : `<code>${escapeHtml(name)}</code>`;
}

function formatReference(name: string, isAnonymous: boolean, { named, anonymous }: RestTargets): string | undefined {
  const [, label = name, embedded] = /^([^<]*)<([^<>]+)>$/.exec(name) ?? [];
  const target = embedded ?? (isAnonymous ? anonymous.shift() : named.get(normalizeText(name)));
  if (target === undefined) return undefined;
  return `<a class="reference external" href="${escapeAttribute(target)}">${escapeHtml(label.trim() || target)}</a>`;
}
