/** XML cannot hold most control characters even as references, so they are left out, as Robot Framework does. */
const NEEDS_CARE = /[^\n\t !#-%'-;=?-\ud7ff\ue000-\ufffd]/;
const PLAIN_ATTRIBUTE = /^[ !#-%'-;=?-~]*$/;
const IN_TEXT = /[^\n\t -%'-;=?-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const IN_ATTRIBUTE = /[^ !#-%'-;=?-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
  '\r': '&#13;',
  '\t': '&#09;',
};

function replacement(character: string): string {
  const isLoneSurrogate = character >= '\ud800' && character <= '\udfff';
  return REFERENCES[character] ?? (isLoneSurrogate ? '\ufffd' : '');
}

export function xmlText(text: string): string {
  return NEEDS_CARE.test(text) ? text.replace(IN_TEXT, replacement) : text;
}

/** With a leading space, or nothing when there is no value. */
export function attribute(name: string, value: string | number | undefined): string {
  if (value === undefined) return '';
  return ` ${name}="${typeof value === 'number' ? value : escapeAttribute(value)}"`;
}

function escapeAttribute(text: string): string {
  return PLAIN_ATTRIBUTE.test(text) ? text : text.replace(IN_ATTRIBUTE, replacement);
}

export function attributes(values: Readonly<Record<string, string | number | undefined>>): string {
  let text = '';
  for (const name in values) text += attribute(name, values[name]);
  return text;
}

/** An element on a line of its own. `attributeText` is already escaped. */
export function element(name: string, text: string, attributeText = ''): string {
  return text === '' ? `<${name}${attributeText}/>\n` : `<${name}${attributeText}>${xmlText(text)}</${name}>\n`;
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
