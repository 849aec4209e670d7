import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const TOKENS = [
  ...readFileSync(new URL('tokens.css', import.meta.url), 'utf8').matchAll(
    /--([\w-]+): light-dark\(#(\w{6}), #(\w{6})\)/g,
  ),
].map(([, name, light, dark]) => ({ name, light, dark }));

const TEXTS = TOKENS.filter(({ name }) => /^(text|syntax|(accent|pass|fail|skip)$)/.test(name));
const SURFACES = TOKENS.filter(({ name }) => /^surface|-soft$/.test(name));

/** As WCAG 2 defines it. */
function contrast(...colours: string[]) {
  const luminances = colours.map((colour) => {
    const [red, green, blue] = [...Buffer.from(colour, 'hex')]
      .map((channel) => channel / 255)
      .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  });
  return (Math.max(...luminances) + 0.05) / (Math.min(...luminances) + 0.05);
}

test.each(['light', 'dark'])('every text colour can be read on every surface of the %s theme', (theme) => {
  const pairs = TEXTS.flatMap((text) => SURFACES.map((surface) => [text, surface]));
  expect(pairs.length).toBeGreaterThan(100);
  const faint = pairs.filter(([text, surface]) => contrast(text[theme], surface[theme]) < 4.5);
  expect(faint.map(([text, surface]) => `${text.name} on ${surface.name}`)).toEqual([]);
});
