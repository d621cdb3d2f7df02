import { printSchema } from 'graphql';
import { messageOf, OperatorError } from '../../core/errors';
import { CompatibleSubgraphs, schemaOf } from '../../gateway/partners/compatibility';
import { Endpoint } from '../../gateway/partners/endpoint';
import { readListing, type Partner } from '../../gateway/partners/listing';
import { composedGraph } from '../composed';
import { print, printStatus, terminalSafe } from '../process';

async function problemsOf(partner: Partner, fitting: CompatibleSubgraphs): Promise<readonly string[]> {
  const endpoint = new Endpoint(partner);
  try {
    return await fitting.add(partner.name, await schemaOf(endpoint));
  } catch (error) {
    return [`Its schema could not be had from ${partner.schema ?? partner.url}: ${messageOf(error)}`];
  } finally {
    await endpoint.close();
  }
}

/** With `check`, the verdicts are the result. Without, the result is the graph that the hub would serve. */
export async function compose({ file, check }: { file: string; check?: boolean }): Promise<void> {
  const partners = await readListing(file);
  const fitting = new CompatibleSubgraphs(composedGraph());
  const say = check ? print : printStatus;
  const misfits: string[] = [];
  for (const partner of partners) {
    const problems = await problemsOf(partner, fitting);
    say(`${partner.name} ${problems.length === 0 ? 'fits.' : 'does not fit:'}`);
    for (const problem of problems) say(`  ${terminalSafe(problem)}`);
    if (problems.length > 0) misfits.push(partner.name);
  }
  if (partners.length === 0) say(`${file} lists no subgraph.`);
  if (!check) print(printSchema(fitting.composition.publicSchema));
  if (misfits.length > 0) throw new OperatorError(`The hub would run without ${misfits.join(', ')}.`);
}
