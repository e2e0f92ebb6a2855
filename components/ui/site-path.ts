/**
 * The address of a page or file of this site. Pages are joined by plain links, not by next/link:
 * each page has its own store, and reads its address once, on loading.
 */
export const sitePath = (path: string): string =>
  `${process.env.NEXT_PUBLIC_BASE_PATH ?? ''}${path}`;
