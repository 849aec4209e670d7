/** The forms in which a link is handed on. */
import { escapeAttribute } from '../../text/html';

export interface EmbedOptions {
  readonly theme: 'system' | 'light' | 'dark';
  readonly isReadOnly: boolean;
}

/** `page` has no fragment, and `packed` is from `packProject`. */
export function toLink(page: string, packed: string): string {
  return `${page}#project=${packed}`;
}

export function toMarkdown(name: string, link: string): string {
  const text = titleOf(name).replace(/[\\`*_[\]<>&~|$]/g, '\\$&');
  return `[${text}](${link.replace(/[()]/g, '\\$&')})`;
}

export function toEmbedCode(name: string, page: string, packed: string, { theme, isReadOnly }: EmbedOptions): string {
  const query = ['embed', theme !== 'system' && `theme=${theme}`, isReadOnly && 'readonly'].filter(Boolean).join('&');
  const attributes = {
    src: toLink(`${page}?${query}`, packed),
    title: titleOf(name),
    width: '100%',
    height: '480',
    loading: 'lazy',
    style: 'border: 1px solid #8884; border-radius: 8px',
  };
  const written = Object.entries(attributes).map(([key, value]) => `${key}="${escapeAttribute(value)}"`);
  return `<iframe ${written.join(' ')}></iframe>`;
}

function titleOf(name: string): string {
  return name.replace(/\s+/g, ' ').trim() || 'Robopad project';
}
