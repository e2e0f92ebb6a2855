import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Slugger from 'github-slugger';
import type { Heading } from '@/components/notebook/ChapterPage';

/** A chapter's `##` headings, with the ids that rehype-slug gives them. */
export function headingsOf(slug: string): Heading[] {
  const source = readFileSync(join(process.cwd(), 'content', slug, 'text.mdx'), 'utf8');
  const slugger = new Slugger();
  return [...source.matchAll(/^## (.+)$/gm)].map(([, text]) => ({ id: slugger.slug(text), text }));
}
