import { exportAs } from '@/lib/export/formats';
import { designQuery } from '@/lib/link/design-keys';
import { design } from '../support/designs';

export const addressOf = (query) => `https://example.org/lab/?${designQuery(design(query))}`;

export const exported = (id, query, address = addressOf(query)) =>
  exportAs(id, { design: design(query), address });

export const codeOf = async (id, query, address?) => (await exported(id, query, address)).code;
