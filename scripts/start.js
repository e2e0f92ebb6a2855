import { parseArgs } from 'node:util';
import { portOf, serve } from './server.js';

const USUAL_PORT = 3000;

const { values } = parseArgs({ options: { port: { type: 'string' } } });
const chosenPort = values.port ?? process.env.PORT;

try {
  const server = await serve({ folder: 'out', port: Number(chosenPort ?? USUAL_PORT) }).catch(
    (error) => {
      if (chosenPort !== undefined || error.code !== 'EADDRINUSE') throw error;
      console.log(`Port ${USUAL_PORT} is in use, so the notebook takes a free one.`);
      return serve({ folder: 'out', port: 0 });
    },
  );
  console.log(`Biquad Notebook is at http://127.0.0.1:${portOf(server)}/`);
} catch (error) {
  console.error(`Cannot listen on port ${chosenPort}: ${error}\nTry: npm start -- --port 8080`);
  process.exitCode = 1;
}
