import type { Filter } from '@/lib/filter/filter';
import type { Range } from '@/lib/math/scalar';
import type { Series } from '@/lib/signal/series';
import type { Axis } from '../../plots/types';

/** One way to look at a frequency response. */
export interface Aspect {
  readonly id: 'magnitude' | 'phase' | 'group-delay';
  readonly title: string;
  readonly axisTitle: string;
  readonly curve: (filter: Filter, gridHz: readonly number[]) => Series;
  readonly valueAt: (filter: Filter, hz: number) => number;
  readonly format: (value: number) => string;
  readonly scale: (extent: Range) => Pick<Axis, 'range' | 'tickStep'>;
}
