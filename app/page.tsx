import type { ReactNode } from 'react';
import { Home } from '@/components/site/Home';
import { Page } from '@/components/site/Page';
import { loadChapters } from '@/content/chapters';

export default async function HomePage(): Promise<ReactNode> {
  return (
    <Page opening="type=notch&fs=44100&f0=1000&q=1">
      <Home chapters={await loadChapters()} />
    </Page>
  );
}
