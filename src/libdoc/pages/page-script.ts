/** Runs in an exported page, which gets its source text: it can use nothing from outside itself. */
export function startPage(): void {
  const all = (selector: string): HTMLElement[] => Array.from(document.querySelectorAll<HTMLElement>(selector));
  const box = document.querySelector<HTMLInputElement>('input[type=search]');
  if (!box) return;
  const links = new Map(all('nav [data-for]').map((link) => [link.dataset.for, link]));
  const entries = all('[data-entry]').map((element) => ({
    element,
    link: links.get(element.dataset.entry),
    text: `${element.dataset.within ?? ''} ${element.textContent}`.toLowerCase(),
    tags: Array.from(element.querySelectorAll('[data-tag]'), (tag) => tag.textContent.toLowerCase()),
  }));

  const search = (query: string): void => {
    box.value = query;
    const wanted = query.trim().toLowerCase();
    const words = wanted.split(/\s+/);
    for (const { element, link, text, tags } of entries) {
      const matches = wanted.startsWith('tag:')
        ? tags.includes(wanted.slice(4).trim())
        : words.every((word) => text.includes(word));
      element.hidden = !matches;
      if (link) link.hidden = !matches;
    }
    for (const part of all('main > section')) {
      part.hidden = wanted !== '' && part.querySelector('[data-entry]:not([hidden])') === null;
    }
    for (const note of all('[data-no-matches]')) note.hidden = all('main > section:not([hidden])').length > 0;
  };

  box.addEventListener('input', () => search(box.value));
  addEventListener('keydown', (event) => {
    if (event.key === 'Escape') search('');
    if (event.target === box || event.ctrlKey || event.metaKey || event.altKey || !/^[s/]$/.test(event.key)) return;
    event.preventDefault();
    box.focus();
  });
  addEventListener('click', ({ target }) => {
    if (!(target instanceof Element)) return;
    if (target.matches('[data-tag]')) search(`tag:${target.textContent}`);
    // What a link in the text leads to may be hidden by the search.
    else if (target.closest('main a[href^="#"]')) search('');
    else if (target.matches('[data-switch-theme]')) {
      const { dataset } = document.documentElement;
      const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
      dataset.theme = isDark ? 'light' : 'dark';
    }
  });
}
