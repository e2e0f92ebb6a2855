import type { MDXComponents } from 'mdx/types';
import { CELLS } from '@/components/notebook/cells';

export const useMDXComponents = (): MDXComponents => CELLS;
