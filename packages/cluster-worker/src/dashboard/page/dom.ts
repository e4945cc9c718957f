/** Text reaches the page only through `textContent` and attributes, so none of it is ever read as markup. */

export type Tone = 'good' | 'warn' | 'bad' | undefined;

export function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

export function slot(parent: HTMLElement, name: string): HTMLElement {
  return parent.querySelector(`[data-slot="${name}"]`) as HTMLElement;
}

export function fromTemplate(id: string): HTMLElement {
  return document.importNode((byId(id) as HTMLTemplateElement).content.children[0], true) as HTMLElement;
}

/** Text that is the same is left alone, so a selection survives and a screen reader doesn't repeat it. */
export function write(element: HTMLElement, text: string, tone?: Tone): void {
  if (element.textContent !== text) element.textContent = text;
  if (tone) element.dataset.tone = tone;
  else delete element.dataset.tone;
}

export function fill(parent: HTMLElement, texts: Record<string, string | [string, Tone]>): void {
  for (const [name, text] of Object.entries(texts)) {
    const [words, tone] = typeof text === 'string' ? [text] : text;
    write(slot(parent, name), words, tone);
  }
}

/**
 * The children of `#id`, made from the template `#id-item`, with `#id-empty` shown in place of none. An item keeps
 * its element, and with it the focus and what was opened.
 */
export class List<Item> {
  readonly #parent: HTMLElement;
  readonly #elements = new Map<string, HTMLElement>();

  constructor(
    private readonly id: string,
    private readonly parts: {
      /** The id of a template that several lists share. */
      template?: string;
      keyOf(item: Item): string;
      draw(element: HTMLElement, item: Item): void;
      removed?(element: HTMLElement): void;
    },
  ) {
    this.#parent = byId(id);
  }

  /** Whether somebody is aiming at a row's button or link, or reading one. */
  get isInUse(): boolean {
    // On a touch screen, whatever was tapped last counts as hovered.
    const aimedAt = matchMedia('(hover: hover)').matches ? 'a:hover, button:hover, ' : '';
    return this.#parent.querySelector(`${aimedAt}:focus-visible`) !== null;
  }

  show(items: readonly Item[]): void {
    const wanted = new Map(items.map((item) => [this.parts.keyOf(item), item]));
    for (const key of this.#elements.keys()) if (!wanted.has(key)) this.#remove(key);

    // Rows keep their places while they are in use.
    const { isInUse } = this;
    for (const [position, [key, item]] of [...wanted].entries()) {
      const element = this.#elements.get(key) ?? this.#add(key);
      const occupant = this.#parent.children[position];
      if (!isInUse && occupant !== element) this.#parent.insertBefore(element, occupant);
      this.parts.draw(element, item);
    }
    document.getElementById(`${this.id}-empty`)?.toggleAttribute('hidden', items.length > 0);
  }

  #add(key: string): HTMLElement {
    const element = fromTemplate(this.parts.template ?? `${this.id}-item`);
    this.#elements.set(key, element);
    return this.#parent.appendChild(element);
  }

  #remove(key: string): void {
    const element = this.#elements.get(key) as HTMLElement;
    // Otherwise the keyboard would start again from the top of the page.
    if (element.contains(document.activeElement)) {
      this.#parent.closest('section')?.querySelector('h2')?.focus({ preventScroll: true });
    }
    this.parts.removed?.(element);
    this.#elements.delete(key);
    element.remove();
  }
}
