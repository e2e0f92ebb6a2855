// Each derivation, typeset, as a static file. A page fetches the one for the type that is chosen.
import { DERIVATIONS } from '@/lib/derivation/derivations';
import { typesetStep } from '@/lib/derivation/typeset';

export const dynamic = 'force-static';

export const generateStaticParams = (): { file: string }[] =>
  Object.keys(DERIVATIONS).map((id) => ({ file: `${id}.json` }));

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ file: string }> },
): Promise<Response> {
  return Response.json(DERIVATIONS[(await params).file.replace('.json', '')].map(typesetStep));
}
