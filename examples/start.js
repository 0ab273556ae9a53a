// `npm start` cuts a real network, and `npm start -- FILE [flags]` cuts your own.
import { fileURLToPath } from 'node:url';
import { main } from '../dist/cli/main.cjs';

const FLIGHTS = fileURLToPath(new URL('../data/flights-airport.csv', import.meta.resolve('vega-datasets')));
const COLUMNS = '--source origin --target destination';
const ROUTES = '--unweighted --duplicates max --core 2 --balanced';

let args = process.argv.slice(2);
if (args.length === 0) {
  console.log(`US flight routes of 2008 (Bureau of Transportation Statistics, from vega-datasets).
Among airports with two or more routes, how few routes must close to strand some?

$ mincut flights-airport.csv ${COLUMNS} \\
    ${ROUTES}`);
  args = [FLIGHTS, ...`${COLUMNS} ${ROUTES}`.split(' ')];
}

// npm runs scripts from the package's root, but paths are meant from where it was called.
process.chdir(process.env.INIT_CWD ?? '.');
process.exitCode = await main(args, process);
