import type { Exercise } from '@/lib/lesson/exercise';

/** The book, in reading order. Each is a folder here, with a `chapter.ts` and a `text.mdx`. */
export const CHAPTER_SLUGS: readonly string[] = [
  'biquad',
  'prototypes',
  'bilinear-transform',
  'methods',
  'cookbook',
  'notch',
  'butterworth',
  'specification',
  'structures',
  'quantization',
  'hum',
  'control-loop',
  'adaptive-notch',
];

/** What a `chapter.ts` exports. */
interface ChapterModule {
  readonly title: string;
  /** The question that the chapter answers. */
  readonly question: string;
  /** The example that it opens on, as a link. */
  readonly opening: string;
  readonly exercises: Readonly<Record<string, Exercise>>;
}

export interface Chapter extends ChapterModule {
  readonly slug: string;
  readonly exerciseIds: readonly string[];
}

export async function loadChapter(slug: string): Promise<Chapter> {
  const { title, question, opening, exercises }: ChapterModule = await import(
    `./${slug}/chapter.ts`
  );
  return {
    slug,
    title,
    question,
    opening,
    exercises,
    exerciseIds: Object.values(exercises).map(({ id }) => id),
  };
}

export const loadChapters = (): Promise<Chapter[]> => Promise.all(CHAPTER_SLUGS.map(loadChapter));
