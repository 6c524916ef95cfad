// Usage: npm run playground. The variable PORT picks the port.
import { serveSite } from "./site.js";

const USUAL_PORT = 5170;

const { address } = await serveSite(Number(process.env.PORT ?? USUAL_PORT));
console.log(`The playground is at ${address}`);
