import type { Preference, Report } from '../report';
import { bestRankOf, NAMED, prefer, STABLE } from '../resolve/evidence';
import { signsOf } from '../resolve/feedback';
import type { Convention } from '../source';
import { SIGMA_ORDER, type Layout } from './layouts';

/** The layout that a comment spells out, such as `b0, b1, b2, a1, a2`. */
function layoutNamedIn(text: string, layouts: readonly Layout[]): Layout | undefined {
  const [names] = /\b[ab][012](?:[ ,]{1,8}-?(?:[ab][012]|0)\b){4,5}/i.exec(text) ?? [];
  return layouts.find(({ id }) => id === names?.toLowerCase().match(/\w+/g)?.join(' '));
}

const isBFirst = ({ id }: Layout): boolean => id.startsWith('b') && id !== SIGMA_ORDER;

function preferLayout(layouts: readonly Layout[], convention?: Convention): Preference<Layout> {
  // The usual order with its a₀ = 1 in place gives way to another order only if it is unstable.
  const isUsualMarked = layouts.some((layout) => isBFirst(layout) && layout.isMarked);
  const rank = (layout: Layout): number => {
    const best = bestRankOf(layout.ratios, signsOf(convention));
    return isUsualMarked && !isBFirst(layout) ? Math.min(best, STABLE) : best;
  };
  // Small numbers make a stable denominator by chance, so an order with a in front needs more than that.
  const likely = layouts
    .filter(
      (layout) =>
        layout.id !== SIGMA_ORDER ||
        layouts.every((other) => other === layout || rank(other) < rank(layout)),
    )
    .filter((layout) => isBFirst(layout) || layout.isMarked || rank(layout) >= NAMED)
    .sort((a, b) => Number(b.isMarked) - Number(a.isMarked));
  const reasonFor = ({ isMarked, ratios }: Layout): string => {
    if (!isMarked) return 'This is the usual order.';
    return ratios[0].a0
      ? 'It starts the denominator with 1.'
      : 'The second word of each six is 0, as in CMSIS q15.';
  };
  const best = prefer(likely, rank, reasonFor);
  return best.option === likely[0] ? { ...best, reason: reasonFor(best.option) } : best;
}

export function chooseLayout(
  layouts: readonly Layout[],
  text: string,
  convention: Convention | undefined,
  report: Report,
): Layout {
  const known = layouts.length === 1 ? layouts[0] : layoutNamedIn(text, layouts);
  if (!known) return report.choose('layout', 'Order', layouts, preferLayout(layouts, convention));
  report.notes.push(`The order is ${known.label}.`);
  return known;
}
