import { expect } from './page';
import { asRead } from './tex/read';

export const stepOf = (page, id) => page.locator(`[data-step=${id}]`);

/** The step's equations as one line of text, in which a fraction is (top)/(bottom). */
export async function expectStep(page, id, text) {
  const equations = stepOf(page, id).locator('.katex-display');
  await expect.poll(async () => asRead(await equations.innerHTML())).toContain(text);
}
