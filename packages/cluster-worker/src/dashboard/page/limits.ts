import type { BudgetView, View } from '../view.js';
import { bind } from './buttons.js';
import { BudgetChart } from './chart.js';
import { byId, fill, List, slot, write } from './dom.js';
import { count, counted } from './format.js';

const charts = new WeakMap<HTMLElement, BudgetChart>();

const budgets = new List<{ budget: BudgetView; times: number[] }>('budgets', {
  keyOf: ({ budget }) => budget.name,
  draw(card, { budget, times }) {
    if (!charts.has(card)) charts.set(card, new BudgetChart(card));
    charts.get(card)?.show(budget, times);
  },
  removed: (card) => charts.get(card)?.destroy(),
});

const keys = new List<View['mostRefused'][number] & { share: number }>('keys', {
  keyOf: ({ budget, key }) => JSON.stringify([budget, key]),
  draw(row, { budget, key, share, count: refusals }) {
    fill(row, { key, budget, count: count(refusals) });
    slot(row, 'bar').style.width = `${share * 100}%`;
    bind(
      row,
      { type: 'reset', budget, key },
      { label: `Reset ${key} in ${budget}`, done: `Reset ${key} in ${budget}.` },
    );
  },
});

export function showLimits({ times, mostRefused, quietBudgets, ...view }: View): void {
  budgets.show([...overloadCard(view), ...view.budgets].map((budget) => ({ budget, times })));
  const hasMore = quietBudgets > 0 && view.budgets.length > 0;
  write(byId('budgets-more'), hasMore ? `Not shown: ${counted(quietBudgets, 'quieter budget')}.` : '');
  keys.show(mostRefused.map((refused) => ({ ...refused, share: refused.count / mostRefused[0].count })));
}

/** The calls that were shed, drawn like a budget's refusals beside all that were allowed. */
function overloadCard({ overload, total }: Pick<View, 'overload' | 'total'>): BudgetView[] {
  if (!overload?.rates) return [];
  const rates = { allowed: total.allowed, refused: overload.rates };
  return [{ name: '(overload)', allowed: overload.allowed, refused: overload.shed, rates }];
}
