// Reads the file that is named, and prints what that took beyond loading the package.
import { readNetwork } from '../../dist/io.js';

const [before, cpuStart, start] = [process.memoryUsage.rss(), process.cpuUsage(), performance.now()];
const { network, format } = await readNetwork(process.argv[2]);
const { user, system } = process.cpuUsage(cpuStart);
const times = { wall: (performance.now() - start) / 1e3, cpu: (user + system) / 1e6 };
console.log(JSON.stringify({ ...times, before, format, nodes: network.order, edges: network.size }));
