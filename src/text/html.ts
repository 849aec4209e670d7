const HTML_MARK = '*HTML*';
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** For text between tags. Quotes are left alone, so it is not enough for an attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (character) => ENTITIES[character] ?? character);
}

/** For text between tags, and for an attribute in double quotes. */
export function escapeAttribute(text: string): string {
  return escapeHtml(text).replaceAll('"', '&quot;');
}

/** A status message is HTML when it starts with `*HTML*`. */
export function splitHtmlMark(message: string): { text: string; html: boolean } {
  const html = message.startsWith(HTML_MARK);
  return { text: html ? message.slice(HTML_MARK.length).trimStart() : message, html };
}

/** Builds one status message from several. If any is HTML the whole is, and the plain ones are escaped. */
export function composeMessages(messages: readonly string[], compose: (texts: string[]) => string): string {
  const parts = messages.map(splitHtmlMark);
  if (!parts.some((part) => part.html)) return compose([...messages]);
  return `${HTML_MARK} ${compose(parts.map(({ text, html }) => (html ? text : escapeHtml(text))))}`;
}

/** Like `composeMessages` for texts that are added to `earlier`, whose own mark stays as it was written. */
export function appendToMessage(earlier: string, additions: readonly string[]): string {
  const whole = composeMessages([earlier, ...additions], (texts) => texts.join(''));
  const { text, html } = splitHtmlMark(earlier);
  return html ? earlier + whole.slice(`${HTML_MARK} ${text}`.length) : whole;
}
