import type { BudgetView, View } from '../view.js';
import { bind } from './buttons.js';
import { Chart } from './chart.js';
import { byId, fill, List, slot, write } from './dom.js';
import { compact, count, counted } from './format.js';

const charts = new WeakMap<HTMLElement, Chart>();

/** `refusal` is the word for the calls that were not allowed. */
type Card = BudgetView & { refusal: string };

const budgets = new List<Card & { times: number[] }>('budgets', {
  keyOf: ({ name, refusal }) => `${refusal} ${name}`,
  draw(card, { name, refusal, allowed, refused, rates, times }) {
    const series = [rates.allowed, rates.refused];
    const [good, bad] = series.map((values) => compact(values.at(-1) ?? 0));
    const label = `Chart of ${name}, now at ${good} allowed and ${bad} ${refusal} a second`;
    fill(card, { name, refusal });
    if (!charts.has(card)) charts.set(card, new Chart(card));
    charts.get(card)?.show({ times, series, totals: [allowed, refused], label });
  },
  removed: (card) => charts.get(card)?.destroy(),
});

const keys = new List<View['mostRefused'][number] & { share: number }>('keys', {
  keyOf: ({ budget, key }) => JSON.stringify([budget, key]),
  draw(row, { budget, key, share, count: refusals }) {
    fill(row, { key, budget, count: count(refusals) });
    slot(row, 'bar').style.width = `${share * 100}%`;
    bind(
      slot(row, 'action'),
      { type: 'reset', budget, key },
      { label: `Reset ${key} in ${budget}`, done: `Reset ${key} in ${budget}.` },
    );
  },
});

export function showLimits({ times, mostRefused, quietBudgets, ...view }: View): void {
  const cards = [...overloadCard(view), ...view.budgets.map((budget) => ({ ...budget, refusal: 'refused' }))];
  budgets.show(cards.map((card) => ({ ...card, times })));
  const hasMore = quietBudgets > 0 && view.budgets.length > 0;
  write(byId('budgets-more'), hasMore ? `Not shown: ${counted(quietBudgets, 'quieter budget')}.` : '');
  keys.show(mostRefused.map((refused) => ({ ...refused, share: refused.count / mostRefused[0].count })));
}

/** The calls that were shed, drawn like a budget's refusals beside all that were allowed. */
function overloadCard({ overload, total }: Pick<View, 'overload' | 'total'>): Card[] {
  if (!overload?.rates) return [];
  const rates = { allowed: total.allowed, refused: overload.rates };
  return [{ name: 'Overload', refusal: 'shed', allowed: overload.allowed, refused: overload.shed, rates }];
}
