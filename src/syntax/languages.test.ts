import { expect, it } from 'vitest';
import { builtInLanguages, ENGLISH, findLanguage } from './languages';
import { translateHeader, translateSetting } from './vocabulary';

it('finds a language by code or name, however it is spelt', () => {
  const codes = ['FI', 'finnish', 'ptbr', 'Brazilian-Portuguese', 'zh cn', 'xx'].map(
    (name) => findLanguage(name)?.code,
  );
  expect(codes).toEqual(['fi', 'fi', 'pt-BR', 'pt-BR', 'zh-CN', undefined]);
  expect(findLanguage('English')).toBe(ENGLISH);
});

it('unpacks the words', () => {
  expect(findLanguage('fi')).toMatchObject({
    bddPrefixes: { given: ['Oletetaan'], but: ['Mutta'] },
    trueStrings: ['Tosi', 'Kyllä', 'Päällä'],
  });
  expect(findLanguage('bg')?.settings.has('Name')).toBe(false);
});

it('has English and 25 translations', () => expect(builtInLanguages()).toHaveLength(26));

it.each(builtInLanguages())('recognises the words of $name in upper case', (language) => {
  expect(language.headers.size).toBeGreaterThan(0);
  for (const word of language.headers.values()) {
    const name = translateHeader(word.toUpperCase(), [ENGLISH, language]);
    expect(name && language.headers.get(name)).toBe(word);
  }
  for (const word of language.settings.values()) {
    const name = translateSetting(word.toUpperCase(), [ENGLISH, language]);
    expect(name && language.settings.get(name)).toBe(word);
  }
});
